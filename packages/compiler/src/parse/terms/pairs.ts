import type { Expression, Pair } from "../../ast/index.ts";
import { adHoc, confused } from "../../diagnostics/catalogue.ts";
import { parseSignatureLiteral } from "../declarations/signatures.ts";
import { parseContents } from "../expressions/arguments.ts";
import { atLineEnd, skipUnspace } from "../lexical/whitespace.ts";
import { coreTerm, integer } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { parseAngleTerm } from "../quotes/words.ts";
import { parseBlockOrHash } from "../statements/blocks.ts";
import { asciiDigits, parseRadixNumber } from "./numbers.ts";
import { parseArrayComposer, parseParenthesized } from "./term.ts";
import { parseVariable } from "./variables.ts";

const pairStart = /:(?:!?|\p{Nd}+|[$@%&][*!.^:?=~<]?)[\p{L}_]/uy;

export function atColonPair(p: Parser): boolean {
  return p.peek() === ":" && p.sees(pairStart);
}

/** Brackets of any kind, as after a pair's key or a trait's name. */
export function parseBracketedValue(p: Parser): Expression | undefined {
  switch (p.peek()) {
    case "(":
      return parseParenthesized(p);
    case "[":
      return parseArrayComposer(p);
    case "{":
      return parseBlockOrHash(p);
    case "<":
    case "«":
      return parseAngleTerm(p);
    default:
      return undefined;
  }
}

/** At `:`. Undefined, without moving, when it is not a pair. */
export function parseColonPair(p: Parser): Pair | undefined {
  return parsePair(p, false);
}

/** After a quote's keyword, only parentheses hold a value: any other bracket opens the quote. */
export function parseQuoteAdverb(p: Parser): Pair | undefined {
  return parsePair(p, true);
}

function parsePair(p: Parser, ofQuote: boolean): Pair | undefined {
  if (!atColonPair(p)) return undefined;
  const from = p.pos++;
  const pair = (key: string, value: Expression): Pair => ({ kind: "Pair", from, to: p.pos, key, value });
  const variable = p.look(/[$@%&][*!.^:?=~<]?/y);
  if (variable) {
    p.pos += variable.length;
    const key = p.peekIdentifier()!;
    p.pos = from + 1;
    return pair(key, parseVariable(p)!);
  }
  const negated = p.eat("!");
  const count = p.scan(/\p{Nd}+/uy);
  const key = (ofQuote ? p.scan(/[\p{L}\d_]+/uy) : p.identifier())!;
  const takesValue = !ofQuote || p.peek() === "(";
  if (negated && takesValue && p.sees(/[([<{]/y)) {
    p.fail("X::Syntax::NegatedPair", `Argument not allowed on negated pair with key '${key}'`, { key }, from);
  }
  if (count && p.sees(/[([<{]/y) && !ofQuote)
    p.report(adHoc(`Extra argument not allowed; pair already has argument of ${count}`));
  if (count) return pair(key, integer(p.span(from), BigInt(asciiDigits(count))));
  const end = p.pos;
  skipUnspace(p);
  const value = takesValue ? parseBracketedValue(p) : undefined;
  if (!value) p.pos = end;
  return pair(key, value ?? coreTerm(p.span(from), negated ? "False" : "True"));
}

/** Any term that starts with one colon. */
export function parseColonTerm(p: Parser): Expression {
  const from = p.pos;
  const pair = parseColonPair(p);
  if (pair) return pair;
  if (p.sees(/:\p{Nd}/uy)) return parseRadixNumber(p);
  if (p.at(":(")) return parseSignatureLiteral(p);
  p.pos++;
  if (p.peek() !== "{") return parseBracketedValue(p) ?? p.report(confused("Confused: Bogus term"), from);
  const contents = parseContents(p, "{", "}", "hash composer");
  if (atLineEnd(p)) p.statementEnd = p.pos;
  return { kind: "Composer", from, to: p.pos, makes: "objectHash", contents };
}

/** Pairs that follow a name directly, as in `Foo:ver<1>:auth<me>`. */
export function parseNameAdverbs(p: Parser): Map<string, Expression> {
  const adverbs = new Map<string, Expression>();
  for (let pair = parseColonPair(p); pair; pair = parseColonPair(p)) adverbs.set(pair.key, pair.value);
  return adverbs;
}
