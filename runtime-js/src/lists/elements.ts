import { RakuArray, RakuList, Seq } from "../values/list.ts";
import { methodsOf } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { throwLazy } from "./errors.ts";
import { collect, iterate } from "./iterate.ts";

/** A List or Array whose class leaves iteration alone, and that has produced all its elements. */
export function isSettled(value: Item): value is RakuList {
  return value instanceof RakuList && value.pending === undefined && methodsOf(value).$iterator === undefined;
}

/** The bare elements of `.list`, in a new JS array. It dies of `action` if they are lazy. @helper */
export function valuesOf(value: Value, action = "eagerly evaluate"): Value[] {
  const values: Value[] = [];
  if (value instanceof RakuArray && isSettled(value)) {
    const { items, spec } = value;
    for (let index = 0; index < items.length; index++) values.push(val(items[index] ?? spec.default));
    return values;
  }
  const source = iterate(value);
  if (source.lazy) throwLazy(action);
  for (let next; (next = source.pull()) !== undefined;) values.push(val(next));
  return values;
}

/** The same, with each element as much an item as it was. */
export function itemsOf(value: Value, action: string): Item[] {
  const source = iterate(value);
  return source.lazy ? throwLazy(action) : collect(source);
}

/** A List of the value's elements that can be read again and again: `.cache`. */
export function cached(value: Value): RakuList {
  if (value instanceof Seq) return value.cache();
  const isPlain = value instanceof RakuList && methodsOf(value).$iterator === undefined;
  return isPlain ? value : new RakuList([], iterate(value));
}
