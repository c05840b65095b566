import { orderOf } from "../compare/order.ts";
import { notImplemented, throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { isJunction, threadBinary } from "../values/junction.ts";
import { Num } from "../values/number.ts";
import { isWhatever } from "../values/owners.ts";
import type { Value } from "../values/value.ts";
import { codePointsOf } from "./basics.ts";
import { type BitOperator, isBytewise } from "./bytewise.ts";
import { compareStringy } from "./relations.ts";
import { normalize } from "./normal-form.ts";

/** The most UTF-16 units that every engine allows in a string. */
const LONGEST = 2 ** 29 - 24;

/** @sub prefix:<~> */
export function stringContext(value: Value): Value {
  return isJunction(value) ? dot.Str(value) : str(value);
}

/** @sub infix:<leg> */
export function leg(left: Value, right: Value): Value {
  if (isJunction(left) || isJunction(right)) return threadBinary(leg, left, right);
  return orderOf(compareStringy(left, right));
}

/** @sub infix:<x> */
export function repeatText(left: Value, right: Value): Value {
  if (isJunction(left) || isJunction(right)) return threadBinary(repeatText, left, right);
  const text = str(left);
  if (isWhatever(right) || (right instanceof Num && right.value === Infinity))
    notImplemented("An endless string");
  const count = Math.max(toIndex(right), 0);
  if (count * text.length > LONGEST) {
    throwError(
      "X::AdHoc",
      `Repeat count (${count}) makes a string longer than the limit of ${LONGEST} UTF-16 units`,
    );
  }
  return text.charCodeAt(0) < 0x300 ? text.repeat(count) : normalize(text.repeat(count));
}

function combine(left: Value, right: Value, operator: BitOperator): Value {
  if (isJunction(left) || isJunction(right))
    return threadBinary((a, b) => combine(a, b, operator), left, right);
  if (isBytewise(left) && isBytewise(right)) return left.combinedWith(right, operator);
  const [a, b] = [codePointsOf(str(left)), codePointsOf(str(right))];
  const length = operator === "&" ? Math.min(a.length, b.length) : Math.max(a.length, b.length);
  const point = (at: number): number =>
    operator === "&" ? a[at] & b[at] : operator === "|" ? a[at] | b[at] : a[at] ^ b[at];
  return normalize(Array.from({ length }, (_, at) => String.fromCodePoint(point(at) % 0x110000)).join(""));
}

/** @sub infix:<~&> */
export function stringAnd(left: Value, right: Value): Value {
  return combine(left, right, "&");
}

/** @sub infix:<~|> @identity "" */
export function stringOr(left: Value, right: Value): Value {
  return combine(left, right, "|");
}

/** @sub infix:<~^> @identity "" */
export function stringXor(left: Value, right: Value): Value {
  return combine(left, right, "^");
}

/** @sub prefix:<~^> */
export function stringNot(value: Value): Value {
  return isBytewise(value) ? value.inverted() : notImplemented("prefix:<~^> on a Str");
}
