// The two forms that a compiled unit takes: an ES module, and a function that a Session can run at once.
import type * as ES from "estree";
import * as js from "../emit/estree.ts";
import { type CompiledUnit, OUTER_PAD } from "../emit/units/linkage.ts";

export interface Specifiers {
  runtime: string;
  /** The module that installs the compiler, for a unit that has an EVAL or a `require`. */
  compiler: string;
  of(dependency: CompiledUnit): string;
}

function importDeclaration(names: Map<string, js.Identifier>, source: string): ES.ImportDeclaration {
  const specifiers = [...names].map(([name, local]): ES.ImportSpecifier => ({ type: "ImportSpecifier", imported: js.id(name), local }));
  return { type: "ImportDeclaration", specifiers, source: { type: "Literal", value: source }, attributes: [] };
}

export function toModule(unit: CompiledUnit, specifiers: Specifiers): ES.Program {
  const { dependencies, provides, needsCompiler } = unit.linkage;
  const exported = [...provides].map(([name, local]): ES.ExportSpecifier => ({ type: "ExportSpecifier", exported: js.id(name), local }));
  const body: ES.Program["body"] = [
    importDeclaration(unit.runtimeImports, specifiers.runtime),
    ...(needsCompiler === undefined ? [] : [importDeclaration(new Map(), specifiers.compiler)]),
    ...[...dependencies].map(([dependency, names]) => importDeclaration(names, specifiers.of(dependency))),
    ...unit.body,
  ];
  if (exported.length > 0) body.push({ type: "ExportNamedDeclaration", specifiers: exported, attributes: [] });
  return { type: "Program", sourceType: "module", body };
}

function takeFrom(source: js.Expression, names: Map<string, js.Identifier>): js.Statement[] {
  return names.size === 0 ? [] : [js.declare("const", ...[...names].map(([name, local]): [js.Identifier, js.Expression] => [local, js.member(source, name)]))];
}

/** A function of the runtime, its dependencies' exports in order, and an outer pad. A module gives its exports. */
export function toFunction(unit: CompiledUnit): ES.FunctionExpression {
  const [runtime, modules] = [js.id("raku$$runtime"), js.id("raku$$modules")];
  const { dependencies, provides } = unit.linkage;
  const body: js.Statement[] = [
    js.statement(js.literal("use strict")),
    ...takeFrom(runtime, unit.runtimeImports),
    ...[...dependencies.values()].flatMap((names, index) => takeFrom(js.member(modules, js.literal(index)), names)),
    ...unit.body,
    ...(unit.role === "module" ? [js.returnValue(js.object([...provides]))] : []),
  ];
  return { ...js.func(undefined, [runtime, modules, js.id(OUTER_PAD)], body), async: unit.isAsync, rakuKind: "unit" };
}
