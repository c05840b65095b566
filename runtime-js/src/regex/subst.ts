import { wrongArity } from "../dispatch/missing.ts";
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { joinText } from "../strings/concat.ts";
import { countOf } from "../values/code.ts";
import { isRegex } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Named, Nameds, Value } from "../values/value.ts";
import type { Match } from "./match.ts";
import { type MatchSetter, takeMatchSetter } from "./match-variable.ts";
import { isSet, scannerFor, select, type Selection, selectionValue } from "./select.ts";
import { substText } from "./subst-text.ts";

/** @method Cool.subst */
export function subst(this: Nameds, self: Value, pattern: Value, replacement: Value = ""): string {
  const offered = takeMatchSetter();
  const isPlain = typeof pattern === "string" && typeof replacement === "string";
  if (isPlain && (!this || Object.keys(this).join() === "$g"))
    return substText.call(this, self, pattern, replacement) as string;
  const setter = isRegex(pattern) || typeof replacement === "function" ? offered : undefined;
  return substitute(self, pattern, replacement, this ?? undefined, setter).text ?? str(self);
}

export interface Substitution {
  /** Absent when nothing matched. */
  text: string | undefined;
  matches: Value;
}

/** `.subst-mutate`, but for the assignment. @helper */
export function substituteWith(
  target: Value,
  args: Value[],
  named: Named | undefined,
  setter: MatchSetter | undefined,
): Substitution {
  if (args.length < 1 || args.length > 2) wrongArity(args.length + 1, 2, 3);
  return substitute(target, args[0], args[1] ?? "", named, setter);
}

/** It sets `$/` before each replacement. @helper */
export function substitute(
  target: Value,
  pattern: Value,
  replacement: Value,
  named: Named | undefined,
  setter: MatchSetter | undefined,
): Substitution {
  const scanner = scannerFor(pattern, target);
  const selection: Selection = named === undefined ? scanner.next() : select(scanner, named);
  const matches = Array.isArray(selection) ? selection : selection ? [selection] : [];
  const imitate = named && imitation(named);
  let result = "";
  let copied = 0;
  for (const match of matches) {
    if (match.from < copied) continue;
    if (typeof replacement === "function") setter?.(match);
    const text = replacementFor(replacement, match);
    result = joinText(
      joinText(result, scanner.subject.slice(copied, match.from)),
      imitate ? imitate(text, match.text) : text,
    );
    copied = match.to;
  }
  const found = selectionValue(selection);
  setter?.(found);
  return {
    text: matches.length === 0 ? undefined : joinText(result, scanner.subject.slice(copied)),
    matches: found,
  };
}

export function replacementFor(replacement: Value, match: Match): string {
  if (typeof replacement !== "function") return str(replacement);
  return str(val(countOf(replacement) > 0 ? replacement(match) : replacement()));
}

/** What `:samecase`, `:samemark` and `:samespace` do to a replacement. */
function imitation(named: Named): ((text: string, model: string) => string) | undefined {
  const sameCase = isSet(named.$ii, named.$samecase);
  const sameMark = isSet(named.$mm, named.$samemark);
  const sameSpace = isSet(named.$ss, named.$samespace);
  if (!sameCase && !sameMark && !sameSpace) return undefined;
  const imitateWord = (word: string, model: string): string => {
    const cased = sameCase ? dot.samecase(word, model) : word;
    return str(sameMark ? dot.samemark(cased, model) : cased);
  };
  if (!sameSpace && !isSet(named.$s, named.$sigspace)) return imitateWord;
  return (text, model) => {
    const words = model.match(/\S+/g) ?? [""];
    const spaces = sameSpace ? (model.match(/\s+/g) ?? []) : [];
    let count = 0;
    return text.replace(/(\s+)|\S+/g, (part, space?: string) =>
      space ? (spaces.shift() ?? part) : imitateWord(part, words[Math.min(count++, words.length - 1)]),
    );
  };
}
