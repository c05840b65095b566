import { truthy } from "../protocols/coerce.ts";
import type { Value } from "../values/value.ts";

/** @term True @term Bool::True */
export const TRUE = true;
/** @term False @term Bool::False */
export const FALSE = false;

/** @sub prefix:<?> @sub prefix:<so> @sub so */
export function isSo(value: Value): boolean {
  return truthy(value);
}

/** @sub prefix:<!> @sub prefix:<not> @sub not @sub prefix:<?^> */
export function isNot(value: Value): boolean {
  return !truthy(value);
}

/** @sub infix:<?&> */
export function allTrue(...operands: Value[]): boolean {
  return operands.every(truthy);
}

/** @sub infix:<?|> @identity false */
export function eitherTrue(a: Value, b: Value): boolean {
  return truthy(a) || truthy(b);
}

/** @sub infix:<?^> @identity false */
export function oneTrue(a: Value, b: Value): boolean {
  return truthy(a) !== truthy(b);
}
