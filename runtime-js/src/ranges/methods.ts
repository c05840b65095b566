import { compare } from "../compare/order.ts";
import { failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { reportAsked, reportOne } from "../lists/adverbs.ts";
import { failLazy, outOfRange } from "../lists/errors.ts";
import { max, min, minmax, sum } from "../lists/extremes.ts";
import { reverse } from "../lists/reorder.ts";
import { add, subtract } from "../numbers/arithmetic.ts";
import { str } from "../protocols/coerce.ts";
import { toDouble, toInt } from "../protocols/numeric.ts";
import { Capture, options } from "../values/capture.ts";
import { RakuList, Seq, seqFrom } from "../values/list.ts";
import { normalizeInt, Num } from "../values/number.ts";
import { isInt, isReal } from "../values/owners.ts";
import type { Range } from "../values/range.ts";
import { setItem } from "../values/scalar.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { CountingIter } from "./counting.ts";
import { IntRange } from "./int-range.ts";
import { isInfinite, type OrderedRange } from "./ordered-range.ts";

/** @method Range.min */
export function rangeMin(this: Nameds, self: Range, by = options(this).$by): Item {
  return by === undefined ? reportOne(reportAsked(this, "min", self), 0, self.min) : min.call(this, self, by);
}

/** @method Range.max */
export function rangeMax(this: Nameds, self: Range, by = options(this).$by): Item {
  if (by !== undefined) return max.call(this, self, by);
  const form = reportAsked(this, "max", self);
  return form === "v" ? self.max : reportOne(form, subtract(rangeNumeric(self), 1), self.max);
}

/** @method Range.excludes-min */
export function excludesMin(self: Range): boolean {
  return self.excludesMin;
}

/** @method Range.excludes-max */
export function excludesMax(self: Range): boolean {
  return self.excludesMax;
}

/** @method Range.bounds */
export function bounds(self: Range): RakuList {
  return new RakuList([self.min, self.max]);
}

/** @method Range.infinite */
export function infinite(self: Range): boolean {
  return self.infinite;
}

/** @method Range.is-int */
export function isIntRange(self: Range): boolean {
  return isInt(self.min) && isInt(self.max);
}

/** @method Range.elems */
export function rangeElems(self: Range): Value {
  return self.infinite ? failLazy(".elems") : self.count();
}

/** @method Range.Numeric */
export function rangeNumeric(self: Range): Value {
  if (!self.infinite) return self.count();
  const isUnordered = [self.min, self.max].some((end) => end instanceof Num && Number.isNaN(end.value));
  return isUnordered ? new Num(NaN) : compare(self.min, self.max) > 0 ? 0 : new Num(Infinity);
}

/** The first and the last element, when the elements are integers and there is a last. */
function integerBounds(self: Range): [bigint, bigint] | undefined {
  const { min, max } = self;
  if (self.infinite || !isReal(min) || !isReal(max) || toDouble(subtract(min, toInt(min))) !== 0)
    return undefined;
  const top = toInt(dot.floor(max));
  const dropsTop = self.excludesMax && toDouble(subtract(max, top)) === 0;
  return [BigInt(toInt(min)) + BigInt(self.excludesMin), BigInt(top) - BigInt(dropsTop)];
}

/** @method Range.int-bounds @raw */
export function intBounds(self: Range, from?: Item, to?: Item): Value {
  const found = integerBounds(self)?.map(normalizeInt);
  if (from === undefined || to === undefined) {
    return found ? new RakuList(found) : failWith("X::AdHoc", "Cannot determine integer bounds");
  }
  if (found) [from, to].forEach((target, index) => setItem(target, found[index]));
  return found !== undefined;
}

/** @method Range.minmax */
export function rangeMinmax(this: Nameds, self: Range, by?: Value): Value {
  if (by !== undefined || this) return minmax.call(this, self, by);
  if (isIntRange(self)) return intBounds(self);
  if (!self.excludesMin && !self.excludesMax) return bounds(self);
  return failWith("X::AdHoc", "Cannot return minmax on Range with excluded ends");
}

/** @method Range.sum */
export function rangeSum(self: Range): Value {
  const { min, max } = self;
  if (self.infinite) return add(isInfinite(min) ? min : 0, max instanceof Num ? max : 0);
  const found = integerBounds(self);
  if (found === undefined) return sum(self);
  const [first, last] = found;
  return last < first ? 0 : normalizeInt(((first + last) * (last - first + 1n)) / 2n);
}

/** @method Range.reverse */
export function rangeReverse(self: OrderedRange): Value {
  if (self instanceof IntRange && !self.infinite) return new Seq(new CountingIter(self.last, self.first, -1));
  const { min, max } = self;
  if (!isIntRange(self) && !(isInfinite(min) && !isInfinite(max))) return reverse(self);
  let next = self.excludesMax ? dot.pred(max) : max;
  return seqFrom(() => {
    const element = next;
    next = dot.pred(next);
    return self.isWithinMin(element) ? element : undefined;
  }, self.infinite);
}

/** @method Range.in-range */
export function inRange(self: Range, value: Value, what: Value = "Value"): boolean {
  return self.contains(value) || throwError(...outOfRange(str(what), dot.raku(value), self.format()));
}

/** @method Range.Capture */
export function rangeCapture(self: Range): Capture {
  return new Capture([], {
    $min: self.min,
    $max: self.max,
    "$excludes-min": self.excludesMin,
    "$excludes-max": self.excludesMax,
    $infinite: self.infinite,
    "$is-int": isIntRange(self),
  });
}

/** @method Range.rand */
export function rangeRand(self: Range): Value {
  const { min, max } = self;
  const problem = (message: string) => failWith("X::Range::Rand::InvalidEndpoints", message, { min, max });
  if (!isReal(min) || !isReal(max))
    return failWith("X::AdHoc", "Can only get a random value on Real values, did you mean .pick?");
  if (self.infinite) return problem("Impossible to get a random number from an infinite range");
  if (toDouble(min) >= toDouble(max))
    return problem("Impossible to get a random number from a range that has no width");
  for (;;) {
    const value = add(min, dot.rand(subtract(max, min)));
    if (self.contains(value)) return value;
  }
}
