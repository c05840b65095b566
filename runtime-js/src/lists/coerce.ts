// Lists as other things, and other things as lists.
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { Capture } from "../values/capture.ts";
import { Nil } from "../values/core-types.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { StepIter } from "../values/iterator.ts";
import { Empty, RakuArray, RakuList, Seq, Slip } from "../values/list.ts";
import { methodsOf, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Named, Value } from "../values/value.ts";
import { Backlog } from "./backlog.ts";
import { cached, itemsOf } from "./elements.ts";
import { failLazy } from "./errors.ts";
import { collect, iterate, iterates, list, listIterator, singleArgument } from "./iterate.ts";
import { fillArray } from "./store.ts";

/** @method Any.list */
export function asList(self: Value): RakuList {
  if (self instanceof RakuList) return self;
  if (self instanceof Seq && self.cached) return self.cached;
  if (self instanceof RakuMap) return new RakuList(collect(iterate(self)));
  return iterates(self) && !methodsOf(self).$list ? new RakuList([], iterate(self)) : new RakuList([self]);
}

/** @method Any.List */
export function toList(self: Value): Value {
  if (!(self instanceof RakuArray))
    return self instanceof Slip ? new RakuList([], iterate(self)) : dot.list(self);
  if (!self.lazy) return new RakuList(Array.from(self.reify(), (slot: Item | undefined) => val(slot ?? Nil)));
  const source = listIterator(self);
  const bare = (element: Item | undefined) => (element === undefined ? element : val(element));
  return new RakuList([], new StepIter(() => bare(source.pull()), true));
}

/** @sub list @raw */
export function listSub(...args: Item[]): Value {
  const source = singleArgument(args);
  if (source instanceof Seq) return source;
  return iterates(source) ? asList(source) : new RakuList([source]);
}

/** @sub infix:<,> @raw @rw */
export function comma(...args: Item[]): RakuList {
  return list(args);
}

/** @method Any.cache */
export function cache(self: Value): Value {
  return self instanceof Seq ? self.cache() : dot.list(self);
}

/** @sub cache @raw */
export function cacheSub(...args: Item[]): Value {
  return cache(val(singleArgument(args)));
}

/** @method Any.Array */
export function toArray(self: Value): RakuArray {
  return fillArray(new RakuArray(), iterate(self));
}

/** @method Any.Seq */
export function toSeq(self: Value): Seq {
  return self instanceof Seq ? self : new Seq(iterate(self));
}

/** Holds a list's values, and swaps them for its containers only if it is asked to. */
class SlipOfList extends Slip {
  readonly original: Value;

  constructor(items: Item[], original: Value) {
    super(items);
    this.original = original;
  }

  override aliasElements(): void {
    const source = iterate(this.original);
    source.alias();
    if (source.remaining === this.items.length) this.items = collect(source);
  }
}

/** @method Any.Slip */
export function asSlip(self: Value): Slip {
  if (self instanceof Slip) return self;
  const source = iterate(self);
  const isSettled =
    self instanceof RakuArray ? !self.lazy : self instanceof RakuList && self.pending === undefined;
  return isSettled ? new SlipOfList(collect(source), self) : new Slip([], source);
}

/** Outside an argument list. @sub prefix:<|> @helper */
export function toSlip(value: Value): Value {
  return dot.Slip(value);
}

/** @sub slip @raw */
export function slip(...args: Item[]): Slip {
  return args.length === 0 ? Empty : asSlip(val(singleArgument(args)));
}

/** @method Any.eager */
export function eager(self: Value): Value {
  if (!iterates(self)) return dot.list(self);
  const elements = self instanceof RakuList ? self : asList(self);
  elements.reify();
  return elements;
}

/** @sub eager @raw */
export function eagerSub(...args: Item[]): Value {
  return eager(val(singleArgument(args)));
}

/** @method Any.lazy */
export function lazy(self: Value): Seq {
  const source = iterate(self);
  return new Seq(new StepIter(() => source.pull(), true));
}

/** @method Any.lazy-if */
export function lazyIf(self: Value, condition: Value): Value {
  return dot.Bool(condition) === true ? lazy(self) : self;
}

/** @method Any.serial */
export function serial(self: Value): Value {
  return self;
}

/** @method Seq.sink */
export function seqSink(self: Seq): Value {
  if (self.source !== undefined) self.consume().discard();
  return Nil;
}

/** @method List.Bool @method Seq.Bool */
export function listBool(self: RakuList | Seq): boolean {
  return (self instanceof Seq ? self.cache() : self).reify(1).length > 0;
}

/** @method List.elems @method Seq.elems */
export function listElems(self: RakuList | Seq): Value {
  if (self instanceof RakuList && self.pending === undefined) return self.items.length;
  if (self instanceof RakuArray && self.pending instanceof Backlog)
    return self.items.length + self.pending.remaining;
  const known = self instanceof Seq && !self.source?.lazy ? self.source?.remaining : undefined;
  const elements = self instanceof Seq ? self.cache() : self;
  if (known !== undefined) return known;
  return elements.lazy ? failLazy(".elems") : elements.reify().length;
}

/** @method Any.elems @sub elems */
export function elems(self: Value): Value {
  if (self instanceof Type) return 1;
  return iterates(self) || methodsOf(self).$list ? listElems(cached(self)) : 1;
}

/**
 * @method List.Numeric @method Seq.Numeric @method Map.Numeric @method Capture.Numeric
 * @method List.Int @method Seq.Int @method Map.Int @method Range.Int
 */
export function countAsNumber(self: Value): Value {
  return dot.elems(self);
}

/** @method Any.end @sub end */
export function end(self: Value): Value {
  const count = dot.elems(self);
  return typeof count === "number" ? count - 1 : count;
}

/** @method List.Capture @method Seq.Capture */
export function listCapture(self: RakuList | Seq): Value {
  const elements = cached(self);
  if (elements.lazy) return failLazy("create a Capture from");
  const positionals: Item[] = [];
  let named: Named | undefined;
  for (const element of itemsOf(elements, "")) {
    const pair = val(element);
    if (pair instanceof Pair) (named ??= {})[`$${str(pair.key)}`] = val(pair.value);
    else positionals.push(element);
  }
  return new Capture(positionals, named);
}
