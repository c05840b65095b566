import { throwError } from "../errors/throw.ts";
import { truthy } from "../protocols/coerce.ts";
import { numeric } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { RakuList, Seq } from "../values/list.ts";
import { Num } from "../values/number.ts";
import { isNumeric, isReal, isWhatever } from "../values/owners.ts";
import { Range } from "../values/range.ts";
import { typeOf } from "../values/type-of.ts";
import type { Nameds, Value } from "../values/value.ts";
import { IntRange } from "./int-range.ts";
import { isInfinite, OrderedRange } from "./ordered-range.ts";

function checkEndpoint(got: Value): void {
  if (got instanceof Range || got instanceof Seq || (isNumeric(got) && !isReal(got))) {
    throwError("X::Range::InvalidArg", `${typeOf(got).name} objects are not valid endpoints for Ranges`, {
      got,
    });
  }
}

/** A list or a Match, which has no order of its own. */
function countsAsNumber(endpoint: Value): boolean {
  return endpoint instanceof RakuList || typeOf(endpoint).name === "Match";
}

/** @helper */
export function makeRange(min: Value, max: Value, excludesMin: boolean, excludesMax: boolean): Range {
  if (typeof min === "number" && typeof max === "number")
    return new IntRange(min, max, excludesMin, excludesMax);
  checkEndpoint(min);
  checkEndpoint(max);
  if (isWhatever(min)) min = new Num(-Infinity);
  else if (countsAsNumber(min)) min = numeric(min);
  if (isWhatever(max)) max = new Num(Infinity);
  else if (countsAsNumber(max) || (isReal(min) && !isReal(max) && !isInfinite(min))) max = numeric(max);
  const isCountable =
    typeof min === "number" && (typeof max === "number" || (max instanceof Num && max.value === Infinity));
  return new (isCountable ? IntRange : OrderedRange)(min, max, excludesMin, excludesMax);
}

/** @sub infix:<..> @threads */
export function range(min: Value, max: Value): Range {
  return makeRange(min, max, false, false);
}

/** @sub infix:<^..> @threads */
export function rangeExcludingMin(min: Value, max: Value): Range {
  return makeRange(min, max, true, false);
}

/** @sub infix:<..^> @threads */
export function rangeExcludingMax(min: Value, max: Value): Range {
  return makeRange(min, max, false, true);
}

/** @sub infix:<^..^> @threads */
export function rangeExcludingBoth(min: Value, max: Value): Range {
  return makeRange(min, max, true, true);
}

/** @sub prefix:<^> @threads */
export function upto(limit: Value): Range {
  return makeRange(0, numeric(limit), false, true);
}

/** @method Range:_.new */
export function newRange(this: Nameds, _self: Value, min: Value, max: Value): Range {
  const named = options(this);
  return makeRange(
    min,
    max,
    truthy(named["$excludes-min"] ?? false),
    truthy(named["$excludes-max"] ?? false),
  );
}
