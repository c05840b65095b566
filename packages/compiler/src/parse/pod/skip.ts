// Finds the ends of Pod blocks without reading what is in them.
import type { Parser } from "../parser.ts";
import { parsePodBlock } from "./blocks.ts";

const directive = /=([\p{L}_][\p{L}\p{Nd}_'-]*)(?:[^\S\n]+([\p{L}_][\p{L}\p{Nd}_'-]*))?.*/uy;
const paragraphEnd = /\n[^\S\n]*(?:\n|=[\p{L}_]|$)/gu;

/** At an `=`: whether it starts a directive, which is first on its line. */
export function atPod(p: Parser): boolean {
  if (!p.atIdentifier(p.pos + 1)) return false;
  let index = p.pos - 1;
  while (index >= 0 && p.source[index] !== "\n" && p.atSpace(index)) index--;
  return index < 0 || p.source[index] === "\n";
}

function skipDelimited(p: Parser, name: string, from: number): void {
  const marker = new RegExp(`^[^\\S\\n]*=(begin|end)[^\\S\\n]+${name}(?![\\p{L}\\p{Nd}_'-]).*`, "gmu");
  const indent = from - p.source.lastIndexOf("\n", from) - 1;
  const verbatim = name === "code" || name === "comment";
  marker.lastIndex = p.pos;
  for (let depth = 1; depth > 0;) {
    const found = marker.exec(p.source);
    if (!found) {
      const message = `'=begin' not terminated by matching '=end ${name}'`;
      return p.fail("X::Syntax::Pod::BeginWithoutEnd", message, { type: name }, from);
    }
    // Directives that are indented further are text, or belong to an inner block.
    if (found[0].indexOf("=") > indent) continue;
    if (found[1] === "end") depth--;
    else if (!verbatim) depth++;
  }
  p.pos = marker.lastIndex;
}

/** A malformed table is an error even if nothing reads it. */
function checkTable(p: Parser, from: number): void {
  const end = p.pos;
  p.pos = from;
  parsePodBlock(p);
  p.pos = end;
}

export function skipPod(p: Parser): void {
  const from = p.pos;
  const [, word, name] = p.match(directive)!;
  if (word === "finish" || (word === "begin" && name === "finish")) {
    p.finish = p.source.slice(p.pos + 1);
    p.pos = p.source.length;
    return;
  }
  if (word === "begin" && !name) {
    const message = '=begin must be followed by an identifier; (did you mean "=begin pod"?)';
    p.fail("X::Syntax::Pod::BeginWithoutIdentifier", message, {}, from);
  }
  if (word === "begin") skipDelimited(p, name, from);
  else {
    paragraphEnd.lastIndex = p.pos;
    p.pos = paragraphEnd.exec(p.source)?.index ?? p.source.length;
  }
  p.docs.addPod(from);
  if ((word === "begin" || word === "for" ? name : word) === "table") checkTable(p, from);
}
