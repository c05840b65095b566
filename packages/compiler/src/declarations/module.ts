// A module's `.d.ts`. It stands alone, but for the modules whose types it mentions.
import type * as Raku from "../ast/index.ts";
import type { Binding } from "../ast/scope.ts";
import {
  type Ints,
  type JavaScriptExport,
  javaScriptExportsOf,
  routinesOf,
  waits,
} from "../emit/interop/surface.ts";
import type { CompiledUnit } from "../emit/units/linkage.ts";
import { propertyName, quote } from "../print/literals.ts";
import { classDeclaration, enumDeclaration } from "./classes.ts";
import { docText, isIdentifier, jsDoc, overloads } from "./signatures.ts";
import { type SharedType, sharedDeclaration, typeOf, type TypeScope, variableType } from "./types.ts";

export interface DeclarationLinks {
  /** The specifier of another module, if its declarations can be imported. */
  of(dependency: CompiledUnit): string | undefined;
  ints?: Ints;
}

const USED_GLOBALS = /^((Readonly)?(Set|Map)|(Async)?Iterable|Iterator|Promise|Error|Symbol|Uint8Array)$/;

class Declarations implements TypeScope {
  readonly imports: string[] = [];
  readonly statements: string[] = [];
  readonly ints: Ints | undefined;
  readonly #names = new Map<Binding | SharedType, string>();
  readonly #taken = new Set<string>();

  constructor(
    readonly unit: CompiledUnit,
    readonly links: DeclarationLinks,
  ) {
    this.ints = links.ints;
  }

  claim(key: Binding | SharedType, wanted: string): string {
    let name = isIdentifier(wanted) ? wanted : `_${wanted.replace(/\P{ID_Continue}/gu, "")}`;
    while (this.#taken.has(name)) name += "_";
    this.#taken.add(name);
    this.#names.set(key, name);
    return name;
  }

  global = (name: string): string => (this.#taken.has(name) ? `globalThis.${name}` : name);

  shared = (type: SharedType): string => {
    if (!this.#names.has(type)) {
      this.claim(type, type);
      this.statements.push(sharedDeclaration(type, this));
    }
    return this.#names.get(type)!;
  };

  nameOf = (binding: Binding): string => {
    const known = this.#names.get(binding);
    if (known) return known;
    const provider = this.unit.linkage.providerOf(binding);
    const specifier = provider && this.links.of(provider);
    const exported = provider && javaScriptExportsOf(provider).find((each) => each.binding === binding);
    // A name that is claimed this late must not hide a global that the file has already used.
    const wanted = binding.name.replace(/.*::/, "");
    const name = this.claim(binding, USED_GLOBALS.test(wanted) ? `${wanted}_` : wanted);
    if (exported && specifier)
      this.imports.push(`import { ${propertyName(exported.name)} as ${name} } from ${quote(specifier)};`);
    else this.declareType(binding, name, "");
    return name;
  };

  declareType({ declaration }: Binding, name: string, prefix: string): void {
    if (declaration?.kind === "EnumDeclaration")
      this.statements.push(enumDeclaration(declaration, name, prefix, this));
    if (declaration?.kind === "PackageDeclaration")
      this.statements.push(classDeclaration(declaration, name, prefix, this));
  }

  valueType({ kind, name, declaration }: Binding): string {
    if (kind === "enumValue") {
      const enumeration = (declaration as Raku.EnumDeclaration | undefined)?.binding;
      return enumeration ? `${this.nameOf(enumeration)}<${quote(name.replace(/.*::/, ""))}>` : "object";
    }
    if (declaration?.kind === "VariableDeclaration")
      return variableType(declaration.sigil, declaration.type, "out", this);
    if (declaration?.kind !== "ConstantDeclaration") return "unknown";
    if (/[@%&]/.test(declaration.sigil)) return variableType(declaration.sigil, undefined, "out", this);
    return declaration.value.kind === "TypeName"
      ? "null"
      : typeOf(declaration.type ?? declaration.value, "out", this);
  }

  declareExport({ name, kind, binding }: JavaScriptExport): void {
    const local = this.#names.get(binding)!;
    const prefix = local === name ? "export " : "";
    const head = `${jsDoc(docText(binding.kind === "enumValue" ? undefined : binding.declaration?.doc))}${prefix}declare`;
    if (kind === "routine") {
      const routines = routinesOf(binding);
      const isPromised = routines.some((routine) => waits(routine));
      this.statements.push(
        overloads(`${prefix}declare function ${local}`, routines, this, isPromised).join("\n"),
      );
    } else if (kind === "subset") this.statements.push(`${head} function ${local}(value: unknown): boolean;`);
    else if (kind === "value" || kind === "variable")
      this.statements.push(`${head} const ${local}: ${this.valueType(binding)};`);
    else this.declareType(binding, local, prefix);
    if (local !== name) this.statements.push(`export { ${local} as ${propertyName(name)} };`);
  }
}

export function declarationsOf(unit: CompiledUnit, links: DeclarationLinks): string {
  const declarations = new Declarations(unit, links);
  const exported = javaScriptExportsOf(unit);
  for (const { binding, name } of exported) declarations.claim(binding, name);
  for (const each of exported) declarations.declareExport(each);
  const { imports, statements } = declarations;
  const head = ['/// <reference lib="es2020" />', ...imports].join("\n");
  return `${[head, ...statements, "export {};"].join("\n\n")}\n`;
}
