// The coercion methods between the numeric types, and their constructors.
import { bridged } from "./format.ts";
import { methodNotFound } from "../dispatch/missing.ts";
import { val } from "../values/scalar.ts";
import { Failure, failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { toDouble, toInt } from "../protocols/numeric.ts";
import { compareNumbers } from "../compare/numeric.ts";
import { BoolType, Cool, IntType, NumType, RatType, Real } from "../values/core-types.ts";
import { isJunction } from "../values/junction.ts";
import { Num, normalizeInt, Rat } from "../values/number.ts";
import { Boxed, methodsOf, Type, unbox } from "../values/object.ts";
import { isNumeric } from "../values/owners.ts";
import type { Int, Value } from "../values/value.ts";
import { Complex, realFor, toComplex, tolerance } from "./complex.ts";
import { typeOf } from "../values/type-of.ts";
import { addInts, intOfDouble, isBareInt, multiplyInts } from "./integer.ts";
import { doubleOf, isPlainReal, noCandidate, type PlainReal, toNumber, toReal } from "./operands.ts";
import { numberOrFailure } from "./parse.ts";
import { ratToDouble } from "./rat.ts";

/** @method Cool.Numeric @method Str.Numeric */
export function textNumeric(self: Value): Value {
  return numberOrFailure(str(self));
}

/** @method Numeric.Numeric @method Real.Real */
export function sameNumber(self: Value): Value {
  return self;
}

/** @method Bool.Numeric @method Bool.Real */
export function boolNumeric(self: Value): Value {
  return toNumber(self);
}

/** Calls `convert` on the value as a real number, or passes on the Failure to make it one. */
export function withReal(target: Type, value: Value, convert: (real: PlainReal) => Value): Value {
  if (isPlainReal(value)) return convert(value);
  const number = typeof value === "string" ? numberOrFailure(value) : value;
  const real = number instanceof Failure && number !== value ? number : realFor(target, number);
  return real instanceof Failure ? real : convert(real);
}

/** @method Cool.Real @method Numeric.Real */
export function asReal(self: Value): Value {
  return withReal(Real, self, (real) => real);
}

export function cannotConvert(source: Value, target: Type): Failure {
  const message = `Cannot convert ${str(source)} to ${target.name}`;
  return failWith("X::Numeric::CannotConvert", message, { source, target });
}

export function zeroDenominator({ numerator }: Rat, method: string): Failure {
  const details = `when calling .${method} on Rational`;
  return failWith("X::Numeric::DivideByZero", `Attempt to divide by zero ${details}`, { numerator, details });
}

export function truncateReal(value: PlainReal): Value {
  if (isBareInt(value)) return value;
  if (value instanceof Num) {
    return Number.isFinite(value.value)
      ? intOfDouble(Math.trunc(value.value))
      : cannotConvert(value, IntType);
  }
  const { numerator, denominator } = value;
  if (denominator === 0) return zeroDenominator(value, "Int");
  if (typeof numerator === "number" && typeof denominator === "number")
    return Math.trunc(numerator / denominator) + 0;
  return normalizeInt(BigInt(numerator) / BigInt(denominator));
}

/** @method Cool.Int @method Numeric.Int @method Num.Int @method Rat.Int @method Int.Int */
export function asInt(self: Value): Value {
  return withReal(IntType, self, truncateReal);
}

function numOf(value: PlainReal): Num {
  return value instanceof Num ? value : new Num(doubleOf(value));
}

/** @method Cool.Num @method Numeric.Num @method Int.Num */
export function asNum(self: Value): Value {
  // Zero as an Int has no sign, but as text it has.
  if (typeof self === "string" && /^\s*[-−][0_.]+\s*$/.test(self)) return new Num(-0);
  return withReal(NumType, self, numOf);
}

/** A class that does Real defines this or `Num`, and gets all else from it. @method Real.Bridge */
export function bridge(self: Value): Value {
  if (isPlainReal(self) || self instanceof Boxed || typeof self === "boolean") return numOf(toReal(self));
  return methodsOf(self).$Num ? dot.Num(self) : methodNotFound("Bridge", self);
}

/** The first convergent of its continued fraction that is within `epsilon`. */
export function approximate(value: number, epsilon: number): Rat {
  if (!Number.isFinite(value)) return new Rat(Math.sign(value) || 0, 0);
  const target = Math.abs(value);
  let rest = target - Math.floor(target);
  let previous = new Rat(1, 0);
  let current = new Rat(intOfDouble(Math.floor(target)), 1);
  while (rest !== 0 && Math.abs(target - ratToDouble(current)) > epsilon && 1 / rest < Infinity) {
    const whole = Math.floor(1 / rest);
    const next = (last: Int, before: Int): Int => addInts(multiplyInts(intOfDouble(whole), last), before);
    rest = 1 / rest - whole;
    [previous, current] = [
      current,
      new Rat(next(current.numerator, previous.numerator), next(current.denominator, previous.denominator)),
    ];
  }
  return value < 0 ? new Rat(multiplyInts(current.numerator, -1), current.denominator) : current;
}

export function ratOf(value: PlainReal, epsilon: Value | undefined): Rat {
  if (isBareInt(value)) return new Rat(value, 1);
  return value instanceof Num
    ? approximate(value.value, epsilon === undefined ? 1e-6 : toDouble(epsilon))
    : value;
}

/** @method Cool.Rat @method Numeric.Rat */
export function asRat(self: Value, epsilon?: Value): Value {
  return withReal(RatType, self, (real) => {
    const rat = ratOf(real, epsilon);
    if (!rat.fat) return rat;
    return rat.denominator < 1n << 64n ? new Rat(rat.numerator, rat.denominator) : ratTooLarge();
  });
}

function ratTooLarge(): Failure {
  return failWith("X::AdHoc", "Cannot convert from FatRat to Rat because denominator is too big");
}

/** @method Cool.Complex @method Numeric.Complex */
export function asComplex(self: Value): Value {
  const number = typeof self === "string" ? numberOrFailure(self) : self;
  return number instanceof Failure ? number : toComplex(number);
}

/** @method Numeric.Bool */
export function isNonZero(self: Value): boolean {
  const value = unbox(self);
  if (value instanceof Num) return value.value !== 0;
  if (value instanceof Rat) return value.numerator !== 0;
  if (typeof value !== "object") return !!value;
  if (value instanceof Complex) return value.re !== 0 || value.im !== 0;
  const own = methodsOf(value);
  const number = own.$Numeric && val(own.$Numeric(value));
  return isNonZero(number !== undefined && number !== value ? number : bridged(value));
}

/** @method Cool.isNaN @method Numeric.isNaN */
export function isNotANumber(self: Value): boolean {
  const number = toNumber(self);
  if (isPlainReal(number)) return Number.isNaN(doubleOf(number));
  return Number.isNaN((number as Complex).re) || Number.isNaN((number as Complex).im);
}

/** @method Numeric.ACCEPTS @unthreaded */
export function numberAccepts(self: Value, topic: Value): Value {
  if (isJunction(topic)) return topic.thread((state) => numberAccepts(self, state));
  if (topic instanceof Type || (!isNumeric(topic) && !hasNumericValue(topic))) return false;
  const number = isNumeric(topic) ? topic : dot.Numeric(topic);
  if (number instanceof Failure) return dot.Bool(number);
  return compareNumbers(self, number, "==") === 0 || (isNotANumber(self) && isNotANumber(number));
}

function hasNumericValue(value: Value): boolean {
  if (value instanceof Failure) return false;
  return typeof value === "string" || methodsOf(value).$Numeric !== undefined || Cool.accepts(value);
}

/** @method Bool.ACCEPTS @unthreaded */
export function boolAccepts(self: Value, _topic: Value): Value {
  return unbox(self);
}

function isNearly(value: number, whole: number): boolean {
  const scale = whole === 0 ? 1 : Math.max(Math.abs(value), Math.abs(whole));
  return Math.abs(value - whole) < scale * tolerance();
}

/** @method Cool.narrow @method Numeric.narrow */
export function narrow(self: Value): Value {
  const number = toNumber(self);
  if (number instanceof Rat) return number.denominator === 1 ? number.numerator : number;
  if (number instanceof Complex) {
    if (number.im === 0 || isNearly(number.im / number.re, 0)) return narrow(new Num(number.re));
    return isNearly(number.re / number.im, 0) ? new Complex(0, number.im) : number;
  }
  if (!(number instanceof Num)) return number;
  const whole = Math.trunc(number.value);
  return isNearly(number.value, whole) ? intOfDouble(whole) : number;
}

/** @method Int:_.new @unthreaded */
export function newInt(self: Value, value: Value = 0): Value {
  const type = typeOf(self);
  if (type === BoolType)
    throwError(
      "X::Constructor::BadType",
      "Enum 'Bool' is insufficiently type-like to be instantiated.  Did you mean 'class'?",
      { type },
    );
  if (type.kind === "subset")
    throwError("X::AdHoc", `You cannot create an instance of this type (${type.name})`);
  return value instanceof Type ? noCandidate("new", self, value) : toInt(value);
}

/** @method Num:_.new @unthreaded */
export function newNum(self: Value, value: Value = 0): Num {
  return value instanceof Type ? noCandidate("new", self, value) : new Num(toDouble(value));
}
