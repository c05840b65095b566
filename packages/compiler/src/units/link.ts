// A compiled unit as a function, which a Session can run at once. `es-module.ts` has its other form.
import type * as ES from "estree";
import * as js from "../emit/estree.ts";
import { javaScriptImportsOf } from "../emit/interop/imports.ts";
import { type CompiledUnit, OUTER_PAD } from "../emit/units/linkage.ts";

function takeFrom(source: js.Expression, names: Map<string, js.Identifier>): js.Statement[] {
  return names.size === 0
    ? []
    : [
        js.declare(
          "const",
          ...[...names].map(([name, local]): [js.Identifier, js.Expression] => [
            local,
            js.member(source, name),
          ]),
        ),
      ];
}

/** A function of the runtime, its dependencies' exports in order, and an outer pad. A module gives its exports. */
export function toFunction(unit: CompiledUnit): ES.FunctionExpression {
  const [runtime, modules] = [js.id("raku$$runtime"), js.id("raku$$modules")];
  const { dependencies, provides } = unit.linkage;
  const body: js.Statement[] = [
    js.statement(js.literal("use strict")),
    ...takeFrom(runtime, unit.runtimeImports),
    ...[...dependencies.values()].flatMap((names, index) =>
      takeFrom(js.member(modules, js.literal(index)), names),
    ),
    ...[...javaScriptImportsOf(unit.linkage)].map(([{ specifier, name }, local]) => {
      const args = [specifier, unit.file, ...(name ? [name] : [])].map(js.literal);
      const loaded = js.method(runtime, "requireJavaScript", ...args);
      return local ? js.constVariable(local, loaded) : js.statement(loaded);
    }),
    ...unit.body,
    ...(unit.role === "module" ? [js.returnValue(js.object([...provides]))] : []),
  ];
  return {
    ...js.func(undefined, [runtime, modules, js.id(OUTER_PAD)], body),
    async: unit.isAsync,
    rakuKind: "unit",
  };
}
