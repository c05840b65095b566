import { Boxed } from "../values/object.ts";
import * as dot from "../generated/dot.ts";
import { Num, Rat } from "../values/number.ts";
import type { Int, Value } from "../values/value.ts";

/** Numeric context. @helper */
export function numeric(value: Value): Value {
  const isNumber =
    typeof value === "number" || typeof value === "bigint" || value instanceof Num || value instanceof Rat;
  return isNumber ? value : dot.Numeric(value);
}

/** `.Int`, as a bare integer. @helper */
export function toInt(value: Value): Int {
  return typeof value === "number" || typeof value === "bigint"
    ? value
    : toInt(converted(value, dot.Int(value)));
}

/** `.Int` for a count or a position. @helper */
export function toIndex(value: Value): number {
  return typeof value === "number" ? value : Number(toInt(value));
}

/** `.Num`, as a bare double. @helper */
export function toDouble(value: Value): number {
  if (typeof value === "number") return value;
  return value instanceof Num ? value.value : toDouble(converted(value, dot.Num(value)));
}

/** A type object converts to itself, and is then an undefined number, which warns. */
function converted(value: Value, result: Value): Value {
  return result === value ? (result instanceof Boxed ? result.value : dot.Numeric(value)) : result;
}
