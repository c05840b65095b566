import { findDynamic } from "../control/dynamic-variables.ts";
import { warning } from "../control/warn.ts";
import { failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import { Num, Rat } from "../values/number.ts";
import { methodsOf, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Int, Value } from "../values/value.ts";
import {
  absInt,
  addInts,
  bitLength,
  compareInts,
  floorDivide,
  gcdInts,
  gcdOfSmall,
  isSafe,
  multiplyInts,
  negateInt,
} from "./integer.ts";

/** A number with no rounding in it. */
export type Exact = Int | Rat;

export function numeratorOf(value: Exact): Int {
  return typeof value === "object" ? value.numerator : value;
}

export function denominatorOf(value: Exact): Int {
  return typeof value === "object" ? value.denominator : 1;
}

/** A Rat in lowest terms, however large its denominator: what a literal or `Rat.new` gives. @helper */
export function exactRat(numerator: Int, denominator: Int): Rat {
  if (typeof numerator === "number" && typeof denominator === "number" && denominator > 0) {
    const divisor = gcdOfSmall(numerator, denominator);
    return new Rat(numerator / divisor, denominator / divisor);
  }
  let divisor = gcdInts(numerator, denominator) || 1;
  if (denominator < 0) divisor = negateInt(divisor);
  return new Rat(floorDivide(numerator, divisor), floorDivide(denominator, divisor));
}

/** The quotient of two Ints: a Rat, or a Num when the denominator needs more than 64 bits. @helper */
export function makeRat(numerator: Int, denominator: Int): Value {
  return limited(exactRat(numerator, denominator));
}

function limited(rat: Rat): Value {
  return typeof rat.denominator === "number" || rat.denominator <= 0xffffffffffffffffn ? rat : overflow(rat);
}

/** Gives `rat` the type that an operation on `a` and `b` has: FatRat if either is one. */
export function resultOf(rat: Rat, a: Exact, b: Exact): Value {
  const model = typeof a === "object" && a.fat ? a : typeof b === "object" && b.fat ? b : undefined;
  if (model === undefined) return limited(rat);
  return new (model.constructor as typeof Rat)(rat.numerator, rat.denominator);
}

function overflow(rat: Rat): Value {
  const policy = val(findDynamic("$*RAT-OVERFLOW") ?? 0);
  const upgrade = methodsOf(policy)["$UPGRADE-RAT"];
  if (upgrade) return val(upgrade(policy, rat.numerator, rat.denominator));
  const { name } = policy as Type;
  const refusal = `Upgrading of Rat ${rat.numerator} / ${rat.denominator} not allowed`;
  if (name === "Exception") throwError("X::AdHoc", refusal);
  if (name === "Failure") return failWith("X::AdHoc", refusal);
  if (name === "CX::Warn") warning(`Downgrading Rat ${rat.numerator} / ${rat.denominator} to Num`);
  return new Num(ratToDouble(rat));
}

/** `a + n/d`, where both are in lowest terms. */
export function addFraction(a: Exact, n: Int, d: Int): Rat {
  const numerator = numeratorOf(a);
  const denominator = denominatorOf(a);
  if (typeof numerator === "number" && typeof denominator === "number") {
    if (typeof n === "number" && typeof d === "number") {
      const left = numerator * d;
      const right = n * denominator;
      const isSmall = isSafe(Math.abs(left) + Math.abs(right)) && isSafe(denominator * d);
      if (isSmall) return exactRat(left + right + 0, denominator * d);
    }
  }
  const common = denominator === 0 || d === 0 ? 1 : gcdInts(denominator, d);
  if (common === 1) {
    const sum = addInts(multiplyInts(numerator, d), multiplyInts(n, denominator));
    const product = multiplyInts(denominator, d);
    return product === 0 ? exactRat(sum, 0) : new Rat(sum, product);
  }
  // Only a factor of `common` can divide the sum, which keeps the second gcd small.
  const scale = floorDivide(denominator, common);
  const sum = addInts(multiplyInts(numerator, floorDivide(d, common)), multiplyInts(n, scale));
  const divisor = gcdInts(sum, common);
  return new Rat(floorDivide(sum, divisor), multiplyInts(scale, floorDivide(d, divisor)));
}

/** `a * n/d`, where both are in lowest terms. `d` may be negative. */
export function multiplyFraction(a: Exact, n: Int, d: Int): Rat {
  const numerator = numeratorOf(a);
  const denominator = denominatorOf(a);
  const isSmall = typeof numerator === "number" && typeof denominator === "number";
  if ((isSmall && typeof n === "number" && typeof d === "number") || denominator === 0 || d <= 0) {
    return exactRat(multiplyInts(numerator, n), multiplyInts(denominator, d));
  }
  const [first, second] = [gcdInts(numerator, d), gcdInts(n, denominator)];
  return new Rat(
    multiplyInts(floorDivide(numerator, first), floorDivide(n, second)),
    multiplyInts(floorDivide(denominator, second), floorDivide(d, first)),
  );
}

export function compareExact(a: Exact, b: Exact): number {
  const left = denominatorOf(a);
  const right = denominatorOf(b);
  if (left !== 0 && right !== 0) {
    return compareInts(multiplyInts(numeratorOf(a), right), multiplyInts(numeratorOf(b), left));
  }
  const infinite = (value: Exact): number => (denominatorOf(value) === 0 ? ratToDouble(value as Rat) : 0);
  return infinite(a) === infinite(b) ? 0 : Math.sign(infinite(a) - infinite(b));
}

/** The nearest double. */
export function ratToDouble({ numerator, denominator }: Rat): number {
  if (typeof numerator === "number" && typeof denominator === "number") return numerator / denominator;
  const [top, bottom] = [BigInt(absInt(numerator)), BigInt(denominator)];
  const shift = 66 - bitLength(top) + bitLength(bottom);
  const [dividend, divisor] = shift > 0 ? [top << BigInt(shift), bottom] : [top, bottom << BigInt(-shift)];
  // The lowest bit records a remainder, so that only a true tie rounds to even.
  const quotient = Number((dividend / divisor) | BigInt(dividend % divisor !== 0n));
  // The scale alone may be out of a double's range.
  const magnitude = quotient * 2 ** -(shift >> 1) * 2 ** -(shift - (shift >> 1));
  return numerator < 0 ? -magnitude : magnitude;
}
