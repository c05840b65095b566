import { Rational, RatType } from "./core-types.ts";
import { typeOf } from "./type-of.ts";
import type { Value } from "./value.ts";

/** A user's class that does Rational, and its instances. @owner Rational:_ */
export function doesRational(value: Value): boolean {
  return typeof value === "object" && typeOf(value).ancestors.has(Rational) && !RatType.accepts(value);
}
