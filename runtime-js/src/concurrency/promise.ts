import { requiring } from "../dispatch/requiring.ts";
import { declareDynamic, findDynamic } from "../control/dynamic-variables.ts";
import { exceptionFor } from "../errors/die.ts";
import { exceptionType, type RakuException } from "../errors/exception.ts";
import { Failure } from "../errors/failure.ts";
import { backtraceText } from "../errors/frames.ts";
import { throwError, throwException } from "../errors/throw.ts";
import { flatValues } from "../lists/flatten.ts";
import { coreEnum, enumMember } from "../objects/enum.ts";
import { mixin } from "../objects/mixin.ts";
import { copyOf } from "../objects/representation.ts";
import { gist, str } from "../protocols/coerce.ts";
import { toDouble } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { countOf, raw, suspending } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { coreRole, Nil } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { notePoll, setTimer } from "./run-queue.ts";
import { secondsUntil } from "./sleep.ts";
import { attemptSteps, captureDynamics, Task, unhandled } from "./task.ts";
import { bothForms, callSteps, Signal, type Steps } from "./wait.ts";

/** @type PromiseStatus */
export const PromiseStatus = /* @__PURE__ */ coreEnum("PromiseStatus", ["Planned", "Kept", "Broken"]);
/** @term Planned @term PromiseStatus::Planned */
export const Planned: Value = /* @__PURE__ */ enumMember(PromiseStatus, 0);
/** @term Kept @term PromiseStatus::Kept */
export const Kept: Value = /* @__PURE__ */ enumMember(PromiseStatus, 1);
/** @term Broken @term PromiseStatus::Broken */
export const Broken: Value = /* @__PURE__ */ enumMember(PromiseStatus, 2);

/** @type Awaitable */
export const Awaitable = /* @__PURE__ */ coreRole("Awaitable");

export class RakuPromise extends Obj {
  readonly settled = new Signal();
  result: Value = Nil;
  cause: RakuException | undefined = undefined;
  vowed = false;
  /** Nobody can learn that a sunk `start` broke, so that ends the program. */
  reportsIfSunk = false;

  get type(): Type {
    return PromiseType;
  }

  get status(): Value {
    return !this.settled.fired ? Planned : this.cause ? Broken : Kept;
  }

  keep(result: Value): void {
    this.#checkPlanned();
    this.result = result;
    this.settled.fire();
  }

  break(cause: RakuException): void {
    this.#checkPlanned();
    this.cause = cause;
    this.settled.fire();
  }

  #checkPlanned(): void {
    if (!this.settled.fired) return;
    const status = this.cause ? "Broken" : "Kept";
    throwError("X::Promise::Resolved", `Cannot keep/break a Promise more than once (status: ${status})`, {
      promise: this,
    });
  }

  vow(): this {
    if (this.vowed)
      throwError("X::Promise::Vowed", "Access denied to keep/break this Promise; already vowed", {
        promise: this,
      });
    this.vowed = true;
    return this;
  }

  /** Waits for the result. A broken promise throws its cause, marked with the role named `marker`. */
  *outcome(marker: Marker): Steps<Value> {
    if (!this.settled.fired) yield this.settled;
    return this.cause ? rethrowAs(this.cause, marker) : this.result;
  }
}

/** For each role that marks a task's exception: what comes before the waiter's backtrace, and before the original. */
const REPORTS = {
  "X::Await::Died": ["An operation first awaited:", "Died with the exception:"],
  "X::Promise::Broken": ["Tried to get the result of a broken Promise", "Original exception:"],
  "X::React::Died": ["A react block:", "Died because of the exception:"],
  "X::HyperRace::Died": ["A worker in a parallel iteration (hyper or race) initiated here:", "Died at:"],
};

type Marker = keyof typeof REPORTS;

/** Throws a task's exception in the code that waited for it. */
export function rethrowAs(exception: RakuException, marker: Marker): never {
  const role = Object.assign(exceptionType(marker), { kind: "role" });
  if (role.accepts(exception)) throwException(exception);
  const [[before, between], here] = [REPORTS[marker], new Error()];
  const $gist = (): string =>
    `${before}\n${backtraceText(here)}\n${between}\n${gist(exception).replace(/^(?=.)/gm, "    ")}`;
  return throwException(Object.assign(mixin(copyOf(exception), [role]) as RakuException, { $gist }));
}

/** A promise that only the runtime can settle. */
export function vowedPromise(type: Value = PromiseType): RakuPromise {
  return newPromise(type).vow();
}

function newPromise(type: Value): RakuPromise {
  return new (typeOf(type).representation as typeof RakuPromise)();
}

export function causeFrom(reason: Value = "Died"): RakuException {
  return exceptionFor([reason], "Died");
}

/** A task that settles `promise` with what `body` gives or throws. */
function taskFor(promise: RakuPromise, body: () => Steps<Value>): Task {
  function* run(): Steps<void> {
    declareDynamic("$*PROMISE", promise);
    promise.keep(yield* body());
  }
  return new Task(
    attemptSteps(run(), (exception) => promise.break(exception)),
    captureDynamics(),
  );
}

function start(type: Value, body: () => Steps<Value>): RakuPromise {
  const promise = vowedPromise(type);
  const task = taskFor(promise, body);
  const scheduler = findDynamic("$*SCHEDULER");
  if (scheduler !== undefined && typeOf(val(scheduler)).name === "CurrentThreadScheduler") task.resume();
  else task.start();
  return promise;
}

