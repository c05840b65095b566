// Reading a Match's chain of captures.
import { Mu, Nil } from "../values/core-types.ts";
import { RakuArray } from "../values/list.ts";
import type { Item, Value } from "../values/value.ts";
import { MADE_MARK } from "./marks.ts";
import { type CaptureKey, type Match } from "./match.ts";

/** A lookup that walks further than this is remembered. */
const SHORT_WALK = 8;

export function hasKey({ key: own }: Match, key: CaptureKey): boolean {
  return own === key || (typeof own === "object" && own.includes(key));
}

function keysOf({ key }: Match): CaptureKey[] {
  if (typeof key === "object") return key;
  return key === undefined || (typeof key === "number" && key < 0) ? [] : [key];
}

/** `$<key>` or `$0`: a Match, an Array of them, or `undefined`. */
export function captured(match: Match, key: CaptureKey): Value | undefined {
  const { memo, shape } = match;
  if (memo !== undefined) {
    for (let index = 0; index < memo.length; index += 2)
      if (memo[index] === key) return memo[index + 1] as Value;
  }
  let capture = match.lastCapture;
  if (shape.lists.length > 0 && shape.lists.includes(key)) {
    const items: Match[] = [];
    for (; capture !== undefined; capture = capture.previous) if (hasKey(capture, key)) items.push(capture);
    return remember(match, key, new RakuArray(items.reverse()));
  }
  let steps = 0;
  for (; capture !== undefined && !hasKey(capture, key); capture = capture.previous) steps++;
  return capture !== undefined && steps > SHORT_WALK ? remember(match, key, capture) : capture;
}

export function remember(match: Match, key: CaptureKey, value: Value): Value {
  if (match.memo === undefined) match.memo = [key, value];
  else match.memo.push(key, value);
  return value;
}

/** Each capture with its key, in the order that they matched. */
export function captureEntries(match: Match): [CaptureKey, Match][] {
  const entries: [CaptureKey, Match][] = [];
  // A key that gives no list keeps only its last capture.
  const seen = new Set<CaptureKey>();
  for (let capture = match.lastCapture; capture !== undefined; capture = capture.previous) {
    for (const key of keysOf(capture).toReversed()) {
      if (!seen.has(key) || match.shape.lists.includes(key)) entries.push([key, capture]);
      seen.add(key);
    }
  }
  return entries.reverse();
}

function captureKeys(match: Match): CaptureKey[] {
  const keys = new Set<CaptureKey>();
  for (const [key] of captureEntries(match)) keys.add(key);
  if (match.pos >= 0) for (const key of match.shape.lists) keys.add(key);
  return [...keys];
}

/** A position that did not match holds `hole`. */
export function positionalCaptures(match: Match, hole: Value = Mu): Value[] {
  const count = Math.max(0, ...captureKeys(match).map((key) => (typeof key === "number" ? key + 1 : 0)));
  return Array.from({ length: count }, (_, index) => captured(match, index) ?? hole);
}

export function namedCaptures(match: Match): [string, Value][] {
  return captureKeys(match).flatMap((key) => (typeof key === "string" ? [[key, captured(match, key)!]] : []));
}

export function madeBy(match: Match): Item {
  if (match.made !== undefined) return match.made;
  if (match.shape.makes) {
    for (let capture = match.lastCapture; capture !== undefined; capture = capture.previous) {
      if (capture.key === MADE_MARK) return capture.made!;
    }
  }
  return Nil;
}
