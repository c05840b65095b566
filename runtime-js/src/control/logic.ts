// The short-circuit operators as subs, for meta-operators and `&infix:<||>`.
import { valuesOf } from "../lists/elements.ts";
import { defined, truthy } from "../protocols/coerce.ts";
import { arityOf, countOf } from "../values/code.ts";
import { Any, Nil } from "../values/core-types.ts";
import { isIterable } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import { Empty } from "../values/list.ts";
import type { Value } from "../values/value.ts";

/** `^^`, which stops at the second true operand. @helper */
export function onlyTrue(operands: (() => Value)[]): Value {
  let found: Value | undefined;
  let last: Value = false;
  for (const operand of operands) {
    if (!truthy((last = operand()))) continue;
    if (found !== undefined) return Nil;
    found = last;
  }
  return found ?? last;
}

/** As subs they cannot leave an operand unevaluated, so code after the first operand stands for its result. */
function forced(operand: Value, first: Value): Value {
  return typeof operand === "function" && operand !== first && arityOf(operand) === 0
    ? val(operand())
    : operand;
}

/** @sub infix:<^^> @sub infix:<xor> */
export function exclusiveOr(...operands: Value[]): Value {
  return onlyTrue(operands.map((operand) => () => forced(operand, operands[0])));
}

/** @sub infix:<&&> @sub infix:<and> @identity true */
export function logicalAnd(left: Value, right: Value = left): Value {
  return truthy(left) ? forced(right, left) : left;
}

/** @sub infix:<||> @sub infix:<or> @identity false */
export function logicalOr(left: Value, right: Value = left): Value {
  return truthy(left) ? left : forced(right, left);
}

export const NO_VALUE: Value = Any;

/** @sub infix:<//> @identity NO_VALUE */
export function definedOrElse(left: Value, right: Value = left): Value {
  return defined(left) ? left : forced(right, left);
}

function topicalizing(
  operands: Value[],
  goesOn: (value: Value) => boolean,
  stop: (value: Value) => Value,
): Value {
  if (operands.length === 1 && isIterable(operands[0])) operands = valuesOf(operands[0]);
  let value = operands[0] ?? true;
  for (const next of operands.slice(1)) {
    if (!goesOn(value)) return stop(value);
    value = typeof next === "function" ? val(countOf(next) > 0 ? next(value) : next()) : next;
  }
  return value;
}

/** @sub infix:<andthen> */
export function andThen(...operands: Value[]): Value {
  return topicalizing(operands, defined, () => Empty);
}

/** @sub infix:<notandthen> */
export function notAndThen(...operands: Value[]): Value {
  return topicalizing(
    operands,
    (value) => !defined(value),
    () => Empty,
  );
}

/** @sub infix:<orelse> */
export function orElse(...operands: Value[]): Value {
  return operands.length === 0
    ? Nil
    : topicalizing(
        operands,
        (value) => !defined(value),
        (value) => value,
      );
}
