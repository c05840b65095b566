// Operator precedence.
import type { Expression, Operator } from "../../ast/index.ts";
import { confused, missing } from "../../diagnostics/catalogue.ts";
import { list, plainOperator, spanning } from "../nodes.ts";
import { peekInfix, symbolOf, type InfixToken } from "../operators/infix.ts";
import { including, Level, operatorAt } from "../operators/table.ts";
import type { Parser } from "../parser.ts";
import { refusePerlInfix } from "../perl.ts";
import { atColonPair, parseColonPair } from "../terms/pairs.ts";
import { parseTerm, startsTerm } from "../terms/term.ts";
import { checkRangeStart } from "./checks.ts";
import { attachAdverb, buildAssignment, buildFeed, isItem } from "./combine.ts";
import { parseDottyInfix, parsePostfixes } from "./postfixes.ts";
import { curry } from "./whatever.ts";

/** Terms that start as a prefix does. */
const prefixLookalike = /->|\?\?\?|!!!|(?:so|not)\(|[a-z]+(?:[^\S\n]*=>|::)/y;
const notInfix = /-->|->|!!|<->/y;

/** A term with its prefixes and postfixes. */
function parseOperand(p: Parser, floor: string): Expression {
  const from = p.pos;
  const prefix = operatorAt(p, p.operators.prefix);
  if (!prefix || isShadowed(p, prefix.spelling)) return parsePostfixes(p, parseTerm(p), floor);
  const doubled = p.look(/\^\^|~~/y);
  if (doubled && prefix.spelling.length < 2) {
    const message = `Expected a term, but found either infix ${doubled} or redundant prefix ${doubled[0]}`;
    p.fail("X::Syntax::DuplicatedPrefix", message, { prefixes: doubled });
  }
  p.pos += prefix.spelling.length;
  const hyper = p.scan(/«|<</y) !== undefined;
  p.ws();
  if (!startsTerm(p)) {
    p.report(confused(`Prefix ${prefix.spelling} requires an argument, but no valid term found`), from);
  }
  const operand = parseExpression(p, prefix.level);
  if (operand.kind === "Postfix" && /^(?:\+\+|--){2}$/.test(prefix.symbol + operand.symbol)) {
    refuseRun(
      p,
      plainOperator({ from, to: from + 2 }, prefix.symbol, "non"),
      plainOperator({ from: p.pos - 2, to: p.pos }, operand.symbol),
    );
  }
  const node: Expression = { kind: "Prefix", from, to: operand.to, symbol: prefix.symbol, operand };
  if (hyper) node.hyper = true;
  return curry(node);
}

/** Whether a term that is at least as long starts with the prefix's text. */
function isShadowed(p: Parser, prefix: string): boolean {
  if ((p.look(prefixLookalike)?.length ?? 0) > prefix.length) return true;
  const word = p.peekIdentifier();
  if (
    word &&
    (word.length > prefix.length || (word === prefix && (p.scope.lookup(word) ?? p.scope.lookup(`&${word}`))))
  )
    return true;
  const other = operatorAt(p, p.operators.term) ?? operatorAt(p, p.operators.circumfix);
  return other !== undefined && other.spelling.length >= prefix.length;
}

/** The next operator, if it is tighter than `floor`. The cursor does not move. */
function nextInfix(p: Parser, floor: string): InfixToken | undefined {
  const start = p.pos;
  if (start === p.statementEnd) return undefined;
  p.ws();
  let token = p.peek() === ";" || (p.stopper && p.at(p.stopper)) ? undefined : peekInfix(p);
  if (token && p.sees(notInfix) && token.to - p.pos < 2) {
    if (p.pos === start) refusePerlInfix(p);
    token = undefined;
  } else if (token && token.to - p.pos < 2) refusePerlInfix(p);
  p.pos = start;
  return token && token.level > floor ? token : undefined;
}

/** Moves past the operator, and reads what follows it. */
function parseRight(p: Parser, token: InfixToken, floor: string): Expression {
  p.pos = token.to;
  p.ws();
  if (!startsTerm(p, true)) p.report(missing("required term after infix"));
  return parseExpression(p, floor);
}

function sameOperator(p: Parser, a: Operator, b: Operator): boolean {
  if (a.kind === "plain" && b.kind === "plain") return a.symbol === b.symbol;
  return p.source.slice(a.from, a.to) === p.source.slice(b.from, b.to);
}

function refuseRun(p: Parser, first: Operator, second: Operator): never {
  const [left, right] = [first, second].map(({ from, to }) => p.source.slice(from, to));
  p.pos = second.to;
  if (first.associativity === "non") {
    const message = `Operators '${left}' and '${right}' are non-associative and require parentheses`;
    p.fail("X::Syntax::NonAssociative", message, { left, right }, second.from);
  }
  const message = `Only identical operators may be list associative; since '${left}' and '${right}' differ, they are non-associative and you need to clarify with parentheses`;
  return p.fail("X::Syntax::NonListAssociative", message, { left, right }, second.from);
}

/** The next operator, if it has the level and the associativity of `token`. */
function nextInRun(p: Parser, token: InfixToken): InfixToken | undefined {
  const next = nextInfix(p, including(token.level));
  return next?.level === token.level && next.operator.associativity === token.operator.associativity
    ? next
    : undefined;
}

function parseChain(p: Parser, left: Expression, first: InfixToken): Expression {
  const operators: Operator[] = [];
  const operands = [left];
  for (let token: InfixToken | undefined = first; token; token = nextInRun(p, first)) {
    operators.push(token.operator);
    operands.push(parseRight(p, token, token.level));
  }
  const span = p.span(left.from);
  if (operators.length > 1) return { kind: "Chain", ...span, operators, operands };
  return { kind: "Infix", ...span, operator: first.operator, left, right: operands[1] };
}

function parseListInfix(p: Parser, left: Expression, first: InfixToken): Expression {
  const { operator } = first;
  const operands = [left];
  for (let token: InfixToken | undefined = first; token; token = nextInRun(p, first)) {
    if (!sameOperator(p, operator, token.operator)) refuseRun(p, operator, token.operator);
    operands.push(parseRight(p, token, token.level));
  }
  return { kind: "ListInfix", from: left.from, to: p.pos, operator, operands };
}

/** Colon pairs need no commas between them. */
function atAdjacentPair(p: Parser, previous: Expression): boolean {
  if (previous.kind !== "Pair" || p.source[previous.from] !== ":" || p.pos === p.statementEnd) return false;
  return p.afterSpace(() => atColonPair(p));
}

function refuseInfixAsTerm(p: Parser): void {
  const infix = p.afterSpace(() => p.look(/,|=>/y));
  if (infix)
    p.fail(
      "X::Syntax::InfixInTermPosition",
      `Preceding context expects a term, but found infix ${infix} instead.`,
      { infix },
    );
}

function parseCommaList(p: Parser, first: Expression): Expression {
  const items = [first];
  for (;;) {
    if (!atAdjacentPair(p, items[items.length - 1])) {
      const token = nextInfix(p, including(Level.comma));
      if (!token || symbolOf(token.operator) !== ",") break;
      p.pos = token.to;
      if (!p.afterSpace(() => startsTerm(p))) {
        refuseInfixAsTerm(p);
        break;
      }
    }
    items.push(parseExpression(p, Level.comma));
  }
  const span = p.span(first.from);
  if (!p.scope.lookup("&infix:<,>")) return list(span, items);
  return { kind: "ListInfix", ...span, operator: plainOperator(span, ",", "list"), operands: items };
}

function parseTernary(p: Parser, condition: Expression, token: InfixToken): Expression {
  let then = parseRight(p, token, Level.itemAssignment);
  const arrow = nextInfix(p, including(Level.itemAssignment));
  if (arrow && symbolOf(arrow.operator) === "=>") then = curry(parseInfix(p, then, arrow));
  p.ws();
  if (!p.at("!!")) refuseTernary(p, then);
  const otherwise = parseRight(p, { ...token, to: p.pos + 2 }, including(token.level));
  return { kind: "Ternary", from: condition.from, to: p.pos, condition, then, otherwise };
}

function refuseTernary(p: Parser, then: Expression): never {
  const family = "X::Syntax::ConditionalOperator::";
  const colons = atColonPair(p) ? undefined : p.look(/::?(?!=)/y);
  if (colons)
    p.fail(`${family}SecondPartInvalid`, `Please use !! rather than ${colons}`, { "second-part": colons });
  const from = p.pos;
  const end = parseColonPair(p)?.to ?? peekInfix(p)?.to;
  if (end) {
    const operator = p.source.slice(from, end);
    const message = `Precedence of ${operator} is too loose to use inside ?? !!; please parenthesize`;
    p.fail(`${family}PrecedenceTooLoose`, message, { operator });
  }
  if (then.kind === "Call" && p.source.slice(then.from, then.to).includes("!!")) {
    p.fail(
      `${family}SecondPartGobbled`,
      "Your !! was gobbled by the expression in the middle; please parenthesize",
    );
  }
  return p.report(confused("Confused: Found ?? but no !!"));
}

function parseInfix(p: Parser, left: Expression, token: InfixToken): Expression {
  const { operator, level } = token;
  const symbol = symbolOf(operator);
  if (symbol === ",") return parseCommaList(p, left);
  if (symbol === "??") return parseTernary(p, left, token);
  if (operator.associativity === "chain") return parseChain(p, left, token);
  if (operator.associativity === "list") return parseListInfix(p, left, token);
  const isBind = symbol === ":=" || symbol === "::=";
  let floor = operator.associativity === "right" ? including(level) : level;
  if (isBind || (symbol === "=" && !isItem(left))) floor = including(Level.listPrefix);
  const right = parseRight(p, token, floor);
  if (isBind || symbol === "=" || operator.kind === "assign")
    return buildAssignment(p, left, operator, right);
  if (level === Level.sequencer) return buildFeed(p, left, operator, right);
  if (
    level === Level.structural &&
    symbolOf(operator.kind === "reverse" ? operator.base : operator)?.includes("..")
  )
    checkRangeStart(p, left);
  const next = operator.associativity === "non" && nextInRun(p, token);
  if (next) refuseRun(p, operator, next.operator);
  return { kind: "Infix", ...spanning(left, right), operator, left, right };
}

/** What may follow an operand besides an infix: a method call after a space, an adverb, a loose postfix. */
function parseTrailer(p: Parser, left: Expression, floor: string): Expression | undefined {
  if (p.pos === p.statementEnd) return undefined;
  const start = p.pos;
  if (operatorAt(p, p.operators.postfix)) {
    const extended = parsePostfixes(p, left, floor);
    if (p.pos > start) return extended;
  }
  return p.afterSpace(() => {
    if (p.peek() === "." && floor < Level.symbolicUnary) return parseDottyInfix(p, left);
    if (floor >= Level.itemAssignment || !atColonPair(p)) return undefined;
    if (left.kind !== "Pair") return parsePostfixes(p, attachAdverb(p, left, parseColonPair(p)!), floor);
    if (floor >= Level.comma || p.source[left.from] !== ":") return undefined;
    p.pos = start;
    return parseCommaList(p, left);
  });
}

/** An expression whose operators are all tighter than `floor`. */
export function parseExpression(p: Parser, floor: string = Level.loosest): Expression {
  return p.nested(() => {
    let left = parseOperand(p, floor);
    for (;;) {
      const token = nextInfix(p, floor);
      const next = token ? curry(parseInfix(p, left, token)) : parseTrailer(p, left, floor);
      if (!next) return left;
      left = next;
    }
  });
}

/** What can be assigned to an item: no commas. */
export function parseItem(p: Parser): Expression {
  return parseExpression(p, including(Level.itemAssignment));
}
