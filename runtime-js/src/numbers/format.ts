// Numbers as text.
import { ratToDouble } from "./rat.ts";
import { throwError } from "../errors/throw.ts";
import { str } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { Num, Rat } from "../values/number.ts";
import { methodsOf, unbox } from "../values/object.ts";
import type { Int, Nameds, Value } from "../values/value.ts";
import { absInt, addInts, floorDivide, multiplyInts, raiseInt } from "./integer.ts";
import { methodNotFound } from "../dispatch/missing.ts";
import { val } from "../values/scalar.ts";

/** The shortest text that reads back as the same double. */
export function formatDouble(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "Inf" : value < 0 ? "-Inf" : "NaN";
  if (value === 0) return 1 / value < 0 ? "-0" : "0";
  const size = Math.abs(value);
  return size >= 1e-4 && size < 1e15 ? "" + value : value.toExponential().replace(/(e.)(\d)$/, "$10$2");
}

/** Rounds half away from zero to `places` digits, and keeps trailing zeros. */
export function formatFraction({ numerator, denominator }: Rat, places: number, radix = 10): string {
  const twice = multiplyInts(multiplyInts(absInt(numerator), raiseInt(radix, places) ?? 0), 2);
  const scaled = floorDivide(addInts(twice, denominator), multiplyInts(denominator, 2));
  const digits = (radix === 10 ? scaled : BigInt(scaled)).toString(radix).padStart(places + 1, "0");
  const point = digits.length - places;
  return (numerator < 0 ? "-" : "") + digits.slice(0, point) + (places > 0 ? "." + digits.slice(point) : "");
}

export function trimFraction(text: string): string {
  if (!text.includes(".")) return text;
  let end = text.length;
  while (text[end - 1] === "0") end--;
  return text.slice(0, text[end - 1] === "." ? end - 1 : end);
}

/** Arithmetic on a Rat with so large a denominator gives a Num, and so does that which finds its digits. */
function withDoubleFraction({ numerator, denominator }: Rat, places: number): Rat {
  const [top, bottom, scale] = [BigInt(absInt(numerator)), BigInt(denominator), 10n ** BigInt(places)];
  const fraction = ratToDouble(new Rat(top % bottom, bottom));
  const scaled = Math.round(fraction * Number(scale));
  const digits =
    fraction === 1
      ? scale
      : fraction === 0
        ? 0n
        : scaled < Infinity
          ? BigInt(scaled)
          : ((top % bottom) * scale) / bottom;
  return new Rat((numerator < 0 ? -1n : 1n) * ((top / bottom) * scale + digits), scale);
}

function formatRat(rat: Rat): string {
  const { numerator, denominator } = rat;
  if (denominator === 1) return "" + numerator;
  if (denominator === 0) {
    const details = "when coercing Rational to Str";
    throwError("X::Numeric::DivideByZero", `Attempt to divide by zero ${details}`, { numerator, details });
  }
  const places = denominator < 100000 ? 6 : String(denominator).length + (rat.fat ? 6 : 1);
  return trimFraction(
    formatFraction(rat.fat || denominator < 1n << 64n ? rat : withDoubleFraction(rat, places), places),
  );
}

/** @method Real.Str */
export function realStr(self: Value): string {
  const value = unbox(self);
  if (value instanceof Num) return formatDouble(value.value);
  if (value instanceof Rat) return formatRat(value);
  return typeof value === "object" ? str(bridged(value)) : digitsOf(value);
}

function digitsOf(value: Value): string {
  return "" + (typeof value === "boolean" ? +value : (value as Int));
}

/** A user's number as a core one, if its class says how. It names no conversion, which every program would ship. */
export function bridged(self: Value): Value {
  const own = methodsOf(self);
  const convert = own.$Bridge ?? own.$Num;
  return convert ? val(convert(self)) : methodNotFound("Bridge", self);
}

/** @method Int.Str */
export function intStr(this: Nameds, self: Value): string {
  const { $superscript, $subscript } = options(this);
  const digits = $superscript === true ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁻" : $subscript === true ? "₀₁₂₃₄₅₆₇₈₉₋" : "";
  const text = digitsOf(unbox(self));
  return digits ? text.replace(/./g, (char) => digits[char === "-" ? 10 : +char]) : text;
}

/** @method Bool.Str */
export function boolStr(self: Value): string {
  return unbox(self) ? "True" : "False";
}

/** @method Numeric.gist */
export function numberGist(self: Value): string {
  return str(self);
}

/** @method Int.raku */
export function intRaku(self: Value): string {
  return digitsOf(unbox(self));
}

/** @method Bool.raku */
export function boolRaku(self: Value): string {
  return "Bool::" + boolStr(self);
}

/** @method Num.raku */
export function numRaku(self: Value): string {
  const text = realStr(self);
  return /[eIN]/.test(text) ? text : text + "e0";
}

/** How many decimal places show the Rat exactly, if any number does. */
function decimalPlaces({ denominator }: Rat): number | undefined {
  let [rest, places] = [BigInt(denominator), 0];
  for (const factor of [10n, 5n, 2n]) for (; rest > 0n && rest % factor === 0n; places++) rest /= factor;
  return rest === 1n ? places : undefined;
}

/** @method Rat.raku */
export function ratRaku(self: Value): string {
  const rat = unbox(self) as Rat;
  if (rat.fat) return `FatRat.new(${rat.numerator}, ${rat.denominator})`;
  const places = rat.denominator < 1n << 64n ? decimalPlaces(rat) : undefined;
  return places === undefined ? `<${rat.numerator}/${rat.denominator}>` : formatFraction(rat, places || 1);
}
