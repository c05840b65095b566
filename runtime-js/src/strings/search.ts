import { firstMatch } from "../regex/search.ts";
import { valuesOf } from "../lists/elements.ts";
import { str } from "../protocols/coerce.ts";
import { Nil } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { isList, isRegex, isSeq } from "../values/owners.ts";
import type { Nameds, Value } from "../values/value.ts";
import { flag, needleOf, outOfRange } from "./arguments.ts";
import { baseOf, fc } from "./case.ts";
import { charCount, charToUnitIndex, graphemes, isBoundary, unitToCharIndex } from "./graphemes.ts";
import { positionOf } from "./substr.ts";

function isWhole(text: string, offset: number, needle: string): boolean {
  return isBoundary(text, offset) && isBoundary(text, offset + needle.length);
}

/** `indexOf`, for a match of whole graphemes. */
export function findText(text: string, needle: string, offset: number): number {
  let found = text.indexOf(needle, offset);
  while (found >= 0 && !isWhole(text, found, needle)) found = text.indexOf(needle, found + 1);
  return found;
}

type Fold = (grapheme: string) => string;

/** What `:ignorecase` and `:ignoremark` do to each grapheme, if either was passed. */
function foldOf(named: Nameds): Fold | undefined {
  if (!named) return undefined;
  const ignoresCase = flag(named, "i") || flag(named, "ignorecase");
  if (!flag(named, "m") && !flag(named, "ignoremark")) return ignoresCase ? fc : undefined;
  return ignoresCase ? (grapheme) => fc(baseOf(grapheme)) : baseOf;
}

/** Gives a function that tells where a match from a given index ends, or -1. Folding can change a length. */
function foldedMatcher(text: string, needle: string, fold: Fold): (index: number) => number {
  const folded = graphemes(text).map(fold);
  const wanted = graphemes(needle).map(fold).join("");
  return (index) => {
    for (let offset = 0; offset < wanted.length; offset += folded[index++].length) {
      if (index >= folded.length || !wanted.startsWith(folded[index], offset)) return -1;
    }
    return index;
  };
}

/** Gives a function that finds the first match at or after an index, or -1. */
function finder(named: Nameds, text: string, needle: string): (from: number) => number {
  const fold = foldOf(named);
  if (fold === undefined) return (from) => findChars(text, needle, from);
  const matchAt = foldedMatcher(text, needle, fold);
  return (from) => {
    for (const length = charCount(text); from <= length; from++) if (matchAt(from) >= 0) return from;
    return -1;
  };
}

function findChars(text: string, needle: string, from: number): number {
  if (from > 0 && from > charCount(text)) return -1;
  const found = findText(text, needle, from && charToUnitIndex(text, from));
  return found > 0 ? unitToCharIndex(text, found) : found;
}

function matchesAt(named: Nameds, text: string, needle: string, index: number): boolean {
  const fold = foldOf(named);
  if (index > 0 && index > charCount(text)) return false;
  if (fold !== undefined) return foldedMatcher(text, needle, fold)(index) >= 0;
  const offset = index && charToUnitIndex(text, index);
  return text.startsWith(needle, offset) && isWhole(text, offset, needle);
}

/** Runs `search` from a position, unless that is negative or beyond any string. */
function fromPosition(
  routine: string,
  text: string,
  position: Value,
  search: (from: number) => Value,
): Value {
  const from = typeof position === "number" ? position : positionOf(position, charCount(text));
  if (from >= 0 && from < 2 ** 63) return search(from);
  return outOfRange(`Position in calling '${routine}'`, position, `0..${charCount(text)}`);
}

function needlesOf(routine: string, self: Value, needle: Value): string[] {
  return (isList(needle) || isSeq(needle) ? valuesOf(needle) : [needle]).map((one) =>
    needleOf(routine, self, one),
  );
}

/** @method Cool.index @sub index */
export function index(this: Nameds, self: Value, needle: Value, position: Value = 0): Value {
  const text = str(self);
  if (!this && typeof needle === "string" && typeof position === "number" && position >= 0) {
    const found = findChars(text, needle, position);
    return found < 0 ? Nil : found;
  }
  return fromPosition("index", text, position, (from) => {
    const found = needlesOf("index", self, needle).map((one) => finder(this, text, one)(from));
    return found.some((at) => at >= 0) ? Math.min(...found.filter((at) => at >= 0)) : Nil;
  });
}

function findLast(text: string, needle: string, from: number): number {
  let found = text.lastIndexOf(needle, charToUnitIndex(text, from));
  while (found >= 0 && !isWhole(text, found, needle))
    found = found > 0 ? text.lastIndexOf(needle, found - 1) : -1;
  return found < 0 ? found : unitToCharIndex(text, found);
}

/** @method Cool.rindex @sub rindex */
export function rindex(self: Value, needle: Value, position?: Value): Value {
  const text = str(self);
  return fromPosition("rindex", text, position ?? text.length, (from) => {
    if (position !== undefined && from > charCount(text)) return Nil;
    const found = Math.max(...needlesOf("rindex", self, needle).map((one) => findLast(text, one, from)));
    return found < 0 ? Nil : found;
  });
}

/** @method Cool.indices @sub indices */
export function indices(this: Nameds, self: Value, needle: Value, position: Value = 0): Value {
  const text = str(self);
  const wanted = needleOf("indices", self, needle);
  const step = flag(this, "overlap") ? 1 : Math.max(charCount(wanted), 1);
  const find = finder(this, text, wanted);
  return fromPosition("indices", text, position, (from) => {
    const found: number[] = [];
    for (let at = find(from); at >= 0; at = find(at + step)) found.push(at);
    return new RakuList(found);
  });
}

/** @method Cool.contains */
export function contains(this: Nameds, self: Value, needle: Value, position: Value = 0): Value {
  const text = str(self);
  if (!this && typeof needle === "string" && position === 0) return findText(text, needle, 0) >= 0;
  return fromPosition("contains", text, position, (from) =>
    isRegex(needle)
      ? from <= charCount(text) && firstMatch(needle, text, from) !== undefined
      : finder(this, text, needleOf("contains", self, needle))(from) >= 0,
  );
}

/** @method Cool.starts-with */
export function startsWith(this: Nameds, self: Value, needle: Value): boolean {
  return matchesAt(this, str(self), needleOf("starts-with", self, needle), 0);
}

/** @method Cool.ends-with */
export function endsWith(this: Nameds, self: Value, needle: Value): boolean {
  const text = str(self);
  const wanted = needleOf("ends-with", self, needle);
  const fold = foldOf(this);
  if (fold === undefined) return text.endsWith(wanted) && isBoundary(text, text.length - wanted.length);
  const matchAt = foldedMatcher(text, wanted, fold);
  const length = charCount(text);
  for (let from = length; from >= 0; from--) if (matchAt(from) === length) return true;
  return false;
}

/** @method Cool.substr-eq @sub substr-eq */
export function substrEq(this: Nameds, self: Value, needle: Value, position: Value = 0): Value {
  const text = str(self);
  const wanted = needleOf("substr-eq", self, needle);
  return fromPosition("substr-eq", text, position, (from) => matchesAt(this, text, wanted, from));
}
