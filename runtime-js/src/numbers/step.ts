// The next and the previous value.
import * as dot from "../generated/dot.ts";
import { BoolType, NumType } from "../values/core-types.ts";
import { Num } from "../values/number.ts";
import { methodsOf, Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { add, subtract } from "./arithmetic.ts";

/** What `++` stores. @helper */
export function increment(value: Value): Value {
  return typeof value === "number" && value < 9007199254740991 ? value + 1 : incrementOther(value);
}

function incrementOther(value: Value): Value {
  return dot.succ(value instanceof Type && !methodsOf(value).$succ ? startingValue(value) : value);
}

/** What `--` stores. @helper */
export function decrement(value: Value): Value {
  return typeof value === "number" && value > -9007199254740991 ? value - 1 : decrementOther(value);
}

function decrementOther(value: Value): Value {
  return dot.pred(value instanceof Type && !methodsOf(value).$pred ? startingValue(value) : value);
}

/** What a postfix `++` or `--` gives for the value that its variable held. @helper */
export function startingValue(value: Value): Value {
  if (!(value instanceof Type)) return value;
  return value === BoolType ? false : value === NumType ? new Num(0) : 0;
}

/** @method Numeric.succ */
export function numberSucc(self: Value): Value {
  return add(self, 1);
}

/** @method Numeric.pred */
export function numberPred(self: Value): Value {
  return subtract(self, 1);
}

/** @method Bool.succ */
export function boolSucc(_self: Value): boolean {
  return true;
}

/** @method Bool.pred */
export function boolPred(_self: Value): boolean {
  return false;
}
