// Smartmatching against the collections.
import { accepts } from "../protocols/smartmatch.ts";
import type { RakuList, Seq } from "../values/list.ts";
import type { Range } from "../values/range.ts";
import type { Value } from "../values/value.ts";
import { HYPER_WHATEVER, WHATEVER } from "../values/whatever.ts";
import { cached, valuesOf } from "./elements.ts";
import { iterates } from "./iterate.ts";

/** `**` in a pattern stands for any number of elements. */
function matchesFrom(patterns: Value[], topics: Value[], at: number, from: number): boolean {
  for (; at < patterns.length; at++, from++) {
    if (patterns[at] === HYPER_WHATEVER) {
      for (; from <= topics.length; from++) if (matchesFrom(patterns, topics, at + 1, from)) return true;
      return false;
    }
    if (from >= topics.length || (patterns[at] !== WHATEVER && !accepts(patterns[at], topics[from])))
      return false;
  }
  return from === topics.length;
}

/** @method List.ACCEPTS @method Seq.ACCEPTS */
export function listAccepts(self: RakuList | Seq, topic: Value): boolean {
  if (self === topic) return true;
  if (!iterates(topic)) return false;
  const [patterns, topics] = [cached(self), cached(topic)];
  return !patterns.lazy && !topics.lazy && matchesFrom(valuesOf(patterns), valuesOf(topics), 0, 0);
}

/** @method Range.ACCEPTS */
export function rangeAccepts(self: Range, topic: Value): boolean {
  return self.contains(topic);
}
