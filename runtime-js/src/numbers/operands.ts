// What the numeric operators do with operands that are not yet plain numbers.
import { type Failure, failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { Real } from "../values/core-types.ts";
import { isJunction, threadBinary } from "../values/junction.ts";
import { Num, Rat } from "../values/number.ts";
import { Boxed, Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Int, Value } from "../values/value.ts";
import { type ArithmeticSymbol, hooksOf } from "./hooks.ts";
import { isBareInt } from "./integer.ts";
import { type Exact, ratToDouble } from "./rat.ts";

export type PlainReal = Int | Rat | Num;
export type BinaryOperator = (a: Value, b: Value) => Value;

export function isExact(value: Value): value is Exact {
  return isBareInt(value) || value instanceof Rat;
}

export function isPlainReal(value: Value): value is PlainReal {
  return isBareInt(value) || value instanceof Num || value instanceof Rat;
}

export function doubleOf(value: PlainReal): number {
  if (typeof value !== "object") return Number(value);
  return value instanceof Num ? value.value : ratToDouble(value);
}

/** The number that a value stands for in arithmetic: a plain real, or a Complex. */
export function toNumber(value: Value): Value {
  if (isPlainReal(value)) return value;
  if (typeof value === "boolean") return +value;
  if (value instanceof Boxed && typeof value.value !== "string") return toNumber(value.value);
  const number = dot.Numeric(value);
  if (number !== value) return toNumber(number);
  if (Real.accepts(value)) return toNumber(dot.Bridge(value));
  return hooksOf(value).takeOperator ? value : noCandidate("Numeric", value);
}

export function toReal(value: Value): PlainReal {
  const number = toNumber(value);
  return isPlainReal(number) ? number : toReal(dot.Real(number));
}

/** The slow path of an arithmetic operator: it calls `operator` again with simpler operands. */
export function coerceOperands(
  operator: BinaryOperator,
  symbol: ArithmeticSymbol,
  a: Value,
  b: Value,
): Value {
  if (isJunction(a) || isJunction(b)) return threadBinary(operator, a, b);
  const taken = hooksOf(a).takeOperator?.(symbol, a, b) ?? hooksOf(b).takeOperator?.(symbol, a, b);
  if (taken !== undefined) return taken;
  refuseUndefined(a, b);
  const [left, right] = [toNumber(a), toNumber(b)];
  return left === a && right === b ? operator(toReal(a), toReal(b)) : operator(left, right);
}

/** Between real numbers an undefined one is an error, where any other undefined operand only warns. */
export function refuseUndefined(a: Value, b: Value): void {
  const type = a instanceof Type ? a : b;
  if (!(type instanceof Type) || type.kind === "coercion" || !Real.accepts(a) || !Real.accepts(b)) return;
  throwError(
    "X::Numeric::Uninitialized",
    `Use of uninitialized value of type ${type.name} in numeric context`,
    { type },
  );
}

export function noCandidate(routine: string, ...args: Value[]): never {
  const types = args.map((arg) => `${typeOf(arg).name}:${arg instanceof Type ? "U" : "D"}`);
  return throwError(
    "X::Multi::NoMatch",
    `Cannot resolve caller ${routine}(${types.join(", ")}); none of its signatures matches`,
  );
}

export function divisionByZero(numerator: Value, using: string): Failure {
  const what = numerator === 0 ? "" : ` ${str(numerator)}`;
  return failWith("X::Numeric::DivideByZero", `Attempt to divide${what} by zero using ${using}`, {
    numerator,
    using,
  });
}
