import { immutable } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import { gist, str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { flag, limitOf, outOfRange } from "../strings/arguments.ts";
import { boundsOf, positionOf } from "../strings/substr.ts";
import { Capture, options } from "../values/capture.ts";
import type { MethodTable } from "../values/core-class.ts";
import { Any } from "../values/core-types.ts";
import { ItemsIter } from "../values/iterator.ts";
import { RakuList } from "../values/list.ts";
import { Range } from "../values/range.ts";
import { typeOf } from "../values/type-of.ts";
import type { Nameds, Value } from "../values/value.ts";
import { readingMethods } from "./binary.ts";
import { BlobType, BufType, elementOf, encodingOf, storageFor } from "./blob-types.ts";
import { blobOfValues, blobWith, RakuBlob } from "./blob.ts";
import { storageFrom } from "./elements.ts";
import { decodeBytes } from "./encodings.ts";
import { unpack } from "./pack.ts";

const GIST_BYTES = 100;

/** The `:replacement` of `encode` and `decode`. */
export function replacementOf(named: Nameds, fallback: string): string | undefined {
  const replacement = options(named).$replacement ?? false;
  return replacement === false ? undefined : replacement === true ? fallback : str(replacement);
}

/** The indexes that the arguments of `subbuf` select, or a Failure. */
export function subbufSpan(
  { storage: { length } }: RakuBlob,
  start: Value,
  want?: Value,
): [number, number] | Value {
  const [from, end] = start instanceof Range ? boundsOf(start) : [positionOf(start, length)];
  if (from < 0 || from > length) return outOfRange("From argument to subbuf", from, `0..${length}`);
  if (end !== undefined) return [from, Math.max(from, end)];
  const to = typeof want === "function" ? positionOf(want, length) + 1 : from + limitOf(want);
  return to < from ? outOfRange("Len element to subbuf", to - from, `0..${length}`) : [from, to];
}

export function indexInto(self: RakuBlob, index: Value): number {
  const at = toIndex(index);
  if (at >= 0) return at;
  const range = `0..${self.storage.length - 1}`;
  return throwError("X::OutOfRange", `Index out of range. Is: ${at}, should be in ${range}`, {
    what: "Index",
    got: at,
    range,
  });
}

export function sizeOf(count: Value): number {
  const size = toIndex(count);
  return size >= 0 && size < 2 ** 32
    ? size
    : throwError("X::AdHoc", `Unable to allocate an array of ${gist(count)} elements`);
}

function asText(self: RakuBlob, method: string): string {
  const encoding = encodingOf(self.type);
  return encoding ? decodeBytes(self.storage.bytes(), encoding) : notText(self, method);
}

function notText(self: RakuBlob, method: string): never {
  const { name } = self.type;
  const message = `Stringification of a ${name} is not done with '${method}'.  The 'decode'\nmethod should be used to convert a ${name} to a Str.`;
  return throwError("X::Buf::AsStr", message, { method, object: self });
}

function showHex({ storage, type }: RakuBlob): string {
  const shown = storage.slice(0, GIST_BYTES / storage.size);
  const cells = shown.values().map((value) =>
    BigInt.asUintN(storage.size * 8, BigInt(value))
      .toString(16)
      .padStart(storage.size * 2, "0"),
  );
  return `${type.name}:0x<${cells.join(" ").toUpperCase()}${shown.length < storage.length ? " ..." : ""}>`;
}

export function blobTypeMethods(): MethodTable<Value> {
  return {
    new: (self, ...values: Value[]) =>
      blobWith(typeOf(self), storageFrom(typeOf(self), values, "initializing")),
    allocate(self, count: Value, pattern?: Value) {
      const type = typeOf(self);
      const storage = storageFor(type, sizeOf(count));
      const fill = storageFrom(type, pattern === undefined ? [] : [pattern], "allocating");
      for (let index = 0; fill.length > 0 && index < storage.length; index++)
        storage.set(index, fill.get(index % fill.length));
      return blobWith(type, storage);
    },
    of: (self) => elementOf(typeOf(self)),
    encoding: (self) => encodingOf(typeOf(self)) ?? Any,
  };
}

export function blobMethods(): MethodTable<RakuBlob> {
  const count = (self: RakuBlob): number => self.storage.length;
  const list = (self: RakuBlob): RakuList => new RakuList(self.storage.values());
  return {
    ...readingMethods(),
    elems: count,
    Numeric: count,
    Int: count,
    bytes: (self) => count(self) * self.storage.size,
    Bool: (self) => count(self) > 0,
    list,
    contents: list,
    iterator: (self) => new ItemsIter(self.storage.values()),
    Capture: (self) => new Capture(self.storage.values()),
    "AT-POS": (self, index: Value) => self.storage.get(indexInto(self, index)),
    "EXISTS-POS": (self, index: Value) => toIndex(index) >= 0 && toIndex(index) < count(self),
    STORE(self, source: Value) {
      if (!flag(this, "INITIALIZE")) return immutable(self);
      self.storage = storageFrom(self.type, [source], "initializing");
      return self;
    },
    ACCEPTS: (self, other: Value) => other instanceof RakuBlob && self.comparedWith(other) === 0,
    Str: (self) => asText(self, "Str"),
    Stringy: (self) => asText(self, "Stringy"),
    chars: (self) => notText(self, "chars"),
    codes: (self) => notText(self, "codes"),
    gist: showHex,
    raku: (self) => `${self.type.name}.new(${self.storage.values().join()})`,
    decode(self, encoding: Value = encodingOf(self.type) ?? "utf8") {
      return decodeBytes(self.storage.bytes(), str(encoding), replacementOf(this, "\ufffd"));
    },
    subbuf(self, start: Value = 0, want?: Value) {
      const span = subbufSpan(self, start, want);
      return Array.isArray(span) ? self.holding(self.storage.slice(span[0], span[1])) : span;
    },
    reverse: (self) => blobOfValues(self.kind, self.storage.values().reverse()),
    clone: (self) => self.holding(self.storage.slice(0, Infinity)),
    Blob: (self) => blobOfValues(BlobType, self.storage.values()),
    Buf: (self) => blobOfValues(BufType, self.storage.values()),
    unpack,
  };
}
