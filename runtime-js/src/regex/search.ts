// How the rest of the runtime uses a regex. The engine arrives with the regex, so nothing here ships it.
import type { Code, Value } from "../values/value.ts";
import type { Match } from "./match.ts";
import type { Pattern } from "./pattern.ts";
import type { Scanner } from "./scanner.ts";

export interface RegexCode extends Code {
  pattern: Pattern;
  /** For a literal: matches against the `$_` where it was written, and sets the `$/` there. */
  matchTopic?: () => Value;
}

export function patternOf(regex: Code): Pattern {
  return (regex as RegexCode).pattern;
}

/** The first match that starts at or after the grapheme `from`. */
export function firstMatch(regex: Code, target: Value, from = 0): Match | undefined {
  return scanMatches(regex, target, from).next();
}

/** `next()` gives each match in turn, as `:g` finds them, and then `undefined`. */
export function scanMatches(regex: Code, target: Value, from = 0): Scanner {
  return patternOf(regex).scanner(regex, target, from);
}
