// Raku types as TypeScript types. The runtime's `interop` folder does what these promise.
import type * as Raku from "../ast/index.ts";
import type { Binding } from "../ast/scope.ts";
import type { Ints } from "../emit/interop/surface.ts";

/** `in` is what JavaScript may pass, and `out` is what it gets. */
export type Direction = "in" | "out";

export interface TypeScope {
  ints: Ints | undefined;
  /** What `::?CLASS` means. */
  self?: string;
  /** The name here of a class or an enum. */
  nameOf(binding: Binding): string;
  /** The name here of a type that each file declares for itself. */
  shared(name: SharedType): string;
  /** The name here of a JavaScript global, which a Raku class may hide. */
  global(name: string): string;
}

export type SharedType = "Rat" | "Match" | "ParseOptions" | "RakuError";

function intType({ ints }: TypeScope): string {
  return ints ?? "number | bigint";
}

export function sharedDeclaration(name: SharedType, scope: TypeScope): string {
  const self = scope.shared(name);
  if (name === "Rat") {
    return `/** An exact fraction. */
export interface ${self} {
  readonly numerator: ${intType(scope)};
  readonly denominator: ${intType(scope)};
  valueOf(): number;
  toString(): string;
  toJSON(): number;
}`;
  }
  if (name === "RakuError") {
    return `/** A Raku exception. Its attributes are properties. */
declare class ${self} extends ${scope.global("Error")} {
  /** The name of its Raku type. */
  readonly rakuType: string;
}`;
  }
  const match = scope.shared("Match");
  if (name === "ParseOptions") {
    return `export interface ${self} {
  /** An object with a method for each rule that matters, or Raku actions. What a method returns is made. */
  actions?: { [rule: string]: (match: ${match}) => unknown } | object;
  /** The rule to start with, in place of TOP. */
  rule?: string;
}`;
  }
  return `/** What a rule or a regex matched. Positions count graphemes. */
export interface ${self} {
  readonly text: string;
  readonly from: number;
  readonly to: number;
  /** A capture that can repeat is an array. */
  readonly positional: (${match} | ${match}[] | null)[];
  readonly named: { [name: string]: ${match} | ${match}[] | undefined };
  readonly made: unknown;
  make(value: unknown): void;
  toString(): string;
}`;
}

export function arrayOf(element: string, direction: Direction): string {
  return `${direction === "in" ? "readonly " : ""}${/^[\w$.]+$/.test(element) ? element : `(${element})`}[]`;
}

const hashOf = (element: string): string => `{ [key: string]: ${element} }`;

/** Without a signature, a callback's parameters are `any`, so that it need not annotate them. */
const anyFunction = (direction: Direction): string =>
  `((...args: ${direction === "in" ? "any" : "unknown"}[]) => unknown)`;

export function union(...types: string[]): string {
  return types.includes("unknown") ? "unknown" : [...new Set(types)].join(" | ");
}

function coreType({ name, arguments: args }: Raku.TypeName, direction: Direction, scope: TypeScope): string {
  const element = (): string => typeOf(args?.[0], direction, scope);
  const generic = (global: string, ...more: string[]): string =>
    `${scope.global(global)}<${[element(), ...more].join(", ")}>`;
  const real = (): string => `number | bigint | ${scope.shared("Rat")}`;
  const readonly = direction === "in" ? "Readonly" : "";
  const is = (names: string): boolean => new RegExp(`^(${names})$`).test(name);

  if (is("U?Int|u?int\\d*|byte")) return intType(scope);
  if (is("Num|num\\d*")) return "number";
  if (is("Str|str|Stringy")) return "string";
  if (is("Bool")) return "boolean";
  if (is("Nil")) return "null";
  if (is("Rat|FatRat|Rational")) return direction === "in" ? real() : scope.shared("Rat");
  if (is("Real|Numeric")) return real();
  if (is("List|Array|array|Positional|Slip")) return arrayOf(element(), direction);
  if (is("Seq|Iterable") || (is("Range") && direction === "out")) return generic("Iterable");
  if (is("Hash|Map|Associative")) return hashOf(element());
  if (is("Pair")) return `${direction === "in" ? "readonly " : ""}[unknown, unknown]`;
  if (is("Set|SetHash|Setty")) return generic(`${readonly}Set`);
  if (is("Bag|BagHash|Baggy")) return generic(`${readonly}Map`, intType(scope));
  if (is("Mix|MixHash|Mixy")) return generic(`${readonly}Map`, real());
  if (is("Buf|Blob|buf8|blob8|utf8")) return scope.global("Uint8Array");
  if (is("Callable|Code|Block|Routine|Sub")) return anyFunction(direction);
  if (is("Promise")) return generic("Promise");
  if (is("Supply")) return generic("AsyncIterable");
  if (is("Match")) return union(scope.shared("Match"), ...(direction === "out" ? ["null"] : []));
  if (is("Exception|X::.*")) return scope.shared("RakuError");
  if (name.includes("?")) return scope.self ?? "unknown";
  return is("Any|Mu|Cool") ? "unknown" : "object";
}

/** The binding in the module that declares it. */
export function originalOf(binding: Binding): Binding {
  const original = binding.imports?.[0]?.original;
  return original ? originalOf(original) : binding;
}

function literalType(node: Raku.Expression | undefined, scope: TypeScope): string {
  if (node?.kind === "IntLiteral") return intType(scope);
  if (node?.kind === "StrLiteral" || node?.kind === "Interpolation") return "string";
  if (node?.kind === "NumLiteral") return "number";
  if (node?.kind === "RatLiteral") return scope.shared("Rat");
  if (node?.kind !== "Term") return "unknown";
  return /^(True|False)$/.test(node.name) ? "boolean" : node.name === "Nil" ? "null" : "unknown";
}

/** The type that a type name stands for, or that of a literal. */
export function typeOf(node: Raku.Expression | undefined, direction: Direction, scope: TypeScope): string {
  if (node?.kind !== "TypeName") return literalType(node, scope);
  if (node.smiley === "U") return "null";
  if (node.coerceFrom && direction === "in")
    return union(
      typeOf({ ...node, coerceFrom: undefined }, direction, scope),
      typeOf(node.coerceFrom, direction, scope),
    );
  if (node.binding === undefined) return coreType(node, direction, scope);
  const binding = originalOf(node.binding);
  const { declaration } = binding;
  if (declaration?.kind === "SubsetDeclaration") return typeOf(declaration.type, direction, scope);
  if (declaration?.kind === "ConstantDeclaration" && declaration.value.kind === "TypeName")
    return typeOf(declaration.value, direction, scope);
  const isNominal = declaration?.kind === "PackageDeclaration" || declaration?.kind === "EnumDeclaration";
  return isNominal ? scope.nameOf(binding) : "unknown";
}

/** The type of a variable, an attribute or a parameter. With `@` or `%`, `type` is that of its elements. */
export function variableType(
  sigil: string,
  type: Raku.Expression | undefined,
  direction: Direction,
  scope: TypeScope,
): string {
  if (sigil === "&") return anyFunction(direction);
  const own = typeOf(type, direction, scope);
  return sigil === "@" ? arrayOf(own, direction) : sigil === "%" ? hashOf(own) : own;
}
