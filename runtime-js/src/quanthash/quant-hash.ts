// What Set, Bag, Mix and their mutable forms have in common: elements with weights.
import { joinIdentities, which } from "../compare/identity.ts";
import { compareNumbers } from "../compare/numeric.ts";
import { expectedButGot } from "../errors/containers.ts";
import { Failure } from "../errors/failure.ts";
import { throwError, throwException } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { add } from "../numbers/arithmetic.ts";
import { Complex } from "../numbers/complex.ts";
import { cannotConvert } from "../numbers/convert.ts";
import type { OperatorHooks } from "../numbers/hooks.ts";
import { outOfBounds } from "../numbers/limits.ts";
import { toNumber, toReal } from "../numbers/operands.ts";
import { coerce } from "../objects/type-forms.ts";
import { truthy } from "../protocols/coerce.ts";
import { toInt } from "../protocols/numeric.ts";
import { IntType, Mu } from "../values/core-types.ts";
import { Num } from "../values/number.ts";
import { Obj, type Type } from "../values/object.ts";
import { Scalar } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";

/** What weights can be. An operator works at the highest level among its operands. */
export const SET = 0;
export const BAG = 1;
export const MIX = 2;
export type Level = typeof SET | typeof BAG | typeof MIX;

export type Slot = string | number | bigint | boolean;

export interface Entry {
  readonly element: Value;
  /** Never zero. In a set it is 1. */
  weight: Value;
}

/** No Raku string holds a lone surrogate, so an object's slot cannot meet a string's. */
export function slotOf(element: Value): Slot {
  return typeof element === "object" || typeof element === "function" ? "\uD800" + which(element) : element;
}

export function orThrow(value: Value): Value {
  return value instanceof Failure ? throwException(value.exception) : value;
}

export abstract class QuantHash extends Obj implements OperatorHooks {
  entries = new Map<Slot, Entry>();
  /** An immutable one can be assigned to once, by its variable's declaration. */
  filled = false;
  /** The type of its elements. */
  keyType: Type = Mu;

  abstract get level(): Level;
  abstract get mutable(): boolean;

  /** The element that stands for `key` here. */
  admit(key: Value): Value {
    const { keyType } = this;
    if (keyType === Mu) return key;
    if (keyType.kind === "coercion") return orThrow(coerce(keyType, key));
    if (keyType.accepts(key)) return key;
    const message = `Type check failed in binding; ${expectedButGot(keyType, key)}`;
    return throwError("X::TypeCheck::Binding", message, { expected: keyType, got: key });
  }

  /** The weight that a Raku value stands for here. */
  weightFor(value: Value): Value {
    if (this.level === SET) return +truthy(value);
    if (typeof value === "number") return value;
    const number = toNumber(value);
    if (this.level === BAG)
      return toInt(number instanceof Complex && number.im !== 0 ? cannotConvert(number, IntType) : number);
    const real = toReal(number);
    const isInfinite = real instanceof Num && !Number.isFinite(real.value);
    return isInfinite ? orThrow(outOfBounds("Value", real, "-Inf^..^Inf")) : real;
  }

  keeps(weight: Value): boolean {
    return this.level === MIX ? truthy(weight) : (weight as number) > 0;
  }

  /** A weight as Raku code sees it. */
  show(weight: Value): Value {
    return this.level === SET ? weight !== 0 : weight;
  }

  weightAt(slot: Slot): Value {
    return this.entries.get(slot)?.weight ?? 0;
  }

  setWeight(slot: Slot, element: Value, weight: Value): void {
    const entry = this.entries.get(slot);
    if (!this.keeps(weight)) this.entries.delete(slot);
    else if (entry === undefined)
      this.entries.set(slot, { element, weight: this.level === SET ? 1 : weight });
    else if (this.level !== SET) entry.weight = weight;
  }

  addWeight(key: Value, weight: Value): void {
    const element = this.admit(key);
    const slot = slotOf(element);
    this.setWeight(slot, element, add(this.weightAt(slot), weight));
  }

  total(): Value {
    if (this.level === SET) return this.entries.size;
    let sum: Value = 0;
    for (const { weight } of this.entries.values()) sum = add(sum, weight);
    return sum;
  }

  identity(): string | undefined {
    if (this.mutable) return undefined;
    return [...this.entries.values()]
      .map(({ element, weight }) => joinIdentities([element, dot.narrow(weight)]))
      .sort()
      .join();
  }

  equivalent(other: Value): boolean {
    const { entries } = other as QuantHash;
    if (entries.size !== this.entries.size) return false;
    for (const [slot, { weight }] of entries)
      if (compareNumbers(weight, this.weightAt(slot)) !== 0) return false;
    return true;
  }
}

/** An element's weight as a container. Assigning nothing to it removes the element. */
export class Weight extends Scalar {
  readonly owner: QuantHash;
  readonly element: Value;
  readonly slot: Slot;

  constructor(owner: QuantHash, element: Value) {
    super();
    this.owner = owner;
    this.element = element;
    this.slot = slotOf(element);
  }

  get(): Value {
    return this.owner.show(this.owner.weightAt(this.slot));
  }

  set(value: Value): Value {
    const { owner } = this;
    owner.setWeight(this.slot, this.element, owner.weightFor(value));
    return this.get();
  }
}
