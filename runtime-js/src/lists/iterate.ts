import * as dot from "../generated/dot.ts";
import { truthy } from "../protocols/coerce.ts";
import { Any } from "../values/core-types.ts";
import { ItemsIter, Iter } from "../values/iterator.ts";
import { RakuArray, RakuList, Seq, Slip } from "../values/list.ts";
import { methodsOf, type Obj, Type } from "../values/object.ts";
import { Range } from "../values/range.ts";
import { Scalar, val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { aliasPosition, slotItem } from "./slots.ts";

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
    if (index >= list.items.length && index >= list.reify(index + 1).length) return this.end();
    this.index++;
    return list.items[index] ?? Any;
  }

  override drain(): Item[] {
    const rest = this.list.reify().slice(this.index);
    this.end();
    return rest;
  }

  override drainValues(): Value[] {
    if (this.list.pending !== undefined) return super.drainValues();
    const rest = this.list.items.slice(this.index);
    this.end();
    for (let at = 0; at < rest.length; at++) {
      const slot = rest[at] as Item | undefined;
      if (slot === undefined) rest[at] = (this.list as RakuArray).spec.default;
      else if (typeof slot === "object") rest[at] = val(slot);
    }
    return rest as Value[];
  }

  /** An iterator that has ended stays so, even if its array grows. */
  end(): undefined {
    this.index = Math.max(this.index, ENDED);
  }

  override get lazy(): boolean {
    return this.list.lazy;
  }

  override get remaining(): number | undefined {
    return this.list.pending ? undefined : Math.max(0, this.list.items.length - this.index);
  }

  override alias(): void {
    this.list.aliasElements();
  }
}

const ENDED = 2 ** 30 - 2;

class ArrayIter extends ListIter {
  declare readonly list: RakuArray;
  aliased = false;

  override pull(): Item | undefined {
    const { list, index } = this;
    if (index >= list.items.length && index >= list.reify(index + 1).length) return this.end();
    this.index++;
    return this.aliased ? aliasPosition(list, index) : slotItem(list.items[index] ?? list.spec.default);
  }

  override drain(): Item[] {
    const { list, index, aliased } = this;
    const rest = super.drain();
    for (let at = 0; at < rest.length; at++) {
      const slot = (rest[at] as Item | undefined) ?? list.spec.default;
      if (aliased) rest[at] = aliasPosition(list, index + at);
      else if (typeof slot === "object" || rest[at] === undefined) rest[at] = slotItem(slot);
    }
    return rest;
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
    this.ended = val(next) === IterationEnd;
    return this.ended ? undefined : next;
  }

  override skip(): boolean {
    const skipOne = methodsOf(this.source)["$skip-one"];
    return skipOne === undefined ? super.skip() : truthy(val(skipOne(this.source)));
  }

  override get lazy(): boolean {
    const isLazy = methodsOf(this.source)["$is-lazy"];
    return isLazy !== undefined && truthy(val(isLazy(this.source)));
  }

  override get remaining(): number | undefined {
    const countOnly = methodsOf(this.source)["$count-only"];
    const count = countOnly && val(countOnly(this.source));
    return typeof count === "number" || typeof count === "boolean" ? Number(count) : undefined;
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

/** @method Range.iterator */
export function rangeIterator(self: Range): Iter {
  return self.iterator();
}

/** @method Mu.iterator */
export function anyIterator(self: Value): Iter {
  const ownList = methodsOf(self).$list;
  const elements = ownList && !(self instanceof Type) ? val(ownList(self)) : self;
  return elements === self ? new ItemsIter([self]) : iterate(elements);
}

/** The value's `.iterator`. @helper */
export function iterate(value: Value): Iter {
  if (value.constructor === RakuArray) return new ArrayIter(value as RakuArray);
  return asIter(dot.iterator(value));
}

/** Whether it flattens: it is Iterable, and not in a container. */
export function iterates(source: Item): source is Obj & { iterable: true } {
  return typeof source === "object" && !(source instanceof Scalar) && source.iterable;
}

/** What `for` sees: an item, or anything that is not Iterable, is one element. @helper */
export function iterateItem(source: Item): Iter {
  return iterates(source) ? iterate(source) : new ItemsIter([source]);
}

/** The single-argument rule: one argument is iterated, and several are the elements. */
export function iterateArguments(args: Item[]): Iter {
  return iterateItem(singleArgument(args));
}

/** What the single-argument rule iterates. */
export function singleArgument(args: Item[]): Item {
  return args.length === 1 ? args[0] : list(args);
}

/** Pulls everything. It does not check for laziness. @helper */
export function collect(source: Iter): Item[] {
  return source.drain();
}

/** Pulls `count` elements, or as many as there are. */
export function pullSome(source: Iter, count: number): Item[] {
  const items: Item[] = [];
  for (let next; items.length < count && (next = source.pull()) !== undefined;) items.push(next);
  return items;
}

/** `.is-lazy` of a core type, which consumes nothing. @method Any.is-lazy */
export function isLazy(self: Value): boolean {
  if (self instanceof Seq) return (self.cached ?? self.source ?? self.consume()).lazy;
  if (self instanceof Range) return self.infinite;
  if (self instanceof RakuList || self instanceof Iter) return self.lazy;
  return iterates(self) && methodsOf(self).$iterator !== undefined && iterate(self).lazy;
}

/** A Slip slips even out of a container. */
export function slipIn(element: Item): Slip | undefined {
  if (typeof element !== "object") return undefined;
  const value = element instanceof Scalar ? element.get() : element;
  return value instanceof Slip ? value : undefined;
}

/** The comma operator: a List of `items`, with each Slip's elements in its place. @helper */
export function list(items: Item[]): RakuList {
  for (let index = 0; index < items.length; index++) if (slipIn(items[index])) return slippedList(items);
  return new RakuList(items);
}

function slippedList(items: Item[]): RakuList {
  const result: Item[] = [];
  const lazy = items.some((element) => slipIn(element)?.lazy);
  for (let index = 0; index < items.length; index++) {
    const slip = slipIn(items[index]);
    if (slip === undefined) result.push(items[index]);
    // A Slip may be endless without saying so, but not one that comes before a lazy one.
    else if (slip.pending === undefined || (lazy && !slip.lazy))
      for (const element of slip.reify()) result.push(element);
    else return new RakuList(result, new SlippingIter(new ItemsIter(items.slice(index)), lazy));
  }
  return new RakuList(result);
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
      if (this.slipping !== undefined) {
        const slipped = this.slipping.pull();
        if (slipped !== undefined) return slipped;
        this.slipping = undefined;
      }
      const next = this.source.pull();
      const slip = next === undefined ? next : slipIn(next);
      if (slip === undefined) return next;
      this.slipping = new ListIter(slip);
    }
  }

  override get lazy(): boolean {
    return this.isLazy;
  }
}
