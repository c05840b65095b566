// The types that hold only some numbers, and the range of each numeric type.
import { type Failure, failWith } from "../errors/failure.ts";
import { Subset } from "../objects/type-forms.ts";
import { str } from "../protocols/coerce.ts";
import { toInt } from "../protocols/numeric.ts";
import { makeRange } from "../ranges/make.ts";
import { IntType, NumType } from "../values/core-types.ts";
import { Num, normalizeInt } from "../values/number.ts";
import { Type } from "../values/object.ts";
import type { Range } from "../values/range.ts";
import { typeOf } from "../values/type-of.ts";
import type { Value } from "../values/value.ts";
import { truncateReal, withReal } from "./convert.ts";
import { isBareInt } from "./integer.ts";
import { NativeInt } from "./native.ts";

export function outOfBounds(what: string, got: Value, range: string, comment?: string): Failure {
  const message = `${what} out of range. Is: ${str(got)}, should be in ${range}${comment ? `; ${comment}` : ""}`;
  return failWith("X::OutOfRange", message, { what, got, range, ...(comment && { comment }) });
}

function isUnsigned(value: Value): boolean {
  return value instanceof Type || toInt(value) >= 0;
}

/** @type UInt */
export const UInt: Type = /* @__PURE__ */ new Subset("UInt", IntType, isUnsigned);

/** @method Cool.UInt @method Numeric.UInt */
export function asUInt(self: Value): Value {
  const value = withReal(UInt, self, truncateReal);
  return isBareInt(value) && value < 0 ? outOfBounds("Coercion to UInt", value, "0..^Inf") : value;
}

/** @method Int:_.Range */
export function intRange(self: Value): Range {
  const type = typeOf(self);
  if (type instanceof NativeInt) {
    const end = 1n << BigInt(type.signed ? type.bits - 1 : type.bits);
    return makeRange(type.signed ? normalizeInt(-end) : 0, normalizeInt(end - 1n), false, false);
  }
  return makeRange(type === UInt ? 0 : new Num(-Infinity), new Num(Infinity), type !== UInt, true);
}

/** @method Num:_.Range @method Rat:_.Range */
export function realRange(_self: Value): Range {
  return makeRange(new Num(-Infinity), new Num(Infinity), false, false);
}

/** @dynamic $*TOLERANCE */
export function defaultTolerance(): Value {
  return new Num(1e-15);
}

/** @dynamic $*RAT-OVERFLOW */
export function defaultRatOverflow(): Value {
  return NumType;
}
