// The operators `min`, `max` and `minmax`.
import * as dot from "../generated/dot.ts";
import { list } from "../lists/iterate.ts";
import { Num } from "../values/number.ts";
import { options } from "../values/capture.ts";
import { Type } from "../values/object.ts";
import type { Nameds, Value } from "../values/value.ts";
import { compare } from "./order.ts";

/** An undefined operand loses to any other. */
function extreme(direction: 1 | -1, operands: Value[]): Value {
  let best: Value | undefined;
  for (const operand of operands) {
    if (best === undefined || best instanceof Type) best = operand;
    else if (!(operand instanceof Type) && compare(operand, best) * direction > 0) best = operand;
  }
  return best ?? new Num(-direction * Infinity);
}

/** @sub infix:<min> */
export function minOperator(this: Nameds, ...operands: Value[]): Value {
  const by = options(this).$by;
  if (by !== undefined) return dot.min(list(operands), by);
  return operands.length === 1 ? dot.min(operands[0]) : extreme(-1, operands);
}

/** @sub infix:<max> */
export function maxOperator(this: Nameds, ...operands: Value[]): Value {
  const by = options(this).$by;
  if (by !== undefined) return dot.max(list(operands), by);
  return operands.length === 1 ? dot.max(operands[0]) : extreme(1, operands);
}

/** @sub infix:<minmax> */
export function minmaxOperator(this: Nameds, ...operands: Value[]): Value {
  const by = options(this).$by;
  return by === undefined ? dot.minmax(list(operands)) : dot.minmax(list(operands), by);
}
