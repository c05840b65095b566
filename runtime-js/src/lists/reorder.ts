import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { toIndex } from "../protocols/numeric.ts";
import { ItemsIter, Iter } from "../values/iterator.ts";
import { RakuList, Seq } from "../values/list.ts";
import type { Int, Item, Value } from "../values/value.ts";
import { failLazy } from "./errors.ts";
import { collect, iterate, iterates, singleArgument } from "./iterate.ts";

/** Its source's elements in another order. They are read at the first pull, so that they can be aliased. */
class ReorderedIter extends Iter {
  readonly source: Iter;
  readonly reorder: (elements: Item[]) => Item[];
  reordered: Iter | undefined = undefined;

  constructor(source: Iter, reorder: (elements: Item[]) => Item[]) {
    super();
    this.source = source;
    this.reorder = reorder;
  }

  pull(): Item | undefined {
    return (this.reordered ??= new ItemsIter(this.reorder(collect(this.source)))).pull();
  }

  override get remaining(): Int | undefined {
    return (this.reordered ?? this.source).remaining;
  }

  override alias(): void {
    this.source.alias();
  }
}

function reordered(self: Value, action: string, reorder: (elements: Item[]) => Item[]): Value {
  const source = iterate(self);
  return source.lazy ? failLazy(action) : new Seq(new ReorderedIter(source, reorder));
}

/** @method Any.reverse */
export function reverse(self: Value): Value {
  return reordered(self, "reverse", (elements) => elements.reverse());
}

/** @sub reverse @raw @rw */
export function reverseSub(...args: Item[]): Value {
  if (args.length === 0) throwError("X::NoZeroArgMeaning", "No zero-argument meaning for: reverse()", { name: "reverse()" });
  const source = singleArgument(args);
  return dot.reverse(iterates(source) ? source : new RakuList([source]));
}

/** @method List.rotate @method Seq.rotate @method Range.rotate @sub rotate */
export function rotate(self: Value, places: Value = 1): Value {
  const by = toIndex(places);
  return reordered(self, "rotate", (elements) => {
    const start = by % (elements.length || 1);
    return elements.slice(start).concat(elements.slice(0, start));
  });
}
