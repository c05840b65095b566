// Between Raku's promises and JavaScript's.
import type { RakuException } from "../errors/exception.ts";
import { exceptionFrom, RakuError } from "../errors/throw.ts";
import type { Value } from "../values/value.ts";
import { type RakuPromise, vowedPromise } from "./promise.ts";
import { holdEventLoop } from "./run-queue.ts";

export function fromNativePromise<Result>(
  native: PromiseLike<Result>,
  convert: (result: Result) => Value,
): RakuPromise {
  const promise = vowedPromise();
  Promise.resolve(native)
    .then(convert)
    .then(
      (result) => promise.keep(result),
      (reason: unknown) =>
        promise.break(exceptionFrom(reason instanceof Error ? reason : new Error(String(reason)))),
    );
  return promise;
}

export function toNativePromise<Result>(
  promise: RakuPromise,
  convert: (result: Value) => Result,
  errorFor: (cause: RakuException) => Error = (cause) => new RakuError(cause),
): Promise<Result> {
  const release = holdEventLoop();
  return new Promise<void>((resolve) => promise.settled.whenReady(resolve)).then(() => {
    release();
    if (promise.cause) throw errorFor(promise.cause);
    return convert(promise.result);
  });
}
