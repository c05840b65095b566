import type { Expression } from "../../ast/index.ts";
import { adHoc } from "../../diagnostics/catalogue.ts";
import type { Delimiters } from "../lexical/brackets.ts";
import type { Parser } from "../parser.ts";
import { raw, type QuoteLanguage } from "./language.ts";
import { parseQuoteBody } from "./quote.ts";
import { columnAfter, parseQuotedParts } from "./text.ts";

/** A heredoc whose body starts after the next newline that is whitespace. */
export interface PendingHeredoc {
  /** Already in the tree, and filled in once the body is read. */
  node: Expression;
  terminator: string;
  language: QuoteLanguage;
}

/** Just after the opening delimiter of the terminator. */
export function parseHeredoc(
  p: Parser,
  language: QuoteLanguage,
  delimiters: Delimiters,
  from: number,
): Expression {
  const terminator = (parseQuotedParts(p, raw, delimiters) as string[]).join("").trim();
  const node: Expression = { kind: "Interpolation", from, to: p.pos, parts: [] };
  p.pendingHeredocs.push({ node, terminator, language });
  return node;
}

export function refuseUnended(p: Parser, { terminator, node }: PendingHeredoc): never {
  p.pos = node.to;
  return p.report(adHoc(`Ending delimiter ${terminator} not found`), node.from);
}

/** At the newline before the body; stops at the end of the terminator's line. */
function readBody(p: Parser, pending: PendingHeredoc): void {
  const { node, terminator, language } = pending;
  const escaped = terminator.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const ending = new RegExp(`(?<=\\n)([^\\S\\n]*)${escaped}[^\\S\\n]*(?=\\n|$)`, "g");
  ending.lastIndex = ++p.pos;
  const found = ending.exec(p.source) ?? refuseUnended(p, pending);
  const heredoc = { end: found.index, indent: [...found[1]].reduce(columnAfter, 0) };
  const { statementEnd } = p;
  const body = p.nested(() => parseQuoteBody(p, language, { open: "", close: "", heredoc }, p.pos));
  Object.assign(node, body, { from: node.from, to: node.to });
  p.statementEnd = statementEnd;
  p.pos = found.index + found[0].length;
}

/** At a newline: moves past it, and past the bodies of the heredocs that were started on its line. */
export function skipNewline(p: Parser): void {
  const newline = p.pos;
  if (p.pendingHeredocs.length > 0) {
    for (const pending of p.pendingHeredocs.splice(0)) readBody(p, pending);
    p.heredocEnds.set(newline, p.pos);
  }
  p.pos = Math.min((p.heredocEnds.get(newline) ?? newline) + 1, p.source.length);
}
