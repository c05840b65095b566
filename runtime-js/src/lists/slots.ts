// What the slots of arrays and hashes hold: a bare value, or a container once something has aliased the slot.
import { expectedButGot, immutable } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import type { RakuHash } from "../values/hash.ts";
import type { RakuArray } from "../values/list.ts";
import { type ContainerSpec, item, Scalar, val, Variable } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";

/** Fills a slot that was bound to a bare value, which is neither an item nor assignable. */
export class BoundValue extends Scalar {
  readonly value: Value;

  constructor(value: Value) {
    super();
    this.value = value;
  }

  get(): Value {
    return this.value;
  }

  set(_value: Value): Value {
    return immutable(this.value);
  }

  override get writable(): boolean {
    return false;
  }
}

/** The element that a slot stands for. */
export function slotItem(slot: Item): Item {
  if (typeof slot !== "object") return slot;
  if (!(slot instanceof Scalar)) return item(slot);
  return slot instanceof BoundValue ? slot.value : slot;
}

/** The container of an array's element, which comes to exist if it did not. */
export function aliasPosition(array: RakuArray, index: number): Item {
  const slot = array.items[index] ?? array.spec.default;
  return slot instanceof Scalar ? slotItem(slot) : (array.items[index] = new Variable(slot, array.spec));
}

/** The container of a hash's entry, which comes to exist if it did not. */
export function aliasEntry(hash: RakuHash, key: string, slot = hash.entries.get(key)): Item {
  if (slot instanceof Scalar) return slotItem(slot);
  const container = new Variable(slot ?? hash.spec.default, hash.spec);
  hash.entries.set(key, container);
  return container;
}

/** Assigns to a hash's entry, and gives the value that was stored. */
export function assignEntry(hash: RakuHash, key: string, value: Value): Value {
  const slot = hash.entries.get(key);
  if (slot instanceof Scalar) return slot.set(value);
  const stored = hash.spec.admit(value);
  hash.entries.set(key, stored);
  return stored;
}

/** What a slot holds once it is bound. */
export function boundSlot({ of: expected }: ContainerSpec, bound: Item): Scalar {
  const got = val(bound);
  if (!expected.accepts(got)) {
    const message = `Type check failed in binding; ${expectedButGot(expected, got)}`;
    throwError("X::TypeCheck::Binding", message, { expected, got });
  }
  return bound instanceof Scalar ? bound : new BoundValue(bound);
}
