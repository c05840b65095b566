import { valuesOf } from "../lists/elements.ts";
import { namedPairs } from "../lists/show.ts";
import { Capture, namedEntries, options } from "../values/capture.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { ItemsIter, type Iter } from "../values/iterator.ts";
import { RakuList, type Seq, seqOf } from "../values/list.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { mapCapture } from "./methods.ts";
import { antipair } from "./pair.ts";
import { hashFrom } from "./store.ts";

/** @method Capture:_.new */
export function newCapture(this: Nameds, _self: Value): Capture {
  const { $list = new RakuList(), $hash = new RakuList() } = options(this);
  return new Capture(valuesOf($list), mapCapture(hashFrom($hash)).named);
}

/** @method Capture.list */
export function captureList(self: Capture): RakuList {
  return new RakuList(self.positionals);
}

/** @method Capture.iterator */
export function captureIterator(self: Capture): Iter {
  return new ItemsIter(self.positionals);
}

/** @method Capture.hash */
export function captureHash(self: Capture): RakuMap {
  return new RakuMap(new Map<string, Item>(namedEntries(self.named)));
}

/** @method Capture.Capture */
export function asCapture(self: Capture): Capture {
  return self;
}

/** @method Capture.elems */
export function captureElems(self: Capture): number {
  return self.positionals.length;
}

/** @method Capture.Bool */
export function captureBool(self: Capture): boolean {
  return self.positionals.length > 0 || namedEntries(self.named).length > 0;
}

function entriesOf(self: Capture): Pair[] {
  return [...self.positionals.map((element, index) => new Pair(index, element)), ...namedPairs(self)];
}

/** @method Capture.pairs */
export function capturePairs(self: Capture): Seq {
  return seqOf(entriesOf(self));
}

/** @method Capture.antipairs */
export function captureAntipairs(self: Capture): Seq {
  return seqOf(entriesOf(self).map(antipair));
}

/** @method Capture.keys */
export function captureKeys(self: Capture): Seq {
  return seqOf(entriesOf(self).map(({ key }) => key));
}

/** @method Capture.values */
export function captureValues(self: Capture): Seq {
  return seqOf(entriesOf(self).map(({ value }) => value));
}

/** @method Capture.kv */
export function captureKv(self: Capture): Seq {
  return seqOf(entriesOf(self).flatMap(({ key, value }) => [key, value]));
}
