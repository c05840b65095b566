// Which matches the adverbs of `.match` and `.subst` ask for.
import { throwError } from "../errors/throw.ts";
import { iterate } from "../lists/iterate.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { toDouble, toIndex } from "../protocols/numeric.ts";
import { Nil } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { isIterable, isNumeric, isRegex, isWhatever } from "../values/owners.ts";
import { Range } from "../values/range.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Named, Value } from "../values/value.ts";
import type { Match } from "./match.ts";
import { type Scanner, TextScanner } from "./scanner.ts";
import { scanMatches } from "./search.ts";

/** An array when the adverbs ask for a list of matches. */
export type Selection = Match | Match[] | undefined;
type Source = () => Match | undefined;

export function scannerFor(pattern: Value, target: Value): Scanner {
  if (isRegex(pattern)) return scanMatches(pattern, target);
  if (pattern instanceof Type || typeof pattern === "function") {
    const message = `Cannot match against a ${typeOf(pattern).name}; the pattern must be a string or a Regex`;
    throwError("X::Multi::NoMatch", message);
  }
  return new TextScanner(str(pattern), target, 0);
}

export function selectionValue(selection: Selection): Value {
  return Array.isArray(selection) ? new RakuList(selection) : (selection ?? Nil);
}

export function isSet(short: Value | undefined, long: Value | undefined): boolean {
  return truthy(short ?? long ?? false);
}

export function nthOf(named: Named): Value | undefined {
  return named.$nth ?? named.$st ?? named.$nd ?? named.$rd ?? named.$th;
}

export function select(scanner: Scanner, named: Named, nth = nthOf(named)): Selection {
  const exhaustive = isSet(named.$ex, named.$exhaustive);
  const overlapping = exhaustive || isSet(named.$ov, named.$overlap);
  let next = overlapping ? overlaps(scanner, exhaustive) : () => scanner.next();
  const anchor = named.$p ?? named.$pos;
  const from = anchor ?? named.$c ?? named.$continue;
  if (from !== undefined) scanner.pos = Math.max(0, toIndex(from));
  if (anchor !== undefined) next = anchored(scanner, next);

  const count = named.$x;
  if (nth !== undefined) {
    if (!isIterable(nth) && count === undefined) return nthMatch(next, nth);
    next = chosen(next, nth);
  }
  if (count !== undefined && count !== Nil) return counted(next, count);
  return nth !== undefined || overlapping || isSet(named.$g, named.$global) ? all(next, Infinity) : next();
}

function overlaps(scanner: Scanner, exhaustive: boolean): Source {
  let last: Match | undefined;
  return () => {
    const other = exhaustive ? last?.retry?.(-1) : undefined;
    if (other !== undefined && other.pos >= 0) return (last = other);
    last = scanner.next();
    if (last !== undefined) scanner.pos = scanner.start + 1;
    return last;
  };
}

/** The first match must start where the scanner stands. */
function anchored(scanner: Scanner, next: Source): Source {
  let first: Match | undefined;
  return () => {
    if (first !== undefined) return next();
    const { pos } = scanner;
    first = pos <= scanner.subject.length ? scanner.at(pos) : undefined;
    if (first !== undefined) scanner.pos = Math.max(first.pos, pos + 1);
    return first;
  };
}

function all(next: Source, most: number): Match[] {
  const matches: Match[] = [];
  for (let match; matches.length < most && (match = next());) matches.push(match);
  return matches;
}

function ordinal(nth: Value, after: number): number {
  const number = Math.trunc(toDouble(nth));
  if (number < 1) throwError("X::AdHoc", `Attempt to retrieve before :1st match -- :nth(${str(nth)})`);
  if (number <= after) throwError("X::AdHoc", `Attempt to fetch match #${number} after #${after}`);
  return number;
}

function nthMatch(next: Source, nth: Value): Match | undefined {
  if (typeof nth === "function") {
    const matches = all(next, Infinity);
    return matches[toIndex(val(nth(matches.length))) - 1];
  }
  if (isWhatever(nth) || toDouble(nth) === Infinity) return all(next, Infinity).at(-1);
  return chosen(next, nth)();
}

function chosen(next: Source, numbers: Value): Source {
  const wanted = iterate(isIterable(numbers) ? numbers : new RakuList([numbers]));
  let seen = 0;
  return () => {
    const nth = wanted.pull();
    if (nth === undefined) return undefined;
    const number = ordinal(val(nth), seen);
    let match;
    do match = next();
    while (match !== undefined && ++seen < number);
    return match;
  };
}

function counted(next: Source, count: Value): Match[] {
  let [min, max] = [0, Infinity];
  if (count instanceof Range) {
    min = toDouble(count.min) + Number(count.excludesMin);
    max = toDouble(count.max) - Number(count.excludesMax);
  } else if (isNumeric(count)) {
    max = Math.trunc(toDouble(count));
    if (max < Infinity) min = max;
  } else if (!isWhatever(count)) {
    const message = `in Str.match, got invalid value of type ${typeOf(count).name} for :x, must be Int or Range`;
    throwError("X::Str::Match::x", message, { got: count });
  }
  const matches = all(next, max);
  return matches.length >= min ? matches : [];
}
