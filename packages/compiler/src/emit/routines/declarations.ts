import type { CodeKind } from "@rakujs/runtime/values/code.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { twinOf } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import { coreCode } from "../core.ts";
import { emitDeprecation } from "../deprecation.ts";
import * as js from "../estree.ts";
import type { Mode } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { emitMethodDeclaration } from "../objects/index.ts";
import { emitDoc } from "../pod/index.ts";
import { emitRegexRoutine } from "../regex/index.ts";
import { emitThunk } from "../statements/positions.ts";
import { importedValues } from "../units/imports.ts";
import { publish } from "../units/symbols.ts";
import { findTrait } from "../variables/declarations.ts";
import { findBinding } from "../variables/implicit.ts";
import { homeOf, identifierOf, localOf } from "../variables/locals.ts";
import { readBinding } from "../variables/references.ts";
import { withOwnState } from "./closures.ts";
import { emitFunction, type FunctionShape, hasTwin } from "./function.ts";
import { asCode, emitInfo } from "./info.ts";
import { applyTraits, emitParameterTraits } from "./traits.ts";

const KINDS: Record<Raku.RoutineDeclaration["keyword"], CodeKind> = {
  sub: "Sub",
  method: "Method",
  submethod: "Submethod",
  regex: "Regex",
  token: "Regex",
  rule: "Regex",
};

const BUILT_IN_TRAITS = new Set(
  (
    "export rw raw default pure nodal tighter looser equiv assoc DEPRECATED hidden-from-backtrace " +
    "hidden-from-USAGE implementation-detail test-assertion cached native symbol"
  ).split(" "),
);

/** The built-in traits that do something when the routine is declared, each with its helper. */
const RUNTIME_TRAITS = {
  cached: "cacheResults",
  "hidden-from-USAGE": "hideFromUsage",
  "test-assertion": "markAssertion",
};

export function shapeOf(declaration: Raku.RoutineDeclaration): FunctionShape {
  return { block: declaration.body, kind: KINDS[declaration.keyword], declaration };
}

/** A routine as a Code, without its traits. */
export function emitRoutineCode(
  cx: Context,
  node: Raku.RoutineDeclaration,
  changes: Partial<FunctionShape> = {},
): js.Expression {
  if (KINDS[node.keyword] === "Regex" && !changes.body) return emitRegexRoutine(cx, node);
  const shape = { ...shapeOf(node), ...nativeBody(cx, node), ...changes };
  const fn = emitFunction(cx, shape, "plain");
  return asCode(
    cx,
    shape,
    fn,
    hasTwin(cx, node) ? emitFunction(cx, shape, "twin") : undefined,
    emitInfo(cx, shape),
  );
}

function nativeBody(cx: Context, node: Raku.RoutineDeclaration): Partial<FunctionShape> {
  return findTrait(node, "native")
    ? { body: (target) => [target.deliver(cx.call("nativeCall", js.literal(node.name)))] }
    : {};
}

/** Applies a routine's own traits and its declarator comment. `code` must give a name. */
export function emitRoutineTraits(
  cx: Context,
  node: Raku.RoutineDeclaration,
  code: () => js.Expression,
): js.Statement[] {
  const custom = node.traits.filter(({ verb, name }) => verb === "is" && !BUILT_IN_TRAITS.has(name ?? ""));
  const builtIn = Object.entries(RUNTIME_TRAITS).flatMap(([trait, helper]) => {
    const target = (): js.Expression => (trait === "test-assertion" ? js.literal(node.name) : code());
    return findTrait(node, trait) ? [js.statement(cx.call(helper, target()))] : [];
  });
  const parameters = emitParameterTraits(cx, node.body.signature, code);
  return [
    ...parameters,
    ...emitDoc(cx, node, code),
    ...builtIn,
    ...emitDeprecation(cx, node, "deprecateRoutine", code),
    ...applyTraits(cx, custom, code, node.keyword),
  ];
}

/** A routine, with its traits, as an expression. */
export function emitRoutineValue(cx: Context, node: Raku.RoutineDeclaration): js.Expression {
  const code = withOwnState(cx, node.body, () => emitRoutineCode(cx, node));
  if (
    node.traits.length === 0 &&
    !node.doc &&
    !node.body.signature?.parameters.some(({ traits }) => traits.length > 0)
  )
    return code;
  const [first, routine] = cx.save(code);
  const traits = emitRoutineTraits(cx, node, () => routine);
  return js.sequence(
    first,
    ...traits.flatMap((each) => (each.type === "ExpressionStatement" ? [each.expression] : [])),
    routine,
  );
}

