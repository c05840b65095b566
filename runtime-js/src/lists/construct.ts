import { truthy } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { Mu } from "../values/core-types.ts";
import { RakuHash } from "../values/hash.ts";
import { ItemsIter } from "../values/iterator.ts";
import { RakuArray, RakuList, Seq, seqFrom, Slip } from "../values/list.ts";
import type { Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { WHATEVER } from "../values/whatever.ts";
import { asIter, list, listIterator } from "./iterate.ts";
import { map } from "./map.ts";
import { fillArray } from "./store.ts";

/** @method List:_.new @raw */
export function newList(_self: Value, ...elements: Item[]): RakuList {
  return list(elements);
}

/** @method Slip:_.new @raw */
export function newSlip(_self: Value, ...elements: Item[]): Slip {
  return new Slip([], listIterator(list(elements)));
}

/** @method Seq:_.new */
export function newSeq(_self: Value, iterator?: Value): Seq {
  const seq = new Seq(iterator === undefined ? new ItemsIter([]) : asIter(iterator));
  if (iterator === undefined) seq.consume();
  return seq;
}

/** @method List:_.from-iterator */
export function listFromIterator(_self: Value, iterator: Value): RakuList {
  return new RakuList([], asIter(iterator));
}

/** @method Slip:_.from-iterator */
export function slipFromIterator(_self: Value, iterator: Value): Slip {
  return new Slip([], asIter(iterator));
}

/** @method Array:_.from-iterator */
export function arrayFromIterator(_self: Value, iterator: Value): RakuArray {
  return fillArray(new RakuArray(), asIter(iterator));
}

/** An object of the same class, with the same fields. */
export function shallowCopy<Kind extends object>(original: Kind): Kind {
  return Object.assign(Object.create(Object.getPrototypeOf(original) as object) as Kind, original);
}

/** An empty list of the same type. */
export function emptyLike<Kind extends RakuList>(original: Kind): Kind {
  const isPlain = original.constructor === RakuArray;
  const empty = isPlain ? Object.assign(new RakuArray(), original) : shallowCopy(original);
  empty.items = [];
  empty.pending = undefined;
  return empty;
}

/** @method List.clone */
export function cloneList(self: RakuList): RakuList {
  if (self instanceof RakuArray && !self.lazy) self.reify();
  const copy = emptyLike(self);
  copy.items = self instanceof RakuArray ? self.items.map((slot) => slot && val(slot)) : self.items.slice();
  if (self.pending !== undefined) {
    // Both read what is still to come through one buffer.
    const rest = new RakuList([], self.pending);
    self.pending = listIterator(rest);
    copy.pending = listIterator(rest);
  }
  return copy;
}

/** @method Seq.clone */
export function cloneSeq(self: Seq): Seq {
  return new Seq(listIterator(self.cache()));
}

/** The parameters of an `Array[Int]` or a `Hash[Int, Str]`, or of a class that inherits from one. */
export function typeParameters(type: Type): Type[] {
  return (type.mro.find((owner) => owner.arguments)?.arguments ?? []) as Type[];
}

/** @method List:_.of @method Array.of @method Range:_.of @method Map:_.of @method Pair:_.of */
export function elementType(self: Value): Value {
  if (self instanceof RakuArray || self instanceof RakuHash) return self.spec.of;
  return typeParameters(typeOf(self)).at(0) ?? Mu;
}

/** @method Array.default @method Hash.default */
export function elementDefault(self: RakuArray | RakuHash): Value {
  return self.spec.default;
}

/** @method Array.name @method Hash.name */
export function containerName(self: RakuArray | RakuHash): string {
  return self.spec.name;
}

/** @method Array.dynamic @method Hash.dynamic */
export function isDynamic(self: RakuArray | RakuHash): boolean {
  return self.spec.name[1] === "*" || "dynamic" in self.spec;
}

/** @method List.shape */
export function listShape(_self: RakuList): RakuList {
  return new RakuList([WHATEVER]);
}

/** A loop as a Seq: `Seq.from-loop(&body, &condition, &afterwards, :repeat)`. @method Seq:_.from-loop */
export function seqFromLoop(
  this: Nameds,
  _self: Value,
  body: Code,
  condition?: Code,
  afterwards?: Code,
): Seq {
  let started = false;
  const testsFirst = !truthy(options(this).$repeat ?? false);
  const turns = seqFrom(() => {
    if (started) afterwards?.();
    const goesOn = condition === undefined || !(started || testsFirst) || truthy(val(condition()));
    started = true;
    return goesOn || undefined;
  }, condition === undefined);
  return map(turns, () => body());
}
