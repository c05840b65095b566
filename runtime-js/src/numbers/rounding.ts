// Sign, magnitude and the nearest whole numbers.
import { needsInstance } from "../dispatch/missing.ts";
import { Type } from "../values/object.ts";
import { Num, Rat } from "../values/number.ts";
import type { Int, Value } from "../values/value.ts";
import { add, divide, multiply, negate } from "./arithmetic.ts";
import { Complex } from "./complex.ts";
import { zeroDenominator } from "./convert.ts";
import { addInts, floorDivide, intOfDouble, isBareInt, multiplyInts, negateInt } from "./integer.ts";
import { doubleOf, type PlainReal, toNumber, toReal } from "./operands.ts";
import { numeratorOf } from "./rat.ts";

function toWhole(
  self: Value,
  method: string,
  ofDouble: (value: number) => number,
  ofFraction: (numerator: Int, denominator: Int) => Int,
): Value {
  if (typeof self === "number" || typeof self === "boolean") return self;
  const number = toNumber(self);
  if (number instanceof Num)
    return Number.isFinite(number.value) ? intOfDouble(ofDouble(number.value)) : number;
  if (number instanceof Rat) {
    return number.denominator === 0
      ? zeroDenominator(number, method)
      : ofFraction(number.numerator, number.denominator);
  }
  return number instanceof Complex ? new Complex(ofDouble(number.re) + 0, ofDouble(number.im) + 0) : number;
}

function ceilingDivide(numerator: Int, denominator: Int): Int {
  return negateInt(floorDivide(negateInt(numerator), denominator));
}

function truncatingDivide(numerator: Int, denominator: Int): Int {
  return (numerator < 0 ? ceilingDivide : floorDivide)(numerator, denominator);
}

function roundingDivide(numerator: Int, denominator: Int): Int {
  return floorDivide(addInts(multiplyInts(numerator, 2), denominator), multiplyInts(denominator, 2));
}

/** @method Cool.floor @method Numeric.floor @method Num.floor @method Rat.floor @method Int.floor @sub floor */
export function floor(self: Value): Value {
  return toWhole(self, "floor", Math.floor, floorDivide);
}

/** @method Cool.ceiling @method Numeric.ceiling @sub ceiling */
export function ceiling(self: Value): Value {
  return toWhole(self, "ceiling", Math.ceil, ceilingDivide);
}

/** @method Cool.truncate @method Numeric.truncate @sub truncate */
export function truncate(self: Value): Value {
  return toWhole(self, "truncate", Math.trunc, truncatingDivide);
}

/** Halves round up. @method Cool.round @method Numeric.round @sub round */
export function round(self: Value, unit?: Value): Value {
  if (unit === undefined) return toWhole(self, "round", Math.round, roundingDivide);
  const [number, scale] = [toNumber(self), toReal(unit)];
  if (!(number instanceof Complex)) return multiply(floor(add(divide(number, scale), new Rat(1, 2))), scale);
  const [re, im] = [number.re, number.im].map((part) => doubleOf(round(new Num(part), scale) as PlainReal));
  return new Complex(re, im);
}

/** @method Cool.abs @method Numeric.abs @method Num.abs @method Int.abs @sub abs */
export function abs(self: Value): Value {
  const number = toNumber(self);
  if (number instanceof Num) return new Num(Math.abs(number.value));
  if (number instanceof Complex) return new Num(number.abs());
  return numeratorOf(number as Int | Rat) < 0 ? negate(number) : number;
}

/** @method Cool.sign @method Numeric.sign @sub sign */
export function sign(self: Value): Value {
  if (self instanceof Type) needsInstance("sign", self);
  const real = toReal(self);
  const result = Math.sign(
    isBareInt(real) || real instanceof Num || real.denominator === 0
      ? doubleOf(real)
      : Number(real.numerator),
  );
  return Number.isNaN(result) ? new Num(NaN) : result + 0;
}
