import { realRange } from "./limits.ts";
import { coreClass } from "../values/core-class.ts";
import { Cool, Rational } from "../values/core-types.ts";
import { Rat } from "../values/number.ts";
import type { Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { ratOf, withReal } from "./convert.ts";
import { newRat } from "./rational.ts";

/** The methods of Rat serve it too. */
export class FatRat extends Rat {
  override get type(): Type {
    return FatRatType;
  }

  override get fat(): boolean {
    return true;
  }
}

function fatten({ numerator, denominator }: Rat): FatRat {
  return new FatRat(numerator, denominator);
}

function newFatRat(self: Value, numerator?: Value, denominator?: Value): FatRat {
  return fatten(newRat(self, numerator, denominator));
}

/** @type FatRat */
export const FatRatType: Type = /* @__PURE__ */ coreClass("FatRat", FatRat, {
  parent: Cool,
  roles: [Rational],
  typeMethods: { new: newFatRat, "UPGRADE-RAT": newFatRat, Range: realRange },
});

/** @method Cool.FatRat @method Numeric.FatRat */
export function asFatRat(self: Value, epsilon?: Value): Value {
  return withReal(FatRatType, self, (real) => fatten(ratOf(real, epsilon)));
}
