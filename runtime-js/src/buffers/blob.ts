import { throwError } from "../errors/throw.ts";
import type { BitOperator, Bytewise } from "../strings/bytewise.ts";
import { Obj, type Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Int, Value } from "../values/value.ts";
import { buf8, BufType, storageFor } from "./blob-types.ts";
import { Storage } from "./storage.ts";

/** Any Blob or Buf. Its type says what its elements are, and whether they can change. */
export class RakuBlob extends Obj implements Bytewise {
  readonly kind: Type;
  storage: Storage;

  constructor(kind: Type, storage: Storage) {
    super();
    this.kind = kind;
    this.storage = storage;
  }

  get type(): Type {
    return this.kind;
  }

  get bytewise(): true {
    return true;
  }

  /** Another of the same type. */
  holding(storage: Storage): RakuBlob {
    return blobWith(this.kind, storage);
  }

  followedBy(other: Bytewise): Value {
    const { kind, storage } = other as RakuBlob;
    const type = kind === this.kind ? kind : BufType;
    return blobWith(type, storageFor(type).append(this.storage).append(storage));
  }

  /** A shorter one comes first. */
  comparedWith(other: Bytewise): number {
    const [left, right] = [this.storage, (other as RakuBlob).storage];
    if (left.length !== right.length) return Math.sign(left.length - right.length);
    for (let index = 0; index < left.length; index++) {
      if (left.get(index) !== right.get(index)) return left.get(index) < right.get(index) ? -1 : 1;
    }
    return 0;
  }

  combinedWith(other: Bytewise, operator: BitOperator): Value {
    const result = storageFor(this.kind).append((other as RakuBlob).storage);
    result.resize(Math.max(result.length, this.storage.length));
    const [own, bytes] = [this.storage.bytes(), result.bytes()];
    bytes.set(
      bytes.map((byte, at) =>
        operator === "&" ? byte & own[at] : operator === "|" ? byte | own[at] : byte ^ own[at],
      ),
    );
    return this.holding(result);
  }

  inverted(): Value {
    const result = this.storage.slice(0, Infinity);
    result.bytes().set(result.bytes().map((byte) => ~byte));
    return this.holding(result);
  }

  compareTo(other: Value, symbol: string): number | undefined {
    return symbol === "cmp" && other instanceof RakuBlob ? this.comparedWith(other) : undefined;
  }

  equivalent(other: Value): boolean {
    return this.comparedWith(other as RakuBlob) === 0;
  }

  identity(): string | undefined {
    return this instanceof RakuBuf ? undefined : this.storage.values().join();
  }
}

export class RakuBuf extends RakuBlob {}

export function blobWith(kind: Type, storage: Storage): RakuBlob {
  return kind.ancestors.has(BufType) ? new RakuBuf(kind, storage) : new RakuBlob(kind, storage);
}

export function isBlob(value: Value): value is RakuBlob {
  return value instanceof RakuBlob;
}

/** A view of a Blob's memory, not a copy. */
export function bytesOf(blob: Value): Uint8Array {
  if (blob instanceof RakuBlob) return blob.storage.bytes();
  return throwError(
    "X::TypeCheck::Binding::Parameter",
    `Type check failed in binding; expected Blob but got ${typeOf(blob).name}`,
    { got: blob },
  );
}

/** It takes the bytes over. A Node Buffer's `slice` does not copy, so they get a plain view. */
export function storageOfBytes(bytes: Uint8Array): Storage {
  return new Storage(1, false, bytes.length, new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length));
}

/** A `buf8` that takes the bytes over. */
export function bufOf(bytes: Uint8Array): Value {
  return new RakuBuf(buf8, storageOfBytes(bytes));
}

export function blobOfValues(kind: Type, values: Int[]): RakuBlob {
  const storage = storageFor(kind, values.length);
  values.forEach((value, index) => storage.set(index, value));
  return blobWith(kind, storage);
}
