import type { Expression } from "../../ast/index.ts";
import { parsePostfix } from "../expressions/postfixes.ts";
import { Level } from "../operators/table.ts";
import type { Parser } from "../parser.ts";
import { refusePerlVariable } from "../perl.ts";
import { parseBlock } from "../statements/blocks.ts";
import { parseVariable } from "../terms/variables.ts";
import type { QuoteLanguage } from "./language.ts";
import { parseWordQuote } from "./quote.ts";

const name = String.raw`[\p{L}_][\p{L}\p{Nd}\p{M}_]*(?:(?:['-]|::)[\p{L}_][\p{L}\p{Nd}\p{M}_]*)*`;
const hyper = String.raw`(?:\.?(?:»|>>))?`;
const method = String.raw`${hyper}(?:\.[?+*^&$=]?|!)${name}`;
/** Postfixes are interpolated only as far as the last that ends in a bracket. After a method's name, that is `(`. */
const chain = String.raw`(?:${hyper}[[{<«]|(?:${method}){0,50}(?:${hyper}(?:\(|\.[[{<(«])|\.(?:"[^"\s]+"|'[^'\s]+')\())`;
const bracketedPostfixes = new RegExp(chain, "uy");
const subscriptedVariable = new RegExp(String.raw`[@%&]\$*(?:[*?!.^:=]?${name}|/|<[\w-]+>)${chain}`, "uy");

const features: Record<string, keyof QuoteLanguage> = {
  $: "scalar",
  "@": "array",
  "%": "hash",
  "&": "function",
};

function atPostfixes(p: Parser, closer: string): boolean {
  if (closer && p.at(closer)) return false;
  const ahead = p.look(bracketedPostfixes);
  return ahead !== undefined && !(closer && ahead.endsWith(closer));
}

/** At a sigil or `{`: what the language interpolates there, if anything. */
export function parseInterpolation(
  p: Parser,
  language: QuoteLanguage,
  closer: string,
): Expression | undefined {
  const from = p.pos;
  const sigil = p.peek();
  if (sigil === "{") return language.closure ? parseBlock(p, "forbidden") : undefined;
  if (language[features[sigil]] && p.sees(/@\{\$/y)) refusePerlVariable(p);
  if (!language[features[sigil]] || (sigil !== "$" && !p.sees(subscriptedVariable))) return undefined;
  let value =
    closer && closer !== "/" && p.source.startsWith(closer, from + 1)
      ? undefined
      : parseVariable(p, "string");
  if (!value) {
    return sigil === "$"
      ? p.fail("X::Backslash::NonVariableDollar", "Non-variable $ must be backslashed")
      : undefined;
  }
  while (atPostfixes(p, closer)) {
    const next = parsePostfix(p, value, Level.loosest, true);
    if (!next) break;
    value = next;
  }
  return value;
}

/** At a backslash: `\qq[...]` and its kin. */
export function parseEmbeddedQuote(p: Parser): Expression | undefined {
  const keyword = p.look(/\\qq?(?:ww?|x)?(?=[[{</]|:\w)/y)?.slice(1);
  if (!keyword) return undefined;
  const from = p.pos++;
  const quote = p.nested(() => parseWordQuote(p, keyword));
  if (!quote) p.pos = from;
  return quote;
}
