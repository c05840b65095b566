import { Positional } from "../values/core-types.ts";
import type { Iter } from "../values/iterator.ts";
import { RakuList, Seq } from "../values/list.ts";
import { methodsOf, type Obj, Type } from "../values/object.ts";
import { Scalar } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { throwLazy } from "./errors.ts";
import { collect, isLazy, iterate, iterateArguments } from "./iterate.ts";

/** A List or Array whose class leaves iteration alone, and that has produced all its elements. */
export function isSettled(value: Item): value is RakuList {
  return value instanceof RakuList && value.pending === undefined && methodsOf(value).$iterator === undefined;
}

/** The bare elements of `.list`, in a new JS array. It dies of `action` if they are lazy. @helper */
export function valuesOf(value: Value, action = "eagerly evaluate"): Value[] {
  return finiteIterator(value, action).drainValues();
}

/** The same, with each element as much an item as it was. */
export function itemsOf(value: Value, action: string): Item[] {
  return collect(finiteIterator(value, action));
}

/** A Seq that is refused for being lazy is not consumed. */
function finiteIterator(value: Value, action: string): Iter {
  const source = value instanceof Seq && isLazy(value) ? undefined : iterate(value);
  return source === undefined || source.lazy ? throwLazy(action) : source;
}

/** Iterable, or like a Blob in holding elements without flattening. Some routines take either as a list. */
export function holdsElements(source: Item): source is Obj {
  if (typeof source !== "object" || source instanceof Scalar || source instanceof Type) return false;
  return (
    source.iterable ||
    (Positional.accepts(source) && (methodsOf(source).$iterator ?? methodsOf(source).$list) !== undefined)
  );
}

/** The single-argument rule of those routines. */
export function iterateElements(args: Item[]): Iter {
  return args.length === 1 && holdsElements(args[0]) ? iterate(args[0]) : iterateArguments(args);
}

/** A List of the value's elements that can be read again and again: `.cache`. */
export function cached(value: Value): RakuList {
  if (value instanceof Seq) return value.cache();
  const isPlain = value instanceof RakuList && methodsOf(value).$iterator === undefined;
  return isPlain ? value : new RakuList([], iterate(value));
}
