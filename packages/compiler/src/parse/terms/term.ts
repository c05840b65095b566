import type { Expression, Stub } from "../../ast/index.ts";
import { operatorName } from "../../ast/operator-name.ts";
import { confused } from "../../diagnostics/catalogue.ts";
import { parseArguments, parseContents, parseParenthesizedArguments } from "../expressions/arguments.ts";
import { parsePostfix, parsePostfixes } from "../expressions/postfixes.ts";
import { call, lateVariable } from "../nodes.ts";
import { checkReducible, readInfix, symbolOf } from "../operators/infix.ts";
import { Level, operatorAt } from "../operators/table.ts";
import type { Parser } from "../parser.ts";
import { refusePerlAngles } from "../perl.ts";
import { parseQuote } from "../quotes/quote.ts";
import { parseAngleTerm } from "../quotes/words.ts";
import { parseRegexLiteral } from "../regex/index.ts";
import { parseBlockOrHash, parsePointyBlock, withDocComments } from "../statements/blocks.ts";
import { atModifier } from "../statements/statement.ts";
import { parseNumber } from "./numbers.ts";
import { parseColonTerm } from "./pairs.ts";
import { parseVariable } from "./variables.ts";
import { parseNamedTerm, parseWord } from "./words.ts";

const cannotStartTerm =
  /[;,)\]}=>»]|$|\?\?(?!\?)|!!\s|!=|&&|~~\s|\/\/|(?<![[{])\|\|\s|-->|<==|:(?:[\s=]|$)|\.\.(?!\.)/y;
const looseWord = /(?:and|or|xor|andthen|orelse|notandthen)\s(?!\s*=>)/y;

function isDeclared(p: Parser, keyword: string): boolean {
  return (
    Boolean(p.scope.lookup(keyword) ?? p.scope.lookup(`&${keyword}`)) &&
    p.sees(/[(;,)]/y, p.pos + keyword.length)
  );
}

/** Whether a term starts here. Unless one is `required`, a keyword that could continue the statement is none. */
export function startsTerm(p: Parser, required = false): boolean {
  const { prefix, term, circumfix } = p.operators;
  if (p.stopper && p.at(p.stopper)) return false;
  if (p.sees(cannotStartTerm)) {
    return Boolean(operatorAt(p, prefix)?.userDefined ?? operatorAt(p, term) ?? operatorAt(p, circumfix));
  }
  return required || !(atModifier(p) || p.sees(looseWord)) || isDeclared(p, p.peekIdentifier()!);
}

export function parseParenthesized(p: Parser): Expression {
  const from = p.pos;
  const expression = parseContents(p, "(", ")", "parenthesized expression");
  // `()` is the one list that covers its own brackets and has nothing in it.
  if (expression.kind === "List" && expression.from === from && expression.items.length === 0)
    return expression;
  return { kind: "Parenthesized", from, to: p.pos, expression };
}

export function parseArrayComposer(p: Parser): Expression {
  const from = p.pos;
  const contents = parseContents(p, "[", "]", "array composer");
  return { kind: "Composer", from, to: p.pos, makes: "array", contents };
}

function parseReduce(p: Parser): Expression | undefined {
  const from = p.pos;
  // Without this look ahead, an array that starts with a prefix could raise the errors of an infix.
  if (!p.sees(/\[\\?(?:\[&[^\s\]]{1,200}\]|[^\s\d$@'"(:][^\s$@'"]{0,200}?|\([^\s\d$@]{1,4}\)\S{0,3}?)\]/y))
    return undefined;
  p.pos++;
  const triangular = p.eat("\\");
  const token = p.sees(/!(?:[-+*!?]|~[^~])/y) ? undefined : readInfix(p);
  const symbol = token && symbolOf(token.operator);
  if (!token || !p.eat("]") || (symbol && p.scope.lookup(symbol))) {
    p.pos = from;
    return undefined;
  }
  checkReducible(p, token);
  const args = p.peek() === "(" ? parseParenthesizedArguments(p) : p.sees(/[\s#]/y) ? parseArguments(p) : [];
  return { kind: "Reduce", from, to: p.pos, operator: token.operator, triangular, arguments: args };
}

function parseCapture(p: Parser): Expression {
  const from = p.pos++;
  const args =
    p.peek() === "(" ? parseParenthesizedArguments(p) : [p.nested(() => parsePostfixes(p, parseTerm(p)))];
  return { kind: "CaptureLiteral", from, to: p.pos, arguments: args };
}

function parseStub(p: Parser): Stub | undefined {
  const from = p.pos;
  const written = p.scan(/\.\.\.|…|!!!|\?\?\?/y);
  if (!written) return undefined;
  const [message] = parseArguments(p);
  return {
    kind: "Stub",
    from,
    to: p.pos,
    symbol: written === "…" ? "..." : (written as Stub["symbol"]),
    message,
  };
}

function parseTopicCall(p: Parser): Expression | undefined {
  p.frame.usesTopic = true;
  return parsePostfix(p, lateVariable(p.span(p.pos), "$_"), Level.loosest);
}

function parseUserDefinedTerm(p: Parser): Expression | undefined {
  const from = p.pos;
  const entry = operatorAt(p, p.operators.circumfix) ?? operatorAt(p, p.operators.term);
  if (!entry || (p.peekIdentifier()?.length ?? 0) > entry.spelling.length) return undefined;
  if (entry.closer) {
    const contents = parseContents(p, entry.spelling, entry.closer, `circumfix:sym<${entry.symbol}>`);
    const isEmpty = contents.kind === "List" && contents.from === from && contents.items.length === 0;
    return call(p.span(from), operatorName("circumfix", entry.symbol), isEmpty ? [] : [contents]);
  }
  if (p.sees(/[^\S\n]*=>/y, from + entry.spelling.length) && p.atIdentifier()) return undefined;
  p.pos += entry.spelling.length;
  const name = operatorName("term", entry.symbol);
  const binding = p.scope.lookup(name);
  return binding ? { kind: "Term", from, to: p.pos, name, binding } : call(p.span(from), name, []);
}

function parseBuiltInTerm(p: Parser): Expression | undefined {
  const from = p.pos;
  switch (p.peek()) {
    case "$":
    case "@":
    case "%":
    case "&":
      return parseVariable(p, "term");
    case "(":
      return parseParenthesized(p);
    case "[":
      return parseReduce(p) ?? parseArrayComposer(p);
    case "{":
      return withDocComments(p, parseBlockOrHash);
    case "-":
      return withDocComments(p, parsePointyBlock);
    case "<":
      if (p.sees(/<->[\s$@%&\\{(]/y)) return withDocComments(p, parsePointyBlock);
      refusePerlAngles(p);
      return parseAngleTerm(p);
    case "«":
      return parseAngleTerm(p);
    case "/":
      return parseRegexLiteral(p);
    case ":":
      return p.peek(1) === ":" ? parseNamedTerm(p) : parseColonTerm(p);
    case "\\":
      return parseCapture(p);
    case "*": {
      const hyper = p.scan(/\*\*?/y) === "**";
      return { kind: "Whatever", from, to: p.pos, hyper };
    }
    case ".":
      return parseNumber(p) ?? parseStub(p) ?? parseTopicCall(p);
    case "∅":
      p.pos++;
      return call(p.span(from), "set", []);
    default:
      return p.atIdentifier() ? parseWord(p) : (parseQuote(p) ?? parseNumber(p) ?? parseStub(p));
  }
}

/** A term without prefixes or postfixes. */
export function parseTerm(p: Parser): Expression {
  return parseUserDefinedTerm(p) ?? parseBuiltInTerm(p) ?? p.report(confused("Confused: Bogus term"));
}
