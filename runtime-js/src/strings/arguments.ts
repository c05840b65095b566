// How the string methods read their arguments.
import { failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import { gist, str, truthy } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { Num } from "../values/number.ts";
import { Type } from "../values/object.ts";
import { isWhatever } from "../values/owners.ts";
import { typeOf } from "../values/type-of.ts";
import type { Nameds, Value } from "../values/value.ts";

/** A count, where `*`, `Inf` and no argument all mean that there is no limit. */
export function limitOf(limit: Value | undefined): number {
  if (typeof limit === "number") return limit;
  if (limit === undefined || isWhatever(limit)) return Infinity;
  return limit instanceof Num && limit.value === Infinity ? Infinity : toIndex(limit);
}

/** Whether the named argument was passed and is true. */
export function flag(named: Nameds, name: string): boolean {
  return truthy(options(named)[`$${name}`] ?? false);
}

export function noCandidate(routine: string, ...args: Value[]): never {
  const types = args.map((arg) => `${typeOf(arg).name}:${arg instanceof Type ? "U" : "D"}`);
  return throwError(
    "X::Multi::NoMatch",
    `Cannot resolve caller ${routine}(${types[0]}: ${types.slice(1).join(", ")}); none of these signatures matches`,
  );
}

/** The text of an argument that can be neither a type object nor code. */
export function needleOf(routine: string, self: Value, needle: Value): string {
  if (typeof needle === "string") return needle;
  return needle instanceof Type || typeof needle === "function"
    ? noCandidate(routine, self, needle)
    : str(needle);
}

/** A Failure. */
export function outOfRange(what: string, got: Value, range: string, comment?: string): Value {
  const message = `${what} out of range. Is: ${gist(got)}, should be in ${range}${comment ? "; " + comment : ""}`;
  return failWith("X::OutOfRange", message, { what, got, range, ...(comment && { comment }) });
}
