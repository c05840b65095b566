// Roots, powers and logarithms, the parts of a Complex, and the constants.
import { roundedAtan2 } from "./rounded/circular.ts";
import { roundedExp, roundedLog, roundedPow } from "./rounded/exponential.ts";
import { toDouble, toIndex } from "../protocols/numeric.ts";
import { RakuList, seqOf } from "../values/list.ts";
import { Num } from "../values/number.ts";
import { unbox } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { methodNotFound } from "../dispatch/missing.ts";
import { divide, power } from "./arithmetic.ts";
import { Complex, fromPolar, toComplex } from "./complex.ts";
import { doubleOf, type PlainReal, toNumber } from "./operands.ts";

/** @term pi @term π */
export const PI = /* @__PURE__ */ new Num(3.141592653589793);
/** @term tau @term τ */
export const TAU = /* @__PURE__ */ new Num(6.283185307179586);
/** @term e @term 𝑒 */
export const E = /* @__PURE__ */ new Num(2.718281828459045);
/** @term i */
export const I = /* @__PURE__ */ new Complex(0, 1);

/** Applies a function that has a form for real numbers and one for complex ones. */
export function evaluate(
  self: Value,
  ofReal: (x: number) => number,
  ofComplex: (z: Complex) => Complex,
): Value {
  const number = toNumber(self);
  return number instanceof Complex ? ofComplex(number) : new Num(ofReal(doubleOf(number as PlainReal)));
}

/** @sub postfix:<i> @threads */
export function imaginary(value: Value): Complex {
  const number = toNumber(value);
  return number instanceof Complex
    ? new Complex(-number.im, number.re)
    : new Complex(0, doubleOf(number as PlainReal));
}

export function complexSqrt(z: Complex): Complex {
  const size = z.abs();
  const im = Math.sqrt((size - z.re) / 2);
  return new Complex(Math.sqrt((size + z.re) / 2), z.im < 0 || Object.is(z.im, -0) ? -im : im);
}

/** @method Cool.sqrt @method Numeric.sqrt @method Num.sqrt @method Int.sqrt @sub sqrt */
export function sqrt(self: Value): Value {
  return self instanceof Num ? new Num(Math.sqrt(self.value)) : evaluate(self, Math.sqrt, complexSqrt);
}

/** @method Cool.exp @method Numeric.exp @sub exp */
export function exp(self: Value, base?: Value): Value {
  return base === undefined ? evaluate(self, roundedExp, (z) => z.exp()) : power(base, self);
}

/** @method Cool.log @method Numeric.log @sub log */
export function log(self: Value, base?: Value): Value {
  return base === undefined ? evaluate(self, roundedLog, (z) => z.log()) : divide(log(self), log(base));
}

/** @method Cool.log10 @method Numeric.log10 @sub log10 */
export function log10(self: Value): Value {
  return log(self, 10);
}

/** @method Cool.log2 @method Numeric.log2 @sub log2 */
export function log2(self: Value): Value {
  return log(self, 2);
}

/** @method Cool.roots @method Numeric.roots @sub roots */
export function roots(self: Value, count: Value): Value {
  const [z, n] = [toComplex(self), toIndex(count)];
  if (n === 1) return z;
  if (n < 1 || !Number.isFinite(z.re) || !Number.isFinite(z.im)) return new Num(NaN);
  const [size, angle] = [roundedPow(z.abs(), 1 / n), roundedAtan2(z.im, z.re)];
  return seqOf(Array.from({ length: n }, (_, turn) => fromPolar(size, (angle + turn * 2 * Math.PI) / n)));
}

/** @method Cool.cis @method Numeric.cis @sub cis */
export function cis(self: Value): Complex {
  return imaginary(self).exp();
}

/** @method Cool.unpolar @method Real.unpolar @sub unpolar */
export function unpolar(self: Value, angle: Value): Complex {
  return fromPolar(toDouble(self), toDouble(angle));
}

/** @method Cool.conj @method Numeric.conj */
export function conj(self: Value): Value {
  const number = toNumber(self);
  return number instanceof Complex ? new Complex(number.re, -number.im) : number;
}

/** These are separate exports, rather than in Complex's table, to keep that small. */
function complexOnly(self: Value, method: string): Complex {
  const value = unbox(self);
  return value instanceof Complex ? value : methodNotFound(method, self);
}

/** @method Numeric.re */
export function re(self: Value): Num {
  return new Num(complexOnly(self, "re").re);
}

/** @method Numeric.im */
export function im(self: Value): Num {
  return new Num(complexOnly(self, "im").im);
}

/** @method Numeric.reals */
export function reals(self: Value): RakuList {
  const z = complexOnly(self, "reals");
  return new RakuList([new Num(z.re), new Num(z.im)]);
}

/** @method Numeric.polar */
export function polar(self: Value): RakuList {
  const z = complexOnly(self, "polar");
  return new RakuList([new Num(z.abs()), new Num(roundedAtan2(z.im, z.re))]);
}
