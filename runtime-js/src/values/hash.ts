import { str } from "../protocols/coerce.ts";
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
