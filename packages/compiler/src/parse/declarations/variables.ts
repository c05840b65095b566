import type * as ast from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { adHoc, malformed, reserved } from "../../diagnostics/catalogue.ts";
import { parseSemicolonList } from "../expressions/arguments.ts";
import { parseExpression } from "../expressions/expression.ts";
import { parseMethodCall } from "../expressions/method-calls.ts";
import { parsePostfixes } from "../expressions/postfixes.ts";
import { coreType, list } from "../nodes.ts";
import { including, Level } from "../operators/table.ts";
import { installOperator } from "../operators/user-defined.ts";
import type { Parser } from "../parser.ts";
import { parseLongName, parseNameExtension, readQualifiedName } from "../terms/names.ts";
import { atColonPair, parseColonPair } from "../terms/pairs.ts";
import { startsTerm } from "../terms/term.ts";
import { expectTypeName } from "../terms/types.ts";
import { checkUnqualifiedDynamic } from "../terms/variables.ts";
import type { Preamble } from "./declaration.ts";
import { parseParenthesizedSignature } from "./signatures.ts";
import { checkNotInRole, publish } from "./symbols.ts";
import { parseTraits, takeTypeTrait } from "./traits.ts";
import {
  checkAttributeAllowed,
  checkDeclarable,
  checkInitialized,
  checkOneType,
  checkTraits,
} from "./variable-checks.ts";

export type Declared = ast.VariableDeclaration | ast.AttributeDeclaration;

/** A variable without a name still needs a key of its own in its scope. */
function anonymousName(sigil: string, position: number): string {
  return `${sigil || "$"}#${position}`;
}

function declareVariable(
  p: Parser,
  name: string,
  span: ast.Span,
  declarator: ast.Declarator,
): ast.VariableDeclaration {
  const sigil = (/^[$@%&]/.exec(name)?.[0] ?? "") as ast.Sigil;
  const prior = p.scope.bindings.get(name);
  checkDeclarable(p, name, span.from);
  // Declaring a variable twice in one scope gives the same variable.
  const isRepeat = prior?.kind === "variable" && !prior.imports && sigil !== "";
  if (isRepeat && declarator !== "our") p.warn(`Redeclaration of symbol '${name}'.`, span.from);
  const binding = isRepeat ? prior : p.scope.declare(name, "variable");
  const node: ast.VariableDeclaration = {
    kind: "VariableDeclaration",
    ...span,
    declarator,
    traits: [],
    sigil,
    binding,
  };
  binding.declaration ??= node;
  checkNotInRole(p, declarator, "variable", span.from);
  if (declarator === "our") publish(p, name, binding);
  installOperator(p, binding);
  return node;
}

/** After a lone sigil. */
export function parseAnonymousState(p: Parser, from: number, sigil: ast.Sigil): ast.VariableDeclaration {
  return declareVariable(p, anonymousName(sigil, from), p.span(from), "state");
}

function declareAttribute(p: Parser, written: string, span: ast.Span): ast.AttributeDeclaration {
  checkAttributeAllowed(p, written, span.from);
  const sigil = written[0] as ast.Sigil;
  if (!/^.[.!]/.test(written)) (p.frame.attributeAliases ??= new Set()).add(written);
  const name = `${sigil}!${written.replace(/^.[.!]?/, "")}`;
  (p.frame.attributes ??= []).push(name);
  return p.docs.attach({
    kind: "AttributeDeclaration",
    ...span,
    declarator: "has",
    traits: [],
    sigil,
    name,
    public: written[1] === ".",
  });
}

/** A name without a sigil: an identifier, or `term:<symbol>`. */
export function parseSigillessName(p: Parser): string | undefined {
  const name = p.identifier();
  return name === "term" ? name + parseNameExtension(p, name) : name;
}

