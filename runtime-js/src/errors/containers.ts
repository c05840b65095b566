import * as dot from "../generated/dot.ts";
import { gist, str } from "../protocols/coerce.ts";
import { Type } from "../values/object.ts";
import type { ContainerSpec } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Value } from "../values/value.ts";
import { throwError } from "./throw.ts";

/** `expected Int but got Str ("a")`: the end of every type check's message. */
export function expectedButGot(expected: Type, got: Value): string {
  return `expected ${expected.name} but got ${typeOf(got).name} (${abbreviated(got)})`;
}

/** A Failure that fails a type check says first what it failed with. */
export function afterFailure(got: Value, message: string): string {
  if (typeOf(got).name !== "Failure" || got instanceof Type) return message;
  return `Earlier failure:\n ${str(dot.message(dot.exception(got)))}\n\nFinal error:\n ${message}`;
}

export function abbreviated(value: Value): string {
  const shown = str(dot.raku(value));
  return shown.length > 23 ? shown.slice(0, 20) + "..." : shown;
}

export function assignmentMismatch({ name, of }: ContainerSpec, got: Value): never {
  const target = /^[@%]/.test(name) ? `an element of ${name}` : name;
  return throwError(
    "X::TypeCheck::Assignment",
    afterFailure(got, `Type check failed in assignment to ${target}; ${expectedButGot(of, got)}`),
    { symbol: name, expected: of, got, operation: "assignment" },
  );
}

/** @helper */
export function readonlyAssignment(name?: string): never {
  return throwError("X::AdHoc", `Cannot assign to a readonly variable${name ? ` (${name})` : ""} or a value`);
}

/** @helper */
export function immutable(value: Value): never {
  const typename = typeOf(value).name;
  const what = value instanceof Type ? `'${typename}' type object` : `${typename} (${gist(value)})`;
  return throwError("X::Assignment::RO", `Cannot modify an immutable ${what}`, { value, typename });
}
