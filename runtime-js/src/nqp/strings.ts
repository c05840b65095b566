import { throwError } from "../errors/throw.ts";
import { printOut, sayText } from "../io/standard-streams.ts";
import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { compareStrings } from "../strings/compare.ts";
import { joinText, normalize } from "../strings/concat.ts";
import {
  charCount,
  charToUnitIndex,
  graphemes,
  isBoundary,
  sliceChars,
  unitToCharIndex,
} from "../strings/graphemes.ts";
import { IterationBuffer } from "../lists/iteration-buffer.ts";
import { val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { itemsIn } from "./collections.ts";

/** The first code point of the grapheme at `index`, or -1. */
function codeAt(text: string, index: number): number {
  return index < 0 || index >= charCount(text) ? -1 : (text.codePointAt(charToUnitIndex(text, index)) ?? -1);
}

function occursAt(text: string, needle: string, offset: number): boolean {
  return (
    text.startsWith(needle, offset) && isBoundary(text, offset) && isBoundary(text, offset + needle.length)
  );
}

/** By the bit that `nqp::const::CCLASS_` gives each class. */
const CLASSES: Record<number, RegExp> = {
  1: /\p{Lu}/u,
  2: /\p{Ll}/u,
  4: /\p{L}/u,
  8: /\p{Nd}/u,
  16: /\p{AHex}/u,
  32: /\p{White_Space}/u,
  64: /\P{Cc}/u,
  256: /[\t\p{Zs}]/u,
  512: /\p{Cc}/u,
  1024: /\p{P}/u,
  2048: /[\p{L}\p{Nd}]/u,
  4096: /[\n-\r\x85\u2028\u2029]/,
  8192: /[\p{L}\p{Nd}_]/u,
};

function isInClass(kind: Value, text: string, index: number): boolean {
  const code = codeAt(text, index);
  return code >= 0 && (CLASSES[toIndex(kind)]?.test(String.fromCodePoint(code)) ?? true);
}

function findInClass(kind: Value, text: string, from: number, count: number, wanted: boolean): number {
  const end = Math.min(from + count, charCount(text));
  while (from < end && isInClass(kind, text, from) !== wanted) from++;
  return Math.min(from, end);
}

/** @sub nqp::iseq_s */
export function nqpIseqS(a: Value, b: Value): number {
  return Number(str(a) === str(b));
}

/** @sub nqp::isne_s */
export function nqpIsneS(a: Value, b: Value): number {
  return Number(str(a) !== str(b));
}

/** @sub nqp::islt_s */
export function nqpIsltS(a: Value, b: Value): number {
  return Number(compareStrings(str(a), str(b)) < 0);
}

/** @sub nqp::isle_s */
export function nqpIsleS(a: Value, b: Value): number {
  return Number(compareStrings(str(a), str(b)) <= 0);
}

/** @sub nqp::isgt_s */
export function nqpIsgtS(a: Value, b: Value): number {
  return Number(compareStrings(str(a), str(b)) > 0);
}

/** @sub nqp::isge_s */
export function nqpIsgeS(a: Value, b: Value): number {
  return Number(compareStrings(str(a), str(b)) >= 0);
}

/** @sub nqp::cmp_s */
export function nqpCmpS(a: Value, b: Value): number {
  return Math.sign(compareStrings(str(a), str(b)));
}

/** @sub nqp::chars */
export function nqpChars(text: Value): number {
  return charCount(str(text));
}

/** @sub nqp::codes */
export function nqpCodes(text: Value): number {
  return [...str(text)].length;
}

/** @sub nqp::concat */
export function nqpConcat(a: Value, b: Value): string {
  return joinText(str(a), str(b));
}

/** @sub nqp::x */
export function nqpX(text: Value, count: Value): string {
  return normalize(str(text).repeat(Math.max(toIndex(count), 0)));
}

/** @sub nqp::flip */
export function nqpFlip(text: Value): string {
  return graphemes(str(text)).toReversed().join("");
}

/** @sub nqp::lc */
export function nqpLc(text: Value): string {
  return normalize(str(text).toLowerCase());
}

/** @sub nqp::uc */
export function nqpUc(text: Value): string {
  return normalize(str(text).toUpperCase());
}

/** @sub nqp::chr */
export function nqpChr(code: Value): string {
  const point = toIndex(code);
  if (point < 0 || point > 0x10ffff) throwError("X::AdHoc", `chr codepoint ${point} is out of bounds`);
  return normalize(String.fromCodePoint(point));
}

/** @sub nqp::ord @sub nqp::ordat */
export function nqpOrd(text: Value, index: Value = 0): number {
  return codeAt(str(text), toIndex(index));
}

/** @sub nqp::substr */
export function nqpSubstr(text: Value, from: Value, count: Value = -1): string {
  const start = toIndex(from) < 0 ? Math.max(charCount(str(text)) + toIndex(from), 0) : toIndex(from);
  return sliceChars(str(text), start, toIndex(count) < 0 ? Infinity : start + toIndex(count));
}

/** @sub nqp::replace */
export function nqpReplace(text: Value, from: Value, count: Value, insert: Value): string {
  return normalize(nqpSubstr(text, 0, from) + str(insert) + nqpSubstr(text, toIndex(from) + toIndex(count)));
}

/** @sub nqp::eqat */
export function nqpEqat(haystack: Value, needle: Value, index: Value): number {
  const [text, at] = [str(haystack), toIndex(index)];
  const from = at < 0 ? Math.max(charCount(text) + at, 0) : at;
  return Number(from <= charCount(text) && occursAt(text, str(needle), charToUnitIndex(text, from)));
}

/** @sub nqp::index */
export function nqpIndex(haystack: Value, needle: Value, from: Value = 0): number {
  const [text, wanted] = [str(haystack), str(needle)];
  if (toIndex(from) < 0 || toIndex(from) > charCount(text)) return -1;
  let at = text.indexOf(wanted, charToUnitIndex(text, toIndex(from)));
  while (at >= 0 && !occursAt(text, wanted, at)) at = text.indexOf(wanted, at + 1);
  return at < 0 ? -1 : unitToCharIndex(text, at);
}

/** @sub nqp::rindex */
export function nqpRindex(haystack: Value, needle: Value, from?: Value): number {
  let at = Math.min(toIndex(from ?? nqpChars(haystack)), nqpChars(haystack));
  while (at >= 0 && !nqpEqat(haystack, needle, at)) at--;
  return at;
}

/** @sub nqp::iscclass */
export function nqpIscclass(kind: Value, text: Value, index: Value): number {
  return Number(isInClass(kind, str(text), toIndex(index)));
}

/** @sub nqp::findcclass */
export function nqpFindcclass(kind: Value, text: Value, from: Value, count: Value): number {
  return findInClass(kind, str(text), toIndex(from), toIndex(count), true);
}

/** @sub nqp::findnotcclass */
export function nqpFindnotcclass(kind: Value, text: Value, from: Value, count: Value): number {
  return findInClass(kind, str(text), toIndex(from), toIndex(count), false);
}

/** @sub nqp::join */
export function nqpJoin(separator: Value, list: Value): string {
  return normalize(
    itemsIn(list)
      .map((element) => str(val(element)))
      .join(str(separator)),
  );
}

/** @sub nqp::split */
export function nqpSplit(separator: Value, text: Value): Value {
  return new IterationBuffer(
    str(text) === "" ? [] : str(separator) === "" ? graphemes(str(text)) : str(text).split(str(separator)),
  );
}

/** @sub nqp::unbox_s @sub nqp::box_s @sub nqp::p6box_s @sub nqp::tostr_I @sub nqp::coerce_is @sub nqp::coerce_ns */
export function nqpUnboxS(value: Value, _type?: Value): string {
  return str(value);
}

/** @sub nqp::say */
export function nqpSay(text: Value): string {
  sayText(str(text));
  return str(text);
}

/** @sub nqp::print */
export function nqpPrint(text: Value): string {
  printOut(str(text));
  return str(text);
}

/** In the order of `nqp::const::NORMALIZE_`. */
const FORMS = ["NFC", "NFC", "NFD", "NFKC", "NFKD"];

/** @sub nqp::strtocodes */
export function nqpStrtocodes(text: Value, form: Value, target: Value): Value {
  const codes = itemsIn(target);
  for (const char of str(text).normalize(FORMS[toIndex(form)])) codes.push(char.codePointAt(0) as number);
  return target;
}

/** @sub nqp::strfromcodes */
export function nqpStrfromcodes(codes: Value): string {
  let text = "";
  for (const code of itemsIn(codes)) text += String.fromCodePoint(toIndex(val(code)));
  return normalize(text);
}
