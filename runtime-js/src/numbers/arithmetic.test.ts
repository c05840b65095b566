// Int and Rat arithmetic against BigInt, on seeded operands that crowd the edges of each representation.
import { describe, expect, test } from "vitest";
import type { Rat } from "../values/number.ts";
import type { Int, Value } from "../values/value.ts";

// The linked runtime, since its source files cannot be loaded one by one.
const linked = new URL("../../../dist/runtime.js", import.meta.url).href;
const runtime = (await import(linked)) as Record<string, (...args: Value[]) => Value>;

const ROUNDS = 4000;
const WIDTHS = [1, 3, 8, 16, 26, 27, 30, 31, 32, 33, 52, 53, 54, 63, 64, 65, 130, 1500];

function generator(seed: number): () => bigint {
  const next = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;
  return () => {
    const width = WIDTHS[next(WIDTHS.length)];
    let bits = 0n;
    for (let count = 0; count < width; count += 16) bits = (bits << 16n) | BigInt(next(65536));
    const size = next(3) === 0 ? (1n << BigInt(width)) + BigInt(next(5) - 2) : BigInt.asUintN(width, bits);
    return next(2) === 0 ? size : -size;
  };
}

const int = (value: bigint): Int => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
const abs = (value: bigint): bigint => (value < 0n ? -value : value);
const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? abs(a) : gcd(b, a % b));
const mod = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;

describe("Int", () => {
  const operations: Record<string, (a: bigint, b: bigint) => bigint | boolean> = {
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    intDivide: (a, b) => (a - mod(a, b)) / b,
    modulo: mod,
    divisible: (a, b) => a % b === 0n,
    gcd,
    bitAnd: (a, b) => a & b,
    bitOr: (a, b) => a | b,
    bitXor: (a, b) => a ^ b,
    numLess: (a, b) => a < b,
    numEqual: (a, b) => a === b,
  };

  test.each(Object.keys(operations))("%s", (name) => {
    const next = generator(1);
    for (let round = 0; round < ROUNDS; round++) {
      const [a, b] = [next(), next() || 1n];
      const expected = operations[name](a, b);
      expect(runtime[name](int(a), int(b)), `${a}, ${b}`).toBe(
        typeof expected === "bigint" ? int(expected) : expected,
      );
    }
  });

  test("shifts and powers", () => {
    const next = generator(2);
    for (let round = 0; round < ROUNDS; round++) {
      const [a, count] = [next(), next() % 70n];
      expect(runtime.shiftLeft(int(a), int(count)), `${a}, ${count}`).toBe(int(a << count));
      expect(runtime.shiftRight(int(a), int(count)), `${a}, ${count}`).toBe(int(a >> count));
      expect(runtime.power(int(a), int(abs(count) % 9n)), `${a}, ${count}`).toBe(int(a ** (abs(count) % 9n)));
    }
  });

  test("gcd of huge numbers with a huge common factor", () => {
    const next = generator(5);
    for (let round = 0; round < 500; round++) {
      const [a, b, factor] = [next() * next() + next(), next() * next() + next(), next()];
      expect(runtime.gcd(int(a * factor), int(b * factor))).toBe(int(gcd(a, b) * abs(factor)));
    }
  });

  test("div of huge numbers with a small quotient", () => {
    const next = generator(3);
    for (let round = 0; round < ROUNDS; round++) {
      const [divisor, quotient] = [(1n << 2000n) + next(), abs(next()) % (1n << 70n)];
      for (const rest of [0n, divisor - 1n, abs(next())]) {
        expect(runtime.intDivide(int(divisor * quotient + rest), divisor)).toBe(int(quotient));
      }
    }
  });
});

describe("Rat", () => {
  type Parts = [bigint, bigint];
  const operations: Record<string, (a: Parts, b: Parts) => Parts> = {
    add: ([a, b], [c, d]) => [a * d + c * b, b * d],
    subtract: ([a, b], [c, d]) => [a * d - c * b, b * d],
    multiply: ([a, b], [c, d]) => [a * c, b * d],
    divide: ([a, b], [c, d]) => [a * d, b * c],
    modulo: ([a, b], [c, d]) => [mod(a * d, c * b), b * d],
  };
  const rat = ([numerator, denominator]: Parts): Value => runtime.exactRat(int(numerator), int(denominator));

  test.each(Object.keys(operations))("%s", (name) => {
    const next = generator(4);
    const parts = (): Parts => [next() % (1n << 140n) || 1n, abs(next()) % (1n << 64n) || 1n];
    for (let round = 0; round < ROUNDS; round++) {
      const [a, b] = [parts(), parts()];
      const [top, bottom] = operations[name](a, b);
      const divisor = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
      const result = runtime[name](rat(a), rat(b));
      if (bottom / divisor < 1n << 64n) {
        const { numerator, denominator } = result as Rat;
        expect([numerator, denominator], `${a}; ${b}`).toEqual([int(top / divisor), int(bottom / divisor)]);
      } else {
        // Reading the decimal expansion rounds correctly, as the conversion must.
        expect(result, `${a}; ${b}`).toHaveProperty("value", Number(`${(top * 10n ** 400n) / bottom}e-400`));
      }
      expect(runtime.numLess(rat(a), rat(b))).toBe(a[0] * b[1] < b[0] * a[1]);
    }
  });
});
