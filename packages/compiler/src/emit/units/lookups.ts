// Names that are found through packages and pseudo-packages.
import { coreDynamics, coreTerms } from "@rakujs/runtime/generated/names.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding, Scope } from "../../ast/scope.ts";
import type { Context } from "../context.ts";
import { coreCode, coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { fromItem, stringOf } from "../modes.ts";
import { enclosingScope } from "../variables/declarations.ts";
import { bindLocal, homeOf, identifierOf, localOf } from "../variables/locals.ts";
import { readBinding } from "../variables/references.ts";
import { currentPad } from "./pads.ts";
import { currentPackage } from "./symbols.ts";

const LEXICAL = /^(MY|OUTER|OUTERS|UNIT|LEXICAL|CORE|SETTING|CALLER|CALLERS|DYNAMIC|CLIENT|PROCESS)$/;

function namesOf({ parts }: Raku.PackageLookup): string[] | undefined {
  return parts.every((part) => typeof part === "string") ? parts : undefined;
}

/** The binding that `$OUTER::x` and its kin name, when the compiler can tell. */
function lexicalTarget(cx: Context, node: Raku.PackageLookup): Binding | undefined {
  const names = node.stash ? undefined : namesOf(node);
  if (!names || names.length < 2) return undefined;
  let scope: Scope | undefined = enclosingScope(cx).scope;
  for (const step of names.slice(0, -1)) {
    if (step === "OUTER" || step === "OUTERS") scope = scope?.parent;
    else if (step === "UNIT") scope = cx.top.scope;
    else if (step !== "MY" && step !== "LEXICAL") return undefined;
  }
  return scope?.lookup(node.sigil + names[names.length - 1]);
}

function coreTarget(cx: Context, node: Raku.PackageLookup): js.Expression | undefined {
  const [first, name, ...others] = (node.stash ? undefined : namesOf(node)) ?? [];
  if (others.length > 0 || name === undefined) return undefined;
  if (first === "PROCESS" && node.sigil) {
    const key = `${node.sigil}*${name}`;
    const initial = coreDynamics.get(key);
    return cx.call("processVariable", js.literal(key), ...(initial ? [cx.runtime(initial)] : []));
  }
  if (!/^(CORE|SETTING|OUTERS)$/.test(first)) return undefined;
  return node.sigil === "&"
    ? coreCode(cx, name)
    : node.sigil === "" && coreTerms.has(name)
      ? coreTerm(cx, name)
      : undefined;
}

/** The package that a lookup starts from, and the names after it. Undefined when it starts from a scope. */
function packagePath(
  cx: Context,
  { root, parts }: Raku.PackageLookup,
): [js.Expression, js.Expression] | undefined {
  const [first] = parts;
  const path = (names: typeof parts): js.Expression =>
    js.array(
      names.map((part) => (typeof part === "string" ? js.literal(part) : stringOf(cx, emit(cx, part)))),
    );
  if (root) return [readBinding(cx, root), path(parts.slice(1))];
  if (typeof first !== "string" || LEXICAL.test(first)) return undefined;
  if (first === "OUR") return [currentPackage(cx), path(parts.slice(1))];
  if (first === "GLOBAL") return [cx.runtime("GLOBAL"), path(parts.slice(1))];
  if (coreTerms.get(first)?.kind === "type") return [coreTerm(cx, first), path(parts.slice(1))];
  return [cx.call("packageHolding", currentPackage(cx), js.literal(first)), path(parts)];
}

function scopePath(cx: Context, { parts }: Raku.PackageLookup): js.Expression[] {
  return [
    currentPad(cx),
    js.array(
      parts.map((part) => (typeof part === "string" ? js.literal(part) : stringOf(cx, emit(cx, part)))),
    ),
  ];
}

export function emitPackageLookup(
  cx: Context,
  node: Raku.PackageLookup,
  mode: Mode,
  isCalled = false,
): js.Expression {
  const binding = lexicalTarget(cx, node);
  if (binding) return readBinding(cx, binding, mode);
  const core = coreTarget(cx, node);
  if (core) return fromItem(cx, core, mode);
  const path = packagePath(cx, node);
  if (node.stash) return path ? cx.call("stashAt", ...path) : cx.call("stashInScope", ...scopePath(cx, node));
  const sigil = js.literal(node.sigil);
  return fromItem(
    cx,
    path
      ? cx.call("symbolAt", ...path, sigil, js.literal(isCalled))
      : cx.call("symbolInScope", ...scopePath(cx, node), sigil),
    mode,
  );
}

export function bindPackageLookup(
  cx: Context,
  node: Raku.PackageLookup,
  bound: js.Expression,
): js.Expression {
  const binding = lexicalTarget(cx, node);
  if (binding) return bindLocal(cx, localOf(cx, binding), bound);
  const owner = emitPackageLookup(
    cx,
    { ...node, sigil: "", parts: node.parts.slice(0, -1), stash: true },
    "value",
  );
  const last = node.parts[node.parts.length - 1];
  const name =
    typeof last === "string"
      ? js.literal(node.sigil + last)
      : js.binary(js.literal(node.sigil), "+", stringOf(cx, emit(cx, last)));
  return cx.call("bindKey", owner, name, bound);
}

export function emitRequire(cx: Context, node: Raku.Require): js.Expression {
  const { module, isFile, imported } = node;
  cx.linkage.needsCompiler ??= node.from;
  const name = typeof module === "string" ? js.literal(module) : stringOf(cx, emit(cx, module));
  const [load, loaded] = cx.save(cx.call("requireModule", name, js.literal(isFile)));
  const imports = imported.map((binding) => {
    const local = localOf(cx, binding);
    if (/^[$&]/.test(binding.name)) local.rebound = true;
    cx.hoist(homeOf(cx, binding), binding, () => [js.letVariable(identifierOf(local), coreTerm(cx, "Any"))]);
    return js.assign(identifierOf(local), js.method(loaded, "symbol", js.literal(binding.name)));
  });
  return js.sequence(load, ...imports, js.member(loaded, "value"));
}
