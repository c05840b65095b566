// The generic order of `cmp`, and the Order enum.
import { iterate } from "../lists/iterate.ts";
import { orderDoubles } from "../numbers/complex.ts";
import { doubleOf, isExact, toReal } from "../numbers/operands.ts";
import { compareExact, denominatorOf } from "../numbers/rat.ts";
import { coreEnum, enumMember } from "../objects/enum.ts";
import { str } from "../protocols/coerce.ts";
import { toDouble } from "../protocols/numeric.ts";
import { compareStrings } from "../strings/compare.ts";
import { Nil } from "../values/core-types.ts";
import { Pair } from "../values/hash.ts";
import type { Iter } from "../values/iterator.ts";
import { isJunction, threadBinary } from "../values/junction.ts";
import { RakuList, Seq } from "../values/list.ts";
import { Num } from "../values/number.ts";
import { Boxed } from "../values/object.ts";
import { isReal } from "../values/owners.ts";
import { Range } from "../values/range.ts";
import { val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { compareNumbers, hookedOrder } from "./numeric.ts";

export { compareNumbers };

/** @type Order */
export const Order = /* @__PURE__ */ coreEnum("Order", ["Less", "Same", "More"], [-1, 0, 1]);
/** @term Less @term Order::Less */
export const Less = /* @__PURE__ */ enumMember(Order, 0);
/** @term Same @term Order::Same */
export const Same = /* @__PURE__ */ enumMember(Order, 1);
/** @term More @term Order::More */
export const More = /* @__PURE__ */ enumMember(Order, 2);

/** The Order for a number's sign, and Nil for NaN. */
export function orderOf(sign: number): Value {
  return sign < 0 ? Less : sign > 0 ? More : sign === 0 ? Same : Nil;
}

/** What a comparator gave, as a number whose sign is the order. */
export function orderToNumber(order: Value): number {
  if (typeof order === "number") return order;
  if (order instanceof Boxed && typeof order.value === "number") return order.value;
  return order === Nil ? 0 : toDouble(order);
}

/** `cmp`, as a number whose sign is the order. */
export function compare(a: Value, b: Value): number {
  if (typeof a === "number" && typeof b === "number") return a < b ? -1 : a > b ? 1 : 0;
  return typeof a === "string" && typeof b === "string" ? compareStrings(a, b) : compareOthers(a, b);
}

function compareOthers(a: Value, b: Value): number {
  if (a instanceof Num && b instanceof Num) return orderDoubles(a.value, b.value);
  if (a === b) return 0;
  if (isExact(a) && isExact(b) && denominatorOf(a) !== 0 && denominatorOf(b) !== 0) return compareExact(a, b);
  const hooked = hookedOrder(a, b, "cmp");
  if (hooked !== undefined) return hooked;
  if (isReal(a) && isReal(b)) {
    const order = compareNumbers(a, b);
    return Number.isNaN(order) ? orderDoubles(doubleOf(toReal(a)), doubleOf(toReal(b))) : order;
  }
  if (a instanceof Pair && b instanceof Pair)
    return compare(a.key, b.key) || compare(val(a.value), val(b.value));
  if (a instanceof Range || b instanceof Range) {
    const [left, right] = [asRange(a), asRange(b)];
    if (left && right) return compareRanges(left, right);
  }
  if (isSequence(a) && isSequence(b)) return compareElements(elementsOf(a), elementsOf(b));
  return infinitude(a) - infinitude(b) || compareStrings(str(a), str(b));
}

/** An infinity is beyond values of every type. */
function infinitude(value: Value): number {
  return value instanceof Num && Math.abs(value.value) === Infinity ? Math.sign(value.value) : 0;
}

type Bounds = Pick<Range, "min" | "max" | "excludesMin" | "excludesMax">;

function asRange(value: Value): Bounds | undefined {
  if (value instanceof Range) return value;
  return isReal(value) ? { min: value, max: value, excludesMin: false, excludesMax: false } : undefined;
}

function compareRanges(a: Bounds, b: Bounds): number {
  return (
    compare(a.min, b.min) ||
    +a.excludesMin - +b.excludesMin ||
    compare(a.max, b.max) ||
    +b.excludesMax - +a.excludesMax
  );
}

function isSequence(value: Value): boolean {
  return value instanceof RakuList || value instanceof Seq || value instanceof Range;
}

function elementsOf(value: Value): Iter {
  return iterate(value instanceof Seq ? value.cache() : value);
}

function compareElements(a: Iter, b: Iter): number {
  for (;;) {
    const [left, right] = [a.pull(), b.pull()];
    if (left === undefined || right === undefined) return +(left !== undefined) - +(right !== undefined);
    const order = compare(val(left), val(right));
    if (order !== 0) return order;
  }
}

/** @sub infix:<cmp> */
export function cmp(a: Value, b: Value): Value {
  return isJunction(a) || isJunction(b) ? threadBinary(cmp, a, b) : orderOf(compare(a, b));
}

/** @sub infix:«<=>» */
export function spaceship(a: Value, b: Value): Value {
  return isJunction(a) || isJunction(b) ? threadBinary(spaceship, a, b) : orderOf(compareNumbers(a, b));
}

/** @sub infix:<before> @identity true */
export function isBefore(a: Value, b: Value): Value {
  return isJunction(a) || isJunction(b) ? threadBinary(isBefore, a, b) : compare(a, b) < 0;
}

/** @sub infix:<after> @identity true */
export function isAfter(a: Value, b: Value): Value {
  return isJunction(a) || isJunction(b) ? threadBinary(isAfter, a, b) : compare(a, b) > 0;
}

/** @method Cool.Order */
export function asOrder(self: Value): Value {
  return orderOf(Math.trunc(toDouble(self)));
}
