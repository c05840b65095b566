// Values that a regex meets only when it runs.
import { throwError } from "../errors/throw.ts";
import { collect, iterate } from "../lists/iterate.ts";
import { str } from "../protocols/coerce.ts";
import { RakuMap } from "../values/hash.ts";
import { isJunction } from "../values/junction.ts";
import { Type } from "../values/object.ts";
import { isIterable } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Code, Value } from "../values/value.ts";
import { Match, NO_MATCH } from "./match.ts";
import { subruleResult } from "./rule.ts";
import { literalEnd } from "./steps.ts";

/** Makes a Regex of a pattern's source. Without one, strings match literally. */
type Compiler = (source: string) => Value;

/** `$x`, or with `compile`, `<$x>` and `<{ }>`. @helper */
export function interpolate(
  cursor: Match,
  pos: number,
  value: Value,
  folding: number,
  compile?: Compiler,
): Match {
  if (typeof value === "object") {
    if (value instanceof Type) return NO_MATCH;
    if (value instanceof RakuMap) {
      const reserved = "use of hashes in regexes";
      throwError("X::Syntax::Reserved", `The ${reserved} is reserved`, { reserved });
    }
    if (isJunction(value)) return tryEach(cursor, pos, value.states, folding, true, compile);
    if (compile && isIterable(value)) return interpolateEach(cursor, pos, value, folding, true, compile);
  }
  if (typeof value !== "function") {
    if (compile === undefined) {
      const end = literalEnd(cursor.subject, pos, str(value), folding);
      return end < 0 ? NO_MATCH : new Match(cursor.subject, pos, end);
    }
    value = compile(str(value));
  }
  const rule = value as Code;
  cursor.pos = pos;
  return subruleResult(rule(cursor));
}

/** `@x` and `<@x>`: the elements are alternatives. @helper */
export function interpolateEach(
  cursor: Match,
  pos: number,
  list: Value,
  folding: number,
  longest: boolean,
  compile?: Compiler,
): Match {
  return tryEach(cursor, pos, collect(iterate(list)).map(val), folding, longest, compile);
}

function tryEach(
  cursor: Match,
  pos: number,
  values: Value[],
  folding: number,
  longest: boolean,
  compile?: Compiler,
): Match {
  const attempt = (value: Value) => interpolate(cursor, pos, value, folding, compile);
  if (!longest) return firstOf(values, attempt);
  const matches = values.map(attempt).filter((match) => match.pos >= 0);
  matches.sort((a, b) => b.pos - a.pos);
  return firstOf(matches, (match) => match);
}

/** The first choice that matches. Backtracking exhausts it, and then goes on to the others. */
function firstOf<Choice>(choices: Choice[], attempt: (choice: Choice) => Match): Match {
  let index = 0;
  const chained = (match: Match): Match => {
    while (match.pos < 0 && index < choices.length) match = attempt(choices[index++]);
    const { retry } = match;
    if (match.pos >= 0 && index < choices.length) match.retry = () => chained(retry ? retry(-1) : NO_MATCH);
    return match;
  };
  return chained(NO_MATCH);
}
