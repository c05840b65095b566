import { compare } from "../compare/order.ts";
import * as dot from "../generated/dot.ts";
import { add } from "../numbers/arithmetic.ts";
import { makeRange } from "../ranges/make.ts";
import { rangeMax, rangeMin } from "../ranges/methods.ts";
import { options } from "../values/capture.ts";
import { pass } from "../values/code.ts";
import type { Pair } from "../values/hash.ts";
import type { Iter } from "../values/iterator.ts";
import { RakuList, Seq, seqOf } from "../values/list.ts";
import { Num } from "../values/number.ts";
import { Type } from "../values/object.ts";
import { Range } from "../values/range.ts";
import { detach, val } from "../values/scalar.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { report, reportAsked } from "./adverbs.ts";
import { valuesOf } from "./elements.ts";
import { failLazy, throwLazy } from "./errors.ts";
import { iterate, iterateArguments, iterates, singleArgument } from "./iterate.ts";
import { comparatorOf, isComparator } from "./sort.ts";

/** 1 looks for the greatest, and -1 for the least. */
type Direction = 1 | -1;

/** How `by` orders elements: the key to work out once for each, and the order of two keys. */
function ordering(
  by: Value | undefined,
): [key: (element: Item) => Value, order: (a: Value, b: Value) => number] {
  if (typeof by !== "function") return [val, compare];
  return isComparator(by) ? [val, comparatorOf(by)] : [(element) => val(by(pass(by, element))), compare];
}

function extreme(source: Iter, direction: Direction, by: Value | undefined): Item {
  if (source.lazy) throwLazy(direction > 0 ? ".max" : ".min");
  const [keyOf, order] = ordering(by);
  let best: Item | undefined;
  let bestKey: Value = 0;
  for (let next; (next = source.pull()) !== undefined;) {
    if (val(next) instanceof Type) continue;
    const key = keyOf(next);
    if (best === undefined || order(key, bestKey) * direction > 0) [best, bestKey] = [next, key];
  }
  return best === undefined ? new Num(-direction * Infinity) : detach(best);
}

/** All the pairs whose value is the extreme one. */
function extremePairs(self: Value, direction: Direction, by?: Value): Pair[] {
  const [keyOf, order] = ordering(by);
  let best: Pair[] = [];
  let bestKey: Value = 0;
  for (const pair of valuesOf(dot.pairs(self)) as Pair[]) {
    if (val(pair.value) instanceof Type) continue;
    const key = keyOf(pair.value);
    const lead = best.length === 0 ? 1 : order(key, bestKey) * direction;
    if (lead > 0) [best, bestKey] = [[pair], key];
    else if (lead === 0) best.push(pair);
  }
  return best;
}

function extremeOf(named: Nameds, self: Value, direction: Direction, by = options(named).$by): Item {
  const form = reportAsked(named, direction > 0 ? "max" : "min", self, ["by"]);
  if (form === "v" && options(named).$v === undefined) return extreme(iterate(self), direction, by);
  return new RakuList(
    extremePairs(self, direction, by).flatMap(({ key, value }) => report(form, key, value)),
  );
}

function extremeArgument(named: Nameds, args: Item[], direction: Direction): Item {
  const source = singleArgument(args);
  if (source instanceof Range) return (direction > 0 ? rangeMax : rangeMin).call(named, source);
  return extremeOf(named, iterates(source) ? source : new RakuList([source]), direction);
}

/** Most calls of the subs are for two or three small integers. */
function areFewInts(args: Item[]): args is number[] {
  return (
    typeof args[0] === "number" &&
    typeof args[1] === "number" &&
    (args.length === 2 || (args.length === 3 && typeof args[2] === "number"))
  );
}

/** @method Any.min */
export function min(this: Nameds, self: Value, by?: Value): Item {
  return extremeOf(this, self, -1, by);
}

/** @method Any.max */
export function max(this: Nameds, self: Value, by?: Value): Item {
  return extremeOf(this, self, 1, by);
}

/** @sub min @raw */
export function minSub(this: Nameds, ...args: Item[]): Item {
  return !this && areFewInts(args)
    ? Math.min(args[0], args[1], args[args.length - 1])
    : extremeArgument(this, args, -1);
}

/** @sub max @raw */
export function maxSub(this: Nameds, ...args: Item[]): Item {
  return !this && areFewInts(args)
    ? Math.max(args[0], args[1], args[args.length - 1])
    : extremeArgument(this, args, 1);
}

/** @method Any.minpairs */
export function minpairs(self: Value): Seq {
  return seqOf(extremePairs(self, -1));
}

/** @method Any.maxpairs */
export function maxpairs(self: Value): Seq {
  return seqOf(extremePairs(self, 1));
}

interface Bound {
  value: Value;
  excluded: boolean;
}

/** @method Any.minmax */
export function minmax(this: Nameds, self: Value, by = options(this).$by): Value {
  const [keyOf, order] = ordering(by);
  let low: Bound | undefined;
  let high: Bound | undefined;
  const widen = (bound: Bound | undefined, value: Value, excluded: boolean, direction: Direction) =>
    bound && order(keyOf(value), keyOf(bound.value)) * direction <= 0 ? bound : { value, excluded };
  const include = (element: Value): void => {
    if (element instanceof RakuList) valuesOf(element, ".minmax").forEach(include);
    else if (!(element instanceof Type)) {
      const range = element instanceof Range ? element : undefined;
      low = widen(low, range?.min ?? element, range?.excludesMin ?? false, -1);
      high = widen(high, range?.max ?? element, range?.excludesMax ?? false, 1);
    }
  };
  valuesOf(self, ".minmax").forEach(include);
  if (low === undefined || high === undefined)
    return makeRange(new Num(Infinity), new Num(-Infinity), false, false);
  return makeRange(low.value, high.value, low.excluded, high.excluded);
}

/** @sub minmax @raw */
export function minmaxSub(this: Nameds, ...args: Item[]): Value {
  return minmax.call(this, new Seq(iterateArguments(args)));
}

/** @method Any.sum */
export function sum(self: Value): Value {
  const source = iterate(self);
  if (source.lazy) return failLazy(".sum");
  let total: Value = 0;
  for (let next; (next = source.pull()) !== undefined;) total = add(total, val(next));
  return total;
}

/** @sub sum @raw */
export function sumSub(...args: Item[]): Value {
  return dot.sum(val(singleArgument(args)));
}
