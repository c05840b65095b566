import type { Expression, Span, Words } from "../../ast/index.ts";
import { text } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { parseAngleNumber } from "../terms/numbers.ts";
import { parseColonPair } from "../terms/pairs.ts";
import { doubleQuoted, singleQuoted, type QuoteLanguage } from "./language.ts";
import { parseQuote } from "./quote.ts";
import { joinParts, parseQuotedParts, QuoteReader, type Bounds } from "./text.ts";

/** A no-break space does not end a word, though none starts with one. */
const breakingSpace = /(?:^[\s\x85]|[^\S\xa0\u2007\u202f\ufeff]|\x85)[\s\x85]*/;
const mayBeNumber = /^[-+−]?(?:[.:]?\p{N}|Inf|NaN|∞)/u;

function words(span: Span, parts: Words["parts"], allomorphs: boolean): Expression {
  const only = parts.length === 1 ? parts[0].value : undefined;
  if (only?.kind === "StrLiteral" && !(allomorphs && mayBeNumber.test(only.value)))
    return text(span, only.value);
  return { kind: "Words", from: span.from, to: span.to, parts, allomorphs };
}

function literalParts(span: Span, literal: string): Words["parts"] {
  const found = literal.normalize("NFC").split(breakingSpace);
  return found.filter((word) => word !== "").map((word) => ({ value: text(span, word), split: false }));
}

export function splitIntoWords(value: Expression, allomorphs: boolean): Expression {
  return words(
    value,
    value.kind === "StrLiteral" ? literalParts(value, value.value) : [{ value, split: true }],
    allomorphs,
  );
}

/** Words among which quotes protect spaces, and pairs and comments may stand. */
export function parseProtectedWords(
  p: Parser,
  language: QuoteLanguage,
  bounds: Bounds,
  from: number,
): Expression {
  const reader = new QuoteReader(p, language, bounds);
  const parts: Words["parts"] = [];
  let literal = "";
  const flush = (): void => {
    for (const part of literalParts(p.span(from), literal)) parts.push(part);
    literal = "";
  };
  while (!reader.finished()) {
    const startsWord = literal === "" || p.atSpace(p.pos - 1);
    if (p.peek() === "#" && startsWord) {
      p.ws();
      continue;
    }
    const whole = parseQuote(p) ?? (startsWord ? parseColonPair(p) : undefined);
    const part = whole ?? reader.next();
    if (typeof part === "string") literal += part;
    else {
      flush();
      parts.push({ value: part, split: !whole });
    }
  }
  flush();
  return words(p.span(from), parts, Boolean(language.val));
}

/** At `<`, `<<` or `«`. */
export function parseAngleWords(p: Parser): Expression {
  const from = p.pos;
  const open = p.scan(/<<|[<«]/y)!;
  const bounds = { open, close: open === "«" ? "»" : ">".repeat(open.length), construct: "quote words" };
  if (open !== "<")
    return p.nested(() => parseProtectedWords(p, { ...doubleQuoted, val: true }, bounds, from));
  const parts = parseQuotedParts(p, singleQuoted, bounds);
  return splitIntoWords(joinParts(p.span(from), parts), true);
}

export function parseAngleTerm(p: Parser): Expression {
  return parseAngleNumber(p) ?? parseAngleWords(p);
}
