import { throwError } from "../errors/throw.ts";
import { flatValues } from "../lists/flatten.ts";
import { str } from "../protocols/coerce.ts";
import { normalize } from "../strings/concat.ts";
import { graphemes } from "../strings/graphemes.ts";
import { options } from "../values/capture.ts";
import { Pair } from "../values/hash.ts";
import { isCool, isIterable, isRegex } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Named, Nameds, Value } from "../values/value.ts";
import { Match } from "./match.ts";
import { type MatchSetter, takeMatchSetter } from "./match-variable.ts";
import type { Scanner } from "./scanner.ts";
import { scanMatches } from "./search.ts";
import { isSet } from "./select.ts";
import { Subject } from "./subject.ts";
import { replacementFor } from "./subst.ts";

/** The characters of a string, with each `a..z` written out. */
function expandRanges(text: string): string[] {
  const written = graphemes(text);
  const expanded: string[] = [];
  for (let index = 0; index < written.length; index++) {
    const isRange = index > 0 && index + 2 < written.length && written[index] + written[index + 1] === "..";
    if (!isRange) expanded.push(written[index]);
    else {
      const [first, last] = [written[index - 1], written[(index += 2)]].map((end) => end.codePointAt(0)!);
      for (let code = first + 1; code <= last; code++) expanded.push(String.fromCodePoint(code));
    }
  }
  return expanded;
}

/** One side of a pair, as a list. */
function sideOf(side: Value): Value[] {
  if (typeof side === "function") return [side];
  if (!isIterable(side)) return expandRanges(str(side));
  return flatValues([side]).flatMap((element) => (isIterable(element) ? sideOf(element) : [element]));
}

function illegalKey(key: Value): never {
  const message = `in Str.trans, got illegal substitution key of type ${typeOf(key).name} (should be a Regex or Str)`;
  return throwError("X::Str::Trans::IllegalKey", message, { key });
}

interface Rule {
  readonly replacement: Value;
  readonly text?: string;
  readonly scanner?: Scanner;
  /** A regex's next match; `null` when it has no more. */
  found?: Match | null;
}

class Transliterator {
  readonly subject: Subject;
  /** Literal rules by their first UTF-16 unit, the longest first. */
  readonly literals = new Map<number, Rule[]>();
  readonly regexes: Rule[] = [];
  /** What `:complement` replaces everything else with. */
  firstReplacement: Value | undefined = undefined;

  constructor(text: string) {
    this.subject = new Subject(text, text);
  }

  /** `padding` says what the keys beyond the last value become. */
  add({ key, value: held }: Pair, padding: "delete" | "cycle" | "repeat"): void {
    const value = val(held);
    const keys = sideOf(key);
    const values = isRegex(key) && !isIterable(value) ? [value] : sideOf(value);
    const ordered = padding === "cycle" ? [...keys.entries()].reverse() : keys.entries();
    this.firstReplacement ??= values[0] ?? "";
    for (const [index, needle] of ordered) {
      const padded = padding === "cycle" ? values[index % values.length] : values.at(-1);
      const replacement = values[index] ?? (padding === "delete" ? "" : (padded ?? ""));
      if (isRegex(needle))
        this.regexes.push({ replacement, scanner: scanMatches(needle, this.subject.text) });
      else if (isCool(needle)) this.addLiteral(str(needle), replacement);
      else illegalKey(needle);
    }
  }

  addLiteral(text: string, replacement: Value): void {
    const rules = this.literals.get(text.charCodeAt(0)) ?? [];
    rules.unshift({ replacement, text });
    rules.sort((a, b) => b.text!.length - a.text!.length);
    if (text !== "") this.literals.set(text.charCodeAt(0), rules);
  }

  /** The longest match at `pos` that is not empty. */
  longestAt(pos: number): [Match, Value] | undefined {
    const { subject } = this;
    let best: [Match, Value] | undefined;
    for (const { text, replacement } of this.literals.get(subject.text.charCodeAt(subject.offset(pos))) ??
      []) {
      const end = subject.textEnd(pos, text!);
      if (end < 0) continue;
      best = [new Match(subject, pos, end), replacement];
      break;
    }
    for (const rule of this.regexes) {
      if (rule.found === undefined || (rule.found && rule.found.from < pos))
        rule.found = rule.scanner!.find(pos) ?? null;
      if (rule.found?.from === pos && rule.found.to > (best?.[0].to ?? pos))
        best = [rule.found, rule.replacement];
    }
    return best;
  }
}

/** @helper */
export function transliterate(
  text: string,
  pairs: Pair[],
  named: Named | undefined,
  setter?: MatchSetter,
): string {
  const { $c, $complement, $d, $delete, $s, $squash } = options(named);
  const [complement, deletes, squash] = [isSet($c, $complement), isSet($d, $delete), isSet($s, $squash)];
  const table = new Transliterator(text);
  const { subject } = table;
  for (const pair of pairs) {
    // A lone pair of strings, with no adverb, reuses its replacements in turn.
    const isPlain = pairs.length === 1 && !complement && !squash && typeof pair.key === "string";
    table.add(pair, deletes ? "delete" : isPlain && typeof val(pair.value) === "string" ? "cycle" : "repeat");
  }
  let result = "";
  let lastReplacement: string | undefined;
  for (let pos = 0; pos < subject.length;) {
    const found = table.longestAt(pos);
    const end = found ? found[0].to : pos + 1;
    if ((found === undefined) !== complement) {
      result += subject.slice(pos, end);
      lastReplacement = undefined;
    } else {
      const [match, replacement] = found ?? [new Match(subject, pos, end), table.firstReplacement ?? ""];
      if (typeof replacement === "function") setter?.(match);
      const replaced = replacementFor(replacement, match);
      if (!squash || replaced !== lastReplacement) result += replaced;
      lastReplacement = replaced;
    }
    pos = end;
  }
  return normalize(result);
}

/** @method Cool.trans */
export function trans(this: Nameds, self: Value, ...changes: Value[]): string {
  const setter = takeMatchSetter();
  const pairs = flatValues(changes).map((change) => {
    if (change instanceof Pair) return change;
    const message = `Only Pair objects are allowed as arguments to Str.trans, got ${typeOf(change).name}`;
    return throwError("X::Str::Trans::InvalidArg", message, { got: change });
  });
  return transliterate(str(self), pairs, this ?? undefined, setter);
}
