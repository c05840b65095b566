// Subs that the emitter compiles inline, for when a program uses them as values or extends them.
import { assignItem, isWritable } from "../containers/assign.ts";
import { throwError } from "../errors/throw.ts";
import { decrement, increment, startingValue } from "../numbers/step.ts";
import { defined, gist } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { RakuList } from "../values/list.ts";
import { item, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import { packed } from "./gather.ts";

/** @sub defined */
export function definedSub(value: Value): boolean {
  return defined(value);
}

/** @sub gist @raw */
export function gistSub(...args: Item[]): string {
  return gist(packed(args));
}

/** @sub item @raw */
export function itemSub(...args: Item[]): Item {
  return item(args.length === 0 ? new RakuList() : val(packed(args)));
}

/** @sub infix:<!~~> @identity true */
export function doesNotMatch(topic: Value, matcher: Value): boolean {
  return !accepts(matcher, topic);
}

function cannotStep(operator: string, operand: Value): never {
  const call = `${operator}(${typeOf(operand).name}:D)`;
  return throwError(
    "X::Multi::NoMatch",
    `Cannot resolve caller ${call}; the candidates that match the type require mutable arguments`,
  );
}

function step(operator: string, target: Item, change: (value: Value) => Value): Value {
  const before = val(target);
  if (!isWritable(target)) cannotStep(operator, before);
  assignItem(target, change(before));
  return startingValue(before);
}

/** @sub postfix:<++> @raw @rw */
export function postIncrement(target: Item): Value {
  return step("postfix:<++>", target, increment);
}

/** @sub postfix:<--> @raw @rw */
export function postDecrement(target: Item): Value {
  return step("postfix:<-->", target, decrement);
}

/** @sub prefix:<++> @raw @rw */
export function preIncrement(target: Item): Item {
  step("prefix:<++>", target, increment);
  return target;
}

/** @sub prefix:<--> @raw @rw */
export function preDecrement(target: Item): Item {
  step("prefix:<-->", target, decrement);
  return target;
}
