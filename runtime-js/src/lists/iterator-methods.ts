// The Iterator role's methods, for core iterators and for classes that only write `pull-one`.
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { truthy } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { pass } from "../values/code.ts";
import { coreRole, IteratorType } from "../values/core-types.ts";
import { Iter } from "../values/iterator.ts";
import { methodsOf, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { asIter, IterationEnd } from "./iterate.ts";

/** @method Iterator.pull-one */
export function pullOne(self: Value): Item {
  if (!(self instanceof Iter)) return throwError("X::AdHoc", "An Iterator must have a pull-one method");
  return self.pull() ?? IterationEnd;
}

/** Hands up to `count` elements to `take`. Gives IterationEnd if they ran out, and else the count. */
function transfer(self: Value, count: number, take?: (element: Item) => void): Value {
  const source = asIter(self);
  for (let done = 0; done < count; done++) {
    const next = source.pull();
    if (next === undefined) return IterationEnd;
    take?.(next);
  }
  return count;
}

function pushingTo(target: Value): (element: Item) => void {
  const own = methodsOf(target).$push;
  return (element) => void (own ? own(target, pass(own, element)) : dot.push(target, val(element)));
}

/** @method Iterator.push-exactly @method Iterator.push-at-least */
export function pushExactly(self: Value, target: Value, count: Value): Value {
  return transfer(self, toIndex(count), pushingTo(target));
}

/** @method Iterator.push-all */
export function pushAll(self: Value, target: Value): Value {
  return transfer(self, Infinity, pushingTo(target));
}

/** @method Iterator.push-until-lazy */
export function pushUntilLazy(self: Value, target: Value): Value {
  return asIter(self).lazy ? 0 : pushAll(self, target);
}

/** @method Iterator.sink-all */
export function sinkAll(self: Value): Value {
  asIter(self).discard();
  return IterationEnd;
}

/** @method Iterator.skip-one @method Iterator.skip-at-least */
export function skipAtLeast(self: Value, count: Value = 1): number {
  return transfer(self, toIndex(count)) === IterationEnd ? 0 : 1;
}

/** @method Iterator.skip-at-least-pull-one */
export function skipThenPull(self: Value, count: Value): Item {
  return (skipAtLeast(self, count) ? asIter(self).pull() : undefined) ?? IterationEnd;
}

/** @method Iterator.is-deterministic */
export function isDeterministic(_self: Value): boolean {
  return true;
}

/** @method Iterator.is-monotonically-increasing */
export function isMonotonicallyIncreasing(_self: Value): boolean {
  return false;
}

function predictiveIterator(): Type {
  const role = coreRole("PredictiveIterator", IteratorType);
  role.methods.set("bool-only", (self) => truthy(dot.count_only(val(self))));
  return role;
}

/** @type PredictiveIterator */
export const PredictiveIterator: Type = /* @__PURE__ */ predictiveIterator();
