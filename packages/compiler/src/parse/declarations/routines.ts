import type { Block, RoutineDeclaration, Signature } from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { adHoc, group, missing, reserved, redeclaration } from "../../diagnostics/catalogue.ts";
import { keysOf } from "../literals.ts";
import {
  applyPrecedenceTraits,
  installOperator,
  isOperatorCategory,
  splitOperatorName,
} from "../operators/user-defined.ts";
import type { Frame, Parser } from "../parser.ts";
import { parseRegexBody } from "../regex/index.ts";
import { closeBrace, finishBlock, parseBraces } from "../statements/blocks.ts";
import { parseLongName, parseNameExtension } from "../terms/names.ts";
import type { Preamble } from "./declaration.ts";
import { isStubBody, parseUnitBody } from "./packages.ts";
import { parseParenthesizedSignature } from "./signatures.ts";
import { checkNotInRole, publish } from "./symbols.ts";
import { parseTraits, takeTypeTrait } from "./traits.ts";

function checkOperatorName(p: Parser, base: string, name: string, from: number): void {
  if (/^\w+:[<«]/.test(name) && !isOperatorCategory(base) && base !== "trait_mod") {
    p.fail(
      "X::Syntax::Extension::Category",
      `Cannot add tokens of category '${base}'`,
      { category: base },
      from,
    );
  }
  if (isOperatorCategory(base) && name.endsWith(":<>")) {
    const problem = { type: "X::Syntax::Extension::Null", message: "Null operator is not allowed" };
    const worry = adHoc("Pair with <> really means an empty list, not null string");
    p.report(p.source.endsWith("<>", p.pos) ? group([], problem, [worry]) : problem, from);
  }
  if (/:sym[<«]/.test(name) && !p.scope.pragma("v6.c")) p.report(reserved(":sym<> colonpair"), from);
  const operator = splitOperatorName(name);
  if (!operator) return;
  const { category, symbol } = operator;
  const needs = category.endsWith("circumfix") ? 2 : 1;
  const given = symbol.split(" ").length;
  if (given !== needs) {
    const [type, amount] = given > needs ? ["TooManyParts", "Too many"] : ["TooFewParts", "Not enough"];
    const message = `${amount} symbols provided for categorical of type ${category}; needs ${given > needs ? "only " : ""}${needs}`;
    p.fail(`X::Syntax::AddCategorical::${type}`, message, { category, needs }, from);
  }
  if (category === "infix" ? /^(?:=|:=|::=|\.|~~)$/.test(symbol) : category === "prefix" && symbol === "|") {
    const message = `Cannot override ${category} operator '${symbol}', as it is a special form handled directly by the compiler`;
    p.fail("X::Syntax::Extension::SpecialForm", message, { category, opname: symbol }, from);
  }
}

function parseName(p: Parser, node: RoutineDeclaration): void {
  const mark = node.keyword === "sub" ? undefined : p.scan(/[!^]/y);
  if (mark) node.access = mark === "!" ? "private" : "meta";
  if (!(p.atIdentifier() || p.at("::")) || p.sees(/is\s+(?:rw|raw)\b|(?:returns|of)\s+[A-Z]/y)) return;
  const from = p.pos;
  const { parts } = parseLongName(p);
  const base = parts.map((part) => (typeof part === "string" ? part : keysOf(p, part).join(""))).join("::");
  node.name = base + parseNameExtension(p, base);
  if (node.keyword === "sub") checkOperatorName(p, base, node.name, from);
}

function declareRoutine(p: Parser, node: RoutineDeclaration): Binding {
  const name = `&${node.name}`;
  let prior = p.scope.bindings.get(name);
  // A constant that is another name for a multi shares its candidates.
  const alias = prior?.declaration?.kind === "ConstantDeclaration" ? prior.declaration.value : undefined;
  if (alias?.kind === "Variable" && node.multiness === "multi")
    prior = p.scope.bindings.get(alias.name) ?? prior;
  const earlier = prior?.declaration;
  const isStub = earlier?.kind === "RoutineDeclaration" && earlier.body && isStubBody(earlier.body);
  const joins = prior?.candidates
    ? node.multiness === "multi" || (node.multiness === "proto" && !earlier)
    : false;
  if (prior && !prior.imports && !isStub && !joins) p.report(redeclaration("routine", node.name), node.from);
  const binding =
    prior && (!prior.imports || node.multiness === "multi") ? prior : p.scope.declare(name, "routine");
  if (node.multiness === "multi" || node.multiness === "proto") binding.candidates ??= [];
  if (node.multiness !== "multi") binding.declaration = node;
  else {
    if (isStub && earlier.multiness !== "proto") binding.declaration = undefined;
    binding.candidates!.push(node);
  }
  const published = p.package ? p.package.binding?.members?.get(name) : p.ourRoutines.get(name);
  if (node.declarator === "our" && published && published !== binding && !node.multiness)
    p.report(redeclaration("routine", node.name), node.from);
  if (node.declarator === "our" && !p.package) p.ourRoutines.set(name, binding);
  if (node.declarator === "our") publish(p, name, binding);
  installOperator(p, binding);
  return binding;
}

