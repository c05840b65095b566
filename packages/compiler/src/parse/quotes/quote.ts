import type { Expression } from "../../ast/index.ts";
import { adHoc, confused } from "../../diagnostics/catalogue.ts";
import { bracketsAt, type Delimiters } from "../lexical/brackets.ts";
import { call, coreType, methodCall } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { parseRegexQuote } from "../regex/index.ts";
import { parseQuoteAdverb } from "../terms/pairs.ts";
import { parseHeredoc } from "./heredoc.ts";
import { doubleQuoted, raw, singleQuoted, withAdverb, type QuoteLanguage } from "./language.ts";
import { joinParts, parseQuotedParts, type Bounds } from "./text.ts";
import { parseProtectedWords, splitIntoWords } from "./words.ts";

const marks = new Map<string, [QuoteLanguage, Bounds]>();
for (const [open, closers, language, construct] of [
  ["'", "'", singleQuoted, "single quotes"],
  ['"', '"', doubleQuoted, "double quotes"],
  ["‘", "’", singleQuoted, "curly single quotes"],
  ["‚", "’‘", singleQuoted, "low curly single quotes"],
  ["’", "’‘", singleQuoted, "high curly single quotes"],
  ["“", "”", doubleQuoted, "curly double quotes"],
  ["„", "”“", doubleQuoted, "low curly double quotes"],
  ["”", "”“", doubleQuoted, "high curly double quotes"],
  ["｢", "｣", raw, "corner quotes"],
] as const) {
  marks.set(open, [language, { open, close: closers[0], otherClose: closers[1], construct }]);
}

const quoteWord = /^(qq|q|Q)(ww|to|[wxsahfcb])?$/;
const regexWords = new Set(["rx", "m", "ms", "s", "ss", "S", "Ss", "tr", "TR"]);

/** At a quotation mark. Undefined, without moving, at anything else. */
export function parseQuote(p: Parser): Expression | undefined {
  const from = p.pos;
  const mark = marks.get(p.peek());
  if (!mark) return undefined;
  p.pos++;
  const parts = parseQuotedParts(p, ...mark);
  return joinParts(p.span(from), parts);
}

/** Reads an opening delimiter, and gives both ends. They are equal unless they are brackets. */
export function parseDelimiter(p: Parser): Delimiters {
  const character = p.peekCodePoint();
  if (p.atEnd || p.atSpace() || p.atWordCharacter() || character === ":" || character === "#") {
    p.report(
      confused(p.atEnd ? "Missing quote delimiter" : `Cannot use '${character}' as a quote delimiter`),
    );
  }
  if (/\p{Pe}/u.test(character)) p.report(adHoc("Use of a closing delimiter for an opener is reserved"));
  const delimiters = bracketsAt(p.source, p.pos) ?? { open: character, close: character };
  p.pos += delimiters.open.length;
  return delimiters;
}

/** Just after `open`: `qq` text, and its `close`. */
export function parseInterpolated(p: Parser, open: string, close: string): Expression {
  const from = p.pos;
  const parts = parseQuotedParts(p, doubleQuoted, { open, close });
  return joinParts(p.span(from), parts);
}

/** The text within `bounds`, as the language's adverbs have it. */
export function parseQuoteBody(p: Parser, language: QuoteLanguage, bounds: Bounds, from: number): Expression {
  if (language.quotewords) return parseProtectedWords(p, language, bounds, from);
  const parts = parseQuotedParts(p, language, bounds);
  const span = p.span(from);
  const joined = joinParts(span, parts);
  const value = language.exec ? call(span, "QX", [joined]) : joined;
  if (language.format) return methodCall(span, coreType(span, "Format"), "new", [value]);
  if (language.words) return splitIntoWords(value, Boolean(language.val));
  return language.val ? call(span, "val", [value]) : value;
}

function parseAdverbs(p: Parser, base: QuoteLanguage): QuoteLanguage {
  let language = base;
  for (p.ws(); p.sees(/:!?\p{L}/uy); p.ws()) {
    const { key: name, from } = parseQuoteAdverb(p)!;
    const on = !/^:!|\((?:0|False)\)$/.test(p.source.slice(from, p.pos));
    language = withAdverb(language, name, on) ?? p.report(adHoc(`Unrecognized adverb: :${name}`), from);
  }
  return language;
}

/** At `word`: a quote or a regex that starts with a keyword, if that is what it is. */
export function parseWordQuote(p: Parser, word: string): Expression | undefined {
  const from = p.pos;
  // An apostrophe after the keyword is a delimiter, though it could continue an identifier.
  const keyword = word.includes("'") && !p.scope.lookup(`&${word}`) ? word.slice(0, word.indexOf("'")) : word;
  const quote = quoteWord.exec(keyword);
  if (!quote && !regexWords.has(keyword)) return undefined;
  const isRoutine = p.scope.lookup(`&${keyword}`) !== undefined;
  if (isRoutine ? !p.sees(/:\w/y, from + keyword.length) : p.sees(/[()]|[,;]?\s*$/y, from + keyword.length))
    return undefined;
  p.pos += keyword.length;
  if (!quote) return parseRegexQuote(p, keyword, from);
  const base = quote[1] === "Q" ? raw : quote[1] === "q" ? singleQuoted : doubleQuoted;
  const language = parseAdverbs(p, quote[2] ? withAdverb(base, quote[2], true)! : base);
  const delimiters = parseDelimiter(p);
  return language.heredoc
    ? parseHeredoc(p, language, delimiters, from)
    : parseQuoteBody(p, language, delimiters, from);
}
