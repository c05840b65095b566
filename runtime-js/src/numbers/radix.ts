// Numbers written in other bases.
import { failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { flatValues } from "../lists/flatten.ts";
import { options } from "../values/capture.ts";
import { IntType } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { Num, normalizeInt, Rat } from "../values/number.ts";
import { unbox } from "../values/object.ts";
import { isStr, isWhatever } from "../values/owners.ts";
import { typeOf } from "../values/type-of.ts";
import type { Nameds, Value } from "../values/value.ts";
import { add, divide, multiply, negate } from "./arithmetic.ts";
import { cannotConvert } from "./convert.ts";
import { formatFraction, trimFraction } from "./format.ts";
import { absInt, gcdInts, floorDivide, isBareInt } from "./integer.ts";
import { outOfBounds } from "./limits.ts";
import { toReal } from "./operands.ts";
import { fractionValue, numberOrFailure, NumberReader } from "./parse.ts";

/** A finite double's exact value, not in lowest terms. */
function fractionOfDouble(value: number): Rat {
  let shift = 0n;
  for (; !Number.isInteger(value); value *= 2) shift++;
  return new Rat(normalizeInt(BigInt(value)), normalizeInt(1n << shift));
}

/** How many places show the fraction exactly. */
function exactPlaces({ denominator }: Rat, radix: number): number {
  let places = 0;
  for (let rest = denominator; rest !== 1; places++) {
    const common = gcdInts(rest, radix);
    if (common === 1) throwError("X::AdHoc", `The fraction never ends in base ${radix}; use base-repeating`);
    rest = floorDivide(rest, common);
  }
  return places;
}

/** @method Real.base */
export function base(this: Nameds, self: Value, radixValue: Value, digits?: Value): Value {
  const [real, radix] = [toReal(self), toIndex(radixValue)];
  if (radix < 2 || radix > 36) return outOfBounds("base argument to base", radix, "2..36");
  if (isBareInt(real) && digits === undefined) return BigInt(real).toString(radix).toUpperCase();
  if (real instanceof Num ? !Number.isFinite(real.value) : !isBareInt(real) && real.denominator === 0) {
    return cannotConvert(
      new Num(real instanceof Num ? real.value : Number((real as Rat).numerator) / 0),
      IntType,
    );
  }
  const rat = isBareInt(real) ? new Rat(real, 1) : real instanceof Num ? fractionOfDouble(real.value) : real;
  const show = (places: number): string => formatFraction(rat, places, radix).toUpperCase();
  if (digits === undefined) {
    const lengthOf = (value: number | bigint): number => value.toString(radix).length;
    return trimFraction(
      show(real instanceof Num ? lengthOf(1e8) - 1 : Math.max(6, lengthOf(rat.denominator) + 1)),
    );
  }
  const places = isWhatever(digits) ? exactPlaces(rat, radix) : toIndex(digits);
  if (places < 0) return outOfBounds("digits argument to base", places, "0..^Inf");
  return truthy(options(this)["$no-trailing-zeroes"] ?? false) ? trimFraction(show(places)) : show(places);
}

/** @method Rat.base-repeating */
export function baseRepeating(self: Value, radixValue: Value = 10): RakuList {
  const { numerator, denominator } = unbox(self) as Rat;
  const [top, bottom, radix] = [absInt(numerator), denominator, toIndex(radixValue)].map(BigInt);
  const show = (value: bigint): string => value.toString(Number(radix)).toUpperCase();
  const whole = (numerator < 0 ? "-" : "") + show(top / bottom);
  const seenAt = new Map<bigint, number>();
  let [rest, digits] = [top % bottom, ""];
  for (; rest !== 0n && !seenAt.has(rest); rest = (rest * radix) % bottom) {
    seenAt.set(rest, digits.length);
    digits += show((rest * radix) / bottom);
  }
  const start = seenAt.get(rest) ?? digits.length;
  return new RakuList([digits ? `${whole}.${digits.slice(0, start)}` : whole, digits.slice(start)]);
}

/** @method Str.parse-base @sub parse-base */
export function parseBase(self: Value, radixValue: Value): Value {
  const radix = toIndex(radixValue);
  if (radix < 2 || radix > 36) {
    return failWith("X::Syntax::Number::RadixOutOfRange", `Radix ${radix} out of range (allowed: 2..36)`, {
      radix,
    });
  }
  const reader = new NumberReader(str(self));
  const sign = reader.take(/[+-]/y);
  const whole = reader.digits(radix);
  const point = reader.take(/\./y);
  const fraction = point && reader.digits(radix);
  if (!(point ? fraction : whole) || reader.at < reader.text.length)
    reader.refuse(`malformed base-${radix} number`);
  const value = fractionValue(whole, fraction, radix);
  return reader.failure() ?? (sign === "-" ? negate(value) : value);
}

/** `:16("ff")`. A prefix in the text wins, unless it reads as digits. @sub UNBASE @threads */
export function unbase(radixValue: Value, source: Value): Value {
  const radix = toIndex(radixValue);
  if (!isStr(source)) {
    throwError(
      "X::Numeric::Confused",
      `This call only converts base-${radix} strings to numbers; value ${str(source)} is of type ` +
        `${typeOf(source).name}, so cannot be converted!`,
      { num: source, base: radix },
    );
  }
  const text = str(source).trim();
  const hasPrefix = /^:\d/.test(text) || (/^0[bodx]/.test(text) && parseInt(text[1], 36) >= radix);
  if (hasPrefix) return numberOrFailure(text);
  return text[0] === "-" ? negate(unbase(radix, text.slice(1))) : numberOrFailure(`:${radix}<${text}>`);
}

/** `:60[1, 2, '.', 3]` @sub UNBASE_BRACKET */
export function unbaseDigits(radixValue: Value, ...digits: Value[]): Value {
  const radix = toIndex(radixValue);
  let [value, scale]: [Value, Value | undefined] = [0, undefined];
  for (const digit of flatValues(digits)) {
    if (digit === ".") scale = 1;
    else [value, scale] = [add(multiply(value, radix), digit), scale && multiply(scale, radix)];
  }
  return scale === undefined ? value : divide(value, scale);
}
