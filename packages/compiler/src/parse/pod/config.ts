// The pairs after a directive.
import type { Expression } from "../../ast/index.ts";
import { parseContents } from "../expressions/arguments.ts";
import { literalWords } from "../literals.ts";
import { text } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { parseAngleWords } from "../quotes/words.ts";
import { atColonPair, parseColonPair } from "../terms/pairs.ts";
import type { PodConfig } from "./node.ts";

/** Unlike in code, square brackets make no Array, braces always make a hash, and words are one string. */
function parseValue(p: Parser): Expression {
  const from = p.pos;
  if (p.peek() === "[") return parseContents(p, "[", "]", "Pod configuration");
  if (p.peek() === "{") {
    const contents = parseContents(p, "{", "}", "Pod configuration");
    return { kind: "Composer", from, to: p.pos, makes: "hash", contents };
  }
  const words = parseAngleWords(p);
  const literal = literalWords(words);
  return literal ? text(words, literal.join(" ")) : words;
}

/** Reads as far as the end of the line, and on through lines that start with a lone `=`. */
export function parseConfig(p: Parser): PodConfig {
  const config: PodConfig = new Map();
  for (;;) {
    p.scan(/[^\S\n]*(?:\n[^\S\n]*=[^\S\n]+(?=:))?/y);
    if (!atColonPair(p)) return config;
    const key = p.match(/:([\p{L}_][\p{L}\d_-]*)(?=[[{<])/uy)?.[1];
    const pair = key ? { key, value: parseValue(p) } : parseColonPair(p)!;
    config.set(pair.key, pair.value);
  }
}
