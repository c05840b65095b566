import type { Junction } from "../junctions/junction.ts";
import type { Item, Value } from "./value.ts";

/** @helper */
export function isJunction(value: Item | undefined): value is Junction {
  return typeof value === "object" && (value as Junction).junctive === true;
}

/**
 * Calls `operation` on each combination of the Junctions among `args`: the slow path of an operator or a
 * call. `all` and `none` are threaded first, and so end up outermost.
 */
export function autothread(args: Item[], operation: (args: Item[]) => Value, among: Item[] = args): Value {
  let at = among.findIndex((arg) => isJunction(arg) && (arg.kind === "all" || arg.kind === "none"));
  if (at < 0) at = among.findIndex(isJunction);
  return (among[at] as Junction).thread((state) => operation(args.map((arg, i) => (i === at ? state : arg))));
}

/** `autothread` for a binary operator. */
export function threadBinary(
  operator: (left: Value, right: Value) => Value,
  left: Value,
  right: Value,
): Value {
  if (!isJunction(left)) return (right as Junction).thread((state) => operator(left, state));
  if (!isJunction(right)) return left.thread((state) => operator(state, right));
  return autothread([left, right], ([a, b]) => operator(a as Value, b as Value));
}
