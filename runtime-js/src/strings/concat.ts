import { str } from "../protocols/coerce.ts";
import { isJunction, threadBinary } from "../values/junction.ts";
import type { Value } from "../values/value.ts";
import { isBytewise } from "./bytewise.ts";
import { joinText } from "./normal-form.ts";

export { joinText, normalize } from "./normal-form.ts";

/** @sub infix:<~> @identity "" */
export function concat(left: Value, right: Value): Value {
  return typeof left === "string" && typeof right === "string"
    ? joinText(left, right)
    : concatOthers(left, right);
}

function concatOthers(left: Value, right: Value): Value {
  if (isJunction(left) || isJunction(right)) return threadBinary(concat, left, right);
  if (isBytewise(left) && isBytewise(right)) return left.followedBy(right);
  return joinText(str(left), str(right));
}
