// `[ ]` on one element.
import { immutable } from "../errors/containers.ts";
import { failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { outOfRange } from "../lists/errors.ts";
import { isLazy, iterate } from "../lists/iterate.ts";
import { keys } from "../lists/keys.ts";
import { aliasPosition, boundSlot, slotItem } from "../lists/slots.ts";
import { subtract } from "../numbers/arithmetic.ts";
import { truthy } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { CountingIter } from "../ranges/counting.ts";
import { Capture } from "../values/capture.ts";
import { Any, Mu, Nil } from "../values/core-types.ts";
import { RakuArray, RakuList, Seq } from "../values/list.ts";
import { methodsOf, Type } from "../values/object.ts";
import { Range } from "../values/range.ts";
import { item, Scalar, setItem, UNTYPED, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import {
  type Access,
  cannotBind,
  cannotSubscript,
  containerIn,
  MissingElement,
  refuseNative,
  respectingOwnMethods,
  vivify,
} from "./access.ts";
import { assign, bind, containers, read } from "./slices.ts";

function listBehind(target: Value): RakuList | undefined {
  if (target instanceof RakuList) return target;
  if (target instanceof Seq) return target.cache();
  return target instanceof Capture ? new RakuList(target.positionals) : undefined;
}

function position(index: Value): number {
  if (typeof index === "number") return index;
  if (!(index instanceof Type)) return toIndex(index);
  const message = `Unable to call postcircumfix [ (${index.name}) ] with a type object\nIndexing requires a defined object`;
  return throwError("X::AdHoc", message);
}

function positionIn(target: Value, index: Value): number {
  const at = position(index);
  if (target instanceof RakuArray) target.checkIndex(at);
  return at;
}

function storablePosition(target: Value, index: Value): number {
  const at = positionIn(target, index);
  if (at >= 2 ** 30) throwError(...outOfRange("Index", index, "0..^1073741824"));
  return at < 0 ? throwError(...outOfRange("Index", at, "0..^Inf")) : at;
}

function elementAt(target: Value, index: Value): Item {
  const at = positionIn(target, index);
  if (at < 0) return failWith(...outOfRange("Index", at, "0..^Inf"));
  if (target instanceof RakuArray) return slotItem(target.reify(at + 1)[at] ?? target.spec.default);
  if (target instanceof Range) return target.at(at) ?? Nil;
  const list = listBehind(target);
  if (list !== undefined) return list.reify(at + 1)[at] ?? Nil;
  if (target instanceof Type) return target === Nil ? Nil : target === Mu ? cannotSubscript("[ ]") : Any;
  if (typeOf(target).ancestors.has(Nil)) return target;
  return at === 0 ? target : failWith(...outOfRange("Index", at, "0..0"));
}

/** @method Any.AT-POS */
export function elementContainer(self: Value, index: Value, ...deeper: Value[]): Item {
  if (deeper.length > 0) return deeper.reduce<Item>(refPos, elementContainer(self, index));
  const at = positionIn(self, index);
  if (self instanceof RakuList) self.aliasElements();
  if (!(self instanceof RakuArray) || at < 0) return elementAt(self, at);
  return self.reify(at + 1)[at] === undefined
    ? new MissingElement(CORE_POSITIONS, self, at)
    : aliasPosition(self, at);
}

/** Makes room for a slot. Pushing, unlike a store past the end, keeps the JS array dense. */
function extended(array: RakuArray, at: number): Item[] {
  const items: (Item | undefined)[] = array.reify(at + 1);
  while (items.length < at) items.push(array.hole);
  return items as Item[];
}

function assignElement(target: Value, index: Value, value: Value): Item {
  const at = storablePosition(target, index);
  if (target instanceof RakuArray) {
    const slot = target.reify(at + 1)[at];
    if (slot instanceof Scalar) return item(slot.set(value));
    const stored = target.spec.admit(value);
    return item((extended(target, at)[at] = stored));
  }
  if (target instanceof RakuList) target.aliasElements();
  const element = POSITIONS.at(target, at);
  return element instanceof Scalar ? item(element.set(value)) : immutable(target);
}

/** The target and the index for the last of several dimensions. */
function innermost(self: Value, indices: Item[]): [Item, Value] {
  return [indices.slice(0, -1).reduce<Item>(refPos, self), val(indices.at(-1) ?? Any)];
}

/** @method Any.ASSIGN-POS */
export function assignPosMethod(self: Value, index: Value, ...rest: Value[]): Item {
  const value = rest.pop() ?? Nil;
  if (rest.length === 0) return assignElement(self, index, value);
  return setItem(elementContainer(self, index, ...rest), value);
}

/** @method Any.BIND-POS @raw */
export function bindElement(self: Value, index: Item, ...rest: Item[]): Item {
  const bound = rest.pop() ?? Nil;
  if (rest.length > 0) {
    const [target, last] = innermost(self, [index, ...rest]);
    return POSITIONS.bind(vivifyArray(target), last, bound);
  }
  if (!(self instanceof RakuArray)) return cannotBind(self);
  const at = storablePosition(self, val(index));
  extended(self, at)[at] = boundSlot(self.spec, bound);
  return bound;
}

/** @method Any.EXISTS-POS */
export function positionExists(self: Value, index: Value, ...deeper: Value[]): boolean {
  const at = position(index);
  if (deeper.length > 0) {
    return positionExists(self, at) && truthy(dot.EXISTS_POS(val(elementAt(self, at)), ...deeper));
  }
  if (at < 0 || self instanceof Type) return false;
  if (self instanceof Range) return self.at(at) !== undefined;
  const list = listBehind(self);
  if (list !== undefined) return list.reify(at + 1)[at] !== undefined;
  return at < (methodsOf(self).$elems ? toIndex(dot.elems(self)) : 1);
}

/** @method Any.DELETE-POS */
export function deleteElement(self: Value, index: Value, ...deeper: Value[]): Item {
  if (deeper.length > 0) {
    const [target, last] = innermost(self, [index, ...deeper]);
    return POSITIONS.remove(val(target), last);
  }
  if (self instanceof Type) return Nil;
  if (!(self instanceof RakuArray))
    return failWith("X::AdHoc", `Can not remove elements from a ${typeOf(self).name}`);
  const at = position(index);
  const removed = elementAt(self, at);
  const items: (Item | undefined)[] = self.items;
  if (at >= 0 && at < items.length) {
    items[at] = undefined;
    const wasLast = at === items.length - 1 && self.pending === undefined;
    while (wasLast && items.length > 0 && items.at(-1) === undefined) items.pop();
  }
  return removed;
}

/** What a core collection does, whatever methods a subclass has. */
export const CORE_POSITIONS: Access = {
  positional: true,
  key: position,
  at: elementAt,
  container: elementContainer,
  assign: assignElement,
  bind: bindElement,
  exists: positionExists,
  remove: deleteElement,
  allKeys: (target) =>
    isLazy(target)
      ? iterate(keys(target))
      : new CountingIter(0, target instanceof Type ? -1 : toIndex(dot.elems(target)) - 1, 1),
  create: () => new RakuArray(),
};

export const POSITIONS: Access = /* @__PURE__ */ respectingOwnMethods(CORE_POSITIONS, "POS");

function isPlainList(target: Item): target is RakuList {
  return target instanceof RakuList && methodsOf(target)["$AT-POS"] === undefined;
}

function isPlainArray(target: Item): target is RakuArray {
  return target instanceof RakuArray && methodsOf(target)["$AT-POS"] === undefined;
}

/** @helper */
export function atPos(target: Value, index: Item): Value {
  if (typeof index === "number" && target.constructor === RakuArray) {
    const slot = (target as RakuArray).items[index] as Item | undefined;
    // A row is told by its constructor, which is quicker than walking its prototypes.
    const isBare = typeof slot !== "object" || slot.constructor === RakuArray || !(slot instanceof Scalar);
    if (slot !== undefined && isBare) return slot as Value;
  }
  return valueAt(target, index);
}

function valueAt(target: Value, index: Item): Value {
  const isAtHand =
    typeof index === "number" && isPlainList(target) && index >= 0 && index < target.items.length;
  return val((isAtHand ? target.items[index] : undefined) ?? readPosition(target, index));
}

/** @helper */
export function itemAtPos(target: Value, index: Item): Item {
  const isPlain = target.constructor === RakuArray || isPlainArray(target);
  if (typeof index === "number" && isPlain && index >= 0) {
    const slot = (target as RakuArray).items[index] as Item | undefined;
    if (slot !== undefined) return slotItem(slot);
  }
  return readPosition(target, index);
}

function readPosition(target: Value, index: Item): Item {
  return typeof index === "number" ? POSITIONS.at(target, index) : read(POSITIONS, target, index);
}

/** @helper */
export function refPos(target: Item, index: Item): Item {
  return typeof index === "number"
    ? containerIn(POSITIONS, target, index)
    : containers(POSITIONS, target, index);
}

/** @helper */
export function assignPos(target: Value, index: Item, source: Item): Value {
  if (typeof index === "number" && typeof source !== "object" && target.constructor === RakuArray) {
    const { items, spec, pending } = target as RakuArray;
    const isFree =
      index < items.length
        ? index >= 0 && typeof items[index] !== "object"
        : index === items.length && !pending;
    if (isFree && spec === UNTYPED) return (items[index] = source);
  }
  return assignPositions(target, index, source);
}

function assignPositions(target: Value, index: Item, source: Item): Value {
  if (typeof index !== "number") return val(assign(POSITIONS, target, index, source));
  if (!isPlainArray(target) || methodsOf(target)["$ASSIGN-POS"] !== undefined)
    return val(POSITIONS.assign(target, index, val(source)));
  const { items, spec } = target;
  const isFree = index >= 0 && index < items.length && !(items[index] instanceof Scalar);
  const stored = isFree
    ? (items[index] = spec.admit(val(source)))
    : val(assignElement(target, index, val(source)));
  // Assigning to a native element gives the value as it was before being narrowed.
  return spec.of.kind === "native" ? val(source) : stored;
}

/** The index `*-distance`, without making the block if the target's length is at hand. @helper */
export function fromEnd(target: Value, distance: Value): Value {
  const isKnown = typeof distance === "number" && isPlainList(target) && target.pending === undefined;
  return isKnown && distance <= target.items.length
    ? target.items.length - distance
    : (count) => subtract(val(count), distance);
}

/** @helper */
export function bindPos(target: Value, index: Item, bound: Item): Item {
  refuseNative(target, "bind to");
  return bind(POSITIONS, target, index, bound);
}

/** The value in a container, which is first assigned a new Array if it is undefined. @helper */
export function vivifyArray(container: Item): Value {
  return vivify(POSITIONS, container);
}

/** The length of an Array that has only its core methods, and all its elements. @helper */
export function plainLength(target: Value): number | undefined {
  const array = target as RakuArray;
  if (target.constructor !== RakuArray || array.pending !== undefined) return undefined;
  const own = methodsOf(target);
  return (own.$elems ?? own.$end ?? own.$Numeric) === undefined ? array.items.length : undefined;
}

/** Its last index. @helper */
export function plainEnd(target: Value): number | undefined {
  const length = plainLength(target);
  return length === undefined ? length : length - 1;
}
