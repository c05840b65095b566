// A list seen as a mapping from its indices.
import { expectedButGot } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import { PairType } from "../values/core-types.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { Iter } from "../values/iterator.ts";
import { RakuList, Seq, seqFrom, seqOver } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { collect, iterate, iterateItem } from "./iterate.ts";

/** A Seq of something made from each element and its index. A type object has no elements. */
function eachIndexed(self: Value, make: (index: number, element: Item) => Item, aliased = false): Value {
  if (self instanceof Type) return new RakuList();
  const source = iterate(self);
  if (aliased) source.alias();
  let index = 0;
  return seqFrom(() => {
    const next = source.pull();
    return next === undefined ? next : make(index++, next);
  }, source);
}

/** @method Any.keys @sub keys */
export function keys(self: Value): Value {
  if (!(self instanceof RakuList) || self.pending !== undefined) return eachIndexed(self, (index) => index);
  const count = self.items.length;
  let index = 0;
  return seqFrom(() => (index < count ? index++ : undefined));
}

/** @method Any.values @sub values */
export function values(self: Value): Value {
  if (self instanceof Type) return new RakuList();
  return self instanceof Seq ? new RakuList([], iterate(self)) : new Seq(iterate(self));
}

class KeyValueIter extends Iter {
  readonly source: Iter;
  index = 0;
  /** The element whose index has just been given. */
  held: Item | undefined = undefined;

  constructor(source: Iter) {
    super();
    this.source = source;
  }

  pull(): Item | undefined {
    const { held } = this;
    if (held === undefined) return (this.held = this.source.pull()) === undefined ? undefined : this.index++;
    this.held = undefined;
    return held;
  }

  override get lazy(): boolean {
    return this.source.lazy;
  }

  override alias(): void {
    this.source.alias();
  }
}

/** @method Any.kv @sub kv */
export function kv(self: Value): Value {
  if (self instanceof Type) return new RakuList();
  return new Seq(new KeyValueIter(iterate(self)));
}

/** @method Any.pairs @sub pairs */
export function pairs(self: Value): Value {
  return eachIndexed(self, (index, element) => new Pair(index, element), true);
}

/** @method Any.antipairs */
export function antipairs(self: Value): Value {
  return eachIndexed(self, (index, element) => new Pair(val(element), index));
}

function* inverted(source: Iter): Generator<Item> {
  for (let next; (next = source.pull()) !== undefined;) {
    const got = val(next);
    if (!(got instanceof Pair)) {
      const message = `Type check failed in invert; ${expectedButGot(PairType, got)}`;
      throwError("X::TypeCheck", message, { operation: "invert", expected: PairType, got });
    }
    const keys = iterateItem(val(got.value));
    for (let key; (key = keys.pull()) !== undefined;) yield new Pair(val(key), got.key);
  }
}

/** @method Any.invert */
export function invert(self: Value): Value {
  if (self instanceof Type) return new RakuList();
  const source = iterate(self);
  return seqOver(inverted(source), source.lazy);
}

/** @method Any.pairup */
export function pairup(self: Value): Value {
  const source = iterate(self instanceof Type ? new RakuList() : self);
  return seqOver(pairedUp(source), source.lazy);
}

function* pairedUp(source: Iter): Generator<Item> {
  for (let next; (next = source.pull()) !== undefined;) {
    const element = val(next);
    if (element instanceof Pair) yield element;
    else if (next instanceof RakuMap) yield* collect(iterate(next));
    else {
      const value =
        source.pull() ?? throwError("X::Pairup::OddNumber", "Odd number of elements found for .pairup()");
      yield new Pair(element, value);
    }
  }
}
