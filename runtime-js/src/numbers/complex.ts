// Any string may turn out to be a Complex, so this file holds only arithmetic; the functions are separate exports.
import { roundedAtan2, roundedCos, roundedSin } from "./rounded/circular.ts";
import { roundedExp, roundedLog } from "./rounded/exponential.ts";
import { throwException } from "../errors/throw.ts";
import { findDynamic } from "../control/dynamic-variables.ts";
import { type Failure, failWith } from "../errors/failure.ts";
import { toDouble } from "../protocols/numeric.ts";
import { coreClass } from "../values/core-class.ts";
import { Cool, Numeric, Real } from "../values/core-types.ts";
import { Num } from "../values/number.ts";
import { Obj, type Type, unbox } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { formatDouble } from "./format.ts";
import type { ArithmeticSymbol, OperatorHooks } from "./hooks.ts";
import { doubleOf, isPlainReal, type PlainReal, toNumber } from "./operands.ts";

export class Complex extends Obj implements OperatorHooks {
  readonly re: number;
  readonly im: number;

  constructor(re: number, im: number) {
    super();
    this.re = re;
    this.im = im;
  }

  get type(): Type {
    return ComplexType;
  }

  plus({ re, im }: Complex): Complex {
    return new Complex(this.re + re, this.im + im);
  }

  minus({ re, im }: Complex): Complex {
    return new Complex(this.re - re, this.im - im);
  }

  times({ re, im }: Complex): Complex {
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  scaled(factor: number): Complex {
    return new Complex(this.re * factor, this.im * factor);
  }

  /** Divides through by the divisor's larger part first, so that no square overflows. */
  over({ re, im }: Complex): Complex {
    if (Math.abs(re) > Math.abs(im)) {
      const ratio = im / re;
      const scale = re + ratio * im;
      return new Complex((this.re + this.im * ratio) / scale, (this.im - this.re * ratio) / scale);
    }
    const ratio = re / im;
    const scale = im + ratio * re;
    return new Complex((this.re * ratio + this.im) / scale, (this.im * ratio - this.re) / scale);
  }

  abs(): number {
    return Math.sqrt(this.re * this.re + this.im * this.im);
  }

  exp(): Complex {
    return fromPolar(roundedExp(this.re), this.im);
  }

  log(): Complex {
    return new Complex(roundedLog(this.abs()), roundedAtan2(this.im, this.re));
  }

  raised(exponent: Complex): Complex {
    const { re, im } = exponent;
    if (im === 0 && Number.isInteger(re) && re >= 0 && re <= 1024) {
      if (re < 2) return re === 0 ? new Complex(1, 0) : this;
      const half = this.times(this).raised(new Complex(re >> 1, 0));
      return re & 1 ? half.times(this) : half;
    }
    if (this.re === 0 && this.im === 0) return new Complex(0, 0);
    return (im === 0 ? this.log().scaled(re) : exponent.times(this.log())).exp();
  }

  takeOperator(symbol: ArithmeticSymbol, left: Value, right: Value): Value | undefined {
    const x = left instanceof Complex ? left : toNumber(left);
    const y = right instanceof Complex ? right : toNumber(right);
    const a = toComplex(x);
    const b = toComplex(y);
    // A real operand has no imaginary part to combine, which matters for infinities and for -0.
    switch (symbol) {
      case "+":
        return a !== x
          ? new Complex(a.re + b.re, b.im)
          : b !== y
            ? new Complex(a.re + b.re, a.im)
            : a.plus(b);
      case "-":
        return a !== x ? new Complex(a.re - b.re, -b.im) : a.minus(b);
      case "*":
        return a !== x ? b.scaled(a.re) : b !== y ? a.scaled(b.re) : a.times(b);
      case "/":
        return b !== y ? new Complex(a.re / b.re, a.im / b.re) : a.over(b);
      case "**":
        return a.raised(b);
      default:
        return undefined;
    }
  }

  negated(): Complex {
    return new Complex(this.re === 0 ? this.re : -this.re, -this.im);
  }

  compareTo(other: Value, symbol: string): number | undefined {
    if (symbol === "cmp" && !Numeric.accepts(other)) return undefined;
    const { re, im } = toComplex(other);
    if (symbol === "==") return this.re === re && this.im === im ? 0 : NaN;
    if (symbol === "cmp") return orderDoubles(this.re, re) || orderDoubles(this.im, im);
    const negligible = tolerance() * (Math.max(Math.abs(this.re), Math.abs(re)) || 1);
    const isReal = Math.abs(this.im) + Math.abs(im) <= negligible;
    return isReal
      ? this.re === re
        ? 0
        : this.re - re
      : throwException(notReal(this.im ? this : other, Real).exception);
  }

  identity(): string {
    return `${formatDouble(this.re)}|${formatDouble(this.im)}`;
  }
}

/** A total order, with NaN last. */
export function orderDoubles(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

export function fromPolar(magnitude: number, angle: number): Complex {
  return new Complex(magnitude * roundedCos(angle), magnitude * roundedSin(angle));
}

export function toComplex(value: Value): Complex {
  const number = value instanceof Complex ? value : toNumber(value);
  return number instanceof Complex ? number : new Complex(doubleOf(number as PlainReal), 0);
}

export function tolerance(): number {
  const set = findDynamic("$*TOLERANCE");
  return set === undefined ? 1e-15 : toDouble(val(set));
}

/** A value as a real number, for a conversion to `target`. It fails for a Complex with an imaginary part. */
export function realFor(target: Type, value: Value): PlainReal | Failure {
  const number = toNumber(value);
  if (isPlainReal(number)) return number;
  const { re, im } = number as Complex;
  if (Math.abs(im) < tolerance() || im === 0) return new Num(re);
  return notReal(number, target);
}

function notReal(number: Value, target: Type): Failure {
  const reason = "imaginary part not zero";
  const message = `Cannot convert ${formatComplex(number)} to ${target.name}: ${reason}`;
  return failWith("X::Numeric::Real", message, { source: number, target, reason });
}

function formatComplex(self: Value): string {
  const { re, im } = unbox(self) as Complex;
  const imaginary = formatDouble(im);
  return `${formatDouble(re)}${imaginary[0] === "-" ? "" : "+"}${imaginary}${Number.isFinite(im) ? "" : "\\"}i`;
}

/** @type Complex */
export const ComplexType: Type = /* @__PURE__ */ coreClass("Complex", Complex, {
  parent: Cool,
  roles: [Numeric],
  typeMethods: {
    new: (_self, re: Value = 0, im: Value = 0) => new Complex(toDouble(re), toDouble(im)),
    Real: (self) => realFor(Real, self),
  },
  methods: {
    Str: formatComplex,
    raku: (self) => `<${formatComplex(self)}>`,
  },
});
