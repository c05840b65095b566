// With one thread, every operation is atomic. What remains is to let a loop that spins on one give way.
import { identical } from "../compare/identity.ts";
import { throwError } from "../errors/throw.ts";
import { add, negate } from "../numbers/arithmetic.ts";
import { Nil } from "../values/core-types.ts";
import { Scalar, setItem, val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { notePoll } from "./run-queue.ts";

/** @sub atomic-fetch @sub prefix:<⚛> */
export function atomicFetch(value: Value): Value {
  notePoll();
  return value;
}

/** @sub atomic-assign @sub infix:<⚛=> @raw @rw */
export function atomicAssign(target: Item, value: Item): Value {
  return setItem(target, val(value));
}

/** @sub atomic-add-fetch @sub infix:<⚛+=> @raw @rw */
export function atomicAddFetch(target: Item, amount: Item): Value {
  return setItem(target, add(val(target), val(amount)));
}

/** @sub atomic-sub-fetch @sub infix:<⚛-=> @sub infix:<⚛−=> @raw @rw */
export function atomicSubFetch(target: Item, amount: Item): Value {
  return atomicAddFetch(target, negate(val(amount)));
}

/** @sub atomic-fetch-add @raw @rw */
export function atomicFetchAdd(target: Item, amount: Item): Value {
  const before = val(target);
  atomicAddFetch(target, amount);
  return before;
}

/** @sub atomic-fetch-sub @raw @rw */
export function atomicFetchSub(target: Item, amount: Item): Value {
  return atomicFetchAdd(target, negate(val(amount)));
}

/** @sub atomic-fetch-inc @sub postfix:<⚛++> @raw @rw */
export function atomicFetchInc(target: Item): Value {
  return atomicFetchAdd(target, 1);
}

/** @sub atomic-fetch-dec @sub postfix:<⚛--> @raw @rw */
export function atomicFetchDec(target: Item): Value {
  return atomicFetchAdd(target, -1);
}

/** @sub atomic-inc-fetch @sub prefix:<++⚛> @raw @rw */
export function atomicIncFetch(target: Item): Value {
  return atomicAddFetch(target, 1);
}

/** @sub atomic-dec-fetch @sub prefix:<--⚛> @raw @rw */
export function atomicDecFetch(target: Item): Value {
  return atomicAddFetch(target, -1);
}

/** @sub cas @raw @rw */
export function compareAndSwap(target: Item, expected: Item, replacement?: Item): Value {
  if (!(target instanceof Scalar && target.writable))
    throwError("X::AdHoc", "cas needs a writable container as its first argument");
  const [seen, operand] = [target.get(), val(expected)];
  if (replacement === undefined) {
    if (typeof operand !== "function")
      throwError("X::AdHoc", "cas needs a block, or an expected value and a new one");
    return target.set(val(operand(seen)));
  }
  if (seen === operand || identical(seen, operand)) target.set(val(replacement));
  else notePoll();
  return seen;
}

/** @sub full-barrier */
export function fullBarrier(): Value {
  return Nil;
}
