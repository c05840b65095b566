// The coercions that the language applies on its own. Each respects a user's method of that name.
import * as dot from "../generated/dot.ts";
import { Boxed, methodsOf, Type } from "../values/object.ts";
import { type Scalar, val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";

/** String context. @helper */
export function str(value: Value): string {
  return typeof value === "string" ? value : stringify(value);
}

function stringify(value: Value): string {
  if (typeof value === "number") return "" + value;
  const stringy = methodsOf(value).$Stringy;
  return text(stringy === undefined ? dot.Str(value) : val(stringy(value)));
}

/** The JS string for what a method that should give a Str gave. */
export function text(result: Value): string {
  if (typeof result === "string") return result;
  if (result instanceof Boxed && typeof result.value === "string") return result.value;
  // A Junction's `.Str` is a Junction again.
  return typeof result === "object" && result.junctive ? gist(result) : str(result);
}

/** Boolean context. @helper */
export function truthy(value: Value): boolean {
  return typeof value === "boolean" ? value : isTrue(value);
}

function isTrue(value: Value): boolean {
  if (typeof value === "number") return value !== 0;
  return typeof value === "string" ? value !== "" : truthy(dot.Bool(value));
}

/** `.defined`, which a Failure and a user's class can override. @helper */
export function defined(value: Value): boolean {
  if (typeof value !== "object") return true;
  const own = methodsOf(value).$defined;
  return own === undefined ? !(value instanceof Type) : truthy(val(own(value)));
}

/** @helper */
export function gist(value: Value | Scalar): string {
  return typeof value === "string" ? value : text(dot.gist(val(value)));
}
