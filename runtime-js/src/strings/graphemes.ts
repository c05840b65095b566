// Strings count graphemes; JavaScript counts UTF-16 units. An "index" is in graphemes, an "offset" in units.
import { clusterEnd } from "./clusters.ts";
import { growing, isPlain, LONG } from "./plain.ts";

/** The offset of each grapheme, and the length last. `undefined` when every grapheme is one unit. */
export type Layout = number[] | undefined;

const REMEMBERED = 8;
const recentTexts: string[] = [];
const recentLayouts: Layout[] = [];
let newest = 0;
/** The last long part that was cut from a simple string, and so is simple too. */
let simplePart = "";
let shortText = "";
let shortLayout: Layout;

/** Where the grapheme that starts at `offset` ends. */
export function graphemeEnd(text: string, offset: number): number {
  const unit = text.charCodeAt(offset);
  const alone = unit < 0x300 && unit !== 13 && !(text.charCodeAt(offset + 1) >= 0x300);
  return alone ? offset + 1 : clusterEnd(text, offset);
}

/** Carries on from the last of `starts`. */
function segment(text: string, starts = [0]): Layout {
  for (let offset = starts[starts.length - 1]; offset < text.length;)
    starts.push((offset = graphemeEnd(text, offset)));
  return starts.length > text.length ? undefined : starts;
}

/** A loop often adds to the end of the last string, or takes from its start; then most of its layout holds. */
function segmentAfter(text: string, previous: string, layout: Layout): Layout {
  if (layout === undefined) return segment(text);
  // The last graphemes can join what follows them, as the parts of a utf8-c8 byte do.
  if (text.slice(0, previous.length) === previous)
    return segment(text, layout.slice(0, Math.max(layout.length - 4, 1)));
  const cut = previous.length - text.length;
  const first = cut > 0 && previous.slice(cut) === text ? layout.indexOf(cut) : -1;
  return first < 0
    ? segment(text)
    : segment(
        text,
        layout.slice(first).map((offset) => offset - cut),
      );
}

/** Strings of one length often share a long start, as the rows of a table do, so their ends are tried first. */
function isSame(text: string, other: string): boolean {
  const last = text.length - 1;
  return last === other.length - 1 && text.charCodeAt(last) === other.charCodeAt(last) && text === other;
}

function layoutOfLong(text: string): Layout {
  for (let slot = 0; slot < recentTexts.length; slot++) {
    if (!isSame(text, recentTexts[slot])) continue;
    // An equal string may be another object, and the same object compares in constant time.
    recentTexts[slot] = text;
    return recentLayouts[slot];
  }
  if (text === simplePart || (growing.plain && text === growing.text)) return undefined;
  const plain = isPlain(text);
  if (plain) {
    growing.text = text;
    growing.plain = true;
  }
  const layout = plain ? undefined : segmentAfter(text, recentTexts[newest], recentLayouts[newest]);
  newest = recentTexts.length < REMEMBERED ? recentTexts.length : (newest + 1) % REMEMBERED;
  recentTexts[newest] = text;
  return (recentLayouts[newest] = layout);
}

/** Takes constant time for a string that was asked about recently. */
export function layoutOf(text: string): Layout {
  if (text.length < 2) return undefined;
  if (text.length >= LONG) return layoutOfLong(text);
  if (text !== shortText) shortLayout = isPlain(text) ? undefined : segment(text);
  shortText = text;
  return shortLayout;
}

/** Whether every grapheme is one UTF-16 unit. */
export function isSimple(text: string): boolean {
  return layoutOf(text) === undefined;
}

export function charCount(text: string): number {
  const layout = layoutOf(text);
  return layout === undefined ? text.length : layout.length - 1;
}

export function graphemes(text: string): string[] {
  const layout = layoutOf(text);
  if (layout === undefined) return text.split("");
  const result: string[] = [];
  for (let index = 1; index < layout.length; index++)
    result.push(text.slice(layout[index - 1], layout[index]));
  return result;
}

/** An index past the end gives the length. */
export function charToUnitIndex(text: string, index: number): number {
  const layout = layoutOf(text);
  return layout === undefined ? Math.min(index, text.length) : (layout[index] ?? text.length);
}

/** The index of the grapheme that holds the unit at `offset`. */
export function unitToCharIndex(text: string, offset: number): number {
  const layout = layoutOf(text);
  if (layout === undefined) return offset;
  let low = 0;
  let high = layout.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (layout[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Whether a grapheme starts or ends at `offset`. */
export function isBoundary(text: string, offset: number): boolean {
  if (offset <= 0 || offset >= text.length) return true;
  const before = text.charCodeAt(offset - 1);
  if (before < 0x300 && before !== 13 && text.charCodeAt(offset) < 0x300) return true;
  return charToUnitIndex(text, unitToCharIndex(text, offset)) === offset;
}

/** The graphemes from index `from` up to `to`. Neither is negative; both may be past the end. */
export function sliceChars(text: string, from: number, to = Infinity): string {
  const layout = layoutOf(text);
  if (layout !== undefined) return text.slice(layout[from] ?? text.length, layout[to]);
  const part = text.slice(from, to);
  if (part.length >= LONG) simplePart = part;
  return part;
}
