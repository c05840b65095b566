// Ints as two's complement numbers of unlimited width.
import { Nil } from "../values/core-types.ts";
import { normalizeInt } from "../values/number.ts";
import type { Int, Value } from "../values/value.ts";
import { outOfRange } from "./arithmetic.ts";
import { integerOperand, onInts } from "./division.ts";
import { bitLength, isSafe, negateInt, subtractInts } from "./integer.ts";

function isInt32(value: Value): value is number {
  return typeof value === "number" && (value | 0) === value;
}

function high(value: number): number {
  return Math.floor(value / 0x100000000);
}

/** Joins the results of a bitwise operation on the two halves of safe integers. */
function fromHalves(upper: number, lower: number): Int {
  const value = upper * 0x100000000 + (lower >>> 0);
  return isSafe(value) ? value : BigInt(value);
}

/** @sub infix:<+&> @identity -1 @helper */
export function bitAnd(a: Value, b: Value): Value {
  return isInt32(a) && isInt32(b) ? a & b : onInts(andInts, a, b);
}

function andInts(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return fromHalves(high(a) & high(b), a & b);
  return normalizeInt(BigInt(a) & BigInt(b));
}

/** @sub infix:<+|> @identity 0 @helper */
export function bitOr(a: Value, b: Value): Value {
  return isInt32(a) && isInt32(b) ? a | b : onInts(orInts, a, b);
}

function orInts(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return fromHalves(high(a) | high(b), a | b);
  return normalizeInt(BigInt(a) | BigInt(b));
}

/** @sub infix:<+^> @identity 0 @helper */
export function bitXor(a: Value, b: Value): Value {
  return isInt32(a) && isInt32(b) ? a ^ b : onInts(xorInts, a, b);
}

function xorInts(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return fromHalves(high(a) ^ high(b), a ^ b);
  return normalizeInt(BigInt(a) ^ BigInt(b));
}

/** @sub prefix:<+^> @threads */
export function bitNot(value: Value): Int {
  return subtractInts(-1, integerOperand(value));
}

/** @sub infix:«+<» @helper */
export function shiftLeft(a: Value, b: Value): Value {
  return typeof a === "number" && typeof b === "number" ? shift(a, b) : onInts(shift, a, b);
}

/** @sub infix:«+>» @helper */
export function shiftRight(a: Value, b: Value): Value {
  if (isInt32(a) && typeof b === "number" && b >= 0 && b < 32) return a >> b;
  return onInts(shiftDown, a, b);
}

function shiftDown(value: Int, count: Int): Value {
  return shift(value, negateInt(count));
}

function shift(value: Int, count: Int): Value {
  if (typeof value === "number" && typeof count === "number" && count > -31 && count < 31) {
    const shifted = count < 0 ? Math.floor(value / (1 << -count)) : value * (1 << count);
    if (isSafe(shifted)) return shifted;
  }
  if (count >= 2 ** 30) return value === 0 ? 0 : outOfRange("Overflow");
  return normalizeInt(BigInt(value) << BigInt(count));
}

/** @method Int.lsb @sub lsb */
export function lsb(self: Value): Value {
  const value = BigInt(integerOperand(self));
  return value === 0n ? Nil : bitLength(value & -value) - 1;
}

/** @method Int.msb @sub msb */
export function msb(self: Value): Value {
  const value = BigInt(integerOperand(self));
  if (value === 0n) return Nil;
  return value < 0n ? bitLength(~value) : bitLength(value) - 1;
}
