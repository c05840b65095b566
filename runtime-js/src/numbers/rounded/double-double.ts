// JavaScript's elementary functions may be off in the last digit, and differ between engines. Those in this
// folder work to about 65 bits, in pairs of doubles, and round once. So they print what C's library prints.

/** A function that gives a pair returns the larger part and leaves the other here. */
export const rest = /* @__PURE__ */ new Float64Array(1);

/** What rounding took from `a + b`. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

function upperHalf(value: number): number {
  const scaled = value * 134217729;
  return scaled - (scaled - value);
}

/** What rounding took from `a * b`. */
export function productError(a: number, b: number): number {
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

/** Rounds `large + small`, and leaves the error in `rest[0]`. */
export function pair(large: number, small: number): number {
  rest[0] = sumError(large, small);
  return large + small;
}

/** Sums the Taylor series of exp at `steps` times a pair, with each term's weight going round `weights`. */
export function series(high: number, low: number, steps: number, weights: bigint[]): [number, number] {
  const scale = 2 ** 120;
  const x = (BigInt(high * scale) + BigInt(Math.round(low * scale))) * BigInt(steps);
  let sum = 0n;
  for (let term = BigInt(scale), n = 0; term > 0n; term = ((term * x) >> 120n) / BigInt(++n)) {
    sum += term * weights[n % weights.length];
  }
  return [Number(sum) / scale, Number(sum - BigInt(Number(sum))) / scale];
}
