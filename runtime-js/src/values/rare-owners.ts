// Rarer types that a `@method` tag can name, for methods that should not arrive with the type's table.
// The tests go by name where they can, so that asking ships nothing. This file sorts after owners.ts, so its owners win.
import { RakuException } from "../errors/exception.ts";
import { Obj, Type } from "./object.ts";
import type { Value } from "./value.ts";

function isInstance(value: Value, typeName: string): boolean {
  return (
    value instanceof Obj && !(value instanceof Type) && value.type.mro.some(({ name }) => name === typeName)
  );
}

/** @owner Exception */
export function isException(value: Value): boolean {
  return value instanceof RakuException;
}

/** @owner Failure */
export function isFailure(value: Value): boolean {
  return isInstance(value, "Failure");
}

/** @owner Promise */
export function isPromise(value: Value): boolean {
  return isInstance(value, "Promise");
}

/** @owner Channel */
export function isChannel(value: Value): boolean {
  return isInstance(value, "Channel");
}

/** @owner IO::Handle */
export function isHandle(value: Value): boolean {
  return isInstance(value, "IO::Handle");
}

/** @owner IO::Path */
export function isPath(value: Value): boolean {
  return isInstance(value, "IO::Path");
}
