import { str } from "../protocols/coerce.ts";
import { isConcrete } from "../values/type-of.ts";
import type { Value } from "../values/value.ts";
import { die, makeFailure } from "./die.ts";
import { CoreException, type RakuException } from "./exception.ts";

/** `fail` without arguments fails with `$!`. @helper */
export function failAgain(last: Value): Value {
  return makeFailure(isConcrete(last) ? [last] : []);
}

/** @helper */
export function stubCode(message: Value = "Stub code executed"): RakuException {
  return new CoreException("X::StubCode", str(message));
}

/** The same for `die`. @helper */
export function dieAgain(last: Value): Value {
  return isConcrete(last) ? die(last) : die();
}
