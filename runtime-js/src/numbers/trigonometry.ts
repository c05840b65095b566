// The circular and hyperbolic functions, their reciprocals and their inverses.
import {
  roundedAcos,
  roundedAsin,
  roundedAtan,
  roundedAtan2,
  roundedCos,
  roundedSin,
  roundedTan,
} from "./rounded/circular.ts";
import { roundedLog } from "./rounded/exponential.ts";
import { toDouble } from "../protocols/numeric.ts";
import { Num } from "../values/number.ts";
import type { Value } from "../values/value.ts";
import { Complex } from "./complex.ts";
import { complexSqrt, evaluate } from "./exponential.ts";

const ONE = /* @__PURE__ */ new Complex(1, 0);

// The defining formulas rather than `Math`'s, whose last digits and overflow differ from Rakudo's.
const realAsinh = (x: number): number =>
  x < 0 ? -realAsinh(-x) : x === 0 ? x : roundedLog(x + Math.sqrt(x * x + 1));
const realAcosh = (x: number): number => (x < 1 ? NaN : roundedLog(x + Math.sqrt(x * x - 1)));
const realAtanh = (x: number): number => roundedLog((1 + x) / (1 - x)) / 2;

const timesI = ({ re, im }: Complex): Complex => new Complex(-im, re);
const overI = ({ re, im }: Complex): Complex => new Complex(im, -re);
const inverse = (z: Complex): Complex => ONE.over(z);

const complexSin = ({ re, im }: Complex): Complex =>
  new Complex(roundedSin(re) * Math.cosh(im), roundedCos(re) * Math.sinh(im));
const complexCos = ({ re, im }: Complex): Complex =>
  new Complex(roundedCos(re) * Math.cosh(im), -roundedSin(re) * Math.sinh(im));
const complexTan = (z: Complex): Complex => complexSin(z).over(complexCos(z));
const complexSinh = (z: Complex): Complex => overI(complexSin(timesI(z)));
const complexCosh = (z: Complex): Complex => complexCos(timesI(z));
const complexTanh = (z: Complex): Complex => overI(complexTan(timesI(z)));

const complexAsin = (z: Complex): Complex =>
  overI(
    timesI(z)
      .plus(complexSqrt(ONE.minus(z.times(z))))
      .log(),
  );
const complexAcos = (z: Complex): Complex => new Complex(Math.PI / 2, 0).minus(complexAsin(z));
const complexAtan = (z: Complex): Complex =>
  timesI(
    ONE.minus(timesI(z))
      .log()
      .minus(ONE.plus(timesI(z)).log()),
  ).scaled(0.5);
const complexAsinh = (z: Complex): Complex => z.plus(complexSqrt(ONE.plus(z.times(z)))).log();
const complexAcosh = (z: Complex): Complex => z.plus(complexSqrt(z.times(z).minus(ONE))).log();
const complexAtanh = (z: Complex): Complex => ONE.plus(z).over(ONE.minus(z)).log().scaled(0.5);

/** @method Cool.atan2 @method Real.atan2 @sub atan2 */
export function atan2(self: Value, x: Value = 1): Num {
  return new Num(roundedAtan2(toDouble(self), toDouble(x)));
}

/** @method Cool.sin @method Numeric.sin @sub sin */
export function sin(self: Value): Value {
  return evaluate(self, roundedSin, complexSin);
}

/** @method Cool.cos @method Numeric.cos @sub cos */
export function cos(self: Value): Value {
  return evaluate(self, roundedCos, complexCos);
}

/** @method Cool.tan @method Numeric.tan @sub tan */
export function tan(self: Value): Value {
  return evaluate(self, roundedTan, complexTan);
}

/** @method Cool.sinh @method Numeric.sinh @sub sinh */
export function sinh(self: Value): Value {
  return evaluate(self, Math.sinh, complexSinh);
}

