import { throwError } from "../errors/throw.ts";
import { list } from "../lists/iterate.ts";
import { valuesOf } from "../lists/elements.ts";
import { methodsOf, Type } from "../values/object.ts";
import { isIterable } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Value } from "../values/value.ts";
import { promiseOfHandle } from "./await-handle.ts";
import { RakuPromise } from "./promise.ts";
import { block, type Steps } from "./wait.ts";

/** What a core type other than Promise has if `await` takes it. */
export interface CoreAwaitable {
  awaited(): Steps<Value>;
}

/** @sub await @suspends awaitTwin */
export function awaitAll(...args: Value[]): Value {
  return block(awaitTwin(...args));
}

export function* awaitTwin(...args: Value[]): Steps<Value> {
  if (args.length === 0) throwError("X::AdHoc", "Must specify an Awaitable to await (got an empty list)");
  return yield* args.length === 1 ? awaitOne(args[0]) : awaitEach(args);
}

function* awaitEach(awaitables: Value[]): Steps<Value> {
  // Listing a lazy sequence of `start` blocks is what starts them, so it comes before any wait.
  const listed = awaitables.map((each) => (isIterable(each) ? valuesOf(each) : each));
  const results: Value[] = [];
  for (const each of listed) results.push(yield* Array.isArray(each) ? awaitEach(each) : awaitOne(each));
  return list(results);
}

function awaitOne(awaitable: Value): Steps<Value> {
  if (awaitable instanceof RakuPromise) return awaitable.outcome("X::Await::Died");
  if (isIterable(awaitable)) return awaitEach(valuesOf(awaitable));
  if (typeof awaitable === "object" && "awaited" in awaitable) return (awaitable as CoreAwaitable).awaited();
  const { $Promise, "$get-await-handle": getHandle } = methodsOf(awaitable);
  if (getHandle && !(awaitable instanceof Type)) return awaitOne(promiseOfHandle(val(getHandle(awaitable))));
  if ($Promise && !(awaitable instanceof Type)) return awaitOne(val($Promise(awaitable)));
  const fault =
    awaitable instanceof Type
      ? "a defined Awaitable to await (got an undefined"
      : "an Awaitable to await (got a";
  return throwError("X::AdHoc", `Must specify ${fault} ${typeOf(awaitable).name})`);
}
