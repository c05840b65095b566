import { str } from "../protocols/coerce.ts";
import { compareStrings } from "../strings/compare.ts";
import { HashType, MapType, PairType } from "./core-types.ts";
import { Obj, type Type } from "./object.ts";
import { type ContainerSpec, UNTYPED } from "./scalar.ts";
import type { Item, Value } from "./value.ts";

/** A Map holds what it was given, containers too. It keeps insertion order. @helper */
export class RakuMap extends Obj {
  entries: Map<string, Item>;

  constructor(entries = new Map<string, Item>()) {
    super();
    this.entries = entries;
  }

  get type(): Type {
    return MapType;
  }

  override get iterable(): boolean {
    return true;
  }

  /** The key in `entries` for a Raku key that is being looked up. An object hash overrides this and the next two. */
  slotFor(key: Value): string {
    return str(key);
  }

  /** The same, for a key that is being stored. */
  claimSlot(key: Value): string {
    return str(key);
  }

  /** The Raku key of an entry. */
  keyAt(slot: string): Value {
    return slot;
  }

  /** Orders two entries for display. */
  compareSlots(a: string, b: string): number {
    return compareStrings(a, b);
  }
}

/** Slots hold bare values, which are items all the same; a slot holds a Scalar only once aliased. @helper */
export class RakuHash extends RakuMap {
  spec: ContainerSpec;

  constructor(entries?: Map<string, Item>, spec: ContainerSpec = UNTYPED) {
    super(entries);
    this.spec = spec;
  }

  override get type(): Type {
    return HashType;
  }

  /** Starts afresh, sharing nothing with a hash that it was copied from. */
  clear(): void {
    this.entries = new Map();
  }

  /** An empty hash for the same keys, whose values can be anything. */
  untypedLike(): RakuHash {
    return new RakuHash();
  }

  remove(slot: string): void {
    this.entries.delete(slot);
  }

  /** `.raku`, given that of its pairs. */
  declaration(pairs: string): string {
    return `{${pairs}}`;
  }
}

/** @helper */
export class Pair extends Obj {
  key: Value;
  value: Item;

  constructor(key: Value, value: Item) {
    super();
    this.key = key;
    this.value = value;
  }

  get type(): Type {
    return PairType;
  }
}
