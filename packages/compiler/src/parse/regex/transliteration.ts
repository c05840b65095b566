import type { Transliteration } from "../../ast/index.ts";
import { obsolete } from "../../diagnostics/catalogue.ts";
import { parseCharacterEscape, parseDelimiter } from "../embedded.ts";
import type { Parser } from "../parser.ts";
import { parsePairs, rejectAdverb } from "./adverbs.ts";
import { readGrapheme } from "./atoms.ts";
import { RegexReader } from "./reader.ts";

const ADVERBS = ["c", "complement", "d", "delete", "s", "squash"];
const ESCAPES: Record<string, string | undefined> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  0: "\0",
};

export function parseTransliteration(p: Parser, form: "tr" | "TR", from: number): Transliteration {
  const adverbs = parsePairs(p);
  for (const adverb of adverbs) if (!ADVERBS.includes(adverb.key)) rejectAdverb(p, adverb, form);
  let { open, close } = parseDelimiter(p);
  const search = parseCharacters(p, close);
  if (open !== close) {
    p.ws();
    ({ open, close } = parseDelimiter(p));
  }
  const replace = parseCharacters(p, close);
  return { kind: "Regex", ...p.span(from), form, search, replace, adverbs };
}

function parseCharacters(p: Parser, close: string): string {
  const r = new RegexReader(p, close);
  let characters = "";
  while (!r.atClose) {
    if (p.sees(/\w-\w/y)) p.report(obsolete("- as character range", ".."));
    const escaped = p.eat("\\");
    const char = readGrapheme(p);
    if (!escaped) characters += char;
    else
      characters +=
        char === "x" || char === "o" || char === "c"
          ? parseCharacterEscape(p, char)
          : (ESCAPES[char] ?? char);
  }
  r.expect(close, "transliteration");
  return characters;
}
