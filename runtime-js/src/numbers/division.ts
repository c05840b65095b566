// Whole-number division and what follows from it.
import * as dot from "../generated/dot.ts";
import { toInt } from "../protocols/numeric.ts";
import { isJunction, threadBinary } from "../values/junction.ts";
import { Num } from "../values/number.ts";
import type { Int, Value } from "../values/value.ts";
import { numEqual } from "../compare/numeric.ts";
import { multiply, subtract } from "./arithmetic.ts";
import { absInt, floorDivide, floorModulo, gcdInts, isBareInt, multiplyInts } from "./integer.ts";
import { coerceOperands, divisionByZero, doubleOf, isExact, isPlainReal, toReal } from "./operands.ts";
import { denominatorOf, exactRat, numeratorOf, resultOf } from "./rat.ts";

/** Applies an operation on Ints to any two operands. */
export function onInts(operation: (a: Int, b: Int) => Value, a: Value, b: Value): Value {
  if (isJunction(a) || isJunction(b)) return threadBinary((x, y) => onInts(operation, x, y), a, b);
  return operation(integerOperand(a), integerOperand(b));
}

export function integerOperand(value: Value): Int {
  return isBareInt(value) ? value : toInt(toReal(value));
}

/** @sub infix:<div> @helper */
export function intDivide(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" && b > 0 ? Math.floor(a / b) : onInts(quotient, a, b);
}

function quotient(a: Int, b: Int): Value {
  return b === 0 ? divisionByZero(a, "div") : floorDivide(a, b);
}

/** @sub infix:<%> @helper */
export function modulo(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" && a >= 0 && b > 0
    ? remainder(a, b)
    : moduloOthers(a, b);
}

/** `a % b` for `a >= 0` and `b > 0`. Beyond 32 bits, an engine's own `%` is a slow library call. @helper */
export function remainder(a: number, b: number): number {
  return a <= 0x7fffffff && b <= 0x7fffffff ? ((a | 0) % (b | 0)) | 0 : a - Math.floor(a / b) * b;
}

function moduloOthers(a: Value, b: Value): Value {
  if (!isPlainReal(a) || !isPlainReal(b)) return coerceOperands(modulo, "%", a, b);
  if (isExact(b) ? numeratorOf(b) === 0 : b.value === 0) return divisionByZero(a, "%");
  if (isBareInt(a) && isBareInt(b)) return floorModulo(a, b);
  if (isExact(a) && isExact(b)) {
    const [left, right] = [denominatorOf(a), denominatorOf(b)];
    if (left === 0 || right === 0) return divisionByZero(a, "%");
    const rest = floorModulo(multiplyInts(numeratorOf(a), right), multiplyInts(numeratorOf(b), left));
    return resultOf(exactRat(rest, multiplyInts(left, right)), a, b);
  }
  const [x, y] = [doubleOf(a), doubleOf(b)];
  return new Num(x - Math.floor(x / y) * y);
}

/** @sub infix:<mod> @threads */
export function intModulo(a: Value, b: Value): Value {
  if (isBareInt(a) && isBareInt(b)) return b === 0 ? divisionByZero(a, "div") : floorModulo(a, b);
  return subtract(a, multiply(intDivide(a, b), b));
}

/** @sub infix:<%%> @helper */
export function divisible(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" && a >= 0 && b > 0
    ? remainder(a, b) === 0
    : divisibleOthers(a, b);
}

function divisibleOthers(a: Value, b: Value): Value {
  if (isJunction(a) || isJunction(b)) return threadBinary(divisible, a, b);
  const [dividend, divisor] = [toReal(a), toReal(b)];
  return dot.Bool(divisor) ? numEqual(modulo(dividend, divisor), 0) : divisionByZero(a, "infix:<%%>");
}

/** @sub infix:<gcd> */
export function gcd(a: Value, b: Value): Value {
  return onInts(gcdInts, a, b);
}

/** @sub infix:<lcm> @identity 1 */
export function lcm(a: Value, b: Value): Value {
  return onInts(lcmInts, a, b);
}

function lcmInts(a: Int, b: Int): Int {
  return a === 0 || b === 0 ? 0 : absInt(multiplyInts(floorDivide(a, gcdInts(a, b)), b));
}
