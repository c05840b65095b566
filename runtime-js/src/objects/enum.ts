import { failWith } from "../errors/failure.ts";
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { Enumeration, IntType } from "../values/core-types.ts";
import { Boxed, ownMethod, Type, unbox } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Value } from "../values/value.ts";

export class EnumValue extends Boxed {
  readonly enumeration: EnumType;
  readonly key: string;
  readonly index: number;

  constructor(enumeration: EnumType, key: string, value: Value, index: number) {
    super(value);
    this.enumeration = enumeration;
    this.key = key;
    this.index = index;
  }

  get type(): Type {
    return this.enumeration;
  }

  /** Members that have the same value are still different members. */
  identity(): string {
    return String(this.index);
  }
}

/** @helper */
export class EnumType extends Type {
  values: EnumValue[] = [];

  constructor(name: string) {
    super(name, "enum");
  }

  /** Without `values`, the keys count up from 0. Without `base`, the first value's type is the base. */
  define(keys: string[], values?: Value[], base: Type = values?.length ? typeOf(values[0]) : IntType): this {
    this.inherit([base], [Enumeration]);
    this.values = keys.map((key, index) => new EnumValue(this, key, values ? values[index] : index, index));
    return this;
  }

  /** `Enum(value)`: the member with that value. */
  lookUp(value: Value): Value {
    // An object that has a member mixed in gives it by the enum's name.
    const mixed = ownMethod(value, this.name);
    if (mixed) return val(mixed(value));
    const wanted = value instanceof EnumValue ? value : unbox(value);
    const isSame = (candidate: Value) =>
      candidate === wanted || (typeof candidate === "object" && dot.ACCEPTS(candidate, wanted) === true);
    return (
      this.values.find((member) => member === value) ??
      this.values.findLast((member) => isSame(member.value)) ??
      failWith("X::Enum::NoValue", `No value '${str(value)}' found in enum ${this.name}`, {
        type: this,
        value,
      })
    );
  }
}

/** A core enum such as Order. Its members are its `values`, in order. */
export function coreEnum(name: string, keys: string[], values?: Value[]): EnumType {
  return new EnumType(name).define(keys, values);
}

/** A member, by position. Unlike indexing, a call can be marked pure. @helper */
export function enumMember(type: EnumType, index: number): EnumValue {
  return type.values[index];
}
