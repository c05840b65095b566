import { characterNamed } from "@rakujs/runtime/unicode/name-table.ts";
import { adHoc, obsolete } from "../../diagnostics/catalogue.ts";
import type { Parser } from "../parser.ts";
import { newlineOf } from "../statements/pragmas.ts";
import { asciiDigits } from "../terms/numbers.ts";

const simple: Record<string, string> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",

  r: "\r",
  t: "\t",
  0: "\0",
};
const numerals = {
  x: { radix: 16, digits: /[\p{Nd}a-fA-Fａ-ｆＡ-Ｆ]+(?:_[\da-fA-F]+)*/uy },
  o: { radix: 8, digits: /(?:(?![89])\p{Nd})+(?:_[0-7]+)*/uy },
  c: { radix: 10, digits: /\p{Nd}+(?:_\d+)*/uy },
};

function character(p: Parser, code: number): string {
  if (!(code <= 0x10ffff)) p.report(adHoc(`Invalid code point ${code}: it is out of the range of Unicode`));
  return String.fromCodePoint(code);
}

function unrecognized(p: Parser, sequence: string): never {
  return p.fail("X::Backslash::UnrecognizedSequence", `Unrecognized backslash sequence: '\\${sequence}'`, {
    sequence,
  });
}

function parseCharacter(p: Parser, letter: keyof typeof numerals, bracketed: boolean): string {
  const from = p.pos;
  const based = bracketed && letter === "c" ? p.scan(/0x[\da-fA-F]+|0o[0-7]+|0b[01]+/y) : undefined;
  if (based) return character(p, Number(based));
  const { radix, digits } = numerals[letter];
  const written = p.scan(digits);
  if (written) return character(p, parseInt(asciiDigits(written), radix));
  if (p.peek() === "{" && letter !== "c")
    p.report(obsolete("curlies around escape argument", "square brackets"));
  const name = letter === "c" ? p.scan(bracketed ? /[^\],#]+/y : /[?-Z\\-_]/y) : undefined;
  if (!name) return unrecognized(p, letter);
  if (!bracketed) return String.fromCharCode(name.charCodeAt(0) ^ 64);
  const spelled = name.trim().replace(/\s+/g, " ");
  return characterNamed(spelled) ?? p.report(adHoc(`Unrecognized character name [${spelled}]`), from);
}

/** Just after `\x`, `\o` or `\c`: the digits, name or bracketed list, as text. */
export function parseCharacterEscape(p: Parser, letter: "x" | "o" | "c"): string {
  if (p.peek() !== "[") return parseCharacter(p, letter, false);
  return p.bracketed("[", "]", "character escape", () => {
    let characters = "";
    do {
      p.ws();
      characters += parseCharacter(p, letter, true);
    } while (p.afterSpace(() => p.eat(",")));
    return characters;
  });
}

/** Just after a backslash. */
export function parseEscape(p: Parser): string {
  const letter = p.peekCodePoint();
  const isWord = p.atWordCharacter();
  p.pos += letter.length;
  if (letter === "x" || letter === "o" || letter === "c") return parseCharacterEscape(p, letter);
  if (letter === "n") return newlineOf(p);
  if (letter === "N" && p.peek() === "{") p.report(obsolete("\\N{CHARNAME}", "\\c[CHARNAME]"));
  return isWord ? (simple[letter] ?? unrecognized(p, letter)) : letter;
}
