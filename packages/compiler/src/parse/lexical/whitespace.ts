import { adHoc, group, unclosed } from "../../diagnostics/catalogue.ts";
import type { Parser } from "../parser.ts";
import { atPod, skipPod } from "../pod/skip.ts";
import { skipNewline } from "../quotes/heredoc.ts";
import { bracketsAt, findCloser } from "./brackets.ts";

const restOfLine = /[^\n\r\v\f\x85\u2028\u2029]*/y;
const blanks = /[^\S\n\r\v\f\u2028\u2029]*/y;

function skipComment(p: Parser): void {
  const from = p.pos;
  const marker = p.peek(1);
  const isDoc = marker === "|" || marker === "=";
  const brackets = isDoc || marker === "`" ? bracketsAt(p.source, from + 2) : undefined;
  if (brackets) {
    const start = from + 2 + brackets.open.length;
    const end = findCloser(p.source, start, brackets);
    if (end < 0) p.report(unclosed("embedded comment", brackets.close, p.lineOf(from)));
    p.pos = end + brackets.close.length;
    if (isDoc) p.docs.addComment(from, marker, p.source.slice(start, end));
    return;
  }
  if (marker === "`") p.fail("X::Syntax::Comment::Embedded", "Opening bracket required for #` comment");
  p.scan(restOfLine);
  if (isDoc && p.atSpace(from + 2)) p.docs.addComment(from, marker, p.source.slice(from + 2, p.pos));
}

function atUnspace(p: Parser): boolean {
  return p.peek() === "\\" && (p.atSpace(p.pos + 1) || p.peek(1) === "#");
}

export function skipWhitespace(p: Parser, unspace = true): void {
  const { source } = p;
  for (;;) {
    const code = source.charCodeAt(p.pos);
    if (code === 32 || code === 9) p.pos++;
    else if (code === 10) skipNewline(p);
    else if (code === 35) skipComment(p);
    else if (code === 61 && atPod(p)) skipPod(p);
    else if (code === 92 ? unspace && atUnspace(p) : (code < 32 || code > 126) && p.atSpace()) p.pos++;
    else if (code === 60 && source[p.pos - 1] === "\n" && p.at("<<<<<<< ")) {
      p.report(group([adHoc("Found a version control conflict marker")]));
    } else return;
  }
}

/** Skips a backslash and the whitespace that it hides, which before a bracket may be none. */
export function skipUnspace(p: Parser): void {
  if (atUnspace(p)) skipWhitespace(p);
  else if (p.at("\\(")) p.pos++;
}

/** Whether only whitespace and comments remain on the line. */
export function atLineEnd(p: Parser): boolean {
  const start = p.pos;
  p.scan(blanks);
  while (p.peek() === "#") {
    skipComment(p);
    p.scan(blanks);
  }
  const found = p.atEnd || p.atSpace();
  p.pos = start;
  return found;
}
