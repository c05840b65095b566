import { str, truthy } from "../protocols/coerce.ts";
import { isJunction, threadBinary } from "../values/junction.ts";
import type { Value } from "../values/value.ts";
import { isBytewise } from "./bytewise.ts";
import { compareStrings } from "./compare.ts";

/** Compares in string context, where two Blobs compare by their elements. */
export function compareStringy(left: Value, right: Value): number {
  if (isBytewise(left) && isBytewise(right)) return left.comparedWith(right);
  return compareStrings(str(left), str(right));
}

function equalOthers(left: Value, right: Value): Value {
  if (isJunction(left) || isJunction(right)) return threadBinary(stringEqual, left, right);
  return isBytewise(left) ? compareStringy(left, right) === 0 : str(left) === str(right);
}

/** @sub infix:<eq> @identity true */
export function stringEqual(left: Value, right: Value): Value {
  return typeof left === "string" && typeof right === "string" ? left === right : equalOthers(left, right);
}

/** It negates the whole of a Junction. @sub infix:<ne> @identity true */
export function stringUnequal(left: Value, right: Value): boolean {
  return typeof left === "string" && typeof right === "string"
    ? left !== right
    : !truthy(equalOthers(left, right));
}

/** @sub infix:<lt> @identity true */
export function stringLess(left: Value, right: Value): Value {
  if (isJunction(left) || isJunction(right)) return threadBinary(stringLess, left, right);
  return compareStringy(left, right) < 0;
}

/** @sub infix:<le> @identity true */
export function stringAtMost(left: Value, right: Value): Value {
  if (isJunction(left) || isJunction(right)) return threadBinary(stringAtMost, left, right);
  return compareStringy(left, right) <= 0;
}

/** @sub infix:<gt> @identity true */
export function stringGreater(left: Value, right: Value): Value {
  if (isJunction(left) || isJunction(right)) return threadBinary(stringGreater, left, right);
  return compareStringy(left, right) > 0;
}

/** @sub infix:<ge> @identity true */
export function stringAtLeast(left: Value, right: Value): Value {
  if (isJunction(left) || isJunction(right)) return threadBinary(stringAtLeast, left, right);
  return compareStringy(left, right) >= 0;
}
