// How far back a lookbehind that calls subrules must look.
import type { Type } from "../../values/object.ts";
import type { Code } from "../../values/value.ts";
import { CharClass } from "../char-class.ts";
import type { RegexCode } from "../search.ts";
import { ruleNamed } from "./candidates.ts";
import { PerGrammar } from "./per-grammar.ts";
import type { Prefix } from "./prefix.ts";

/** An upper bound. Whatever is not declarative may be of any length. */
function mostWidth(prefix: Prefix, grammar: Type | undefined, path: Code[]): number {
  const of = (part: Prefix) => mostWidth(part, grammar, path);
  if (prefix === null) return Infinity;
  if (typeof prefix === "string") return prefix.length;
  if (prefix instanceof CharClass) return 1;
  if (Array.isArray(prefix)) return prefix.reduce<number>((sum, part) => sum + of(part), 0);
  // One character can fold to three.
  if ("text" in prefix) return prefix.text.length * 3;
  if ("any" in prefix) return Math.max(...prefix.any.map(of));
  if ("repeat" in prefix) return of([prefix.repeat, prefix.separator ?? []]) * prefix.max || 0;
  const rule = ruleNamed(grammar, prefix.call) as Partial<RegexCode> | undefined;
  const inner = rule?.pattern?.facts.prefix;
  return inner && !path.includes(rule as Code)
    ? mostWidth(inner(), grammar, [...path, rule as Code])
    : Infinity;
}

/** @helper */
export function mostWidthOf(prefix: () => Prefix): PerGrammar<number> {
  return new PerGrammar((grammar) => mostWidth(prefix(), grammar, []));
}
