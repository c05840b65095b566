// The adverbs between a regex quote's keyword and its delimiter.
import type { Expression, Pair, RegexQuote } from "../../ast/index.ts";
import { parseQuoteAdverb } from "../embedded.ts";
import type { Parser } from "../parser.ts";
import { modifierNamed, type RegexReader } from "./reader.ts";

const POSITIONING = ["g", "global", "x", "nth", "st", "nd", "rd", "th", "c", "continue", "p", "pos"];
const OVERLAPPING = ["ov", "overlap", "ex", "exhaustive"];

/** Those of a substitution, each with the modifier that it implies. */
const IMITATING = new Map([
  ["ii", "i"],
  ["samecase", "i"],
  ["mm", "m"],
  ["samemark", "m"],
  ["ss", "s"],
  ["samespace", "s"],
]);

export function parsePairs(p: Parser): Pair[] {
  const pairs: Pair[] = [];
  for (p.ws(); p.at(":"); p.ws()) {
    pairs.push(
      parseQuoteAdverb(p) ?? p.fail("X::Comp::AdHoc", "Colons may not be used to delimit quoting constructs"),
    );
  }
  return pairs;
}

export function rejectAdverb(p: Parser, { key, from }: Pair, construct: string): never {
  const message = `Adverb ${key} not allowed on ${construct}`;
  return p.fail("X::Syntax::Regex::Adverb", message, { adverb: key, construct }, from);
}

/** Applies those that change the pattern to `r`, and gives those that direct the matching. */
export function parseAdverbs(
  r: RegexReader,
  form: RegexQuote["form"],
  spaced: boolean,
): { adverbs: Pair[]; perl5: boolean } {
  const { p } = r;
  const substitutes = form === "s" || form === "S";
  const flag = (key: string): Pair => {
    const span = p.span(p.pos);
    return { kind: "Pair", ...span, key, value: { kind: "Term", ...span, name: "True" } };
  };
  const adverbs: Pair[] = [];
  let perl5 = false;
  for (const pair of [...(spaced ? [flag(substitutes ? "ss" : "s")] : []), ...parsePairs(p)]) {
    const { key } = pair;
    const imitates = substitutes && IMITATING.has(key);
    const modifier = modifierNamed(imitates ? IMITATING.get(key)! : key);
    if (modifier) r.modifiers[modifier] = constantTruth(p, pair);
    if (key === "P5" || key === "Perl5") perl5 = constantTruth(p, pair);
    // The runtime marks the patterns that it got as text.
    else if (key === "INTERPOLATED") r.restricted = true;
    else if (imitates || (form !== "rx" && POSITIONING.includes(key))) adverbs.push(pair);
    else if (form === "m" && OVERLAPPING.includes(key)) adverbs.push(pair);
    else if (!modifier) rejectAdverb(p, pair, substitutes ? "substitution" : form);
  }
  // With `:s`, case and marks are imitated word by word, and ignored marks are kept.
  if (substitutes && r.modifiers.sigspace)
    adverbs.push(flag("sigspace"), ...(r.modifiers.ignoreMark ? [flag("samemark")] : []));
  return { adverbs, perl5 };
}

function constantTruth(p: Parser, { key, value, from }: Pair): boolean {
  let constant: Expression = value;
  while (constant.kind === "Parenthesized") constant = constant.expression;
  if (constant.kind === "IntLiteral") return constant.value !== 0n;
  if (constant.kind === "Term" && /^(?:True|False)$/.test(constant.name)) return constant.name === "True";
  const what = `Adverb ${key}`;
  return p.fail("X::Value::Dynamic", `${what} value must be known at compile time`, { what }, from);
}
