// Native types. Their values are ordinary Ints, Nums and Strs; the container keeps them in range.
import { throwError } from "../errors/throw.ts";
import { IntType, NumType, StrType } from "../values/core-types.ts";
import { Num, normalizeInt } from "../values/number.ts";
import { Type, unbox } from "../values/object.ts";
import { isStr } from "../values/owners.ts";
import { ContainerSpec } from "../values/scalar.ts";
import { str } from "../protocols/coerce.ts";
import { typeOf } from "../values/type-of.ts";
import type { Int, Value } from "../values/value.ts";
import { absInt, bitLength, isBareInt } from "./integer.ts";

export abstract class NativeType extends Type {
  /** The type of its values. */
  readonly boxed: Type;

  constructor(name: string, boxed: Type) {
    super(name, "native");
    this.boxed = boxed;
    this.inherit([boxed], []);
  }

  /** What a new variable holds. */
  abstract get zero(): Value;

  /** What a variable of this type holds after being assigned `value`. */
  abstract narrow(value: Value): Value;

  cannotUnbox(value: Value, kind: string): never {
    return throwError(
      "X::AdHoc",
      value instanceof Type
        ? `Cannot unbox a type object (${value.name}) to ${this.name}.`
        : `This type cannot unbox to a native ${kind}: P6opaque, ${typeOf(value).name}`,
    );
  }
}

export class NativeInt extends NativeType {
  readonly bits: number;
  readonly signed: boolean;

  constructor(name: string, bits: number, signed: boolean) {
    super(name, IntType);
    this.bits = bits;
    this.signed = signed;
  }

  get zero(): Value {
    return 0;
  }

  narrow(value: Value): Int {
    const { bits, signed } = this;
    if (typeof value === "number") {
      if (bits <= 32)
        return signed ? (value << (32 - bits)) >> (32 - bits) : (value << (32 - bits)) >>> (32 - bits);
      if (signed || value >= 0) return value;
    }
    const plain = unbox(value);
    if (typeof plain === "boolean") return +plain;
    if (!isBareInt(plain)) return this.cannotUnbox(value, "integer");
    const wide = BigInt(plain);
    if (wide < -(1n << 63n) || wide >= 1n << (signed && bits === 64 ? 63n : 64n)) {
      throwError(
        "X::AdHoc",
        `Cannot unbox ${bitLength(BigInt(absInt(wide)))} bit wide bigint into native integer`,
      );
    }
    return this.wrap(wide);
  }

  /** The value's low bits. */
  wrap(value: Int): Int {
    return normalizeInt((this.signed ? BigInt.asIntN : BigInt.asUintN)(this.bits, BigInt(value)));
  }
}

class NativeNum extends NativeType {
  readonly bits: number;

  constructor(name: string, bits: number) {
    super(name, NumType);
    this.bits = bits;
  }

  get zero(): Value {
    return new Num(0);
  }

  narrow(value: Value): Num {
    const plain = unbox(value);
    if (!(plain instanceof Num)) return this.cannotUnbox(value, "number");
    return this.bits === 32 ? new Num(Math.fround(plain.value)) : plain;
  }
}

class NativeStr extends NativeType {
  get zero(): Value {
    return "";
  }

  narrow(value: Value): string {
    return isStr(value) ? str(value) : this.cannotUnbox(value, "string");
  }
}

class NativeSpec extends ContainerSpec {
  declare of: NativeType;

  override admit(value: Value): Value {
    return this.of.narrow(value);
  }
}

/** The container of a native variable, or of each element of a native array. @helper */
export function nativeSpec(name: string, type: Type): ContainerSpec {
  return new NativeSpec(name, type, (type as NativeType).zero);
}

/** @type int */
export const intType = /* @__PURE__ */ new NativeInt("int", 64, true);
/** @type int8 */
export const int8Type = /* @__PURE__ */ new NativeInt("int8", 8, true);
/** @type int16 */
export const int16Type = /* @__PURE__ */ new NativeInt("int16", 16, true);
/** @type int32 */
export const int32Type = /* @__PURE__ */ new NativeInt("int32", 32, true);
/** @type int64 */
export const int64Type = /* @__PURE__ */ new NativeInt("int64", 64, true);
/** @type uint */
export const uintType = /* @__PURE__ */ new NativeInt("uint", 64, false);
/** @type uint8 */
export const uint8Type = /* @__PURE__ */ new NativeInt("uint8", 8, false);
/** @type uint16 */
export const uint16Type = /* @__PURE__ */ new NativeInt("uint16", 16, false);
/** @type uint32 */
export const uint32Type = /* @__PURE__ */ new NativeInt("uint32", 32, false);
/** @type uint64 */
export const uint64Type = /* @__PURE__ */ new NativeInt("uint64", 64, false);
/** @type byte */
export const byteType = /* @__PURE__ */ new NativeInt("byte", 8, false);
/** @type atomicint */
export const atomicintType = /* @__PURE__ */ new NativeInt("atomicint", 64, true);
/** @type num */
export const numType = /* @__PURE__ */ new NativeNum("num", 64);
/** @type num32 */
export const num32Type = /* @__PURE__ */ new NativeNum("num32", 32);
/** @type num64 */
export const num64Type = /* @__PURE__ */ new NativeNum("num64", 64);
/** @type str */
export const strType: NativeType = /* @__PURE__ */ new NativeStr("str", StrType);
