// Runs of consecutive elements.
import { throwError } from "../errors/throw.ts";
import { truthy } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { elementsAt } from "../subscripts/plain-slices.ts";
import { options } from "../values/capture.ts";
import { pass } from "../values/code.ts";
import { Nil } from "../values/core-types.ts";
import { Pair } from "../values/hash.ts";
import { ItemsIter, type Iter, StepIter } from "../values/iterator.ts";
import { RakuArray, RakuList, Seq, seqFrom, seqOf, seqOver } from "../values/list.ts";
import { Num } from "../values/number.ts";
import { isWhatever } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { isSettled, itemsOf } from "./elements.ts";
import { outOfRange, throwLazy } from "./errors.ts";
import { flatten, flatValues } from "./flatten.ts";
import { testOf } from "./grep.ts";
import { isLazy, iterate, iterateArguments, listIterator, pullSome } from "./iterate.ts";
import { aliasPosition } from "./slots.ts";

/** A count, in which `*` and Inf mean all. */
export function amount(count: Value): number {
  if (typeof count === "number") return count;
  if (count instanceof Num && count.value === Infinity) return Infinity;
  return isWhatever(count) ? Infinity : toIndex(count);
}

/** Passes on at most `count` elements, and so is never lazy. */
class HeadIter extends StepIter {
  override get lazy(): boolean {
    return false;
  }
}

function firstFew(source: Iter, count: number): Seq {
  if (count === Infinity) return new Seq(source);
  return new Seq(new HeadIter(() => (count-- > 0 ? source.pull() : undefined), source));
}

function skipping(source: Iter, count: number): Seq {
  if (count === Infinity) return new Seq(new ItemsIter([]));
  return seqFrom(() => {
    for (; count > 0; count--) if (!source.skip()) return undefined;
    return source.pull();
  }, source);
}

/** Runs `part` with a count that may be relative to the number of elements, such as `*-2`. */
function counted(self: Value, count: Value, action: string, part: (source: Iter, count: number) => Seq): Seq {
  if (typeof count !== "function") return part(iterate(self), amount(count));
  const elements = itemsOf(self, action);
  return part(new ItemsIter(elements), amount(val(count(elements.length))));
}

/** @method Any.head */
export function head(self: Value, count?: Value): Item {
  if (count !== undefined) return counted(self, count, ".head", firstFew);
  const source = iterate(self);
  if (self instanceof RakuArray) source.alias();
  return source.pull() ?? Nil;
}

/** @method Any.skip */
export function skip(self: Value, count: Value = 1, ...more: Value[]): Seq {
  if (more.length === 0 && !(typeof count === "object" && count.iterable))
    return counted(self, count, ".skip", skipping);
  const source = iterate(self);
  return seqOver(alternate(source, flatten([count, ...more])), source);
}

/** Produces and skips elements in turn, as many each time as `counts` says. */
function* alternate(source: Iter, counts: Iter): Generator<Item> {
  for (let producing = true; ; producing = !producing) {
    const count = counts.pull();
    let left = count === undefined ? Infinity : amount(val(count));
    if (left === Infinity && !producing) return;
    for (; left > 0; left--) {
      const next = source.pull();
      if (next === undefined) return;
      if (producing) yield next;
    }
  }
}

function lastOf(self: Value): Item {
  if (isSettled(self)) return self.items.at(-1) ?? Nil;
  const source = iterate(self);
  if (source.lazy) throwLazy("tail");
  const known = source.remaining;
  if (typeof known === "number")
    return (
      skipping(source, known - 1)
        .consume()
        .pull() ?? Nil
    );
  let last: Item = Nil;
  for (let next; (next = source.pull()) !== undefined;) last = next;
  return last;
}

/** @method Any.tail */
export function tail(self: Value, count?: Value): Item {
  if (count === undefined && self instanceof RakuArray && isSettled(self) && self.items.length > 0) {
    return aliasPosition(self, self.items.length - 1);
  }
  if (typeof count === "function" && isLazy(self)) return skipping(iterate(self), -toIndex(val(count(0))));
  const wanted = count === undefined || typeof count === "function" ? undefined : amount(count);
  if (wanted === Infinity) return new Seq(iterate(self));
  if (count === undefined) return lastOf(self);
  if (wanted !== undefined && isSettled(self)) {
    const { length } = self.items;
    return seqOf(
      elementsAt(
        self,
        Array.from({ length: Math.min(wanted, length) }, (_, back) => length - 1 - back).reverse(),
      ),
    );
  }
  const elements = itemsOf(self, "tail");
  const kept = wanted ?? amount(val((count as Code)(elements.length)));
  return new Seq(new ItemsIter(kept > 0 ? elements.slice(-kept) : []));
}

/** @sub head @raw */
export function headSub(count: Item, ...args: Item[]): Item {
  return head(new Seq(iterateArguments(args)), val(count));
}