/** @method Cool.cosh @method Numeric.cosh @sub cosh */
export function cosh(self: Value): Value {
  return evaluate(self, Math.cosh, complexCosh);
}

/** @method Cool.tanh @method Numeric.tanh @sub tanh */
export function tanh(self: Value): Value {
  return evaluate(self, Math.tanh, complexTanh);
}

/** @method Cool.asin @method Numeric.asin @sub asin */
export function asin(self: Value): Value {
  return evaluate(self, roundedAsin, complexAsin);
}

/** @method Cool.acos @method Numeric.acos @sub acos */
export function acos(self: Value): Value {
  return evaluate(self, roundedAcos, complexAcos);
}

/** @method Cool.atan @method Numeric.atan @sub atan */
export function atan(self: Value): Value {
  return evaluate(self, roundedAtan, complexAtan);
}

/** @method Cool.asinh @method Numeric.asinh @sub asinh */
export function asinh(self: Value): Value {
  return evaluate(self, realAsinh, complexAsinh);
}

/** @method Cool.acosh @method Numeric.acosh @sub acosh */
export function acosh(self: Value): Value {
  return evaluate(self, realAcosh, complexAcosh);
}

/** @method Cool.atanh @method Numeric.atanh @sub atanh */
export function atanh(self: Value): Value {
  return evaluate(self, realAtanh, complexAtanh);
}

function reciprocalOf(self: Value, ofReal: (x: number) => number, ofComplex: (z: Complex) => Complex): Value {
  return evaluate(
    self,
    (x) => 1 / ofReal(x),
    (z) => inverse(ofComplex(z)),
  );
}

function atReciprocal(self: Value, ofReal: (x: number) => number, ofComplex: (z: Complex) => Complex): Value {
  return evaluate(
    self,
    (x) => ofReal(1 / x),
    (z) => ofComplex(inverse(z)),
  );
}

/** @method Cool.sec @method Numeric.sec @sub sec */
export function sec(self: Value): Value {
  return reciprocalOf(self, roundedCos, complexCos);
}

/** @method Cool.cosec @method Numeric.cosec @sub cosec */
export function cosec(self: Value): Value {
  return reciprocalOf(self, roundedSin, complexSin);
}

/** @method Cool.cotan @method Numeric.cotan @sub cotan */
export function cotan(self: Value): Value {
  return reciprocalOf(self, roundedTan, complexTan);
}

/** @method Cool.sech @method Numeric.sech @sub sech */
export function sech(self: Value): Value {
  return reciprocalOf(self, Math.cosh, complexCosh);
}

/** @method Cool.cosech @method Numeric.cosech @sub cosech */
export function cosech(self: Value): Value {
  return reciprocalOf(self, Math.sinh, complexSinh);
}

/** @method Cool.cotanh @method Numeric.cotanh @sub cotanh */
export function cotanh(self: Value): Value {
  return reciprocalOf(self, Math.tanh, complexTanh);
}

/** @method Cool.asec @method Numeric.asec @sub asec */
export function asec(self: Value): Value {
  return atReciprocal(self, roundedAcos, complexAcos);
}

/** @method Cool.acosec @method Numeric.acosec @sub acosec */
export function acosec(self: Value): Value {
  return atReciprocal(self, roundedAsin, complexAsin);
}

/** @method Cool.acotan @method Numeric.acotan @sub acotan */
export function acotan(self: Value): Value {
  return atReciprocal(self, roundedAtan, complexAtan);
}

/** @method Cool.asech @method Numeric.asech @sub asech */
export function asech(self: Value): Value {
  return atReciprocal(self, realAcosh, complexAcosh);
}

/** @method Cool.acosech @method Numeric.acosech @sub acosech */
export function acosech(self: Value): Value {
  return atReciprocal(self, realAsinh, complexAsinh);
}

/** @method Cool.acotanh @method Numeric.acotanh @sub acotanh */
export function acotanh(self: Value): Value {
  return atReciprocal(self, realAtanh, complexAtanh);
}
