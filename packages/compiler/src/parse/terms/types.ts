import type { Span, TypeName } from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { invalidSmiley, malformed, undeclared } from "../../diagnostics/catalogue.ts";
import { coreTypeNames, isCoreType } from "../core-names.ts";
import { findSymbol, visibleNames } from "../declarations/symbols.ts";
import { parseArguments } from "../expressions/arguments.ts";
import { skipUnspace } from "../lexical/whitespace.ts";
import { coreType } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { readQualifiedName } from "./names.ts";

export function originalOf(binding: Binding): Binding {
  const original = binding.imports?.[0]?.original;
  return original ? originalOf(original) : binding;
}

/** Whether it is a type, or a constant that is written as one. */
export function namesType(binding: Binding): boolean {
  const { kind, declaration } = originalOf(binding);
  return (
    kind === "type" || (declaration?.kind === "ConstantDeclaration" && declaration.value.kind === "TypeName")
  );
}

/** The type of that name, if there is one. Any constant might hold a type. */
export function typeNamed(p: Parser, name: string, { from, to }: Span): TypeName | undefined {
  const binding = findSymbol(p, name);
  if (!binding) {
    const bare = name.replace(/^CORE::(?:v6\w::)?/, "");
    return isCoreType(bare) || bare === "GLOBAL" ? { kind: "TypeName", from, to, name: bare } : undefined;
  }
  const usable = binding.kind === "type" || binding.kind === "constant";
  return usable ? { kind: "TypeName", from, to, name, binding } : undefined;
}

export function typeCandidates(p: Parser): string[] {
  return [...visibleNames(p, (binding) => binding.kind === "type"), ...coreTypeNames];
}

function parseSmiley(p: Parser, type: TypeName): void {
  const found = p.match(/:([DU_])(?![\p{L}\p{Nd}_]|-\p{L})/uy);
  if (found) type.smiley = found[1] as TypeName["smiley"];
  const invalid = p.look(/:\p{L}\w*(?![\w(<])/uy)?.slice(1);
  if (invalid) p.report(invalidSmiley(invalid));
}

/** `(Str)` or `()` after a type. In a term, anything else in the parentheses makes a call. */
function parseCoercion(p: Parser, type: TypeName, inTerm: boolean): void {
  const from = p.pos;
  if (p.peek() !== "(") return;
  if (inTerm && !p.sees(/\(\s*(?:[\p{L}_][\p{L}\d_:-]*(?:\(\))?\s*)?\)/uy)) return;
  p.pos++;
  p.ws();
  const source = p.at(")") ? coreType(p.span(p.pos), "Any") : p.nested(() => parseTypeName(p));
  p.ws();
  const isType = source && (!inTerm || !source.binding || namesType(source.binding));
  if (isType && p.eat(")")) type.coerceFrom = source;
  else if (inTerm) p.pos = from;
  else p.report(malformed("coercion type"), from);
}

/** After a type's name: its smiley, arguments and coercion. */
export function parseTypeSuffixes(p: Parser, type: TypeName, inTerm = false): TypeName {
  parseSmiley(p, type);
  const end = p.pos;
  skipUnspace(p);
  if (p.peek() === "[") type.arguments = p.bracketed("[", "]", "type parameters", () => parseArguments(p));
  else p.pos = end;
  parseSmiley(p, type);
  parseCoercion(p, type, inTerm);
  if (!inTerm && p.afterSpace(() => p.eatWord("of"))) {
    p.ws();
    type.arguments = [p.nested(() => expectTypeName(p))];
  }
  type.to = p.pos;
  return type;
}

/** `::?CLASS` and its kin. */
export function parseCurrentType(p: Parser): TypeName | undefined {
  const from = p.pos;
  const name = p.scan(/::\?[A-Z]+/y);
  return name ? coreType(p.span(from), name) : undefined;
}

/** Undefined, without moving, unless the name of a type is here. */
export function parseTypeName(p: Parser): TypeName | undefined {
  const from = p.pos;
  let type = parseCurrentType(p);
  if (!type) {
    p.eat("::");
    const name = readQualifiedName(p);
    type = name ? typeNamed(p, name, p.span(from)) : undefined;
  }
  if (type) return parseTypeSuffixes(p, type);
  p.pos = from;
  return undefined;
}

export function expectTypeName(p: Parser): TypeName {
  const from = p.pos;
  const type = parseTypeName(p);
  if (type) return type;
  const name = readQualifiedName(p);
  return p.report(name ? undeclared("Type", name, typeCandidates(p)) : malformed("type name"), from);
}
