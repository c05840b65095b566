import { digitValue } from "@rakujs/runtime/unicode/digits.ts";
import { numeralValue } from "@rakujs/runtime/unicode/numeric-table.ts";
import type { Expression } from "../../ast/index.ts";
import { adHoc, confused, group, malformed } from "../../diagnostics/catalogue.ts";
import { parseContents } from "../expressions/arguments.ts";
import { call, coreType, integer, methodCall } from "../nodes.ts";
import type { Parser } from "../parser.ts";

const digits = String.raw`\p{Nd}+(?:_\p{Nd}+)*`;
const decimal = new RegExp(`(?=\\.?\\p{Nd})(${digits})?(?:\\.(${digits}))?(?:[eE]([-+−]?${digits}))?`, "uy");
const radixDigits = String.raw`[\p{Nd}a-zA-Zａ-ｚＡ-Ｚ]+(?:_[\p{Nd}a-zA-Zａ-ｚＡ-Ｚ]+)*`;
const radixBody = new RegExp(
  `<\\s*(${radixDigits})?(?:\\.(${radixDigits}))?(?:\\s*\\*\\s*(${digits})\\s*\\*\\*\\s*([-+]?${digits}))?\\s*>`,
  "uy",
);
const prefixed = /0([xobd])_?([\p{Nd}a-fA-Fａ-ｆＡ-Ｆ]+(?:_[\p{Nd}a-fA-Fａ-ｆＡ-Ｆ]+)*)/uy;
const prefixRadix: Record<string, number> = { b: 2, o: 8, d: 10, x: 16 };
const maxExponent = 100_000n;

/** Digits of any script in ASCII, without underscores. */
export function asciiDigits(written: string): string {
  if (/^\d*$/.test(written)) return written;
  return written
    .normalize("NFKC")
    .replace(/(?!\d)\p{Nd}/gu, (digit) => String(digitValue(digit.codePointAt(0)!)))
    .replaceAll("_", "")
    .replace("−", "-");
}

function inRadix(p: Parser, written: string, radix: number, from: number): bigint {
  let value = 0n;
  for (const [pos, digit] of [...asciiDigits(written)].entries()) {
    if (digit === ".") continue;
    const worth = parseInt(digit, 36);
    if (worth >= radix) {
      const reason = `malformed base-${radix} number`;
      p.fail(
        "X::Str::Numeric",
        `Cannot convert string to number: ${reason} '${written}'`,
        { reason, source: written, pos },
        from,
      );
    }
    value = value * BigInt(radix) + BigInt(worth);
  }
  return value;
}

function ratio(p: Parser, from: number, numerator: bigint, denominator: bigint): Expression {
  return { kind: "RatLiteral", from, to: p.pos, numerator, denominator };
}

/** A character such as `½` or `Ⅻ`. */
function parseNumeral(p: Parser): Expression | undefined {
  const from = p.pos;
  const numeral = p.scan(/[\p{No}\p{Nl}]/uy);
  if (!numeral) return undefined;
  const [numerator, denominator] =
    numeralValue(numeral.codePointAt(0)!) ?? p.report(malformed("numeral"), from);
  return denominator === 1n ? integer(p.span(from), numerator) : ratio(p, from, numerator, denominator);
}

/** The nearest double, with ties to even, for subnormals too. */
function hexFloatValue([, whole, fraction = "", exponent]: string[]): number {
  const places = fraction.replaceAll("_", "");
  let mantissa = BigInt(`0x0${whole.replaceAll("_", "")}${places}`);
  let scale = Math.max(-1e6, Number(exponent.replaceAll("_", ""))) - 4 * places.length;
  const excess = Math.max(mantissa.toString(2).length - 53, -1074 - scale);
  if (excess > 0) {
    const kept = mantissa >> BigInt(excess);
    mantissa = (mantissa + (1n << BigInt(excess - 1)) - 1n + (kept & 1n)) >> BigInt(excess);
    scale += excess;
  }
  return mantissa === 0n ? 0 : Number(mantissa) * 2 ** scale;
}

