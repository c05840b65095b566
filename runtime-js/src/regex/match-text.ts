// A Match as text, and back.
import { str } from "../protocols/coerce.ts";
import { Any, Nil } from "../values/core-types.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { val } from "../values/scalar.ts";
import type { Named, Value } from "../values/value.ts";
import { captureEntries, madeBy, namedCaptures, positionalCaptures } from "./captures.ts";
import { type CaptureKey, Match } from "./match.ts";
import { Subject } from "./subject.ts";

/** The captures, by where they start. */
export function capsOf(match: Match): [CaptureKey, Match][] {
  const isNamed = (key: CaptureKey) => Number(typeof key === "string");
  return captureEntries(match).sort(
    ([keyA, a], [keyB, b]) => a.from - b.from || a.pos - b.pos || isNamed(keyA) - isNamed(keyB),
  );
}

export function chunksOf(match: Match): Pair[] {
  const chunks: Pair[] = [];
  let pos = match.from;
  const addText = (to: number) => pos < to && chunks.push(new Pair("~", match.subject.slice(pos, to)));
  for (const [key, capture] of capsOf(match)) {
    addText(capture.from);
    chunks.push(new Pair(key, capture));
    pos = capture.to;
  }
  addText(match.to);
  return chunks;
}

export function matchGist(match: Match, depth: number): string {
  if (match.pos < 0) return "#<failed match>";
  const indent = "\n" + " ".repeat(depth + 1);
  const lines = capsOf(match).map(([key, capture]) => `${indent}${key} => ${matchGist(capture, depth + 1)}`);
  return `｢${match.text}｣${lines.join("")}`;
}

export function matchSource(match: Match, show: (value: Value) => string): string {
  const list = positionalCaptures(match);
  const hash = namedCaptures(match);
  const made = val(madeBy(match));
  const parts: Record<string, Value | undefined> = {
    orig: match.subject.orig,
    from: match.from,
    pos: match.to,
    made: made === Nil ? undefined : made,
    list: list.length > 0 ? new RakuList(list) : undefined,
    hash: hash.length > 0 ? new RakuMap(new Map(hash)) : undefined,
  };
  const shown = Object.entries(parts).flatMap(([name, value]) =>
    value === undefined ? [] : `:${name}(${show(value)})`,
  );
  return `Match.new(${shown.join(", ")})`;
}

/** `Match.new` */
export function buildMatch(match: Match, named: Named): Match {
  const { $orig: orig = "", $from: from = 0, $list: list, $hash: hash } = named;
  match.subject = new Subject(orig, str(orig));
  match.from = Number(str(from));
  match.pos = Number(str(named.$pos ?? named.$to ?? from));
  const made = named.$made ?? named.$ast;
  match.made = made === Any ? undefined : made;
  const lists: CaptureKey[] = [];
  match.shape = { lists };
  const add = (key: CaptureKey, value: Value) => {
    if (value instanceof RakuList) lists.push(key);
    for (const capture of value instanceof RakuList ? value.reify().map(val) : [value]) {
      if (!(capture instanceof Match)) continue;
      match.lastCapture = Object.assign(capture.copy(), { key, previous: match.lastCapture });
    }
  };
  if (list instanceof RakuList) list.reify().forEach((value, index) => add(index, val(value)));
  if (hash instanceof RakuMap) for (const [key, value] of hash.entries) add(key, val(value));
  return match;
}
