// How a rarer type joins in the operators that every program has, without those operators naming it.
import type { Value } from "../values/value.ts";

export type ArithmeticSymbol = "+" | "-" | "*" | "/" | "%" | "**";

/** Methods that a core type's JS class may have. One that gives `undefined` leaves the usual rules in force. */
export interface OperatorHooks {
  /** Called on either operand, the left one first, before any is made a number. */
  takeOperator?(symbol: ArithmeticSymbol, left: Value, right: Value): Value | undefined;
  /** Prefix `-`. */
  negated?(): Value;
  /** Negative when it sorts before `other`, and NaN when they are only unequal. `<` and its kin ask as `<=>`. */
  compareTo?(other: Value, symbol: "cmp" | "<=>" | "=="): number | undefined;
  /** What follows `Type|` in the `.WHICH` of a value type. It also decides `===`, and `eqv` by default. */
  identity?(): string | undefined;
  /** `eqv`, against an instance of the same type. */
  equivalent?(other: Value): boolean;
  /** `eqv`, against an instance of any other type. */
  equivalentOfOtherType?(other: Value): boolean;
}

export function hooksOf(value: Value): OperatorHooks {
  return value as OperatorHooks;
}
