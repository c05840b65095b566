import { immutable } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { throwLazy } from "../lists/errors.ts";
import { flat, flatten } from "../lists/flatten.ts";
import { iterate, iterateItem } from "../lists/iterate.ts";
import { rakuOf } from "../lists/show.ts";
import { namedEntries, options } from "../values/capture.ts";
import { pass } from "../values/code.ts";
import { HashType, MapType } from "../values/core-types.ts";
import { Pair, RakuHash, RakuMap } from "../values/hash.ts";
import { ItemsIter, type Iter } from "../values/iterator.ts";
import { isJunction } from "../values/junction.ts";
import { RakuList } from "../values/list.ts";
import { methodsOf, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Nameds, Value } from "../values/value.ts";

/** Reads a hash initialiser: pairs, maps that are not items, and keys that their values follow. */
function readEntries(source: Iter, add: (key: Value, value: Item) => void): void {
  if (source.lazy) throwLazy("store", "Hash");
  let found = 0;
  for (let next; (next = source.pull()) !== undefined; found += 2) {
    const element = val(next);
    if (element instanceof Pair) add(element.key, element.value);
    else if (next instanceof RakuMap) for (const [slot, value] of next.entries) add(next.keyAt(slot), value);
    else add(element, source.pull() ?? oddNumber(found + 1, next));
  }
}

function oddNumber(found: number, last: Item): never {
  const seen = found === 1 ? "Only saw" : `Found ${found} (implicit) elements:\nLast element seen`;
  return throwError(
    "X::Hash::Store::OddNumber",
    `Odd number of elements found where hash initializer expected:\n${seen}: ${rakuOf(last)}`,
    { found, last: val(last) },
  );
}

/** Replaces a hash's entries. The old ones stay until the source, which may read them, has run. @method Hash.STORE */
export function fillHash(self: RakuHash, source: Value): RakuHash {
  const entries = new Map<string, Item>();
  const isPlainMap = source instanceof RakuMap && methodsOf(source).$iterator === undefined;
  const add = (key: Value, value: Item): void => {
    if (isJunction(key) && self.constructor === RakuHash) for (const state of key.states) add(state, value);
    else entries.set(self.claimSlot(key), self.spec.admit(val(value)));
  };
  readEntries(isPlainMap ? new ItemsIter([source]) : iterate(source), add);
  self.entries = entries;
  return self;
}

/** `%target = source` @helper */
export function storeHash(target: Value, source: Item): Value {
  const own = methodsOf(target).$STORE;
  if (own === undefined)
    return target instanceof RakuHash ? fillHash(target, val(source)) : immutable(target);
  own(target, pass(own, source));
  return target;
}

/** `{ source }`, which unlike assignment flattens nested lists. @helper */
export function composeHash(source: Item): RakuHash {
  const isFlat = !(source instanceof RakuList) || source.reify().every((element) => element instanceof Pair);
  return hashFrom(isFlat ? source : flat(source));
}

/** @helper */
export function hashFrom(source: Item): RakuHash {
  return fillHash(new RakuHash(), val(source));
}

/** @helper */
export function hashOf(entries: Iterable<[string, Value]>): RakuHash {
  return new RakuHash(new Map<string, Item>(entries));
}

/** A constructor's arguments as one initialiser. Named arguments count when there are no others. */
export function initialiser(named: Nameds, args: Item[]): Value {
  if (args.length === 0) return hashOf(namedEntries(named));
  return args.length === 1 ? val(args[0]) : new RakuList([], flatten(args));
}

/** @sub hash @sub circumfix:<{ }> @raw */
export function hashSub(this: Nameds, ...args: Item[]): RakuHash {
  const hash = hashFrom(initialiser(this, args));
  for (const [name, value] of namedEntries(this)) hash.entries.set(name, value);
  return hash;
}

/** Only the declaration `my %map is Map = ...` may fill a Map. @method Map.STORE */
export function storeMap(this: Nameds, self: RakuMap, source: Value): RakuMap {
  if (options(this).$INITIALIZE === undefined) return immutable(self);
  self.entries = toMap(source, false).entries;
  return self;
}

/** @method Map:_.new @raw */
export function constructMap(this: Nameds, _self: Value, ...args: Item[]): RakuMap {
  return toMap(initialiser(this, args), true);
}

function toMap(source: Value, keepsContainers: boolean): RakuMap {
  const map = new RakuMap();
  readEntries(iterateItem(source instanceof RakuMap ? new RakuList([source]) : source), (key, value) =>
    map.entries.set(map.claimSlot(key), keepsContainers ? value : val(value)),
  );
  return map;
}

/** @method Any.Map */
export function asMap(self: Value): Value {
  if (self instanceof Type && MapType.accepts(self)) return MapType;
  return self instanceof RakuMap && !(self instanceof RakuHash) ? self : toMap(asHash(self), false);
}

/** @method Any.hash */
export function asHash(self: Value): RakuMap {
  if (self instanceof RakuMap) return self;
  return self instanceof Type ? new RakuHash() : hashFrom(new RakuList([], iterate(self)));
}

/** @method Any.Hash */
export function toHash(self: Value): Value {
  if (self instanceof Type && MapType.accepts(self)) return HashType;
  return self instanceof RakuHash ? self : hashFrom(dot.hash(self));
}
