// Reading and writing numbers at a byte or bit position of a Blob.
import { throwError } from "../errors/throw.ts";
import { coreEnum, enumMember } from "../objects/enum.ts";
import { toDouble, toIndex, toInt } from "../protocols/numeric.ts";
import type { MethodTable } from "../values/core-class.ts";
import { normalizeInt, Num } from "../values/number.ts";
import { typeOf } from "../values/type-of.ts";
import type { Value } from "../values/value.ts";
import { storageFor } from "./blob-types.ts";
import { blobWith, RakuBlob } from "./blob.ts";

/** @type Endian */
export const Endian = /* @__PURE__ */ coreEnum("Endian", ["NativeEndian", "LittleEndian", "BigEndian"]);
/** @term NativeEndian @term Endian::NativeEndian */
export const NativeEndian = /* @__PURE__ */ enumMember(Endian, 0);
/** @term LittleEndian @term Endian::LittleEndian */
export const LittleEndian = /* @__PURE__ */ enumMember(Endian, 1);
/** @term BigEndian @term Endian::BigEndian */
export const BigEndian = /* @__PURE__ */ enumMember(Endian, 2);

/** The bytes as one unsigned number. */
export function readUnsigned(bytes: Uint8Array, little: boolean): bigint {
  return (little ? bytes.toReversed() : bytes).reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
}

/** Fills the bytes with as much of the number as fits. */
export function writeUnsigned(bytes: Uint8Array, value: bigint, little: boolean): void {
  for (let at = 0; at < bytes.length; at++)
    bytes[little ? at : bytes.length - 1 - at] = Number((value >> BigInt(8 * at)) & 255n);
}

function isLittle(endian: Value = 0): boolean {
  return toIndex(endian) !== 2;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function window(blob: RakuBlob, from: number, count: number): Uint8Array {
  const bytes = blob.storage.bytes();
  if (from >= 0 && from + count <= bytes.length) return bytes.subarray(from, from + count);
  return throwError(
    "X::AdHoc",
    `Cannot reach ${count} bytes at position ${from} of a ${blob.type.name} of ${bytes.length} bytes`,
  );
}

/** Lets `fill` change bytes of a Buf, which grows to have them. A type object makes a new Buf. */
function write(self: Value, from: number, count: number, fill: (bytes: Uint8Array) => void): Value {
  const buf = self instanceof RakuBlob ? self : blobWith(typeOf(self), storageFor(typeOf(self)));
  const { storage } = buf;
  if (from >= 0) storage.resize(Math.max(storage.length, Math.ceil((from + count) / storage.size)));
  fill(window(buf, from, count));
  return buf;
}

/** The bytes that hold some bits, and how many bits of the last byte follow them. */
function bitSpan(position: Value, count: Value): { from: number; size: number; bits: number; after: bigint } {
  const [start, bits] = [toIndex(position), toIndex(count)];
  if (bits < 1) throwError("X::AdHoc", `Cannot read or write ${bits} bits`);
  const from = Math.floor(start / 8);
  const end = Math.ceil((start + bits) / 8);
  return { from, size: end - from, bits, after: BigInt(end * 8 - start - bits) };
}

export function readingMethods(): MethodTable<RakuBlob> {
  const methods: MethodTable<RakuBlob> = {
    "read-num32": (self, at: Value, endian?: Value) =>
      new Num(viewOf(window(self, toIndex(at), 4)).getFloat32(0, isLittle(endian))),
    "read-num64": (self, at: Value, endian?: Value) =>
      new Num(viewOf(window(self, toIndex(at), 8)).getFloat64(0, isLittle(endian))),
  };
  for (const [prefix, narrow] of [
    ["", BigInt.asIntN],
    ["u", BigInt.asUintN],
  ] as const) {
    for (let bits = 8; bits <= 128; bits *= 2) {
      methods[`read-${prefix}int${bits}`] = (self, at: Value, endian?: Value) =>
        normalizeInt(narrow(bits, readUnsigned(window(self, toIndex(at), bits / 8), isLittle(endian))));
    }
    methods[`read-${prefix}bits`] = (self, position: Value, count: Value) => {
      const { from, size, bits, after } = bitSpan(position, count);
      return normalizeInt(narrow(bits, readUnsigned(window(self, from, size), false) >> after));
    };
  }
  return methods;
}

export function writingMethods(): MethodTable<Value> {
  const methods: MethodTable<Value> = {
    "write-num32": (self, at: Value, value: Value, endian?: Value) =>
      write(self, toIndex(at), 4, (bytes) => viewOf(bytes).setFloat32(0, toDouble(value), isLittle(endian))),
    "write-num64": (self, at: Value, value: Value, endian?: Value) =>
      write(self, toIndex(at), 8, (bytes) => viewOf(bytes).setFloat64(0, toDouble(value), isLittle(endian))),
  };
  for (let bits = 8; bits <= 128; bits *= 2) {
    methods[`write-int${bits}`] = methods[`write-uint${bits}`] = (
      self,
      at: Value,
      value: Value,
      endian?: Value,
    ) =>
      write(self, toIndex(at), bits / 8, (bytes) =>
        writeUnsigned(bytes, BigInt(toInt(value)), isLittle(endian)),
      );
  }
  methods["write-bits"] = methods["write-ubits"] = (self, position: Value, count: Value, value: Value) => {
    const { from, size, bits, after } = bitSpan(position, count);
    const mask = BigInt.asUintN(bits, -1n) << after;
    return write(self, from, size, (bytes) =>
      writeUnsigned(
        bytes,
        (readUnsigned(bytes, false) & ~mask) | ((BigInt(toInt(value)) << after) & mask),
        false,
      ),
    );
  };
  return methods;
}
