// Reads a number from a string, in every form that `+"..."` accepts.
import { type Failure, failWith } from "../errors/failure.ts";
import { Num, normalizeInt } from "../values/number.ts";
import type { Int, Value } from "../values/value.ts";
import { divide, multiply, negate, power } from "./arithmetic.ts";
import { Complex } from "./complex.ts";
import { isBareInt } from "./integer.ts";
import { doubleOf, type PlainReal } from "./operands.ts";
import { exactRat } from "./rat.ts";

export { allomorph } from "./allomorph.ts";

const RADIX_LETTERS: Record<string, number> = { b: 2, o: 8, d: 10, x: 16 };

/** Decimal digits come in runs of ten code points, from zero to nine. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return "" + ((code - start) % 10);
}

function digitsValue(digits: string, radix: number): Int {
  if (digits.length <= 10) return parseInt(digits || "0", radix);
  if (radix === 10) return normalizeInt(BigInt(digits));
  const half = digits.length >> 1;
  const [upper, lower] = [digits.slice(0, -half), digits.slice(-half)].map((part) =>
    BigInt(digitsValue(part, radix)),
  );
  return normalizeInt(upper * BigInt(radix) ** BigInt(half) + lower);
}

export function fractionValue(whole: string, fraction: string, radix: number): PlainReal {
  const digits = digitsValue(whole + fraction, radix);
  return fraction ? exactRat(digits, normalizeInt(BigInt(radix) ** BigInt(fraction.length))) : digits;
}

/** Once it has met a `problem`, what its methods give is meaningless. */
export class NumberReader {
  readonly source: string;
  readonly text: string;
  at = 0;
  problem: { reason: string; pos: number } | undefined = undefined;

  constructor(source: string) {
    this.source = source;
    this.text = /[^\0-\x7f]/.test(source)
      ? source.replace(/\p{Nd}/gu, asciiDigit).replaceAll("−", "-")
      : source;
  }

  refuse(reason: string): 0 {
    this.problem ??= { reason, pos: this.at };
    return 0;
  }

  /** Moves past a sticky pattern, and gives what it matched. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const matched = pattern.exec(this.text)?.[0] ?? "";
    this.at += matched.length;
    return matched;
  }

  digits(radix: number): string {
    const { text, at: start } = this;
    const isDigit = (at: number): boolean => parseInt(text[at] ?? "", 36) < radix;
    while (isDigit(this.at)) this.at += text[this.at + 1] === "_" && isDigit(this.at + 2) ? 2 : 1;
    return text.slice(start, this.at).replaceAll("_", "");
  }

  /** Digits with a fraction, an exponent and a `*base**power`, each optional. */
  magnitude(radix: number): Value {
    const whole = this.digits(radix);
    const point = this.take(/\./y);
    const fraction = point && this.digits(radix);
    if (point && !fraction) return this.refuse("radix point must be followed by one or more valid digits");
    if (!whole && !fraction) return this.refuse(`base-${radix} number must begin with valid digits or '.'`);
    const marker = radix === 10 && this.take(/e[+-]?/iy);
    const exponent = marker && this.digits(10);
    if (marker && !exponent) return this.refuse("'E' or 'e' must be followed by decimal (base-10) integer");
    const value = marker
      ? new Num(+`${whole}.${fraction}${marker}${exponent}`)
      : fractionValue(whole, fraction, radix);
    const scale = this.take(/\*[+-]?\d(_?\d)*\*\*[+-]?\d(_?\d)*/y);
    if (!scale) return value;
    const [, base, times] = scale
      .replaceAll("_", "")
      .split(/\*+/)
      .map((part) => normalizeInt(BigInt(part)));
    return multiply(value, power(base, times));
  }