function checkScope(p: Parser, { name, multiness, keyword, declarator, from }: RoutineDeclaration): void {
  if (multiness && !name) {
    const message = `Cannot put ${multiness} on anonymous ${keyword}`;
    p.fail("X::Anon::Multi", message, { multiness, "routine-type": keyword }, from);
  }
  const proto = p.scope.bindings.get(`&${name}`)?.declaration;
  if (
    declarator === "our" &&
    multiness === "multi" &&
    !(proto && "declarator" in proto && proto.declarator === "our")
  ) {
    const message =
      "Cannot use 'our' with individual multi candidates. Please declare an our-scoped proto instead";
    p.fail("X::Declaration::Scope::Multi", message, { scope: "our", declaration: "multi" }, from);
  }
  if (keyword === "sub" && !["my", "our", "anon"].includes(declarator)) {
    p.fail(
      "X::Declaration::Scope",
      `Cannot use '${declarator}' with sub declaration`,
      { scope: declarator, declaration: "sub" },
      from,
    );
  }
}

function parseBody(
  p: Parser,
  node: RoutineDeclaration,
  preamble: Preamble,
  signature: Signature | undefined,
): Block {
  const from = p.pos;
  if (p.peek() === ";" && node.keyword === "sub") {
    if (node.name === "MAIN" && node.multiness !== "multi") return parseUnitBody(p, "sub", from, signature);
    const message =
      "A unit-scoped sub definition is not allowed except on a MAIN sub; please use the block form.";
    p.fail("X::UnitScope::Invalid", message, { what: "sub" }, node.from);
  }
  if (node.multiness === "proto" && p.scan(/\{\s*(?:\*|<\.\.\.>|<\*>)\s*(?=\})/y)) {
    closeBrace(p);
    p.frame.statements.push({
      kind: "ExpressionStatement",
      from,
      to: p.pos,
      expression: { kind: "OnlyStar", from, to: p.pos },
    });
    return finishBlock(p, from, signature);
  }
  if (node.keyword !== "regex" && node.keyword !== "token" && node.keyword !== "rule")
    return parseBraces(p, from, signature);
  if (!p.eat("{")) p.report(missing("block"));
  const { keyword } = node;
  node.pattern = p.withStopper(undefined, () => parseRegexBody(p, keyword));
  closeBrace(p);
  return finishBlock(p, from, signature);
}

/** Runs `rule` in the scope around the routine's own. */
function outside(p: Parser, frame: Frame, rule: () => void): void {
  p.frame = frame.parent!;
  rule();
  frame.operators = p.operators;
  p.frame = frame;
}

export function parseRoutine(p: Parser, word: string, preamble: Preamble): RoutineDeclaration {
  const keyword = word as RoutineDeclaration["keyword"];
  const { from, multiness, declarator = keyword === "sub" ? "my" : "has" } = preamble;
  const header = {
    kind: "RoutineDeclaration",
    from,
    to: from,
    declarator,
    traits: [],
    keyword,
    multiness,
    name: "",
  };
  const node = p.docs.attach(header as Omit<RoutineDeclaration, "body"> as RoutineDeclaration);
  p.ws();
  parseName(p, node);
  checkScope(p, node);
  checkNotInRole(p, declarator, keyword, from);
  if (node.name && (declarator === "my" || declarator === "our")) node.binding = declareRoutine(p, node);
  node.body = p.inScope("routine", (frame) => {
    frame.routine = node;
    const signature = p.afterSpace(() => p.scan(/:?(?=\()/y) !== undefined)
      ? parseParenthesizedSignature(p)
      : undefined;
    p.docs.latest = node;
    frame.signature = signature ? "explicit" : "open";
    node.traits = parseTraits(p);
    const { binding, traits } = node;
    if (binding?.name.includes(":")) outside(p, frame, () => applyPrecedenceTraits(p, binding, traits));
    const returns = takeTypeTrait(traits) ?? preamble.type;
    if (returns && signature?.returns) p.report(redeclaration("return type for", node.name), returns.from);
    p.ws();
    const body = parseBody(p, node, preamble, signature);
    if (returns) (body.signature ??= { from, to: from, parameters: [] }).returns = returns;
    return body;
  });
  node.to = p.pos;
  return node;
}