function declareSub(cx: Context, node: Raku.RoutineDeclaration, binding: Binding): js.Statement[] {
  const local = localOf(cx, binding);
  const name = identifierOf(local);
  const read = (): js.Expression => readBinding(cx, binding);
  if (node.keyword !== "sub")
    return [
      js.constVariable(name, emitRoutineCode(cx, node)),
      ...emitRoutineTraits(cx, node, read),
      ...publish(cx, binding, node),
    ];

  const shape = { ...shapeOf(node), ...nativeBody(cx, node), name, checksArity: () => local.escapes };
  const statements = [js.declareFunction(name, emitFunction(cx, shape, "plain"))];
  const twin = hasTwin(cx, node) ? twinOf(cx, binding) : undefined;
  if (twin) statements.push(js.declareFunction(twin, emitFunction(cx, shape, "twin")));
  const info = emitInfo(cx, shape);
  // Direct calls use the function. Its value has a name of its own, so that both shake away when unused.
  const described = cx.later(() =>
    local.asValue ? js.constVariable(js.id(local.asValue), asCode(cx, shape, name, twin, info)) : js.empty(),
  );
  return [...statements, described, ...emitRoutineTraits(cx, node, read), ...publish(cx, binding, node)];
}

/** What the name means outside the scope of `from`. An import of `binding` itself into an outer scope does not count. */
function outerRoutine(cx: Context, binding: Binding, from: Binding): Binding | undefined {
  const outer = findBinding(cx, binding.name, cx.blocks.get(from.scope)?.parent ?? "outside");
  const isEcho =
    outer !== from && !outer?.candidates && outer?.imports?.some(({ original }) => original === binding);
  return outer && isEcho ? outerRoutine(cx, binding, outer) : outer === from ? undefined : outer;
}

/** Declares the dispatcher of a scope's multis, which takes in those of imports and outer scopes. */
function declareDispatcher(cx: Context, binding: Binding): js.Statement[] {
  const { declaration } = binding;
  const name = binding.name.slice(1);
  const hasProto = declaration?.kind === "RoutineDeclaration" && declaration.multiness === "proto";
  const outer = hasProto ? undefined : outerRoutine(cx, binding, binding);
  const inherited = [
    ...importedValues(cx, binding).map((value) => js.arrow([], value)),
    ...(outer ? [emitThunk(cx, () => readBinding(cx, outer))] : []),
  ];
  const core = hasProto || outer ? undefined : coreCode(cx, name);
  const dispatcher = cx.call("extendMulti", js.literal(name), js.array(inherited), ...(core ? [core] : []));
  return [js.constVariable(identifierOf(localOf(cx, binding)), js.pure(dispatcher))];
}

const candidateNames = new WeakMap<Raku.RoutineDeclaration, js.Identifier>();

function declareCandidate(cx: Context, node: Raku.RoutineDeclaration, binding: Binding): js.Statement[] {
  const name = cx.name(`${localOf(cx, binding).name}$${node.multiness}`);
  candidateNames.set(node, name);
  const install = cx.call(
    node.multiness === "proto" ? "setProto" : "addCandidate",
    readBinding(cx, binding),
    name,
  );
  const traits = emitRoutineTraits(cx, node, () =>
    node.multiness === "proto" ? readBinding(cx, binding) : name,
  );
  return [
    js.constVariable(name, emitRoutineCode(cx, node)),
    js.statement(install),
    ...traits,
    ...publish(cx, binding, node),
  ];
}

/** Gives a literal when its value is not `wanted` and there is nothing to do where it stands. */
export function emitRoutineDeclaration(
  cx: Context,
  node: Raku.RoutineDeclaration,
  wanted: boolean,
): js.Expression {
  const { binding, multiness } = node;
  if (node.declarator === "has" && node.name && node.keyword !== "sub" && cx.package)
    return emitMethodDeclaration(cx, node, wanted);
  if (binding === undefined) return emitRoutineValue(cx, node);
  const home = homeOf(cx, binding);
  const isMulti = multiness === "multi" || multiness === "proto";
  // A stub gives way to the declaration that follows it.
  const isReplaced = !isMulti && binding.declaration !== node;
  if (isMulti) cx.hoist(home, binding, () => declareDispatcher(cx, binding));
  if (!isReplaced) cx.hoist(home, node, () => (isMulti ? declareCandidate : declareSub)(cx, node, binding));
  if (!wanted) return js.literal(true);
  return multiness === "multi"
    ? { ...(candidateNames.get(node) as js.Identifier) }
    : readBinding(cx, binding);
}

export function emitOnlyStar(cx: Context, mode: Mode): js.Expression {
  return fromItem(cx, cx.call("onlyStar"), mode);
}
