import { compare, orderToNumber } from "../compare/order.ts";
import { throwError } from "../errors/throw.ts";
import { truthy } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { arityOf, countOf, pass } from "../values/code.ts";
import { seqOf } from "../values/list.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { holdsElements } from "./elements.ts";
import { throwLazy } from "./errors.ts";
import { collect, iterate, list } from "./iterate.ts";
import { reordering } from "./reorder.ts";

/** Whether a routine compares two elements, rather than giving the key of one. */
export function isComparator(by: Code): boolean {
  return arityOf(by) >= 2 || countOf(by) === 2;
}

export function comparatorOf(by: Code): (a: Item, b: Item) => number {
  return (a, b) => orderToNumber(val(by(pass(by, a), pass(by, b))));
}

/**
 * A stable merge sort. It only asks whether the earlier element belongs after the later one, so a comparator
 * may give a Bool, which the built-in sort would not understand.
 */
function mergeSort<Element>(elements: Element[], order: (a: Element, b: Element) => number): Element[] {
  const count = elements.length;
  let [from, to] = [elements, elements.slice()];
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      let left = start;
      let right = middle;
      let at = start;
      while (left < middle && right < end)
        to[at++] = order(from[left], from[right]) > 0 ? from[right++] : from[left++];
      while (left < middle) to[at++] = from[left++];
      while (right < end) to[at++] = from[right++];
    }
    [from, to] = [to, from];
  }
  return from;
}

function isSmallInt(element: Item): element is number {
  return typeof element === "number" && (element | 0) === element;
}

/** The indices of `keys`, in the order of the keys. */
function orderOfKeys(keys: Value[]): number[] {
  const count = keys.length;
  if (count > 16 && count <= 2 ** 21 && keys.every(isSmallInt)) {
    // A key and its index fit in one double, which a typed array sorts without a callback.
    const packed = new Float64Array(count);
    for (let index = 0; index < count; index++) packed[index] = keys[index] * count + index;
    packed.sort();
    const order: number[] = [];
    for (const both of packed) order.push((both - Math.floor(both / count) * count) | 0);
    return order;
  }
  return mergeSort(
    keys.map((_, index) => index),
    (a, b) => compare(keys[a], keys[b]),
  );
}

function sortElements(elements: Item[], by: Code | undefined, asIndices: boolean): Item[] {
  if (by !== undefined && isComparator(by)) {
    const order = comparatorOf(by);
    if (!asIndices) return mergeSort(elements, order);
    return mergeSort([...elements.keys()], (a, b) => order(elements[a], elements[b]));
  }
  if (by === undefined && !asIndices && elements.length > 16 && elements.every(isSmallInt)) {
    const sorted = new Int32Array(elements).sort();
    for (let index = 0; index < sorted.length; index++) elements[index] = sorted[index];
    return elements;
  }
  const order = orderOfKeys(elements.map(by === undefined ? val : (element) => val(by(pass(by, element)))));
  return asIndices ? order : order.map((index) => elements[index]);
}

function sorted(named: Nameds, self: Value, by: Value | undefined): Value {
  if (by !== undefined && typeof by !== "function")
    throwError("X::AdHoc", "sort takes a Callable to sort by");
  const source = iterate(self);
  if (source.lazy) throwLazy(".sort");
  if (truthy(options(named).$k ?? false)) return seqOf(sortElements(collect(source), by, true));
  return reordering(self, source, (elements) => sortElements(elements, by, false));
}

function sortable(args: Item[]): Value {
  const only = args.length === 1 ? val(args[0]) : undefined;
  return only !== undefined && holdsElements(only) ? only : list(args);
}

/** @method Any.sort */
export function sort(this: Nameds, self: Value, by?: Value): Value {
  return sorted(this, self, by ?? options(this).$by);
}

/** @sub sort @raw */
export function sortSub(this: Nameds, ...args: Item[]): Value {
  if (args.length === 0) throwError("X::AdHoc", "Must specify something to sort");
  const by = val(args[0]);
  if (typeof by === "function" && args.length > 1) return sorted(this, sortable(args.slice(1)), by);
  return sorted(this, sortable(args), options(this).$by);
}
