import { DIGIT, HORIZONTAL, SPACE, VERTICAL, WORD } from "@rakujs/runtime/regex/named-classes.ts";
import { graphemes } from "@rakujs/runtime/strings/graphemes.ts";
import type { RegexClass, RegexNode } from "../../ast/index.ts";
import { obsolete } from "../../diagnostics/catalogue.ts";
import { parseCharacterEscape } from "../embedded.ts";
import { readGrapheme } from "./atoms.ts";
import { charClass, graphemeTest, text } from "./nodes.ts";
import type { RegexReader } from "./reader.ts";

export const CLASS_ESCAPES: Record<string, string | undefined> = {
  d: DIGIT,
  w: WORD,
  s: SPACE,
  h: HORIZONTAL,
  v: VERTICAL,
  n: VERTICAL,
};

const CHARACTER_ESCAPES: Record<string, string | undefined> = {
  t: "\t",
  r: "\r",
  f: "\f",
  e: "\x1b",
  0: "\0",
};
const ONLY_IN_CLASSES: Record<string, string | undefined> = { a: "\x07", b: "\b" };

const RETIRED: Record<string, [string, string] | undefined> = {
  A: ["\\A as beginning-of-string matcher", "^"],
  Z: ["\\Z as end-of-string matcher", "\\n?$"],
  z: ["\\z as end-of-string matcher", "$"],
  Q: ["\\Q as quotemeta", "quotes or literal variable match"],
  b: ["\\b as a word boundary", "<|w> (or « and »)"],
  B: ["\\B as a word boundary", "<!|w>"],
  K: ["\\K", "<("],
};

export function parseBackslash(r: RegexReader): RegexNode {
  // The two are one grapheme.
  if (r.p.scan(/\\r\s*\\n(?!\s*[*+?])/y)) return text("\r\n", r.modifiers);
  const escape = parseEscape(r, false);
  return typeof escape === "string" ? text(escape, r.modifiers) : escape;
}

/** At a backslash. Gives literal text, or a class. */
export function parseEscape(r: RegexReader, inClass: boolean): string | RegexClass {
  const { p } = r;
  const from = p.pos++;
  if (p.atEnd) r.expect(r.close, "regex");
  if (!inClass && p.atSpace()) {
    const char = p.peek();
    const message = `No unspace allowed in regex; if you meant to match the literal character, please enclose in single quotes ('${char}') or use a backslashed form like \\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`;
    p.fail("X::Syntax::Regex::Unspace", message, { char }, from);
  }
  if (!p.atWordCharacter()) return readGrapheme(p);
  const written = readGrapheme(p);
  const letter = written.toLowerCase();
  const negated = letter !== written;
  const test = CLASS_ESCAPES[letter];
  if (test !== undefined) return charClass(negated ? `(?!${test})` : test);
  const literal =
    letter === "x" || letter === "o" || letter === "c"
      ? parseCharacterEscape(p, letter)
      : (CHARACTER_ESCAPES[letter] ?? (inClass ? ONLY_IN_CLASSES[letter] : undefined));
  if (literal !== undefined) {
    return negated ? charClass(`(?!${graphemes(literal).map(graphemeTest).join("|")})`) : literal;
  }
  const retired = RETIRED[written];
  if (retired) p.report(obsolete(...retired), from);
  const hint = /\d/.test(written) ? `. Did you mean $${Number(written) - 1}?` : "";
  const message = `Unrecognized backslash sequence: '\\${written}'${hint}`;
  return p.fail("X::Backslash::UnrecognizedSequence", message, { sequence: written }, from);
}
