import { numLess } from "../compare/numeric.ts";
import { throwError, throwException } from "../errors/throw.ts";
import { flatten } from "../lists/flatten.ts";
import { truthy } from "../protocols/coerce.ts";
import { toInt } from "../protocols/numeric.ts";
import { Iter } from "../values/iterator.ts";
import { Seq } from "../values/list.ts";
import { Num, normalizeInt, Rat } from "../values/number.ts";
import { val } from "../values/scalar.ts";
import type { Int, Item, Value } from "../values/value.ts";
import { divide, subtract } from "./arithmetic.ts";
import { intDivide, modulo, remainder } from "./division.ts";
import { floorModulo, intOfDouble, isBareInt } from "./integer.ts";
import { outOfBounds } from "./limits.ts";
import { divisionByZero, type PlainReal, toReal } from "./operands.ts";

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n % modulus;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === "1") result = (result * base) % modulus;
  }
  return result;
}

/** `a * b % modulus` for operands below the modulus, which is below 2^50. */
function multiplyModulo(a: number, b: number, modulus: number): number {
  const product = a * b;
  if (product <= 9007199254740991) return remainder(product, modulus);
  const quotient = Math.floor(product / modulus);
  // Both products are rounded, but what each lost can be recovered exactly.
  const rest = product - quotient * modulus + (roundingError(a, b) - roundingError(quotient, modulus));
  return rest < 0 ? rest + modulus : rest >= modulus ? rest - modulus : rest;
}

function upperHalf(value: number): number {
  const spread = value * 134217729;
  return spread - (spread - value);
}

/** The exact product less the rounded one, by Dekker's method. */
function roundingError(a: number, b: number): number {
  const [x, y] = [upperHalf(a), upperHalf(b)];
  return x * y - a * b + x * (b - y) + (a - x) * y + (a - x) * (b - y);
}

function smallPowerModulo(base: number, exponent: number, modulus: number): number {
  let result = 1 % modulus;
  for (; exponent > 0; exponent = Math.floor(exponent / 2)) {
    if (exponent & 1) result = multiplyModulo(result, base, modulus);
    base = multiplyModulo(base, base, modulus);
  }
  return result;
}

const SMALL_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71];

/** Miller-Rabin. The first four primes as witnesses decide every 31-bit number, and nine every 50-bit one. */
function isSmallPrime(value: number): boolean {
  for (const prime of SMALL_PRIMES) if (remainder(value, prime) === 0) return value === prime;
  if (value < 73 * 73) return true;
  let [odd, twos] = [value - 1, 0];
  for (; (odd & 1) === 0; odd /= 2) twos++;
  const witnesses = value < 1373653 ? 2 : value < 3215031751 ? 4 : 9;
  for (let index = 0; index < witnesses; index++) {
    let x = smallPowerModulo(SMALL_PRIMES[index], odd, value);
    if (x === 1) continue;
    for (let round = 1; round < twos && x !== value - 1; round++) x = multiplyModulo(x, x, value);
    if (x !== value - 1) return false;
  }
  return true;
}

/** The same test, which is certain below 3e24. Beyond, witnesses that depend on the number join the fixed ones. */
function isLargePrime(value: bigint): boolean {
  const primes = SMALL_PRIMES.map(BigInt);
  if (primes.some((prime) => value % prime === 0n)) return false;
  let [odd, twos] = [value - 1n, 0];
  for (; (odd & 1n) === 0n; odd >>= 1n) twos++;
  const derived = value < 3n * 10n ** 24n ? [] : primes.slice(1, 9).map((prime) => value / prime + prime);
  return [...primes.slice(0, 13), ...derived].every((witness) => {
    let x = powerModulo(witness, odd, value);
    if (x === 1n) return true;
    for (let round = 1; round < twos && x !== value - 1n; round++) x = (x * x) % value;
    return x === value - 1n;
  });
}

function wholeValue(real: PlainReal): Int | undefined {
  if (real instanceof Num) return Number.isInteger(real.value) ? intOfDouble(real.value) : undefined;
  if (real instanceof Rat) return real.denominator === 1 ? real.numerator : undefined;
  return real;
}

/** @method Cool.is-prime @method Real.is-prime @method Int.is-prime @sub is-prime */
export function isPrime(self: Value): boolean {
  const value = wholeValue(toReal(self));
  if (value === undefined || value < 2) return false;
  return value < 2 ** 50 ? isSmallPrime(value as number) : isLargePrime(BigInt(value));
}

function inverseModulo(value: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [value, modulus, 1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  if (a !== 1n) throwError("X::AdHoc", `${value} has no inverse modulo ${modulus}`);
  return ((x % modulus) + modulus) % modulus;
}

/** @method Cool.expmod @sub expmod */
export function expmod(self: Value, exponent: Value, modulus: Value): Value {
  const [times, divisor] = [toInt(exponent), toInt(modulus)];
  if (divisor === 0) return divisionByZero(self, "expmod");
  const size = divisor < 0 ? -divisor : divisor;
  const base = floorModulo(toInt(self), size);
  if (size < 2 ** 50 && typeof times === "number" && times >= 0) {
    return floorModulo(smallPowerModulo(base as number, times, size as number), divisor);
  }
  const start = times < 0 ? inverseModulo(BigInt(base), BigInt(size)) : BigInt(base);
  return floorModulo(
    normalizeInt(powerModulo(start, BigInt(times < 0 ? -times : times), BigInt(size))),
    divisor,
  );
}

class Polymod extends Iter {
  rest: Value | undefined;
  readonly divisors: Iter;
  readonly endless: boolean;

  constructor(value: Value, divisors: Iter) {
    super();
    this.rest = value;
    this.divisors = divisors;
    this.endless = divisors.lazy;
  }

  pull(): Item | undefined {
    const { rest, divisors, endless } = this;
    // With endless divisors, it ends when nothing is left.
    if (rest === undefined || (endless && !truthy(rest))) return undefined;
    const next = divisors.pull();
    const divisor = next === undefined ? undefined : toReal(val(next));
    if (divisor === undefined || (endless && divisor === 1)) {
      this.rest = undefined;
      return rest;
    }
    if (!truthy(divisor)) throwException(divisionByZero(rest, "polymod").exception);
    const digit = modulo(rest, divisor);
    this.rest =
      isBareInt(rest) && isBareInt(divisor)
        ? intDivide(rest, divisor)
        : divide(subtract(rest, digit), divisor);
    return digit;
  }
}

/** @method Real.polymod @raw */
export function polymod(self: Value, ...divisors: Item[]): Value {
  if (numLess(self, 0)) return outOfBounds("invocant to polymod", self, "0..^Inf");
  return new Seq(new Polymod(toReal(self), flatten(divisors.map(val))));
}
