// Numeric comparison. As with arithmetic, small Ints come first, in a function small enough to inline.
import { hooksOf } from "../numbers/hooks.ts";
import { compareInts, isBareInt } from "../numbers/integer.ts";
import { doubleOf, isPlainReal, refuseUndefined, toNumber, toReal } from "../numbers/operands.ts";
import { compareExact } from "../numbers/rat.ts";
import { truthy } from "../protocols/coerce.ts";
import { isJunction, threadBinary } from "../values/junction.ts";
import { Num } from "../values/number.ts";
import type { Value } from "../values/value.ts";

/** What the operands' own classes say of their order, if anything. */
export function hookedOrder(a: Value, b: Value, symbol: "cmp" | "<=>" | "=="): number | undefined {
  const order = hooksOf(a).compareTo?.(b, symbol);
  if (order !== undefined) return order;
  const reversed = hooksOf(b).compareTo?.(a, symbol);
  return reversed === undefined ? undefined : 0 - reversed;
}

/** -1, 0 or 1, and NaN when they are unordered. */
export function compareNumbers(a: Value, b: Value, symbol: "<=>" | "==" = "<=>"): number {
  if (isBareInt(a) && isBareInt(b)) return compareInts(a, b);
  if (isPlainReal(a) && isPlainReal(b)) {
    if (!(a instanceof Num || b instanceof Num)) return compareExact(a, b);
    const [x, y] = [doubleOf(a), doubleOf(b)];
    return x < y ? -1 : x > y ? 1 : x === y ? 0 : NaN;
  }
  const hooked = hookedOrder(a, b, symbol);
  if (hooked !== undefined) return Math.sign(hooked);
  refuseUndefined(a, b);
  const convert = symbol === "==" ? toNumber : toReal;
  return compareNumbers(convert(a), convert(b), symbol);
}

/** @sub infix:<==> @sub infix:<⩵> @identity true @helper */
export function numEqual(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" ? a === b : equalOthers(a, b);
}

function equalOthers(a: Value, b: Value): Value {
  return isJunction(a) || isJunction(b) ? threadBinary(numEqual, a, b) : compareNumbers(a, b, "==") === 0;
}

/** It negates the whole of `==`, so a Junction collapses. @sub infix:<!=> @sub infix:<≠> @identity true @helper */
export function numNotEqual(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a !== b : !truthy(equalOthers(a, b));
}

/** @sub infix:«<» @identity true @helper */
export function numLess(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" ? a < b : lessOthers(a, b);
}

function lessOthers(a: Value, b: Value): Value {
  return isJunction(a) || isJunction(b) ? threadBinary(numLess, a, b) : compareNumbers(a, b) < 0;
}

/** @sub infix:«<=» @sub infix:<≤> @identity true @helper */
export function numLessOrEqual(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" ? a <= b : lessOrEqualOthers(a, b);
}

function lessOrEqualOthers(a: Value, b: Value): Value {
  return isJunction(a) || isJunction(b) ? threadBinary(numLessOrEqual, a, b) : compareNumbers(a, b) <= 0;
}

/** @sub infix:«>» @identity true @helper */
export function numGreater(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" ? a > b : greaterOthers(a, b);
}

function greaterOthers(a: Value, b: Value): Value {
  return isJunction(a) || isJunction(b) ? threadBinary(numGreater, a, b) : compareNumbers(a, b) > 0;
}

/** @sub infix:«>=» @sub infix:<≥> @identity true @helper */
export function numGreaterOrEqual(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" ? a >= b : greaterOrEqualOthers(a, b);
}

function greaterOrEqualOthers(a: Value, b: Value): Value {
  return isJunction(a) || isJunction(b) ? threadBinary(numGreaterOrEqual, a, b) : compareNumbers(a, b) >= 0;
}
