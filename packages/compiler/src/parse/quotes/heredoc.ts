import type { Expression } from "../../ast/index.ts";
import { adHoc } from "../../diagnostics/catalogue.ts";
import type { Delimiters } from "../lexical/brackets.ts";
import type { Parser } from "../parser.ts";
import { raw, type QuoteLanguage } from "./language.ts";
import { parseQuoteBody } from "./quote.ts";
import { columnAfter, parseQuotedParts } from "./text.ts";

/** Just after the opening delimiter of the terminator. Reads the body at once, and has whitespace skip it later. */
export function parseHeredoc(
  p: Parser,
  language: QuoteLanguage,
  delimiters: Delimiters,
  from: number,
): Expression {
  const terminator = (parseQuotedParts(p, raw, delimiters) as string[]).join("").trim();
  const resume = p.pos;
  const lineEnd = p.source.indexOf("\n", resume);
  const start = (p.heredocs.get(lineEnd) ?? lineEnd) + 1;
  const escaped = terminator.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const ending = new RegExp(`(?<=\\n)([^\\S\\n]*)${escaped}[^\\S\\n]*(?=\\n|$)`, "g");
  ending.lastIndex = start;
  const found = lineEnd < 0 ? null : ending.exec(p.source);
  if (!found) return p.report(adHoc(`Ending delimiter ${terminator} not found`), from);
  const heredoc = { end: found.index, indent: [...found[1]].reduce(columnAfter, 0) };
  p.pos = start;
  const body = parseQuoteBody(p, language, { open: "", close: "", heredoc }, start);
  p.heredocs.set(lineEnd, found.index + found[0].length);
  p.pos = resume;
  return { ...body, from, to: resume };
}
