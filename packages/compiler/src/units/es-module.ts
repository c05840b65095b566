// A compiled unit as an ES module.
import type * as ES from "estree";
import { emitJavaScriptExports } from "../emit/interop/exports.ts";
import { javaScriptImportsOf } from "../emit/interop/imports.ts";
import type { Ints } from "../emit/interop/surface.ts";
import * as js from "../emit/estree.ts";
import type { CompiledUnit } from "../emit/units/linkage.ts";
import { isNode } from "../print/tree.ts";
import { shakeableBody } from "./shakeable.ts";

/** Where the module will find what it refers to, and who will import it. */
export interface ModuleLinks {
  runtime: string;
  /** The module that installs the compiler, for a unit that has an EVAL or a `require`. */
  compiler: string;
  of(dependency: CompiledUnit): string;
  /** A JavaScript module's specifier, if it is not to stay as it was written. */
  javaScript?(specifier: string): string;
  /** The URL of `%?RESOURCES`, relative to the module. */
  resources?(folder: string): string;
  /** The sources of the modules that EVAL and `require` can load, by name. */
  loadable?(): Record<string, string>;
  /** Leaves out the exports for Raku importers, or those for JavaScript. */
  onlyFor?: "javascript" | "raku";
  ints?: Ints;
}

export interface EsModule {
  ast: ES.Program;
  /** The runtime's exports that it imports. */
  runtimeImports: string[];
}

const external = (name: string): ES.Literal => ({ type: "Literal", value: name });

function importing(specifiers: ES.ImportDeclaration["specifiers"], source: string): ES.ImportDeclaration {
  return { type: "ImportDeclaration", specifiers, source: external(source), attributes: [] };
}

function importNames(names: Iterable<[string, js.Identifier]>, source: string): ES.ImportDeclaration {
  return importing(
    [...names].map(([name, local]) => ({ type: "ImportSpecifier", imported: external(name), local })),
    source,
  );
}

const importAll = (local: js.Identifier, source: string): ES.ImportDeclaration =>
  importing([{ type: "ImportNamespaceSpecifier", local }], source);

function javaScriptImports(unit: CompiledUnit, links: ModuleLinks): ES.ImportDeclaration[] {
  return [...javaScriptImportsOf(unit.linkage)].map(([{ specifier, name }, local]) => {
    const source = links.javaScript?.(specifier) ?? specifier;
    if (local === undefined) return importing([], source);
    return name === undefined ? importAll(local, source) : importNames([[name, local]], source);
  });
}

function compilerSetup(links: ModuleLinks): ES.Program["body"] {
  const [runtime, install] = [js.id("raku$$runtime"), js.id("raku$$installCompiler")];
  const sources = Object.entries(links.loadable?.() ?? {}).map(([name, source]): [string, js.Expression] => [
    name,
    js.literal(source),
  ]);
  return [
    importAll(runtime, links.runtime),
    importNames([["installCompiler", install]], links.compiler),
    js.statement(js.call(install, runtime, js.object(sources))),
  ];
}

/** A copy of the tree in which the calls of `callee` pass nothing. */
function withoutArguments<Tree>(callee: string, tree: Tree): Tree {
  if (Array.isArray(tree)) return tree.map((each) => withoutArguments(callee, each)) as Tree;
  if (!isNode(tree)) return tree;
  if ((tree as { callee?: js.Identifier }).callee?.name === callee) return { ...tree, arguments: [] };
  return Object.fromEntries(
    Object.entries(tree).map(([key, child]) => [key, withoutArguments(callee, child)]),
  ) as Tree;
}

export function toModule(unit: CompiledUnit, links: ModuleLinks): EsModule {
  const { dependencies, provides, needsCompiler } = unit.linkage;
  const imports = new Map(unit.runtimeImports);
  const runtime = (name: string): js.Identifier => {
    if (!imports.has(name)) imports.set(name, js.id(`raku$$${name}`));
    return imports.get(name)!;
  };

  const setup: ES.Program["body"] = needsCompiler === undefined ? [] : compilerSetup(links);
  if (unit.role === "program") setup.push(js.statement(js.call(runtime("readFramesFromMaps"))));
  let statements = unit.role === "module" ? shakeableBody(unit) : unit.body;
  const resourcesAt = imports.get("resourcesAt");
  if (resourcesAt && unit.resources && links.resources) {
    // The unit names the folder that it was compiled from. The module has its own.
    imports.delete("resourcesAt");
    statements = withoutArguments(resourcesAt.name, statements);
    const url = js.member({ type: "MetaProperty", meta: js.id("import"), property: js.id("meta") }, "url");
    const folder = js.call(runtime("pathBeside"), url, js.literal(links.resources(unit.resources)));
    setup.push(js.constVariable(resourcesAt, js.arrow([], js.call(runtime("resourcesAt"), folder))));
  }

  const exports = links.onlyFor === "raku" ? [] : emitJavaScriptExports(unit, runtime, links.ints);
  const specifiers = [...provides].map(([name, local]): ES.ExportSpecifier => ({
    type: "ExportSpecifier",
    exported: js.id(name),
    local,
  }));
  if (specifiers.length > 0 && links.onlyFor !== "javascript")
    exports.push({ type: "ExportNamedDeclaration", specifiers, attributes: [] });

  const body = [
    importNames(imports, links.runtime),
    ...javaScriptImports(unit, links),
    ...[...dependencies].map(([dependency, names]) => importNames(names, links.of(dependency))),
    ...setup,
    ...statements,
    ...exports,
  ];
  return { ast: { type: "Program", sourceType: "module", body }, runtimeImports: [...imports.keys()] };
}
