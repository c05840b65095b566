import { coreSubs } from "@rakujs/runtime/generated/names.ts";
import { tagsIn } from "../../analyze/exports.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding, ImportSource } from "../../ast/scope.ts";
import { literalWords } from "../../parse/literals.ts";
import { fallbackMethod } from "../calls/method-call.ts";
import type { Context } from "../context.ts";
import { coreCode } from "../core.ts";
import * as js from "../estree.ts";
import { emitJavaScriptImport, isFromJavaScript } from "../interop/index.ts";
import { emit } from "../expression.ts";
import type { Local } from "../variables/locals.ts";
import { readBinding } from "../variables/references.ts";
import { type CompiledUnit, COMPUTED_EXPORT, OUTER_PAD } from "./linkage.ts";

export function importFrom(cx: Context, unit: CompiledUnit, name: string, hint: string): js.Identifier {
  const { dependencies } = cx.linkage;
  if (!dependencies.has(unit)) dependencies.set(unit, new Map());
  const names = dependencies.get(unit) as Map<string, js.Identifier>;
  if (!names.has(name)) names.set(name, js.id(cx.top.fn.names.fresh(hint)));
  return { ...(names.get(name) as js.Identifier) };
}

function builtInSource(name: string, { module }: ImportSource): string | undefined {
  const qualified = `${module}::${name.slice(1)}`;
  return coreSubs.has(qualified) ? qualified : undefined;
}

/** The core name of a sub that comes from a built-in module, such as Test. */
export function builtInName({ name, imports, candidates }: Binding): string | undefined {
  return imports?.length === 1 && !candidates ? builtInSource(name, imports[0]) : undefined;
}

/** The arguments of `use` that are not tags. */
export function positionalsOf({ argument }: Raku.Use): Raku.Expression[] {
  const all = argument === undefined ? [] : argument.kind === "List" ? argument.items : [argument];
  return all.filter((each) => each.kind !== "Pair");
}

function computedSymbols(cx: Context, node: Raku.Use): js.Identifier | undefined {
  const use = cx.linkage.computedUses.get(node);
  if (use === undefined) return undefined;
  cx.hoist(cx.top, node, () => {
    const args = js.array(positionalsOf(node).map((each) => emit(cx, each)));
    const exporter = importFrom(cx, use.module, COMPUTED_EXPORT, "exporter");
    use.symbols = cx.name("imported");
    return [
      js.constVariable(
        use.symbols,
        cx.call("computedImports", exporter, js.array(tagsIn(node.argument).map(js.literal)), args),
      ),
    ];
  });
  return use.symbols;
}

export function emitUse(cx: Context, node: Raku.Use): void {
  if (node.name === "dynamic-scope") cx.dynamicNames = (node.argument && literalWords(node.argument)) ?? [];
  if (node.name === "fatal") cx.fatal = node.verb === "use";
  computedSymbols(cx, node);
}

const globalSymbol = (cx: Context, name: string): js.Expression =>
  cx.call("packageAt", cx.runtime("GLOBAL"), js.literal(name));

function importedValue(cx: Context, binding: Binding, source: ImportSource): js.Expression {
  const { original } = source;
  const builtIn = builtInSource(binding.name, source);
  if (builtIn) return coreCode(cx, builtIn) as js.Expression;
  const declaration = original?.declaration;
  if (declaration?.kind === "RoutineDeclaration" && !declaration.binding) {
    const { name } = declaration;
    const fallback = fallbackMethod(cx, name);
    return cx.constant(`method ${name}`, name, () => cx.call("methodAsSub", js.literal(name), fallback));
  }
  if (isFromJavaScript(binding)) return emitJavaScriptImport(cx, binding);
  if (original) return readBinding(cx, original, "container");
  const symbols = computedSymbols(cx, cx.linkage.computedBindings.get(binding) as Raku.Use) as js.Identifier;
  return js.method(symbols, "get", js.literal(binding.name));
}

export function importedValues(cx: Context, binding: Binding): js.Expression[] {
  return binding.imports?.map((source) => importedValue(cx, binding, source)) ?? [];
}

/** The name from GLOBAL of a package that exists only because a longer name passes through it. */
function implicitPath(binding: Binding): string | undefined {
  if (binding.kind !== "type" || binding.declaration || binding.imports || !binding.members) return undefined;
  let { scope } = binding;
  while (!scope.globals && scope.parent) scope = scope.parent;
  for (const [name, each] of scope.globals ?? []) if (each === binding) return name;
  return binding.name;
}

/** Ties a local to its value, if the unit has no declaration that will. */
export function adoptForeign(cx: Context, local: Local): void {
  const { binding } = local;
  const { name, imports } = binding;
  const provider = cx.blocks.has(binding.scope) ? undefined : cx.linkage.providerOf(binding);
  const path = cx.linkage.globalBindings.has(binding) ? name : implicitPath(binding);
  if (cx.unit.padScopes?.has(binding.scope)) {
    cx.constants.push(
      js.letVariable(js.id(local.name), js.method(js.id(OUTER_PAD), "lookup", js.literal(name))),
    );
  } else if (provider)
    local.external = () => importFrom(cx, provider, provider.linkage.shared.get(binding) as string, name);
  else if (binding.kind === "label")
    local.external = () =>
      cx.constant(`label ${local.name}`, name, () => cx.construct("Label", js.literal(name)));
  else if (path !== undefined) local.external = () => globalSymbol(cx, path);
  else if (imports?.length === 1 && !binding.candidates)
    local.external = () => importedValue(cx, binding, imports[0]);
  else if (imports && !binding.candidates) {
    const sources = (): js.Expression =>
      js.array(importedValues(cx, binding).map((value) => js.arrow([], value)));
    local.external = () =>
      cx.constant(`merged ${local.name}`, name, () =>
        cx.call("extendMulti", js.literal(name.slice(1)), sources()),
      );
  } else return;
  const mayBeContainer = /^[$&]/.test(name)
    ? binding.kind !== "routine"
    : binding.kind === "variable" && !/^[@%]/.test(name);
  local.form = mayBeContainer ? "alias" : "value";
  if (mayBeContainer) local.needs = "container";
}
