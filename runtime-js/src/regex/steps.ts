// The atoms that are too long to compile in line. Each gives the position after it, or -1.
import { throwError } from "../errors/throw.ts";
import { numeric, toDouble } from "../protocols/numeric.ts";
import { Range } from "../values/range.ts";
import { Nil } from "../values/core-types.ts";
import { isStr } from "../values/owners.ts";
import type { Value } from "../values/value.ts";
import { hasKey } from "./captures.ts";
import { fold, IGNORE_CASE } from "./folding.ts";
import type { CaptureKey, Match } from "./match.ts";
import type { Subject } from "./subject.ts";

/** Text under `:i` or `:m`. `folded` has been folded already. @helper */
export function foldedEnd(subject: Subject, pos: number, folded: string, folding: number): number {
  const { units, length } = subject;
  for (let matched = 0; matched < folded.length; pos++) {
    if (pos >= length) return -1;
    const unit = units.charCodeAt(pos);
    if (unit < 128) {
      const upper = folding & IGNORE_CASE && unit >= 97 && unit <= 122 ? unit - 32 : unit;
      if (upper !== folded.charCodeAt(matched++)) return -1;
    } else {
      const grapheme = fold(subject.slice(pos, pos + 1), folding);
      if (!folded.startsWith(grapheme, matched)) return -1;
      matched += grapheme.length;
    }
  }
  return pos;
}

export function literalEnd(subject: Subject, pos: number, literal: string, folding: number): number {
  return folding === 0
    ? subject.textEnd(pos, literal)
    : foldedEnd(subject, pos, fold(literal, folding), folding);
}

/** The text of the last capture with this key, or of the unbroken run of them that it ends. @helper */
export function backReferenceEnd(
  subject: Subject,
  pos: number,
  captures: Match | undefined,
  key: CaptureKey,
  folding: number,
  wholeRun: boolean,
): number {
  const last = lastCaptured(captures, key);
  if (last === undefined) return -1;
  let first = last;
  for (let earlier; wholeRun && (earlier = lastCaptured(first.previous, key))?.to === first.from;)
    first = earlier!;
  return literalEnd(subject, pos, subject.slice(first.from, last.to), folding);
}

/** @helper */
export function lastCaptured(captures: Match | undefined, key: CaptureKey): Match | undefined {
  while (captures !== undefined && !hasKey(captures, key)) captures = captures.previous;
  return captures;
}

function badQuantifier(problem: string, message: string): never {
  const attributes = { inf: false, "non-numeric": false, "non-numeric-range": false, "empty-range": false };
  return throwError("X::Syntax::Regex::QuantifierValue", message, { ...attributes, [problem]: true });
}

function bound(value: Value): number {
  const number = numeric(value);
  return Nil.accepts(number) ? NaN : toDouble(number);
}

/** The least and the most repetitions, for `** {...}`. @helper */
export function repeatBounds(count: Value): [number, number] {
  const isRange = count instanceof Range;
  let [min, max] = isRange
    ? [count.min, count.max].map((end) => (isStr(end) ? NaN : bound(end)))
    : [bound(count), 0];
  if (Number.isNaN(min) || Number.isNaN(max)) {
    if (isRange)
      badQuantifier("non-numeric-range", "Cannot use Range with non-Numeric or NaN end points as quantifier");
    badQuantifier("non-numeric", "Cannot use non-Numeric or NaN value as quantifier");
  }
  if (min === Infinity) badQuantifier("inf", "Minimum quantity to match for quantifier cannot be +Inf");
  min = Math.max(0, Math.floor(min) + Number(isRange && count.excludesMin));
  max = isRange ? Math.max(0, Math.floor(max) - Number(count.excludesMax)) : min;
  return min > max ? badQuantifier("empty-range", "Cannot use empty Range as quantifier") : [min, max];
}
