import { Complex, toComplex, tolerance } from "../numbers/complex.ts";
import { multiply, subtract } from "../numbers/arithmetic.ts";
import { toNumber } from "../numbers/operands.ts";
import { abs } from "../numbers/rounding.ts";
import { truthy } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { Num } from "../values/number.ts";
import type { Nameds, Value } from "../values/value.ts";
import { compareNumbers } from "./numeric.ts";

/** The tolerance is relative, except against zero. */
function isClose(a: Value, b: Value, margin: Value): boolean {
  if (compareNumbers(a, b) === 0) return true;
  const larger = compareNumbers(abs(a), abs(b)) > 0 ? abs(a) : abs(b);
  return compareNumbers(abs(subtract(a, b)), truthy(a) && truthy(b) ? multiply(larger, margin) : margin) < 0;
}

/** @sub infix:<=~=> @sub infix:<≅> @identity true @threads */
export function approximatelyEqual(this: Nameds, left: Value, right: Value): boolean {
  const margin = options(this).$tolerance ?? new Num(tolerance());
  const [a, b] = [toNumber(left), toNumber(right)];
  if (!(a instanceof Complex || b instanceof Complex)) return isClose(a, b, margin);
  const [x, y] = [toComplex(a), toComplex(b)];
  return isClose(new Num(x.re), new Num(y.re), margin) && isClose(new Num(x.im), new Num(y.im), margin);
}
