// Subscripts in general: an index may be one key, a list of them, `*`, a block or a Junction.
import { Failure, failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { outOfRange } from "../lists/errors.ts";
import { flat } from "../lists/flatten.ts";
import { isLazy, iterate, iterateItem, iterates, SlippingIter } from "../lists/iterate.ts";
import { truthy } from "../protocols/coerce.ts";
import { countOf } from "../values/code.ts";
import { Nil } from "../values/core-types.ts";
import { type Iter, StepIter } from "../values/iterator.ts";
import { isJunction } from "../values/junction.ts";
import { RakuArray, RakuList, Seq, Slip } from "../values/list.ts";
import { isWhatever } from "../values/owners.ts";
import { Range } from "../values/range.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import { HYPER_WHATEVER } from "../values/whatever.ts";
import { type Access, containerIn } from "./access.ts";
import { hyperslice } from "./hyperslice.ts";
import { elementsAt, plainPositions } from "./plain-slices.ts";

/** What to do with one key. No result leaves the element out, and several are all put in. */
export type Visit = (key: Value) => Item | Item[];

/** Works out an index such as `*-1`. */
export function resolve(access: Access, target: Value, index: Item): Item {
  const block = val(index);
  if (!access.positional || typeof block !== "function") return index;
  if (target instanceof Failure) return target;
  const count = dot.elems(target);
  if (count instanceof Failure) return dot.self(count);
  const arity = countOf(block);
  const position = arity !== 1 && arity < Infinity ? block(...Array<Value>(arity).fill(count)) : block(count);
  if (typeof position !== "number" || position >= 0) return resolve(access, target, position);
  return failWith(...outOfRange("Effective index", position, "0..^Inf"));
}

/** The keys that a resolved index stands for, unless it is a single key. */
export function sliceKeys(access: Access, target: Value, index: Item): Iter | undefined {
  if (iterates(index)) return iterate(index instanceof Seq ? index.cache() : index);
  return isWhatever(val(index)) ? access.allKeys(target) : undefined;
}

/** Visits each key of a slice, keeping the nesting of the index. A lazy index ends at the first missing element. */
export function visitSlice(
  access: Access,
  target: Value,
  keys: Iter,
  visit: Visit,
  defers = false,
): RakuList {
  const lazy = keys.lazy && access.positional;
  const nextResult = (): Item | Item[] | undefined => {
    const next = keys.pull();
    if (next === undefined) return next;
    if (typeof next === "number" && access.positional)
      return lazy && !access.exists(target, next) ? undefined : visit(next);
    const index = resolve(access, target, next);
    const nested = sliceKeys(access, target, index);
    if (nested !== undefined) return visitSlice(access, target, nested, visit);
    if (lazy && !access.exists(target, access.key(val(index)))) return undefined;
    return visitOne(access, val(index), visit);
  };
  if (defers && lazy && isLazy(target)) {
    const results = new StepIter(() => {
      const result = nextResult();
      return Array.isArray(result) ? new Slip(result) : result;
    }, true);
    return new RakuList([], new SlippingIter(results));
  }
  const items: Item[] = [];
  for (let result; (result = nextResult()) !== undefined;) {
    if (Array.isArray(result)) items.push(...result);
    else items.push(result);
  }
  return new RakuList(items);
}

function visitOne(access: Access, index: Value, visit: Visit): Item | Item[] {
  if (index instanceof Failure) return index;
  if (!isJunction(index)) return visit(access.key(index));
  return index.thread((state) => val(asOne(visitOne(access, state, visit))));
}

function asOne(result: Item | Item[]): Item {
  return Array.isArray(result) ? new RakuList(result) : result;
}

/** Visits whatever `index` selects. */
export function select(access: Access, target: Value, index: Item, visit: Visit): Item {
  const resolved = resolve(access, target, index);
  const keys = sliceKeys(access, target, resolved);
  return keys === undefined
    ? asOne(visitOne(access, val(resolved), visit))
    : visitSlice(access, target, keys, visit);
}

/** A slice holds its elements' values, and swaps them for their containers only if it is asked to. */
class Slice extends RakuList {
  containers: (() => Item) | undefined;

  constructor(items: Item[], containers: () => Item) {
    super(items);
    this.containers = containers;
  }

  override aliasElements(): void {
    const found = this.containers?.();
    this.containers = undefined;
    if (found instanceof RakuList) this.items = found.items;
  }
}

export function read(access: Access, target: Value, index: Item): Item {
  if (index === HYPER_WHATEVER)
    return access.positional ? flat.call({ $hammer: true }, target).cache() : hyperslice(target, undefined);
  const resolved = resolve(access, target, index);
  const positions = access.positional ? plainPositions(target, resolved) : undefined;
  if (positions)
    return new Slice(elementsAt(target as RakuList, positions), () => containers(access, target, resolved));
  const keys = sliceKeys(access, target, resolved);
  const visit = (key: Value) => access.at(target, key);
  if (keys === undefined) return asOne(visitOne(access, val(resolved), visit));
  const found = visitSlice(access, target, keys, visit, resolved instanceof Range);
  if (found.pending !== undefined) return found;
  if (access.positional && typeof target !== "object") {
    // Slicing what is not a list is an error as soon as it goes beyond the one element.
    if (keys.lazy && resolved instanceof Range && resolved.min !== 0) usable(val(visit(resolved.min)));
    found.items.forEach((element) => usable(val(element)));
  }
  const slice = new Slice(found.items, () => containers(access, target, resolved));
  return target instanceof RakuArray ? target.sliced(slice) : slice;
}

export function containers(access: Access, target: Item, index: Item): Item {
  return select(access, val(target), index, (key) => containerIn(access, target, key));
}

/** Stores into what `index` selects. A slice takes its values as list assignment does, all before it stores any. */
export function store(
  access: Access,
  target: Value,
  index: Item,
  source: Item,
  keep: (element: Item) => Item,
  put: (key: Value, element: Item) => Item,
): Item {
  const resolved = resolve(access, target, index);
  const keys = sliceKeys(access, target, resolved);
  if (keys === undefined)
    return asOne(visitOne(access, usable(val(resolved)), (key) => put(key, keep(source))));
  const values = iterateItem(val(source));
  const planned: [Value, Item][] = [];
  const plan = (key: Value) => planned.push([key, keep(values.pull() ?? Nil)]) - 1;
  const shape = visitSlice(access, target, keys, plan);
  shape.reify();
  const stored = planned.map(([key, element]) => put(key, element));
  const fill = (slot: Item): Item =>
    typeof slot === "number"
      ? stored[slot]
      : slot instanceof RakuList
        ? new RakuList(slot.items.map(fill))
        : usable(val(slot));
  return fill(shape);
}

/** A bad index is only a Failure when reading, but nothing would test the result of an assignment. */
function usable(index: Value): Value {
  return index instanceof Failure ? dot.self(index) : index;
}

export function assign(access: Access, target: Value, index: Item, source: Item): Item {
  const positions = access.positional ? plainPositions(target, index) : undefined;
  if (positions) {
    const elements = iterateItem(val(source));
    const values = positions.map(() => val(elements.pull() ?? Nil));
    return new RakuList(positions.map((at, nth) => access.assign(target, at, values[nth])));
  }
  return store(access, target, index, source, val, (key, value) =>
    access.assign(target, key, value as Value),
  );
}

export function bind(access: Access, target: Value, index: Item, source: Item): Item {
  const resolved = resolve(access, target, index);
  if (resolved !== index && resolved instanceof Failure && !truthy(resolved)) {
    const type = typeOf(target);
    throwError("X::Bind::Slice", `Cannot bind to ${type.name} slice`, { type });
  }
  return store(
    access,
    target,
    resolved,
    source,
    (element) => element,
    (key, bound) => access.bind(target, key, bound),
  );
}
