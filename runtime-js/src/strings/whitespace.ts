import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { Type } from "../values/object.ts";
import type { Nameds, Value } from "../values/value.ts";
import { noCandidate } from "./arguments.ts";
import { charCount, graphemeEnd, isBoundary, sliceChars } from "./graphemes.ts";

/** Unicode's White_Space, which JavaScript's `\s` is not. */
export function isSpace(unit: number): boolean {
  if (unit < 0x85) return unit === 32 || (unit >= 9 && unit <= 13);
  return (unit <= 0xa0 || unit >= 0x1680) && /\p{space}/u.test(String.fromCharCode(unit));
}

export function isNewline(unit: number): boolean {
  return unit < 0x85 ? unit >= 10 && unit <= 13 : unit === 0x85 || unit === 0x2028 || unit === 0x2029;
}

/** The offset of the first grapheme from `offset` on that is not whitespace. */
export function skipSpace(text: string, offset: number): number {
  while (offset < text.length && isSpace(text.charCodeAt(offset))) offset = graphemeEnd(text, offset);
  return offset;
}

/** @method Cool.trim-leading @sub trim-leading */
export function trimLeading(self: Value): string {
  const text = str(self);
  return text.slice(skipSpace(text, 0));
}

/** @method Cool.trim-trailing @sub trim-trailing */
export function trimTrailing(self: Value): string {
  const text = str(self);
  let end = text.length;
  while (end > 0 && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

/** @method Cool.trim @sub trim */
export function trim(self: Value): string {
  return trimTrailing(trimLeading(self));
}

/** @method Cool.chomp @sub chomp */
export function chomp(self: Value, needle?: Value): string {
  const text = str(self);
  if (needle !== undefined) {
    const cut = text.length - str(needle).length;
    return text.endsWith(str(needle)) && isBoundary(text, cut) ? text.slice(0, cut) : text;
  }
  if (!isNewline(text.charCodeAt(text.length - 1))) return text;
  return text.slice(0, text.endsWith("\r\n") ? -2 : -1);
}

/** @method Cool.chop @sub chop */
export function chop(self: Value, count: Value = 1): string {
  if (self instanceof Type) noCandidate("chop", self);
  const text = str(self);
  return sliceChars(text, 0, Math.max(charCount(text) - toIndex(count), 0));
}

/** Each run of whitespace becomes the corresponding run of the pattern, while there is one. @method Cool.samespace */
export function samespace(self: Value, pattern: Value): string {
  const runs = str(pattern).match(/\p{space}+/gu) ?? [];
  let index = 0;
  return str(self).replace(/\p{space}+/gu, (run) => runs[index++] ?? run);
}

/** Fills lines of up to `:max` characters, with two spaces after a sentence. @method Str.naive-word-wrapper */
export function wrapWords(this: Nameds, self: Value): string {
  const { $max: max = 72, $indent: indent = "" } = options(this);
  const margin = str(indent);
  const lines: string[][] = [[]];
  let width = charCount(margin);
  for (const written of str(self).match(/\P{space}+/gu) ?? []) {
    const word = /[.?]$/.test(written) ? written + " " : written;
    const breaks = width + charCount(word) >= toIndex(max) && lines[0].length > 0;
    if (breaks) lines.push([]);
    width = (breaks ? charCount(margin) : width + 1) + charCount(word);
    lines[lines.length - 1].push(word);
  }
  return lines
    .map((words) => margin + words.join(" "))
    .join("\n")
    .trimEnd();
}