function checkNumberEnd(p: Parser): void {
  if (p.at("__"))
    p.report(group([adHoc("Only isolated underscores are allowed inside numbers")], confused("Confused")));
  if (!p.sees(/\.(?:[\s,;)]|$|=(?!\s*[\p{L}&$"'])|:(?![<«[]))/uy)) return;
  const problem = {
    type: "X::Syntax::Number::IllegalDecimal",
    message: "Decimal point must be followed by digit",
  };
  p.report(p.sees(/\.[:\s]\w/y) ? problem : group([problem], malformed("postfix call")));
}

export function parseNumber(p: Parser): Expression | undefined {
  const from = p.pos;
  if (p.eat("∞")) return { kind: "NumLiteral", from, to: p.pos, value: Infinity };
  const hexFloat = p.match(/0x([\da-fA-F_]*)(?:\.([\da-fA-F_]+))?[pP]([-+]?\d[\d_]*)/y);
  if (hexFloat) return { kind: "NumLiteral", from, to: p.pos, value: hexFloatValue(hexFloat) };
  const based = p.match(prefixed);
  if (based) {
    const radix = prefixRadix[based[1]];
    if ([...asciiDigits(based[2])].some((digit) => parseInt(digit, 16) >= radix)) {
      p.report(confused(`Confused: '${based[0]}' is not a base-${radix} number`), from);
    }
    return integer(p.span(from), inRadix(p, based[2], radix, from));
  }
  const found = p.match(decimal);
  if (!found) return parseNumeral(p);
  checkNumberEnd(p);
  const whole = asciiDigits(found[1] ?? "0");
  const fraction = asciiDigits(found[2] ?? "");
  if (found[3]) {
    return {
      kind: "NumLiteral",
      from,
      to: p.pos,
      value: Number(`${whole}.${fraction}e${asciiDigits(found[3])}`),
    };
  }
  if (fraction) return ratio(p, from, BigInt(whole + fraction), 10n ** BigInt(fraction.length));
  if (/^0\d/.test(whole)) {
    const octal = /[89]/.test(whole)
      ? `, but note that ${whole} is not a valid octal number`
      : `; like, '0o${whole.replace(/^0+(?=.)/, "")}'`;
    p.warn(`Leading 0 has no meaning. If you meant to create an octal number, use '0o' prefix${octal}`, from);
  }
  return integer(p.span(from), BigInt(whole));
}

function parseRadixDigits(p: Parser, radix: number, from: number): Expression {
  const found = p.match(radixBody);
  if (!found || !(found[1] ?? found[2])) return p.report(malformed("radix number"), from);
  let whole = found[1] ?? "";
  let base = radix;
  // A prefix overrides the radix, unless its letter is a digit there.
  if (/^0[xobd]./.test(whole) && parseInt(whole[1], 36) >= radix)
    [base, whole] = [prefixRadix[whole[1]], whole.slice(2)];
  const fraction = asciiDigits(found[2] ?? "");
  let numerator = inRadix(p, fraction ? `${whole}.${fraction}` : whole, base, from);
  let denominator = BigInt(base) ** BigInt(fraction.length);
  if (found[3]) {
    const [scale, exponent] = [found[3], found[4]].map((part) => BigInt(asciiDigits(part)));
    if (exponent > maxExponent || exponent < -maxExponent) p.report(malformed("radix number"), from);
    if (exponent < 0n) denominator *= scale ** -exponent;
    else numerator *= scale ** exponent;
  }
  return fraction || denominator > 1n
    ? ratio(p, from, numerator, denominator)
    : integer(p.span(from), numerator);
}

/** At the colon of `:16<ff>`, `:16("ff")` or `:256[1, 2]`. */
export function parseRadixNumber(p: Parser): Expression {
  const from = p.pos++;
  const radix = Number(asciiDigits(p.scan(/\p{Nd}+/uy)!));
  const base = integer(p.span(from), BigInt(Math.min(radix, Number.MAX_SAFE_INTEGER)));
  if (p.peek() === "[") {
    const places = parseContents(p, "[", "]", "radix number");
    return call(p.span(from), "UNBASE_BRACKET", [
      base,
      ...(places.kind === "List" ? places.items : [places]),
    ]);
  }
  if (!p.sees(/[<(]/y)) p.report(malformed("radix number"), from);
  if (radix < 2 || radix > 36) {
    p.fail(
      "X::Syntax::Number::RadixOutOfRange",
      `Radix ${radix} out of range (allowed: 2..36)`,
      { radix },
      from,
    );
  }
  if (p.peek() === "<") return parseRadixDigits(p, radix, from);
  const written = parseContents(p, "(", ")", "radix number");
  return call(p.span(from), "UNBASE", [base, written]);
}

export function parseSuperscript(p: Parser): Expression | undefined {
  const from = p.pos;
  const found = p.match(/([⁺⁻¯]?)([⁰¹²³⁴-⁹]+)/y);
  if (!found) return undefined;
  const value = BigInt(found[2].normalize("NFKD"));
  return integer(p.span(from), found[1] && found[1] !== "⁺" ? -value : value);
}

const real = String.raw`(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?|Inf|NaN`;
const anyInteger = String.raw`0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+(?:_\d+)*`;
const quotient = new RegExp(`<([-+−]?)(${anyInteger})/(${anyInteger})>`, "y");
const complex = new RegExp(`<([-+−]?(?:${real}))([-+−](?:${real}))\\\\?i>`, "y");

/** At `<`: `<1/2>` or `<1+2i>`. */
export function parseAngleNumber(p: Parser): Expression | undefined {
  const from = p.pos;
  const rational = p.match(quotient);
  if (rational) {
    const [numerator, denominator] = [rational[2], rational[3]].map((part) =>
      BigInt(part.replaceAll("_", "")),
    );
    return ratio(p, from, /[-−]/.test(rational[1]) ? -numerator : numerator, denominator);
  }
  const found = p.match(complex);
  if (!found) return undefined;
  const span = p.span(from);
  const [re, im] = [found[1], found[2]].map((part): Expression => {
    return { kind: "NumLiteral", ...span, value: Number(asciiDigits(part).replace("Inf", "Infinity")) };
  });
  return {
    kind: "Parenthesized",
    ...span,
    expression: methodCall(span, coreType(span, "Complex"), "new", [re, im]),
  };
}
