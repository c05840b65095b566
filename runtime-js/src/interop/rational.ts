import { ratToDouble, exactRat } from "../numbers/rat.ts";
import { realStr } from "../numbers/format.ts";
import { normalizeInt, type Rat } from "../values/number.ts";
import { type Crossing, defineData, INSPECT, rakuValues } from "./crossing.ts";
import { intToJs } from "./to-js.ts";

const ratOf = (rational: Rational): Rat => rakuValues.get(rational) as Rat;

/** A Rat as JavaScript sees it. */
class Rational {
  readonly numerator: number | bigint;
  readonly denominator: number | bigint;

  constructor(rat: Rat, crossing: Crossing) {
    this.numerator = intToJs(rat.numerator, crossing);
    this.denominator = intToJs(rat.denominator, crossing);
    rakuValues.set(this, rat);
    defineData(this, INSPECT, () => `Rat(${rat.numerator}/${rat.denominator})`, false);
    Object.freeze(this);
  }

  valueOf(): number {
    return ratToDouble(ratOf(this));
  }

  toString(): string {
    return realStr(ratOf(this));
  }

  toJSON(): number {
    return this.valueOf();
  }
}

export function ratToJs(rat: Rat, crossing: Crossing): object | number {
  return crossing.foreign ? ratToDouble(rat) : new Rational(rat, crossing);
}

/** Reads a finite number as the decimal that JavaScript prints for it, so 0.1 is 1/10. */
export function decimalOf(number: number | bigint): Rat {
  const [, whole, fraction = "", exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(String(number))!;
  const shift = BigInt(Number(exponent) - fraction.length);
  const [up, down] = shift < 0 ? [1n, 10n ** -shift] : [10n ** shift, 1n];
  return exactRat(normalizeInt(BigInt(whole + fraction) * up), normalizeInt(down));
}
