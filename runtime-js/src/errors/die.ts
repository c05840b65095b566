import { str } from "../protocols/coerce.ts";
import { numeric } from "../protocols/numeric.ts";
import { Any, Nil } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { CoreException, ExceptionType, RakuException } from "./exception.ts";
import { Failure } from "./failure.ts";

import { raise } from "./throw.ts";

/** The exception that `die` or `fail` makes of its arguments. */
export function exceptionFor(args: Value[], verb: "Died" | "Failed"): RakuException {
  if (args.length === 0) return new CoreException("X::AdHoc", verb);
  const [first] = args;
  if (args.length > 1)
    return new CoreException("X::AdHoc", args.map(str).join(""), { payload: new RakuList(args) });
  if (first instanceof RakuException) return first;
  if (first instanceof Failure) {
    first.handled = true;
    return first.exception;
  }
  if (!(first instanceof Type)) {
    // `die 3` can be caught by `when 3`.
    return Object.assign(new CoreException("X::AdHoc", str(first), { payload: first }), {
      $Numeric: () => numeric(first),
    });
  }
  if (ExceptionType.accepts(first))
    return new CoreException("X::AdHoc", `${verb} with undefined ${first.name}`);
  return new CoreException("X::AdHoc", first === Nil ? verb : `(${first.name})`, {
    payload: first === Nil ? Any : first,
  });
}

/** It returns only when a handler resumes. @sub die */
export function die(...args: Value[]): Value {
  const exception = exceptionFor(args, "Died");
  exception.origin = undefined;
  raise(exception);
  return Nil;
}

/** What `fail` returns. @helper */
export function makeFailure(args: Item[]): Failure {
  return new Failure(exceptionFor(args.map(val), "Failed"));
}

/** `&fail` as a value has no routine to return from, so it gives the Failure. @sub fail */
export function fail(...args: Value[]): Failure {
  return makeFailure(args);
}

/** Raises a warning, which prints with its place unless a CONTROL block or `quietly` takes it. */
export function raiseWarning(message: string): void {
  raise(new CoreException("CX::Warn", message));
}

/** @sub warn */
export function warn(...args: Value[]): Value {
  raiseWarning(args.map(str).join("") || "Warning: something's wrong");
  return 0;
}