/** @sub tail @raw */
export function tailSub(count: Item, ...args: Item[]): Item {
  return tail(new Seq(iterateArguments(args)), val(count));
}

/** @sub skip @raw */
export function skipSub(count: Item, ...args: Item[]): Seq {
  return skip(new Seq(iterateArguments(args)), val(count));
}

function sublistLength(size: Value, least: number): number {
  const length = amount(size);
  if (length < least) throwError(...outOfRange("Batching sublist length is", size, `${least}..^Inf`));
  return length;
}

/** The sublists of an array can be assigned through, so they hold its elements' containers. */
function containersOf(self: Value): Iter {
  const source = iterate(self);
  if (self instanceof RakuList) source.alias();
  return source;
}

/** @method Any.batch */
export function batch(this: Nameds, self: Value, size = options(this).$elems): Seq {
  const length = sublistLength(size ?? throwError("X::AdHoc", "batch needs a number of elements"), 1);
  const source = containersOf(self);
  return seqFrom(() => {
    const elements = pullSome(source, length);
    return elements.length > 0 ? new RakuList(elements) : undefined;
  }, source);
}

function* rotations(source: Iter, cycle: RakuList, partial: boolean, least: number): Generator<Item> {
  let held: Item[] = [];
  for (let steps = listIterator(cycle); ;) {
    const step = val(steps.pull() ?? (steps = listIterator(cycle)).pull() ?? Nil);
    if (step === Nil) return;
    const length = step instanceof Pair ? sublistLength(step.key, 0) : sublistLength(step, least);
    const gap = step instanceof Pair ? toIndex(val(step.value)) : 0;
    const fresh = pullSome(source, length - held.length);
    const known = held.concat(fresh);
    if (known.length < length) {
      if (known.length > 0 && (partial || length === Infinity)) yield new RakuList(known);
      return;
    }
    if (length + gap < 0) throwError(...outOfRange("Rotorizing gap is", gap, `-${length}..^Inf`));
    yield new RakuList(known.slice(0, length));
    held = known.slice(length + gap);
    pullSome(source, length + gap - known.length);
  }
}

/** @method Any.rotor */
export function rotor(this: Nameds, self: Value, ...cycle: Value[]): Seq {
  const least = cycle.length === 1 && typeof cycle[0] === "number" ? 1 : 0;
  if (least > 0) sublistLength(cycle[0], least);
  const source = containersOf(self);
  const steps = new RakuList([], flatten(cycle));
  return seqOver(rotations(source, steps, truthy(options(this).$partial ?? false), least), source);
}

/** @sub rotor @raw */
export function rotorSub(this: Nameds, ...args: Item[]): Seq {
  return rotor.call(this, val(args.at(-1) ?? new RakuList()), ...args.slice(0, -1).map(val));
}

function* toggled(source: Iter, conditions: Code[], isOn: boolean): Generator<Item> {
  for (let next; (isOn || conditions.length > 0) && (next = source.pull()) !== undefined;) {
    const test = conditions.at(0);
    if (test !== undefined && truthy(val(test(pass(test, next)))) !== isOn) {
      isOn = !isOn;
      conditions.shift();
    }
    if (isOn) yield next;
  }
}

/** @method Any.toggle */
export function toggle(this: Nameds, self: Value, ...conditions: Value[]): Seq {
  const isOn = !truthy(options(this).$off ?? false);
  return seqOver(toggled(iterate(self), flatValues(conditions).map(testOf), isOn));
}

function* snipped(source: Iter, conditions: Code[]): Generator<Item> {
  let run: Item[] = [];
  for (let next; (next = source.pull()) !== undefined; run.push(next)) {
    const test = conditions.at(0);
    if (test === undefined || truthy(val(test(pass(test, next))))) continue;
    yield new RakuList(run);
    run = [];
    conditions.shift();
  }
  if (run.length > 0) yield new RakuList(run);
}

/** @method Any.snip */
export function snip(self: Value, ...conditions: Value[]): Seq {
  const source = iterate(self);
  return seqOver(snipped(source, flatValues(conditions).map(testOf)), source);
}

/** @sub snip @raw */
export function snipSub(condition: Item, ...args: Item[]): Seq {
  return snip(new Seq(iterateArguments(args)), val(condition));
}

function* atIndices(source: Iter, indices: Iter): Generator<Item> {
  let position = 0;
  for (let next; (next = indices.pull()) !== undefined;) {
    const index = toIndex(val(next));
    if (index < position) throwError("X::AdHoc", `Provided index ${index}, which is lower than ${position}`);
    pullSome(source, index - position);
    position = index + 1;
    const element = source.pull();
    if (element === undefined) return;
    yield element;
  }
}

/** @method Any.slice */
export function slice(self: Value, ...indices: Value[]): Seq {
  return seqOver(atIndices(iterate(self), flatten(indices)));
}