/** At a sigil or a backslash. Gives the name with its sigil and twigil. */
export function parseDeclaredName(p: Parser): string {
  const from = p.pos;
  if (p.eat("\\")) return parseSigillessName(p) ?? p.report(malformed("sigilless declaration"));
  if (p.sees(/.\p{Nd}/uy)) p.fail("X::Syntax::Variable::Numeric", "Cannot declare a numeric variable");
  if (p.sees(/.<\w/y)) p.fail("X::Syntax::Variable::Match", "Cannot declare a match variable");
  if (p.sees(/.::\(/y))
    p.fail(
      "X::Syntax::Variable::IndirectDeclaration",
      "Cannot declare a variable by indirect name (use a hash instead?)",
    );
  if (p.peek(1) === "*") checkUnqualifiedDynamic(p, from);
  const prefix = p.scan(/.(?:[*?=~!.^:](?=[\p{L}_]))?/uy)!;
  const name = readQualifiedName(p);
  if (p.at("::::")) parseLongName(p);
  if (!name && p.sees(/\p{M}/uy)) p.report(malformed("variable name"));
  if (name) return prefix + name + parseNameExtension(p, prefix === "&" ? name : "");
  return prefix === "$" && p.scan(/[/!¢]/y) ? p.source.slice(from, p.pos) : anonymousName(prefix, from);
}

function parseShape(p: Parser, node: Declared): void {
  if (p.peek() === "[" && node.sigil === "@") node.shape = parseSemicolonList(p, "[", "]", "shape");
  else if (p.peek() === "{" && node.sigil === "%") {
    node.keyType = p.bracketed("{", "}", "shape", () => expectTypeName(p));
  } else if (p.peek() === "(" && node.sigil !== "") {
    const kind = { "@": "array", "%": "hash", "&": "routine", $: "variable" }[node.sigil];
    p.report(
      reserved(
        `() shape syntax in ${kind} declarations`,
        kind === "routine" ? " (maybe use :() to declare a longname?)" : "",
      ),
    );
  }
}

function parseConstraints(p: Parser, node: Declared): void {
  node.traits = parseTraits(p);
  if (p.pos !== p.statementEnd && p.afterSpace(() => p.eatWord("where"))) {
    p.ws();
    node.where = parseExpression(p, Level.itemAssignment);
    node.traits.push(...parseTraits(p));
  }
  const stated = takeTypeTrait(node.traits);
  checkOneType(p, node.type, stated);
  const [first, second] = node.traits.filter(
    (trait) => trait.verb === "is" && trait.type && node.sigil !== "$",
  );
  checkOneType(p, first?.type, second?.type);
  node.type ??= stated;
  checkTraits(p, node);
  node.to = p.pos;
}

export interface Initializer {
  operator: string;
  value: ast.Expression;
}

/** `= value`, `:= value` or `.= method`, which is called on `type`. */
export function parseInitializer(
  p: Parser,
  isItem: boolean,
  type: ast.TypeName | undefined,
): Initializer | undefined {
  const operator = p.afterSpace(() => p.scan(/=(?![=>]|[:~]=)|::?=|\.=/y));
  if (!operator) return undefined;
  p.ws();
  if (operator === ".=") {
    const invocant = type
      ? { ...type, smiley: undefined, coerceFrom: undefined }
      : coreType(p.span(p.pos), "Any");
    const value =
      parseMethodCall(p, invocant, undefined, false) ?? p.report(malformed("mutator method call"));
    while (p.afterSpace(() => atColonPair(p))) value.arguments.push(parseColonPair(p)!);
    return { operator, value };
  }
  if (!startsTerm(p, true)) p.report(malformed("initializer"));
  const level = isItem && operator === "=" ? Level.itemAssignment : Level.listPrefix;
  return { operator, value: parseExpression(p, including(level)) };
}

/** The type whose method `.=` calls. */
function containerType(node: Declared): ast.TypeName | undefined {
  if (node.sigil !== "@" && node.sigil !== "%") return node.type;
  const stated = node.traits.find((trait) => trait.verb === "is" && trait.type)?.type;
  return (
    stated ?? {
      ...coreType(node, node.sigil === "@" ? "Array" : "Hash"),
      arguments: node.type && [node.type],
    }
  );
}

function initialize(p: Parser, target: ast.VariableDeclaration | ast.ListDeclaration): ast.Expression {
  const single = target.kind === "VariableDeclaration" ? target : undefined;
  const found = parseInitializer(p, single?.sigil === "$", single && containerType(single));
  if (single) checkInitialized(p, single, found);
  if (!found) return target;
  const kind = found.operator.endsWith(":=") ? "Bind" : "Assignment";
  const node: ast.Expression = { kind, from: target.from, to: p.pos, target, value: found.value };
  return found.operator === ".=" ? parsePostfixes(p, node) : node;
}

function parseAttributeDefault(p: Parser, node: ast.AttributeDeclaration): void {
  const { frame } = p;
  parseConstraints(p, node);
  frame.hasSelf = true;
  const found = parseInitializer(p, node.sigil === "$", containerType(node));
  frame.hasSelf = false;
  if (found?.operator.endsWith(":="))
    p.report(adHoc(`Cannot use ${found.operator} to initialize an attribute`), node.from);
  checkInitialized(p, node, found);
  node.default = found?.value;
  node.to = p.pos;
}

/** The variables that the parameters of `my (...)` stand for. */
function listDeclaration(
  p: Parser,
  signature: ast.Signature,
  preamble: Preamble,
  traits: ast.Trait[],
): ast.ListDeclaration {
  const declarator = preamble.declarator ?? "my";
  const variables = signature.parameters.map((parameter) => {
    if (parameter.unpack && !parameter.binding) return listDeclaration(p, parameter.unpack, preamble, traits);
    const { from, to, sigil, constraints } = parameter;
    const binding: Binding = parameter.binding ?? p.scope.declare(anonymousName(sigil, from), "variable");
    checkOneType(p, preamble.type, parameter.type);
    const type = parameter.type ?? preamble.type;
    const own = [...parameter.traits, ...traits];
    const node: ast.VariableDeclaration = {
      kind: "VariableDeclaration",
      from,
      to,
      declarator,
      traits: own,
      sigil,
      binding,
      type,
      where: constraints[0],
    };
    if (binding.kind === "parameter" || !binding.declaration)
      Object.assign(binding, { kind: "variable", declaration: node });
    if (declarator === "our") publish(p, binding.name, binding);
    return node;
  });
  return {
    kind: "ListDeclaration",
    from: preamble.from,
    to: p.pos,
    declarator,
    traits,
    signature,
    variables,
  };
}

function parseList(p: Parser, preamble: Preamble): ast.Expression {
  const signature = parseParenthesizedSignature(p, "variables");
  const traits = parseTraits(p);
  preamble.type ??= takeTypeTrait(traits);
  if (preamble.declarator !== "has") return initialize(p, listDeclaration(p, signature, preamble, traits));
  const attributes = signature.parameters.map((parameter) => {
    const written = /[$@%&][.!]?[^\s,)=]+/.exec(p.source.slice(parameter.from, parameter.to))?.[0];
    if (parameter.binding) p.scope.bindings.delete(parameter.binding.name);
    const node = declareAttribute(p, written ?? p.report(malformed("has")), {
      from: parameter.from,
      to: parameter.to,
    });
    const own =
      parameter.mode === "rw" ? [{ from: node.from, to: node.to, verb: "is", name: "rw" } as const] : [];
    return {
      ...node,
      type: parameter.type ?? preamble.type,
      default: parameter.default,
      traits: [...own, ...parameter.traits, ...traits],
    };
  });
  return list(p.span(preamble.from), attributes);
}

/** After the declarator and any type. */
export function parseVariableDeclaration(p: Parser, preamble: Preamble): ast.Expression {
  if (p.peek() === "(") return parseList(p, preamble);
  const declarator = preamble.declarator ?? "my";
  const name = parseDeclaredName(p);
  const span = p.span(preamble.from);
  const node =
    declarator === "has" ? declareAttribute(p, name, span) : declareVariable(p, name, span, declarator);
  node.type = preamble.type;
  parseShape(p, node);
  if (node.kind === "AttributeDeclaration") {
    parseAttributeDefault(p, node);
    return node;
  }
  parseConstraints(p, node);
  return initialize(p, node);
}
