import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { toIndex } from "../protocols/numeric.ts";
import { ItemsIter, Iter } from "../values/iterator.ts";
import { RakuArray, RakuList, Seq } from "../values/list.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { holdsElements } from "./elements.ts";
import { failLazy } from "./errors.ts";
import { collect, iterate, singleArgument } from "./iterate.ts";

type Reorder = (elements: Item[]) => Item[];

/** A list's elements in another order. Asked for their containers, it reorders those in the same way. */
class ReorderedIter extends ItemsIter {
  readonly original: Value;
  readonly reorder: Reorder;

  constructor(original: Value, source: Iter, reorder: Reorder) {
    super(reorder(collect(source)));
    this.original = original;
    this.reorder = reorder;
  }

  override alias(): void {
    if (!(this.original instanceof RakuList)) return;
    const source = iterate(this.original);
    source.alias();
    const containers = collect(source);
    if (containers.length === this.items.length) this.items = this.reorder(containers);
  }
}

/** `source` is an iterator of `original` that is not lazy. A native array gives another. */
export function reordering(original: Value, source: Iter, reorder: Reorder): Value {
  const elements = new ReorderedIter(original, source, reorder);
  const isNative = original instanceof RakuArray && original.hole !== undefined;
  return isNative ? original.sliced(new RakuList(collect(elements))) : new Seq(elements);
}

function reordered(self: Value, action: string, reorder: Reorder): Value {
  const source = iterate(self);
  return source.lazy ? failLazy(action) : reordering(self, source, reorder);
}

/** @method Any.reverse */
export function reverse(self: Value): Value {
  return reordered(self, "reverse", (elements) => elements.reverse());
}

/** @sub reverse @raw @rw */
export function reverseSub(...args: Item[]): Value {
  if (args.length === 0)
    throwError("X::NoZeroArgMeaning", "No zero-argument meaning for: reverse()", { name: "reverse()" });
  const source = val(singleArgument(args));
  return dot.reverse(holdsElements(source) ? source : new RakuList([source]));
}

/** @method List.rotate @method Seq.rotate @method Range.rotate @sub rotate */
export function rotate(self: Value, places: Value = 1): Value {
  const by = toIndex(places);
  return reordered(self, "rotate", (elements) => {
    const start = by % (elements.length || 1);
    return elements.slice(start).concat(elements.slice(0, start));
  });
}
