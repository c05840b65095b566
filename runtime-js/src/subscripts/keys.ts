// `{ }` on one element.
import { immutable } from "../errors/containers.ts";
import { failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { iterate } from "../lists/iterate.ts";
import { aliasEntry, assignEntry, boundSlot, slotItem } from "../lists/slots.ts";
import { str } from "../protocols/coerce.ts";
import { Capture, options } from "../values/capture.ts";
import { Any, Mu, Nil } from "../values/core-types.ts";
import { Pair, RakuHash, RakuMap } from "../values/hash.ts";
import { Type } from "../values/object.ts";
import { item, Scalar, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import {
  type Access,
  cannotBind,
  cannotSubscript,
  containerIn,
  MissingElement,
  respectingOwnMethods,
  vivify,
} from "./access.ts";
import { assign, bind, containers, read } from "./slices.ts";

/** What a core type holds under a key, if anything. */
function lookUp(target: Value, key: Value): Item | undefined {
  if (target instanceof RakuMap) return target.entries.get(target.slotFor(key));
  if (target instanceof Pair)
    return target.key === key || str(target.key) === str(key) ? target.value : undefined;
  return target instanceof Capture ? options(target.named)[`$${str(key)}`] : undefined;
}

function entryAt(target: Value, key: Value): Item {
  const found = lookUp(target, key);
  if (target instanceof RakuHash) return slotItem(found ?? target.spec.default);
  if (target instanceof RakuMap || target instanceof Pair || target instanceof Capture) return found ?? Nil;
  if (typeOf(target).ancestors.has(Nil)) return target;
  if (target instanceof Type) return target === Mu ? cannotSubscript("{ }") : Any;
  return failWith("X::AdHoc", `Type ${typeOf(target).name} does not support associative indexing.`);
}

/** @method Any.AT-KEY */
export function entryContainer(self: Value, key: Value): Item {
  if (!(self instanceof RakuHash)) return entryAt(self, key);
  const slot = self.slotFor(key);
  const found = self.entries.get(slot);
  return found === undefined ? new MissingElement(CORE_KEYS, self, key) : aliasEntry(self, slot, found);
}

/** @method Any.ASSIGN-KEY */
export function assignAtKey(self: Value, key: Value, value: Value): Item {
  if (self instanceof RakuHash) return item(assignEntry(self, self.claimSlot(key), value));
  const found = KEYS.at(self, key);
  if (found instanceof Scalar) return item(found.set(value));
  if (!(self instanceof RakuMap)) return immutable(dot.self(found));
  const change = keyExists(self, key) ? `change key '${str(key)}' in` : `add key '${str(key)}' to`;
  return throwError("X::AdHoc", `Cannot ${change} an immutable ${self.type.name}`);
}

/** @method Any.BIND-KEY @raw */
export function bindAtKey(self: Value, key: Item, bound: Item): Item {
  if (!(self instanceof RakuHash)) return cannotBind(self);
  self.entries.set(self.claimSlot(val(key)), boundSlot(self.spec, bound));
  return bound;
}

/** @method Any.EXISTS-KEY */
export function keyExists(self: Value, key: Value): boolean {
  return lookUp(self, key) !== undefined;
}

/** @method Any.DELETE-KEY */
export function deleteKey(self: Value, key: Value): Item {
  if (self instanceof Type) return Nil;
  if (!(self instanceof RakuHash))
    return failWith("X::AdHoc", `Can not remove values from a ${typeOf(self).name}`);
  const removed = entryAt(self, key);
  self.remove(self.slotFor(key));
  return removed;
}

/** What a core collection does, whatever methods a subclass has. */
const CORE_KEYS: Access = {
  positional: false,
  key: (index) => index,
  at: entryAt,
  container: entryContainer,
  assign: assignAtKey,
  bind: bindAtKey,
  exists: keyExists,
  remove: deleteKey,
  allKeys: (target) => iterate(dot.keys(target)),
  create: () => new RakuHash(),
};

export const KEYS: Access = /* @__PURE__ */ respectingOwnMethods(CORE_KEYS, "KEY");

function isPlainHash(target: Item): target is RakuHash {
  return typeof target === "object" && target.constructor === RakuHash;
}

function isPlainKey(index: Item): index is string | number {
  return typeof index === "string" || typeof index === "number";
}

/** @helper */
export function atKey(target: Value, index: Item): Value {
  if (isPlainKey(index) && isPlainHash(target))
    return val(target.entries.get("" + index) ?? target.spec.default);
  return val(itemAtKey(target, index));
}

/** @helper */
export function itemAtKey(target: Value, index: Item): Item {
  if (!isPlainKey(index)) return read(KEYS, target, index);
  return isPlainHash(target)
    ? slotItem(target.entries.get("" + index) ?? target.spec.default)
    : KEYS.at(target, index);
}

/** @helper */
export function refKey(target: Item, index: Item): Item {
  if (!isPlainKey(index)) return containers(KEYS, target, index);
  return isPlainHash(target) ? entryContainer(target, index) : containerIn(KEYS, target, index);
}

/** @helper */
export function assignKey(target: Value, index: Item, source: Item): Value {
  if (!isPlainKey(index)) return val(assign(KEYS, target, index, source));
  return isPlainHash(target)
    ? assignEntry(target, "" + index, val(source))
    : val(KEYS.assign(target, index, val(source)));
}

/** @helper */
export function bindKey(target: Value, index: Item, bound: Item): Item {
  return bind(KEYS, target, index, bound);
}

/** The value in a container, which is first assigned a new Hash if it is undefined. @helper */
export function vivifyHash(container: Item): Value {
  return vivify(KEYS, container);
}
