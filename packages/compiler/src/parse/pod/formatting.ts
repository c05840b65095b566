// Formatting codes, such as `B<bold>` and `L<text|address>`.
import { characterNamed } from "@rakujs/runtime/unicode/name-table.ts";
import { characterEntities } from "character-entities";
import { findCloser } from "../lexical/brackets.ts";
import type { PodNode, PodValue } from "./node.ts";

const maxDepth = 50;

function character(name: string): string {
  const code = Number(name);
  if (/^\d/.test(name) && code <= 0x10ffff && Number.isInteger(code)) return String.fromCodePoint(code);
  return Object.hasOwn(characterEntities, name) ? characterEntities[name] : (characterNamed(name) ?? name);
}

function split(text: string, separator: string): string[] {
  return text.split(separator).map((part) => part.trim());
}

/** Where the `|` is that is in no inner code, or -1. */
function findBar(text: string): number {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (/[<«]/.test(text[index]) && /[A-Z]/.test(text[index - 1] ?? "")) depth++;
    else if (/[>»]/.test(text[index]) && depth > 0) depth--;
    else if (text[index] === "|" && depth === 0) return index;
  }
  return -1;
}

function formattingCode(type: string, text: string, allowed: string | undefined, depth: number): PodNode {
  let contents: PodValue[];
  let meta: PodValue[] = [];
  if (type === "E") {
    const names = split(text, ";");
    contents = names.map(character);
    meta = names.map((name) =>
      /^\d/.test(name) && Number.isSafeInteger(Number(name)) ? Number(name) : name,
    );
  } else if (type === "C" || type === "Z" || depth > maxDepth) contents = [text];
  else {
    const bar = "LXD".includes(type) ? findBar(text) : -1;
    contents = parseFormatting(bar < 0 ? text : text.slice(0, bar), allowed, depth + 1);
    const rest = text.slice(bar + 1);
    if (bar >= 0 && type === "L") meta = [rest.trim()];
    else if (bar >= 0) meta = split(rest, ";").map((entry) => (type === "X" ? split(entry, ",") : entry));
  }
  return { type: "Pod::FormattingCode", fields: { type, meta, contents } };
}

/** Text and codes. Only the letters in `allowed` start a code, if it is given. */
export function parseFormatting(text: string, allowed?: string, depth = 0): PodValue[] {
  const contents: PodValue[] = [];
  const opener = /([A-Z])(<+|«)/g;
  let literal = "";
  let done = 0;
  for (let found = opener.exec(text); found; found = opener.exec(text)) {
    const [, type, open] = found;
    if (allowed !== undefined && !allowed.includes(type)) continue;
    const close = open === "«" ? "»" : ">".repeat(open.length);
    const balanced = findCloser(text, opener.lastIndex, { open, close });
    const end = balanced < 0 ? text.indexOf(close, opener.lastIndex) : balanced;
    if (end < 0) continue;
    const inner = text.slice(opener.lastIndex, end);
    literal += text.slice(done, found.index);
    done = opener.lastIndex = end + close.length;
    if (type === "V") literal += inner;
    else {
      if (literal) contents.push(literal);
      contents.push(formattingCode(type, inner, allowed, depth));
      literal = "";
    }
  }
  literal += text.slice(done);
  return literal ? [...contents, literal] : contents;
}
