// The inside of a quote: literal text, escapes and interpolations.
import type { Expression, Span } from "../../ast/index.ts";
import { unclosed } from "../../diagnostics/catalogue.ts";
import { text } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { parseEscape } from "./escapes.ts";
import { skipNewline } from "./heredoc.ts";
import { parseEmbeddedQuote, parseInterpolation } from "./interpolation.ts";
import type { QuoteLanguage } from "./language.ts";

export interface Bounds {
  /** Both are empty in a heredoc. */
  open: string;
  close: string;
  otherClose?: string;
  /** What an error calls it. */
  construct?: string;
  /** Where a heredoc's text ends, and how many columns each of its lines loses. */
  heredoc?: { end: number; indent: number };
}

/** Literal text, or an expression to be interpolated. */
export type Part = string | Expression;

/** Reads the pieces of one quote. */
export class QuoteReader {
  private depth = 0;
  private readonly from: number;

  /** The cursor is just after the opening delimiter. */
  constructor(
    private readonly p: Parser,
    private readonly language: QuoteLanguage,
    private readonly bounds: Bounds,
  ) {
    this.from = p.pos - bounds.open.length;
  }

  /** Moves past the closing delimiter, if it is here. */
  finished(): boolean {
    const { p, bounds } = this;
    if (bounds.heredoc) return p.pos >= bounds.heredoc.end;
    if (p.atEnd) {
      p.pos = this.from + bounds.open.length;
      p.report(unclosed(bounds.construct ?? "quote", bounds.close, p.lineOf(this.from)), this.from);
    }
    const closer = p.at(bounds.close) ? bounds.close : bounds.otherClose;
    if (this.depth > 0 || !closer || !p.at(closer)) return false;
    // With a combining mark after it, it is some other character.
    return !p.sees(/\p{M}/uy, p.pos + closer.length) && p.eat(closer);
  }

  next(): Part {
    const { p, bounds, language } = this;
    const character = p.peek();
    if (bounds.heredoc && p.source[p.pos - 1] === "\n" && p.sees(/[^\S\n]/y))
      return this.dedent(bounds.heredoc.indent);
    if (character === "\\" && (language.backslash || language.single)) return this.escape();
    if (bounds.open !== bounds.close) {
      const bracket = p.at(bounds.close) ? bounds.close : p.at(bounds.open) && bounds.open;
      if (bracket) {
        this.depth += bracket === bounds.open ? 1 : -1;
        p.pos += bracket.length;
        return bracket;
      }
    }
    const interpolated = "$@%&{".includes(character) && parseInterpolation(p, language, bounds.close);
    if (interpolated) return interpolated;
    const run = p.scan(/[A-Za-z0-9][A-Za-z0-9 ]*/y);
    if (run) return run;
    // A heredoc that starts inside this one has its body on the next lines.
    if (character === "\n" && bounds.heredoc) skipNewline(p);
    else p.pos++;
    return character;
  }

  private dedent(indent: number): string {
    const blanks = this.p.scan(/[^\S\n]+/y)!;
    let column = 0;
    let index = 0;
    while (column < indent && index < blanks.length) column = columnAfter(column, blanks[index++]);
    return " ".repeat(Math.max(0, column - indent)) + blanks.slice(index);
  }

  private escape(): Part {
    const { p, bounds } = this;
    const quote = parseEmbeddedQuote(p);
    if (quote) return quote;
    p.pos++;
    for (const escaped of ["\\", bounds.open, bounds.close]) if (escaped && p.eat(escaped)) return escaped;
    return this.language.backslash && !p.atEnd ? parseEscape(p) : "\\";
  }
}

export function columnAfter(column: number, blank: string): number {
  return blank === "\t" ? column + 8 - (column % 8) : column + 1;
}

/** Just after the opening delimiter; moves past the closing one. */
export function parseQuotedParts(p: Parser, language: QuoteLanguage, bounds: Bounds): Part[] {
  const reader = new QuoteReader(p, language, bounds);
  const parts: Part[] = [];
  let literal = "";
  while (!reader.finished()) {
    const part = reader.next();
    if (typeof part === "string") literal += part;
    else {
      if (literal) parts.push(literal);
      parts.push(part);
      literal = "";
    }
  }
  if (literal) parts.push(literal);
  return parts;
}

export function joinParts(span: Span, parts: Part[]): Expression {
  const nodes = parts.map((part) => (typeof part === "string" ? text(span, part.normalize("NFC")) : part));
  if (parts.length === 0) return text(span, "");
  return parts.length === 1 && typeof parts[0] === "string"
    ? nodes[0]
    : { kind: "Interpolation", ...span, parts: nodes };
}
