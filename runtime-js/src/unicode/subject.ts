import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { noCandidate } from "../strings/arguments.ts";
import { Nil } from "../values/core-types.ts";
import { Type } from "../values/object.ts";
import { isInt, isStr } from "../values/owners.ts";
import type { Value } from "../values/value.ts";

/** Asks about a code point, or about the first of a string. An empty string gives Nil. */
export function aboutCharacter(routine: string, subject: Value, ask: (point: number) => Value): Value {
  if (subject instanceof Type) return noCandidate(routine, subject);
  const point = isInt(subject) && !isStr(subject) ? toIndex(subject) : str(subject).codePointAt(0);
  return point === undefined ? Nil : ask(point);
}
