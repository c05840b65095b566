import { makeRat } from "../numbers/rat.ts";
import { str } from "../protocols/coerce.ts";
import { codePointsOf } from "../strings/basics.ts";
import { type Seq, seqOf } from "../values/list.ts";
import { normalizeInt, Num } from "../values/number.ts";
import type { Value } from "../values/value.ts";
import { numeralValue } from "./numeric-table.ts";
import { aboutCharacter } from "./subject.ts";

export function numericValueOf(point: number): Value {
  const fraction = numeralValue(point)?.map(normalizeInt);
  if (fraction === undefined) return new Num(NaN);
  return fraction[1] === 1 ? fraction[0] : makeRat(fraction[0], fraction[1]);
}

/** @method Cool.unival @sub unival */
export function unival(self: Value): Value {
  return aboutCharacter("unival", self, numericValueOf);
}

/** @method Cool.univals @sub univals */
export function univals(self: Value): Seq {
  return seqOf(codePointsOf(str(self)).map(numericValueOf));
}
