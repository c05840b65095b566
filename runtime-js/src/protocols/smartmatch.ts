import * as dot from "../generated/dot.ts";
import { isJunction } from "../values/junction.ts";
import { methodsOf, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { truthy } from "./coerce.ts";

/** Whether `topic ~~ matcher` is true: the test of `when`, `grep` and `where`. @helper */
export function accepts(matcher: Value, topic: Value): boolean {
  if (typeof matcher === typeof topic && (typeof topic === "number" || typeof topic === "string")) {
    return matcher === topic;
  }
  if (matcher instanceof Type && methodsOf(matcher).$ACCEPTS === undefined && !isJunction(topic)) {
    return matcher.accepts(topic);
  }
  if (
    typeof matcher === "function" &&
    matcher.info?.count === 1 &&
    matcher.info.kind !== "Regex" &&
    !isJunction(topic)
  ) {
    return truthy(val(matcher(topic)));
  }
  return truthy(smartmatch(topic, matcher));
}

/** @helper @sub infix:<~~> @identity true */
export function smartmatch(topic: Value, matcher: Value): Value {
  if (!isJunction(topic)) return dot.ACCEPTS(matcher, topic);
  if (matcher instanceof Type && matcher.accepts(topic)) return true;
  return truthy(topic.thread((state) => smartmatch(state, matcher)));
}

/** `accepts`, with its operands in the order that they are evaluated. @helper */
export function matches(topic: Value, matcher: Value): boolean {
  return accepts(matcher, topic);
}
