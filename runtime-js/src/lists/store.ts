import { immutable } from "../errors/containers.ts";
import { storeHash } from "../hashes/store.ts";
import { options } from "../values/capture.ts";
import { pass } from "../values/code.ts";
import { Nil } from "../values/core-types.ts";
import { RakuHash } from "../values/hash.ts";
import { type Iter, StepIter } from "../values/iterator.ts";
import { RakuArray, RakuList, Seq } from "../values/list.ts";
import { methodsOf } from "../values/object.ts";
import { isWhatever } from "../values/owners.ts";
import { detach, Scalar, UNTYPED, val } from "../values/scalar.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { collect, iterate, iterateItem, iterates, singleArgument } from "./iterate.ts";

/** Replaces an array's elements. The old ones stay until the source, which may read them, has run. */
export function fillArray(array: RakuArray, source: Iter): RakuArray {
  const { spec } = array;
  const lazy = source.lazy;
  const items = lazy ? [] : source.drainValues();
  for (let index = 0; index < items.length; index++) {
    if (spec !== UNTYPED || typeof items[index] === "object") items[index] = spec.admit(items[index]);
  }
  array.items = items;
  array.pending = lazy ? source : undefined;
  return array;
}

/** `@target = source` @helper */
export function storeArray(target: Value, source: Item): Value {
  const own = methodsOf(target).$STORE;
  if (own === undefined) return storeList(target, source);
  own(target, pass(own, source));
  return target;
}

/** @method List.STORE @method Seq.STORE @method Range.STORE @raw */
export function storeList(this: Nameds, self: Value, source: Item): Value {
  if (self instanceof RakuArray) return fillArray(self, iterateItem(source));
  if (self instanceof RakuList && options(this).$INITIALIZE !== undefined) {
    const elements = iterateItem(source);
    if (elements.lazy) self.pending = elements;
    else self.items = collect(elements).map(val);
    return self;
  }
  if (!(self instanceof RakuList || self instanceof Seq)) return immutable(self);
  const targets = iterate(self);
  targets.alias();
  return assignList(collect(targets), source);
}

/** `[source]` @helper */
export function arrayFrom(source: Item): RakuArray {
  return fillArray(new RakuArray(), iterateItem(source));
}

/** `($a, @b) = source`. Even an item is iterated, and every value is read before any target changes. @helper */
export function assignList(targets: Item[], source: Item): Value {
  const assignments: (() => void)[] = [];
  planAssignments(targets, iterateItem(val(source)), assignments);
  for (const assign of assignments) assign();
  return new RakuList(targets);
}

function planAssignments(targets: Item[], values: Iter, assignments: (() => void)[]): void {
  for (const target of targets) {
    if (target instanceof Scalar) {
      const value = val(values.pull() ?? Nil);
      assignments.push(() => target.set(value));
    } else if (isWhatever(target)) values.pull();
    else if (target instanceof RakuArray || target instanceof RakuHash || methodsOf(target).$STORE) {
      const rest = takeRest(values, assignments.length > 0);
      assignments.push(() => (target instanceof RakuHash ? storeHash : storeArray)(target, rest));
    } else if (iterates(target)) {
      const nested = iterate(target);
      nested.alias();
      planAssignments(collect(nested), values, assignments);
    } else assignments.push(() => immutable(target));
  }
}

/** All that is left of `values`, cut off from variables that earlier targets are about to change. */
function takeRest(values: Iter, mayChange: boolean): Value {
  if (!values.lazy) return new RakuList(mayChange ? collect(values).map(detach) : collect(values));
  return new Seq(new StepIter(() => values.pull(), true));
}

/** @sub circumfix:<[ ]> @raw */
export function arrayComposer(...args: Item[]): RakuArray {
  return arrayFrom(singleArgument(args));
}
