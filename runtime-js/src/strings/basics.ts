import { throwError } from "../errors/throw.ts";
import { flatValues } from "../lists/flatten.ts";
import { valuesOf } from "../lists/elements.ts";
import { str } from "../protocols/coerce.ts";
import { toInt } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { Nil } from "../values/core-types.ts";
import { type Seq, seqOf } from "../values/list.ts";
import { Type, unbox } from "../values/object.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { normalize } from "./normal-form.ts";
import { charCount, graphemes } from "./graphemes.ts";
import { quoteString } from "./quote.ts";

/** @method Str:_.new */
export function newString(this: Nameds, _self: Value): string {
  return str(options(this).$value ?? "");
}

/** The characters themselves, whatever a subclass or a mixin says. @method Str.Str */
export function ownText(self: Value): string {
  return str(unbox(self));
}

/** @method Str.gist */
export function stringGist(self: Value): string {
  return str(self);
}

/** @method Str.raku */
export function stringRaku(self: Value): string {
  return quoteString(ownText(self));
}

/** @method Str.Bool */
export function stringBool(self: Value): boolean {
  return ownText(self) !== "";
}

/** @method Str.ACCEPTS */
export function stringAccepts(self: Value, topic: Value): boolean {
  return !(topic instanceof Type) && ownText(self) === str(topic);
}

/** @method Str.Capture */
export function stringCapture(self: Value): never {
  return throwError("X::Cannot::Capture", `Cannot unpack or Capture \`${ownText(self)}\`.`, { what: self });
}

/** @method Cool.chars @sub chars */
export function chars(self: Value): number {
  return charCount(str(self));
}

export function codePointsOf(text: string): number[] {
  const points: number[] = [];
  for (
    let offset = 0, point;
    (point = text.codePointAt(offset)) !== undefined;
    offset += point > 0xffff ? 2 : 1
  ) {
    points.push(point);
  }
  return points;
}

/** @method Cool.codes */
export function codes(self: Value): number {
  return codePointsOf(str(self)).length;
}

/** @method Cool.ord @sub ord */
export function ord(self: Value): Value {
  return str(self).codePointAt(0) ?? Nil;
}

/** @method Cool.ords @sub ords */
export function ords(self: Value): Seq {
  return seqOf(codePointsOf(str(self)));
}

/** One code point, not yet normalised. */
export function characterOf(value: Value): string {
  const point = toInt(value);
  if (point >= 0 && point <= 0x10ffff) return String.fromCodePoint(Number(point));
  return throwError(
    "X::AdHoc",
    `Codepoint ${point} (0x${point.toString(16).toUpperCase()}) is out of bounds in 'chr'`,
  );
}

/** @method Cool.chr @sub chr */
export function chr(self: Value): string {
  return typeof self === "number" && self >= 0 && self < 0x300
    ? String.fromCharCode(self)
    : normalize(characterOf(self));
}

/** @sub chrs @raw */
export function chrs(...points: Item[]): string {
  return normalize(flatValues(points).map(characterOf).join(""));
}

/** @method Cool.chrs */
export function chrsOf(self: Value): string {
  return normalize(valuesOf(self).map(characterOf).join(""));
}

/** @method Cool.flip @sub flip */
export function flip(self: Value): string {
  return normalize(graphemes(str(self)).reverse().join(""));
}
