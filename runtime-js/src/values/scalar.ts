import { assignmentMismatch, immutable, readonlyAssignment } from "../errors/containers.ts";
import { Any, Mu, Nil } from "./core-types.ts";
import type { Type } from "./object.ts";
import type { Item, Value } from "./value.ts";

/** What a variable's declaration says of its container, or of each element of an array or hash. @helper */
export class ContainerSpec {
  name: string;
  of: Type;
  default: Value;

  constructor(name: string, of: Type = Mu, fallback: Value = of === Mu ? Any : of) {
    this.name = name;
    this.of = of;
    this.default = fallback;
  }

  /** The value that assigning `value` stores. Native and coercion types override it. */
  admit(value: Value): Value {
    if (value === Nil) {
      if (this.of.kind !== "definite") return this.default;
      value = this.default;
    }
    return this.of === Mu || this.of.accepts(value) ? value : assignmentMismatch(this, value);
  }
}

/** @helper */
export const UNTYPED = /* @__PURE__ */ new ContainerSpec("element");

/** A container. It is not a Raku value: `.VAR` wraps it in one. */
export abstract class Scalar {
  abstract get(): Value;

  /** Assigns, and gives the value that was stored. */
  abstract set(value: Value): Value;

  get spec(): ContainerSpec {
    return UNTYPED;
  }

  get writable(): boolean {
    return true;
  }

  /** `=:=`. A container that is only a view of a slot compares the slots. */
  isSameAs(other: Item): boolean {
    return this === other;
  }
}

/** The ordinary container: a variable whose container escapes, or an aliased element. @helper */
export class Variable extends Scalar {
  value: Value;
  #spec: ContainerSpec;

  constructor(value: Value, spec: ContainerSpec = UNTYPED) {
    super();
    this.value = value;
    this.#spec = spec;
  }

  get(): Value {
    return this.value;
  }

  set(value: Value): Value {
    return (this.value = this.#spec.admit(value));
  }

  override get spec(): ContainerSpec {
    return this.#spec;
  }
}

/** Marks an iterable as an item. It cannot be assigned to. */
export class Itemized extends Scalar {
  value: Value;

  constructor(value: Value) {
    super();
    this.value = value;
  }

  get(): Value {
    return this.value;
  }

  set(): Value {
    return readonlyAssignment();
  }

  override get writable(): boolean {
    return false;
  }
}

/** The value, out of its container if it is in one. @helper */
export function val(item: Item): Value {
  return item instanceof Scalar ? item.get() : item;
}

/** The value as an item. Only an iterable needs a container for that. @helper */
export function item(value: Value): Item {
  return typeof value === "object" && value.iterable ? new Itemized(value) : value;
}

/** Cuts the link to a variable, but stays an item: what a routine that is not `is rw` returns. @helper */
export function detach(held: Item): Item {
  return held instanceof Scalar && held.writable ? item(held.get()) : held;
}

/** What an untyped `$` variable holds after being assigned `value`. @helper */
export function orAny(value: Value): Value {
  return value === Nil ? Any : value;
}

/** Assigns to a slot that should be a container. @helper */
export function setItem(target: Item, value: Value): Value {
  return target instanceof Scalar ? target.set(value) : immutable(target);
}
