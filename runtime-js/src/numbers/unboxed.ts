// What emitted code calls when it knows its operands to be doubles or native integers.
import { RakuMap } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { methodsOf } from "../values/object.ts";
import type { Failure } from "../errors/failure.ts";
import { throwException } from "../errors/throw.ts";
import { Num, normalizeInt } from "../values/number.ts";
import type { Int, Value } from "../values/value.ts";
import { powerOfDoubles } from "./arithmetic.ts";
import { intType, numType } from "./native.ts";
import { divisionByZero } from "./operands.ts";

/** @helper */
export function divideDoubles(a: number, b: number): Value {
  return b === 0 ? divisionByZero(new Num(a), "/") : new Num(a / b);
}

/** For an operand of another operator, which would throw the Failure. @helper */
export function doubleQuotient(a: number, b: number): number {
  return b === 0 ? operandOf(divideDoubles(a, b)) : a / b;
}

/** @helper */
export function doublePower(base: number, exponent: number): number {
  return exponent === 2 && base * base !== 0 ? base * base : operandOf(powerOfDoubles(base, exponent));
}

function operandOf(result: Value): number {
  return result instanceof Num ? result.value : throwException((result as Failure).exception);
}

/** What a `num` variable stores. @helper */
export function nativeDouble(value: Value): number {
  return value instanceof Num ? value.value : numType.narrow(value).value;
}

/** What an `int` variable stores. @helper */
export function nativeInt(value: Value): Int {
  return typeof value === "number" ? value : intType.narrow(value);
}

/** @helper */
export function wrapSigned(value: Int): Int {
  return typeof value === "number" ? value : normalizeInt(BigInt.asIntN(64, value));
}

/** @helper */
export function wrapUnsigned(value: Int): Int {
  return typeof value === "number" && value >= 0 ? value : normalizeInt(BigInt.asUintN(64, BigInt(value)));
}

/** An `@` or `%` variable as an operand: its count, unless its class may have something else to say. @helper */
export function counted(value: Value): Value {
  if (methodsOf(value).$Numeric !== undefined || methodsOf(value).$elems !== undefined) return value;
  if (value instanceof RakuList) return value.pending === undefined ? value.items.length : value;
  return value instanceof RakuMap ? value.entries.size : value;
}
