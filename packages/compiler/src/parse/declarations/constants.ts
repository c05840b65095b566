// `constant`, `enum` and `subset`.
import type { ConstantDeclaration, EnumDeclaration, Sigil, SubsetDeclaration } from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { adHoc, missing, notImplemented } from "../../diagnostics/catalogue.ts";
import { parseExpression } from "../expressions/expression.ts";
import { keysOf } from "../literals.ts";
import { list } from "../nodes.ts";
import { Level } from "../operators/table.ts";
import { installOperator } from "../operators/user-defined.ts";
import type { Parser } from "../parser.ts";
import { readQualifiedName } from "../terms/names.ts";
import { parseBracketedValue } from "../terms/pairs.ts";
import type { Preamble } from "./declaration.ts";
import { addMember, declareSymbol, publish, qualify } from "./symbols.ts";
import { parseTraits, takeTypeTrait } from "./traits.ts";
import { parseDeclaredName, parseInitializer, parseSigillessName } from "./variables.ts";

export function parseConstant(
  p: Parser,
  _: string,
  { from, declarator = "our", type }: Preamble,
): ConstantDeclaration {
  p.ws();
  const name = p.sees(/[$@%&\\]/y)
    ? parseDeclaredName(p)
    : (parseSigillessName(p) ?? p.report(missing("name of constant")));
  const sigil = (/^[$@%&]/.exec(name)?.[0] ?? "") as Sigil;
  if (name[1] === "?") p.report(notImplemented("Constants with a '?' twigil"), from);
  const traits = parseTraits(p);
  const span = p.span(from);
  const node = {
    kind: "ConstantDeclaration",
    ...span,
    declarator,
    traits,
    sigil,
    type,
    value: list(span, []),
  } as ConstantDeclaration;
  // A sequence may refer to itself, but a bare name in the value still means the outer one.
  if (sigil) node.binding = declareSymbol(p, name, "constant", node);
  const value = (parseInitializer(p, false, type) ?? p.report(missing("initializer on constant declaration")))
    .value;
  if (!sigil) node.binding = declareSymbol(p, name, "constant", node);
  if (!("binding" in value && value.binding === node.binding)) node.value = value;
  node.to = p.pos;
  installOperator(p, node.binding);
  return node;
}

function declareKey(p: Parser, key: string, node: EnumDeclaration): Binding {
  const member: Binding = { name: key, kind: "enumValue", scope: p.scope, declaration: node };
  const prior = p.scope.bindings.get(key);
  // On a clash the short name keeps its meaning, and the key is reached through its enum.
  if (!prior || prior.imports) {
    p.scope.bindings.set(key, member);
    if (node.declarator === "our") publish(p, key, member);
  } else p.scope.bindings.set(`${node.name}::${key}`, member);
  if (node.binding) addMember(node.binding, key, member);
  return member;
}

/** The name of an enum or a subset; empty when it has none. */
function parseOptionalName(p: Parser): string {
  p.ws();
  if (p.sees(/(?:of|where)\s/y) || p.scan(/::(?=\s)/y)) return "";
  return readQualifiedName(p) ?? "";
}

export function parseEnum(
  p: Parser,
  _: string,
  { from, declarator = "our", type }: Preamble,
): EnumDeclaration {
  const written = parseOptionalName(p);
  const span = p.span(from);
  const name = qualify(p, written);
  const node: EnumDeclaration = {
    kind: "EnumDeclaration",
    ...span,
    declarator,
    traits: [],
    name,
    values: list(span, []),
    members: [],
  };
  p.docs.attach(node);
  if (written && declarator !== "anon") node.binding = declareSymbol(p, written, "type", node);
  node.traits = parseTraits(p);
  node.type = takeTypeTrait(node.traits) ?? type;
  p.ws();
  const values = p.peek() === "{" ? undefined : parseBracketedValue(p);
  node.values = values ?? p.report(adHoc("An enum must supply an expression using <>, «», or ()"));
  node.members = keysOf(p, node.values).map((key) => declareKey(p, key, node));
  node.to = p.pos;
  return node;
}

export function parseSubset(
  p: Parser,
  _: string,
  { from, declarator = "our", type }: Preamble,
): SubsetDeclaration {
  const written = parseOptionalName(p);
  const name = qualify(p, written);
  const node: SubsetDeclaration = {
    kind: "SubsetDeclaration",
    from,
    to: p.pos,
    declarator,
    traits: [],
    name,
  };
  p.docs.attach(node);
  node.traits = parseTraits(p);
  node.type = takeTypeTrait(node.traits) ?? type;
  if (written && declarator !== "anon") node.binding = declareSymbol(p, written, "type", node);
  if (p.afterSpace(() => p.eatWord("where"))) {
    p.ws();
    node.where = parseExpression(p, Level.listPrefix);
  }
  node.to = p.pos;
  return node;
}
