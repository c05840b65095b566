import { pair, productError, rest, series, sumError } from "./double-double.ts";

/** π / 64, in three parts. */
const STEP = 0.04908738521234052;
const STEP_LOW = 1.9135106236677394e-18;
const STEP_LOWEST = -4.679327827684906e-35;
/** Beyond these sizes the engine's answer stands. */
const LARGEST = 1e8;
const SMALLEST = 1e-100;

/** The sine of each step of a full turn, as a pair. */
let table: Float64Array | undefined;

function makeTable(): Float64Array {
  const made = new Float64Array(256);
  for (let step = 1; step <= 32; step++) {
    const [high, low] = step === 32 ? [1, 0] : series(STEP, STEP_LOW, step, [0n, 1n, 0n, -1n]);
    for (const at of [step, 64 - step]) {
      made.set([high, low], 2 * at);
      made.set([-high, -low], 2 * at + 128);
    }
  }
  return made;
}

/** The sine of `x` plus some quarter turns. It gives a pair. */
function sinePair(x: number, quarters: number): number {
  const sines = (table ??= makeTable());
  const steps = Math.round(x / STEP);
  const near = x - steps * STEP - productError(steps, STEP);
  const nearError = sumError(x - steps * STEP, -productError(steps, STEP));
  const r = near - steps * STEP_LOW;
  const rLow =
    nearError + sumError(near, -steps * STEP_LOW) - productError(steps, STEP_LOW) - steps * STEP_LOWEST;
  const square = r * r;
  const sineRest = rLow - r * square * (1 / 6 - square * (1 / 120 - square * (1 / 5040 - square / 362880)));
  const cosineRest = -r * rLow - square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square / 40320)));
  const at = 2 * ((steps + 32 * quarters) & 127);
  const sine = sines[at];
  const cosine = sines[(at + 64) & 255];
  const small =
    sumError(sine, cosine * r) + productError(cosine, r) + sines[at + 1] + sines[(at + 65) & 255] * r;
  return pair(sine + cosine * r, small + cosine * sineRest + sine * cosineRest);
}

function isOrdinary(x: number): boolean {
  return Math.abs(x) < LARGEST && Math.abs(x) > SMALLEST;
}

/** @helper */
export function roundedSin(x: number): number {
  return isOrdinary(x) ? sinePair(x, 0) : Math.sin(x);
}

/** @helper */
export function roundedCos(x: number): number {
  return isOrdinary(x) ? sinePair(x, 1) : Math.cos(x);
}

/** @helper */
export function roundedTan(x: number): number {
  if (!isOrdinary(x)) return Math.tan(x);
  const sine = sinePair(x, 0);
  const sineLow = rest[0];
  const cosine = sinePair(x, 1);
  const rough = sine / cosine;
  return rough + (sine - rough * cosine - productError(rough, cosine) + sineLow - rough * rest[0]) / cosine;
}

// Each inverse takes one step of Newton's method from the engine's answer.

export function roundedAtan2(y: number, x: number): number {
  const rough = Math.atan2(y, x);
  if (!isOrdinary(rough) || !isOrdinary(x / LARGEST) || !isOrdinary(y / LARGEST)) return rough;
  const sine = sinePair(rough, 0);
  const sineLow = rest[0];
  const cosine = sinePair(rough, 1);
  const across =
    y * cosine - x * sine + (productError(y, cosine) - productError(x, sine) + y * rest[0] - x * sineLow);
  return rough + across / (x * cosine + y * sine);
}

/** @helper */
export function roundedAtan(x: number): number {
  return roundedAtan2(x, 1);
}

/** @helper */
export function roundedAsin(x: number): number {
  const rough = Math.asin(x);
  return isOrdinary(rough) && Math.abs(x) < 1
    ? rough + (x - sinePair(rough, 0) - rest[0]) / Math.cos(rough)
    : rough;
}

/** @helper */
export function roundedAcos(x: number): number {
  const rough = Math.acos(x);
  // Near 1 the cosine is too flat to correct anything.
  return x < 0.999 && x > -1 ? rough + (sinePair(rough, 1) - x + rest[0]) / Math.sin(rough) : rough;
}
