// Turns arguments into the elements of a Blob.
import { expectedButGot } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import { flatten } from "../lists/flatten.ts";
import { type Type, unbox } from "../values/object.ts";
import { isInt } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Int, Value } from "../values/value.ts";
import { elementOf, storageFor } from "./blob-types.ts";
import { RakuBlob } from "./blob.ts";
import type { Storage } from "./storage.ts";

export function elementFrom(type: Type, value: Value, action: string, index: number): Int {
  if (typeof value === "number") return value;
  const bare = unbox(value);
  if (isInt(bare)) return typeof bare === "bigint" ? bare : Number(bare);
  const operation = `${action} element #${index} to ${type.name}`;
  const expected = elementOf(type);
  return throwError("X::TypeCheck", `Type check failed in ${operation}; ${expectedButGot(expected, value)}`, {
    operation,
    expected,
    got: value,
  });
}

/** Flattens lists and other Blobs. */
export function storageFrom(type: Type, args: Value[], action: string): Storage {
  const storage = storageFor(type);
  const source = flatten(args);
  if (source.lazy) {
    throwError("X::Cannot::Lazy", `Cannot store a lazy list onto a ${type.name}`, {
      action: "store",
      what: type.name,
    });
  }
  for (let next; (next = source.pull()) !== undefined;) {
    const value = val(next);
    if (value instanceof RakuBlob) storage.append(value.storage);
    else storage.set(storage.length, elementFrom(type, value, action, storage.length));
  }
  return storage;
}
