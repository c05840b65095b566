import * as dot from "../generated/dot.ts";
import { Any } from "../values/core-types.ts";
import { ItemsIter, Iter } from "../values/iterator.ts";
import { RakuArray, RakuList, type Seq, Slip } from "../values/list.ts";
import { methodsOf, Type } from "../values/object.ts";
import { item, Scalar, Variable } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";

/** @term IterationEnd */
export const IterationEnd: Type = /* @__PURE__ */ new Type("IterationEnd");

class ListIter extends Iter {
  readonly list: RakuList;
  index = 0;

  constructor(list: RakuList) {
    super();
    this.list = list;
  }

  pull(): Item | undefined {
    const { list, index } = this;
    if (index >= list.items.length && index >= list.reify(index + 1).length) return undefined;
    this.index++;
    return list.items[index] ?? Any;
  }

  override get lazy(): boolean {
    return this.list.pending?.lazy ?? false;
  }
}

class ArrayIter extends ListIter {
  declare readonly list: RakuArray;
  aliased = false;

  override pull(): Item | undefined {
    const { list, index } = this;
    if (index >= list.items.length && index >= list.reify(index + 1).length) return undefined;
    this.index++;
    const element = list.items[index] ?? list.spec.default;
    if (element instanceof Scalar) return element;
    return this.aliased ? (list.items[index] = new Variable(element, list.spec)) : item(element);
  }

  override alias(): void {
    this.aliased = true;
  }
}

/** Drives an iterator that is written in Raku. */
class UserIter extends Iter {
  readonly source: Value;
  ended = false;

  constructor(source: Value) {
    super();
    this.source = source;
  }

  pull(): Item | undefined {
    if (this.ended) return undefined;
    const pullOne = methodsOf(this.source)["$pull-one"];
    const next = pullOne === undefined ? dot.pull_one(this.source) : pullOne(this.source);
    this.ended = (next instanceof Scalar ? next.get() : next) === IterationEnd;
    return this.ended ? undefined : next;
  }

  override get lazy(): boolean {
    const isLazy = methodsOf(this.source)["$is-lazy"];
    return isLazy !== undefined && isLazy(this.source) === true;
  }
}

/** A core iterator for anything that does Iterator. */
export function asIter(iterator: Value): Iter {
  return iterator instanceof Iter ? iterator : new UserIter(iterator);
}

/** @method List.iterator */
export function listIterator(self: RakuList): Iter {
  return self instanceof RakuArray ? new ArrayIter(self) : new ListIter(self);
}

/** @method Seq.iterator */
export function seqIterator(self: Seq): Iter {
  return self.cached === undefined ? self.consume() : listIterator(self.cached);
}

/** The value's `.iterator`. @helper */
export function iterate(value: Value): Iter {
  return asIter(dot.iterator(value));
}

/** What `for` sees: an item, or anything that is not Iterable, is one element. @helper */
export function iterateItem(source: Item): Iter {
  const iterates = typeof source === "object" && !(source instanceof Scalar) && source.iterable;
  return iterates ? iterate(source) : new ItemsIter([source]);
}

/** The single-argument rule: one argument is iterated, and several are the elements. */
export function iterateArguments(args: Item[]): Iter {
  return args.length === 1 ? iterateItem(args[0]) : iterate(list(args));
}

/** Pulls everything. It does not check for laziness. @helper */
export function collect(source: Iter): Item[] {
  const items: Item[] = [];
  for (let next; (next = source.pull()) !== undefined;) items.push(next);
  return items;
}

/** The comma operator: a List of `items`, with each Slip's elements in its place. @helper */
export function list(items: Item[]): RakuList {
  if (!items.some((element) => element instanceof Slip)) return new RakuList(items);
  const source = new SlippingIter(new ItemsIter(items), items.some(isLazySlip));
  return source.lazy ? new RakuList([], source) : new RakuList(collect(source));
}

function isLazySlip(element: Item): boolean {
  return element instanceof Slip && element.pending?.lazy === true;
}

/** Passes its source on, with each Slip's elements in its place. */
export class SlippingIter extends Iter {
  readonly source: Iter;
  readonly isLazy: boolean;
  slipping: Iter | undefined = undefined;

  constructor(source: Iter, isLazy = source.lazy) {
    super();
    this.source = source;
    this.isLazy = isLazy;
  }

  pull(): Item | undefined {
    for (;;) {
      const slipped = this.slipping?.pull();
      if (slipped !== undefined) return slipped;
      const next = this.source.pull();
      if (!(next instanceof Slip)) return next;
      this.slipping = listIterator(next);
    }
  }

  override get lazy(): boolean {
    return this.isLazy;
  }
}