  unsigned(): Value {
    const special = this.take(/Inf|∞|NaN/y);
    if (special) return new Num(special === "NaN" ? NaN : Infinity);
    const prefix = this.take(/0[bodx]_?/y);
    if (prefix) return this.magnitude(RADIX_LETTERS[prefix[1]]);
    const opening = this.take(/:\d(_?\d)*[<«[]/y);
    if (!opening) return this.magnitude(10);
    const radix = parseInt(opening.slice(1).replaceAll("_", ""));
    if (opening.endsWith("[")) return this.digitList(radix);
    if (radix < 2 || radix > 36) return this.refuse(`Cannot convert radix of ${radix} (max 36)`);
    const value = this.magnitude(radix);
    return this.take(opening.endsWith("<") ? />/y : /»/y)
      ? value
      : this.refuse(`malformed ':${radix}' style radix number, expecting '>' after the body`);
  }

  /** The rest of `:60[12, 34]`. */
  digitList(radix: number): Value {
    const digits = this.take(/\s*\d+(\s*,\s*\d+)*\s*\]/y)
      .match(/\d+/g)
      ?.map(BigInt);
    if (!digits?.every((digit) => digit < radix))
      return this.refuse(`malformed ':${radix}[]' style radix number`);
    return normalizeInt(digits.reduce((value, digit) => value * BigInt(radix) + digit));
  }

  signed(): Value {
    return this.take(/[+-]/y) === "-" ? negate(this.unsigned()) : this.unsigned();
  }

  real(): Value {
    const value = this.signed();
    if (!this.take(/\//y)) return value;
    if (this.at === this.text.length) return this.refuse("denominator expected after '/'");
    const divisor = this.signed();
    return isBareInt(value) && isBareInt(divisor) ? exactRat(value, divisor) : divide(value, divisor);
  }

  imaginaryUnit(): boolean {
    const isWord = /[fN]/.test(this.text[this.at - 1]);
    if (isWord && this.text[this.at] === "i")
      this.refuse("Imaginary component of 'NaN' or 'Inf' must be followed by \\i");
    return this.take(/\\?i/y) !== "";
  }

  number(): Value {
    this.take(/\s*/y);
    if (this.at === this.text.length) return 0;
    let value = this.real();
    if (this.imaginaryUnit()) value = new Complex(0, doubleOf(value as PlainReal));
    else if (/[+-]/.test(this.text[this.at])) {
      value = new Complex(doubleOf(value as PlainReal), doubleOf(this.real() as PlainReal));
      if (!this.imaginaryUnit())
        this.refuse("imaginary part of complex number must be followed by 'i' or '\\i'");
    }
    return this.text.slice(this.at).trim() ? this.refuse("trailing characters after number") : value;
  }

  failure(): Failure | undefined {
    if (!this.problem) return undefined;
    const { source, problem } = this;
    const marked = `${source.slice(0, problem.pos)}⏏${source.slice(problem.pos)}`;
    const indicator = `in '${marked}' (indicated by ⏏)`;
    const message = `Cannot convert string to number: ${problem.reason} ${indicator}`;
    return failWith("X::Str::Numeric", message, { source, ...problem, "source-indicator": indicator });
  }
}

/** The commonest forms, when their digits fit a double. */
function plainDecimal(text: string): Value | undefined {
  if (text.length > 15 || !/^-?\d+(?:\.\d+)?$/.test(text)) return undefined;
  const point = text.indexOf(".");
  return point < 0 ? +text + 0 : exactRat(+text.replace(".", "") + 0, +`1e${text.length - point - 1}`);
}

/** The number that `text` spells, if it spells one. Blank text is 0. */
export function parseNumber(text: string): Value | undefined {
  const plain = plainDecimal(text);
  if (plain !== undefined) return plain;
  const reader = new NumberReader(text);
  const value = reader.number();
  return reader.problem ? undefined : value;
}

/** The same, with a Failure that says what is wrong. */
export function numberOrFailure(text: string): Value {
  const plain = plainDecimal(text);
  if (plain !== undefined) return plain;
  const reader = new NumberReader(text);
  const value = reader.number();
  return reader.failure() ?? value;
}
