// Exact arithmetic on Ints in both of their forms.
import { normalizeInt } from "../values/number.ts";
import type { Int } from "../values/value.ts";

/** Whether the result of adding or multiplying safe integers is exact. */
export function isSafe(value: number): boolean {
  return value <= 9007199254740991 && value >= -9007199254740991;
}

export function isBareInt(value: unknown): value is Int {
  return typeof value === "number" || typeof value === "bigint";
}

/** The Int for a finite double that has no fraction. */
export function intOfDouble(value: number): Int {
  return isSafe(value) ? value + 0 : BigInt(value);
}

export function addInts(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && isSafe(a + b)) return a + b;
  return normalizeInt(BigInt(a) + BigInt(b));
}

export function subtractInts(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && isSafe(a - b)) return a - b;
  return normalizeInt(BigInt(a) - BigInt(b));
}

export function multiplyInts(a: Int, b: Int): Int {
  // Adding zero turns -0 into 0.
  if (typeof a === "number" && typeof b === "number" && isSafe(a * b)) return a * b + 0;
  return normalizeInt(BigInt(a) * BigInt(b));
}

export function negateInt(value: Int): Int {
  return typeof value === "number" ? 0 - value : -value;
}

export function absInt(value: Int): Int {
  return value < 0 ? negateInt(value) : value;
}

export function compareInts(a: Int, b: Int): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Rounds towards minus infinity. The divisor is not zero. */
export function floorDivide(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  const [dividend, divisor] = [BigInt(a), BigInt(b)];
  if (dividend < 0n === divisor < 0n)
    return normalizeInt(shortQuotient(dividend, divisor) ?? dividend / divisor);
  const quotient = dividend / divisor;
  return normalizeInt(quotient * divisor === dividend ? quotient : quotient - 1n);
}

/** The quotient of huge numbers of about one size, which their leading bits nearly always decide. */
function shortQuotient(dividend: bigint, divisor: bigint): bigint | undefined {
  if (Number(divisor) !== Infinity) return undefined;
  const shift = BigInt(bitLength(divisor) - 128);
  const [top, bottom] = [dividend >> shift, divisor >> shift];
  if (top >> 192n !== 0n) return undefined;
  const least = top / (bottom + 1n);
  return least === (top + 1n) / bottom ? least : undefined;
}

/** Has the sign of the divisor, which is not zero. */
export function floorModulo(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const rest = a % b;
    return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
  }
  const divisor = BigInt(b);
  const rest = BigInt(a) % divisor;
  return normalizeInt(rest !== 0n && rest < 0n !== divisor < 0n ? rest + divisor : rest);
}

/** For a value that is not negative. */
export function bitLength(value: bigint): number {
  let length = 0;
  // A shift costs only as much as its result is long, so the search goes from the top.
  for (let step = 1n << 30n; step >= 32n; step >>= 1n) {
    const top = value >> step;
    if (top !== 0n) [value, length] = [top, length + Number(step)];
  }
  return length + 32 - Math.clz32(Number(value));
}

export function gcdOfSmall(a: number, b: number): number {
  a = Math.abs(a);
  b = Math.abs(b);
  while (a > 0x7fffffff || b > 0x7fffffff) {
    if (b === 0) return a;
    const rest = a % b;
    a = b;
    b = rest;
  }
  // A loop of its own keeps the common case in machine integers.
  let x = a | 0;
  let y = b | 0;
  while (y !== 0) {
    const rest = (x % y) | 0;
    x = y;
    y = rest;
  }
  return x;
}

/** Lehmer's method: as many of Euclid's steps at once as the bits above `shift` decide. */
function euclidSteps(x: bigint, y: bigint, shift: bigint): [bigint, bigint] {
  let [u, v, a, b, c, d] = [Number(x >> shift), Number(y >> shift), 1, 0, 0, 1];
  while (v + c !== 0 && v + d !== 0) {
    const quotient = Math.floor((u + a) / (v + c));
    if (quotient !== Math.floor((u + b) / (v + d))) break;
    [u, v, a, b, c, d] = [v, u - quotient * v, c, d, a - quotient * c, b - quotient * d];
  }
  return b === 0 ? [y, x % y] : [BigInt(a) * x + BigInt(b) * y, BigInt(c) * x + BigInt(d) * y];
}

export function gcdInts(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return gcdOfSmall(a, b);
  let [x, y] = [BigInt(absInt(a)), BigInt(absInt(b))];
  if (x < y) [x, y] = [y, x];
  for (let length = 0; y > 9007199254740991n;) {
    // The length falls by little at each step, so the last one is a good place to look from.
    const top = length > 0 ? Number(x >> BigInt(length - 50)) : 0;
    length = top > 0 ? length - 50 + Math.ceil(Math.log2(top + 1)) : bitLength(x);
    [x, y] = euclidSteps(x, y, BigInt(length - 50));
  }
  return y === 0n ? normalizeInt(x) : gcdOfSmall(Number(y), Number(x % y));
}

/** The exponent is not negative. Gives `undefined` when the result is too large to hold. */
export function raiseInt(base: Int, exponent: Int): Int | undefined {
  if (exponent === 0) return 1;

  if (base === 0 || base === 1) return base;
  if (base === -1) return floorModulo(exponent, 2) === 0 ? 1 : -1;
  const bits = typeof base === "number" ? Math.log2(Math.abs(base)) : bitLength(BigInt(absInt(base)));
  const size = bits * Number(exponent);
  if (size >= 2 ** 30) return undefined;
  if (size > 52) return normalizeInt(BigInt(base) ** BigInt(exponent));
  // `**` on doubles is not exact.
  let result = 1;
  for (let count = 0; count < exponent; count++) result *= base as number;
  return result;
}
