// Each operator is a tiny function for small Ints, which an engine inlines, and a larger one for the rest.
import { roundedPow } from "./rounded/exponential.ts";
import { failWith } from "../errors/failure.ts";
import { numeric } from "../protocols/numeric.ts";
import { isJunction } from "../values/junction.ts";
import { Num, Rat } from "../values/number.ts";
import type { Int, Value } from "../values/value.ts";
import { hooksOf } from "./hooks.ts";
import {
  absInt,
  addInts,
  isBareInt,
  isSafe,
  multiplyInts,
  negateInt,
  raiseInt,
  subtractInts,
} from "./integer.ts";
import { coerceOperands, divisionByZero, doubleOf, isExact, isPlainReal, toNumber } from "./operands.ts";
import {
  addFraction,
  denominatorOf,
  type Exact,
  makeRat,
  multiplyFraction,
  numeratorOf,
  resultOf,
} from "./rat.ts";

/** @sub infix:<+> @identity 0 @helper */
export function add(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" && isSafe(a + b) ? a + b : addOthers(a, b);
}

function addOthers(a: Value, b: Value): Value {
  if (a instanceof Num && b instanceof Num) return new Num(a.value + b.value);
  if (isBareInt(a) && isBareInt(b)) return addInts(a, b);
  if (isExact(a) && isExact(b)) return resultOf(addFraction(a, numeratorOf(b), denominatorOf(b)), a, b);
  if (isPlainReal(a) && isPlainReal(b)) return new Num(doubleOf(a) + doubleOf(b));
  return coerceOperands(add, "+", a, b);
}

/** @sub infix:<-> @sub infix:<−> @identity 0 @helper */
export function subtract(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" && isSafe(a - b) ? a - b : subtractOthers(a, b);
}

function subtractOthers(a: Value, b: Value): Value {
  if (a instanceof Num && b instanceof Num) return new Num(a.value - b.value);
  if (isBareInt(a) && isBareInt(b)) return subtractInts(a, b);
  if (isExact(a) && isExact(b)) {
    return resultOf(addFraction(a, negateInt(numeratorOf(b)), denominatorOf(b)), a, b);
  }
  if (isPlainReal(a) && isPlainReal(b)) return new Num(doubleOf(a) - doubleOf(b));
  return coerceOperands(subtract, "-", a, b);
}

/** @sub infix:<*> @sub infix:<×> @identity 1 @helper */
export function multiply(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" && isSafe(a * b) ? a * b + 0 : multiplyOthers(a, b);
}

function multiplyOthers(a: Value, b: Value): Value {
  if (a instanceof Num && b instanceof Num) return new Num(a.value * b.value);
  if (isBareInt(a) && isBareInt(b)) return multiplyInts(a, b);
  if (isExact(a) && isExact(b)) return resultOf(multiplyFraction(a, numeratorOf(b), denominatorOf(b)), a, b);
  if (isPlainReal(a) && isPlainReal(b)) return new Num(doubleOf(a) * doubleOf(b));
  return coerceOperands(multiply, "*", a, b);
}

/** @sub infix:</> @sub infix:<÷> @helper */
export function divide(a: Value, b: Value): Value {
  if (isBareInt(a) && isBareInt(b)) return makeRat(a, b);
  if (isExact(a) && isExact(b)) return resultOf(multiplyFraction(a, denominatorOf(b), numeratorOf(b)), a, b);
  if (!isPlainReal(a) || !isPlainReal(b)) return coerceOperands(divide, "/", a, b);
  const divisor = doubleOf(b);
  return divisor === 0 ? divisionByZero(new Num(doubleOf(a)), "/") : new Num(doubleOf(a) / divisor);
}

/** @sub prefix:<-> @sub prefix:<−> @helper */
export function negate(value: Value): Value {
  return typeof value === "number" ? 0 - value : negateOther(value);
}

function negateOther(value: Value): Value {
  if (value instanceof Num) return new Num(-value.value);
  if (typeof value === "bigint") return -value;
  if (value instanceof Rat)
    return new (value.constructor as typeof Rat)(negateInt(value.numerator), value.denominator);
  if (isJunction(value)) return value.thread(negate);
  return hooksOf(value).negated?.() ?? negate(toNumber(value));
}

/** @sub prefix:<+> */
export function numify(value: Value): Value {
  return numeric(value);
}

/** @sub infix:<**> @identity 1 @helper */
export function power(base: Value, exponent: Value): Value {
  if (exponent === 2 && typeof base === "number") return multiplyInts(base, base);
  if (isExact(base) && isBareInt(exponent)) return raiseExact(base, exponent);
  if (!isPlainReal(base) || !isPlainReal(exponent)) return coerceOperands(power, "**", base, exponent);
  return powerOfDoubles(doubleOf(base), doubleOf(exponent));
}

/** @helper */
export function powerOfDoubles(x: number, y: number): Value {
  const result = raiseDouble(x, y);
  const vanished = result === 0 && x !== 0 && Number.isFinite(x) && Number.isFinite(y);
  return vanished ? outOfRange("Underflow") : new Num(result);
}

/** IEEE 754's `pow`, which JavaScript departs from for a base of 1 or -1. */
function raiseDouble(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  return roundedPow(base, exponent);
}

function raiseExact(base: Exact, exponent: Int): Value {
  const top = raiseInt(numeratorOf(base), absInt(exponent));
  if (isBareInt(base) && exponent >= 0) return top ?? outOfRange("Overflow");
  const bottom = raiseInt(denominatorOf(base), absInt(exponent));
  if (top === undefined || bottom === undefined) return outOfRange(exponent < 0 ? "Underflow" : "Overflow");
  const rat =
    exponent >= 0 ? new Rat(top, bottom) : new Rat(top < 0 ? negateInt(bottom) : bottom, absInt(top));
  const result = resultOf(rat, base, 0);
  return result instanceof Num && result.value === 0 && isBareInt(base) ? outOfRange("Underflow") : result;
}

export function outOfRange(way: "Overflow" | "Underflow"): Value {
  return failWith(`X::Numeric::${way}`, `Numeric ${way.toLowerCase()}`);
}
