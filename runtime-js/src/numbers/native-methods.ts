// `.int8` and its kin: the value as that native type would hold it.
import { toInt } from "../protocols/numeric.ts";
import type { Int, Value } from "../values/value.ts";
import * as native from "./native.ts";

/** @method Cool.int */
export function asIntNative(self: Value): Int {
  return native.intType.wrap(toInt(self));
}

/** @method Cool.int8 */
export function asInt8Native(self: Value): Int {
  return native.int8Type.wrap(toInt(self));
}

/** @method Cool.int16 */
export function asInt16Native(self: Value): Int {
  return native.int16Type.wrap(toInt(self));
}

/** @method Cool.int32 */
export function asInt32Native(self: Value): Int {
  return native.int32Type.wrap(toInt(self));
}

/** @method Cool.int64 */
export function asInt64Native(self: Value): Int {
  return native.int64Type.wrap(toInt(self));
}

/** @method Cool.uint */
export function asUintNative(self: Value): Int {
  return native.uintType.wrap(toInt(self));
}

/** @method Cool.uint8 */
export function asUint8Native(self: Value): Int {
  return native.uint8Type.wrap(toInt(self));
}

/** @method Cool.uint16 */
export function asUint16Native(self: Value): Int {
  return native.uint16Type.wrap(toInt(self));
}

/** @method Cool.uint32 */
export function asUint32Native(self: Value): Int {
  return native.uint32Type.wrap(toInt(self));
}

/** @method Cool.uint64 */
export function asUint64Native(self: Value): Int {
  return native.uint64Type.wrap(toInt(self));
}

/** @method Cool.byte */
export function asByteNative(self: Value): Int {
  return native.byteType.wrap(toInt(self));
}
