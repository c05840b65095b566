// The protocol by which a class of the user's own can be awaited.
import { requireCode } from "../dispatch/requiring.ts";
import * as dot from "../generated/dot.ts";
import { truthy } from "../protocols/coerce.ts";
import { coreClass } from "../values/core-class.ts";
import { coreRole, Nil } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { causeFrom, type RakuPromise, vowedPromise } from "./promise.ts";

/** @type Awaitable::Handle */
export const AwaitHandleRole = /* @__PURE__ */ coreRole("Awaitable::Handle");

class PromiseHandle extends Obj {
  readonly promise: RakuPromise;

  constructor(promise: RakuPromise) {
    super();
    this.promise = promise;
  }

  get type(): Type {
    return PromiseHandleType;
  }
}

const PromiseHandleType: Type = /* @__PURE__ */ coreClass("Promise::AwaitableHandle", PromiseHandle, {
  roles: [AwaitHandleRole],
  methods: {
    already: ({ promise }) => promise.settled.fired,
    success: ({ promise }) => promise.settled.fired && promise.cause === undefined,
    result: ({ promise }) => promise.result,
    cause: ({ promise }) => promise.cause ?? Nil,
    "subscribe-awaiter"({ promise }, subscriber: Value = Nil) {
      const notify = requireCode(subscriber);
      promise.settled.whenReady(() => notify(promise.cause === undefined, promise.cause ?? promise.result));
      return Nil;
    },
  },
});

/** @method Promise.get-await-handle */
export function awaitHandle(self: RakuPromise): Value {
  return new PromiseHandle(self);
}

export function promiseOfHandle(handle: Value): RakuPromise {
  if (handle instanceof PromiseHandle) return handle.promise;
  const promise = vowedPromise();
  const settle = (success: Item, outcome: Item): Value => {
    if (truthy(val(success))) promise.keep(val(outcome));
    else promise.break(causeFrom(val(outcome)));
    return Nil;
  };
  if (!truthy(dot.already(handle))) dot.subscribe_awaiter(handle, settle);
  else if (truthy(dot.success(handle))) settle(true, dot.result(handle));
  else settle(false, dot.cause(handle));
  return promise;
}