/** `start` @helper */
export function startTask(body: () => Steps<Value>): RakuPromise {
  return Object.assign(start(PromiseType, body), { reportsIfSunk: true });
}

function keptAfter(type: Value, seconds: number): RakuPromise {
  if (Number.isNaN(seconds))
    throwError("X::Scheduler::CueInNaNSeconds", "Cannot pass NaN as a number of seconds to Scheduler.cue");
  const promise = vowedPromise(type);
  if (seconds < Infinity) setTimer(seconds, () => promise.keep(true));
  return promise;
}

function combine(type: Value, combinator: "allof" | "anyof", args: Item[]): RakuPromise {
  const promises = flatValues(args);
  if (!promises.every((promise) => promise instanceof RakuPromise)) {
    throwError("X::Promise::Combinator", `Can only use ${combinator} to combine defined Promise objects`, {
      combinator,
    });
  }
  const combined = vowedPromise(type);
  let needed = combinator === "allof" ? promises.length : Math.min(promises.length, 1);
  if (needed === 0) combined.keep(true);
  for (const { settled } of promises) settled.whenReady(() => --needed === 0 && combined.keep(true));
  return combined;
}

/** A promise for what `body` gives once `source` is settled. When `runs` declines, it follows `source`. */
function chain(source: RakuPromise, body: Value, runs: () => boolean, argument: () => Value): RakuPromise {
  const next = vowedPromise(source);
  const callee = body as Code;
  const task = taskFor(next, () => callSteps(callee, ...(countOf(callee) > 0 ? [argument()] : [])));
  source.settled.whenReady(() => {
    if (runs()) task.start();
    else if (source.cause) next.break(source.cause);
    else next.keep(source.result);
  });
  return next;
}

class Vow extends Obj {
  readonly promise: RakuPromise;

  constructor(promise: RakuPromise) {
    super();
    this.promise = promise;
  }

  get type(): Type {
    return VowType;
  }
}

function keep(promise: RakuPromise, result: Value = true): Value {
  promise.keep(result);
  return result;
}

function breakWith(promise: RakuPromise, reason?: Value): Value {
  promise.break(causeFrom(reason instanceof Failure ? reason.exception : reason));
  return Nil;
}

const VowType: Type = /* @__PURE__ */ coreClass("Promise::Vow", Vow, {
  methods: {
    promise: (self) => self.promise,
    keep: (self, result?: Value) => keep(self.promise, result),
    break: (self, reason?: Value) => breakWith(self.promise, reason),
  },
});

function promiseType(representation: typeof RakuPromise, awaitable: Type): Type {
  return coreClass(
    "Promise",
    representation,
    requiring(
      { $: "in at", "&": "start then andthen orelse" },
      {
        roles: [awaitable],
        typeMethods: {
          new: (type) => newPromise(type),
          start(type, body: Value, ...args: Value[]) {
            const promise = start(type, () => callSteps(body as Code, ...args));
            const { $catch } = options(this);
            if (typeof $catch === "function")
              promise.settled.whenReady(() => promise.cause && $catch(promise.cause));
            return promise;
          },
          in: (type, seconds: Value) => keptAfter(type, toDouble(seconds)),
          at: (type, time: Value) => keptAfter(type, secondsUntil(time)),
          allof: raw((type: Value, ...args: Item[]) => combine(type, "allof", args)),
          anyof: raw((type: Value, ...args: Item[]) => combine(type, "anyof", args)),
          kept(type, result?: Value) {
            const promise = vowedPromise(type);
            keep(promise, result);
            return promise;
          },
          broken(type, reason?: Value) {
            const promise = vowedPromise(type);
            breakWith(promise, reason);
            return promise;
          },
        },
        methods: {
          sink(self) {
            if (self.reportsIfSunk) self.settled.whenReady(() => self.cause && unhandled(self.cause));
            return Nil;
          },
          vow: (self) => new Vow(self.vow()),
          keep: (self, result?: Value) => keep(self.vow(), result),
          break: (self, reason?: Value) => breakWith(self.vow(), reason),
          result: suspending(...bothForms((self: RakuPromise) => self.outcome("X::Promise::Broken"))),
          status(self) {
            notePoll();
            return self.status;
          },
          Bool(self) {
            notePoll();
            return self.settled.fired;
          },
          cause(self) {
            const { status } = self;
            const message = `Can only call cause on a broken promise (status: ${str(status)})`;
            return (
              self.cause ??
              throwError("X::Promise::CauseOnlyValidOnBroken", message, { promise: self, status })
            );
          },
          then: (self, body: Value) =>
            chain(
              self,
              body,
              () => true,
              () => self,
            ),
          andthen: (self, body: Value) =>
            chain(
              self,
              body,
              () => !self.cause,
              () => self,
            ),
          orelse: (self, body: Value) =>
            chain(
              self,
              body,
              () => !!self.cause,
              () => self,
            ),
          gist: (self) => `Promise.new(status => PromiseStatus::${str(self.status)})`,
        },
      },
    ),
  );
}

/** @type Promise */
export const PromiseType: Type = /* @__PURE__ */ promiseType(RakuPromise, Awaitable);
