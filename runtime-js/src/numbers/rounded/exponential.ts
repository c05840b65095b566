import { pair, productError, rest, series, sumError } from "./double-double.ts";

/** ln 2 / 64, as a pair. */
const STEP = 0.010830424696249145;
const STEP_LOW = 3.623510646634843e-19;

/** Each 2 ** (n / 64) as a pair, and then each power of two from 2 ** -1023. */
let table: Float64Array | undefined;

function makeTable(): Float64Array {
  const made = new Float64Array(128 + 2047);
  for (let step = 0; step < 64; step++) made.set(series(STEP, STEP_LOW, step, [1n]), 2 * step);
  for (let at = 128, power = 1.1125369292536007e-308; at < made.length; power *= 2) made[at++] = power;
  return made;
}

/** For a pair below 660 in size. It gives a pair. */
function expPair(x: number, low: number): number {
  const powers = (table ??= makeTable());
  const steps = Math.round(x / STEP);
  const near = x - steps * STEP;
  const correction = low - productError(steps, STEP) - steps * STEP_LOW;
  const r = near + correction;
  const beyond =
    sumError(near, correction) +
    r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720 + r / 5040)))));
  const base = powers[2 * (steps & 63)];
  const small =
    sumError(base, base * r) + productError(base, r) + base * beyond + powers[2 * (steps & 63) + 1] * (1 + r);
  const scale = powers[128 + 1023 + (steps >> 6)];
  return pair((base + base * r) * scale, small * scale);
}

/** One step of Newton's method from the engine's answer. It gives a pair. */
function logPair(x: number, rough: number): number {
  const inverse = expPair(-rough, 0);
  return pair(rough, x * inverse - 1 + productError(x, inverse) + x * rest[0]);
}

/** @helper */
export function roundedExp(x: number): number {
  return Math.abs(x) < 660 ? expPair(x, 0) : Math.exp(x);
}

/** @helper */
export function roundedLog(x: number): number {
  const rough = Math.log(x);
  return Math.abs(rough) < 660 ? logPair(x, rough) : rough;
}

/** Like `**`, which also decides every special case. */
export function roundedPow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  const size = Math.abs(base);
  const rough = Math.log(size);
  const isOrdinary = Math.abs(rough * exponent) < 660 && Math.abs(rough) < 660 && rough !== 0;
  if (!isOrdinary || (base < 0 && !Number.isInteger(exponent))) return base ** exponent;
  const log = logPair(size, rough);
  const power = expPair(log * exponent, productError(log, exponent) + rest[0] * exponent);
  return base < 0 && exponent % 2 !== 0 ? -power : power;
}
