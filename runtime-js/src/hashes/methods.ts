import { warning } from "../control/warn.ts";
import * as dot from "../generated/dot.ts";
import { shallowCopy } from "../lists/construct.ts";
import { valuesOf } from "../lists/elements.ts";
import { throwLazy } from "../lists/errors.ts";
import { iterateArguments, iterates } from "../lists/iterate.ts";
import { append, push } from "../lists/mutate.ts";
import { sortedPairs } from "../lists/show.ts";
import { aliasEntry, assignEntry, slotItem } from "../lists/slots.ts";
import { arrayFrom } from "../lists/store.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { Capture } from "../values/capture.ts";
import { Pair, RakuHash, RakuMap } from "../values/hash.ts";
import { Iter } from "../values/iterator.ts";
import { RakuArray, RakuList, Seq, seqOf } from "../values/list.ts";
import { isRegex } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Item, Named, Value } from "../values/value.ts";

type View = "pairs" | "values" | "kv";

/** Goes through the keys that a map had at the start, so that a loop may add and delete entries. */
class EntryIter extends Iter {
  readonly map: RakuMap;
  readonly view: View;
  readonly slots: string[];
  index = 0;
  aliased: boolean;
  held: Item | undefined = undefined;

  constructor(map: RakuMap, view: View) {
    super();
    this.map = map;
    this.view = view;
    this.slots = [...map.entries.keys()];
    // A pair's value can always be assigned to.
    this.aliased = view === "pairs";
  }

  pull(): Item | undefined {
    const { map, slots, held } = this;
    if (held !== undefined) return ((this.held = undefined), held);
    while (this.index < slots.length) {
      const slot = slots[this.index++];
      let value = map.entries.get(slot);
      if (value === undefined) continue;
      if (map instanceof RakuHash) value = this.aliased ? aliasEntry(map, slot, value) : slotItem(value);
      if (this.view === "values") return value;
      if (this.view === "pairs") return new Pair(map.keyAt(slot), value);
      this.held = value;
      return map.keyAt(slot);
    }
    return undefined;
  }

  override alias(): void {
    this.aliased = true;
  }
}

/** @method Map.iterator */
export function mapIterator(self: RakuMap): Iter {
  return new EntryIter(self, "pairs");
}

/** @method Map.pairs */
export function mapPairs(self: RakuMap): Seq {
  return new Seq(mapIterator(self));
}

/** @method Map.values */
export function mapValues(self: RakuMap): Seq {
  return new Seq(new EntryIter(self, "values"));
}

/** @method Map.kv */
export function mapKv(self: RakuMap): Seq {
  return new Seq(new EntryIter(self, "kv"));
}

/** @method Map.keys */
export function mapKeys(self: RakuMap): Seq {
  return seqOf([...self.entries.keys()].map((slot) => self.keyAt(slot)));
}

/** @method Map.antipairs */
export function mapAntipairs(self: RakuMap): Seq {
  return seqOf([...self.entries].map(([slot, value]) => new Pair(val(value), self.keyAt(slot))));
}

/** @method Map.elems */
export function mapElems(self: RakuMap): number {
  return self.entries.size;
}

/** @method Map.Bool */
export function mapBool(self: RakuMap): boolean {
  return self.entries.size > 0;
}

/** @method Map.Capture */
export function mapCapture(self: RakuMap): Capture {
  const named: Named = {};
  for (const [slot, value] of self.entries) named[`$${str(self.keyAt(slot))}`] = val(value);
  return new Capture([], named);
}

/** @method Hash.clone */
export function cloneHash(self: RakuHash): RakuHash {
  const copy = self.constructor === RakuHash ? new RakuHash(undefined, self.spec) : shallowCopy(self);
  copy.clear();
  for (const [slot, value] of self.entries) copy.entries.set(copy.claimSlot(self.keyAt(slot)), val(value));
  return copy;
}

/** @method Map.ACCEPTS */
export function mapAccepts(self: RakuMap, topic: Value): boolean {
  if (topic instanceof RakuMap)
    return truthy(dot.ACCEPTS(new RakuList(sortedPairs(self)), new RakuList(sortedPairs(topic))));
  if (isRegex(topic)) return [...self.entries.keys()].some((slot) => accepts(topic, self.keyAt(slot)));
  return (iterates(topic) ? valuesOf(topic) : [topic]).some((key) => self.entries.has(self.slotFor(key)));
}

/** Adds entries. Where a key is taken, `merge` adds the new value to the array of those that it has. */
function accumulate(
  self: RakuHash,
  args: Item[],
  action: string,
  merge: (old: Value, added: Item) => Value,
): RakuHash {
  const source = iterateArguments(args);
  if (source.lazy) throwLazy(action, self.type.name);
  for (let next; (next = source.pull()) !== undefined;) {
    const element = val(next);
    const added = element instanceof Pair ? element.value : source.pull();
    if (added === undefined) {
      warning(`Trailing item in Hash.${action}`);
      break;
    }
    const key = element instanceof Pair ? element.key : element;
    const old = self.entries.get(self.slotFor(key));
    const value = old === undefined ? val(added) : merge(val(old), added);
    if (old === undefined || value !== val(old)) assignEntry(self, self.claimSlot(key), value);
  }
  return self;
}

/** @method Hash.push @raw */
export function hashPush(self: RakuHash, ...args: Item[]): RakuHash {
  return accumulate(self, args, "push", (old, added) =>
    push(old instanceof RakuArray ? old : new RakuArray([old]), added),
  );
}

/** @method Hash.append @raw */
export function hashAppend(self: RakuHash, ...args: Item[]): RakuHash {
  return accumulate(self, args, "append", (old, added) =>
    append(old instanceof RakuArray ? old : arrayFrom(old), val(added)),
  );
}
