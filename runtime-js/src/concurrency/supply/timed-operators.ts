// The operators that depend on when values arrive.
import { noMethod } from "../../dispatch/missing.ts";
import * as dot from "../../generated/dot.ts";
import { hashOf } from "../../hashes/store.ts";
import { str } from "../../protocols/coerce.ts";
import { toDouble, toIndex } from "../../protocols/numeric.ts";
import { options } from "../../values/capture.ts";
import type { MethodTable } from "../../values/core-class.ts";
import { Nil } from "../../values/core-types.ts";
import { RakuList } from "../../values/list.ts";
import { ownMethod } from "../../values/object.ts";
import { val } from "../../values/scalar.ts";
import type { Code, Named, Value } from "../../values/value.ts";
import { type RakuPromise, startTask } from "../promise.ts";
import { cancelTimer, setTimer, type Timer } from "../run-queue.ts";
import { repeatEvery } from "../scheduler.ts";
import { callSteps } from "../wait.ts";
import { transform } from "./list-operators.ts";
import { promiseSupply, type Supply } from "./supply.ts";
import type { Observer, Tap } from "./tap.ts";

export function cue(scheduler: Value, job: () => unknown, named?: Named): Value {
  const method = ownMethod(scheduler, "cue") ?? noMethod("cue");
  return val(method.call(named, scheduler, () => (job(), Nil)));
}

/** Passes each event on through `defer`. */
function deferred(source: Supply, defer: (pass: () => void) => unknown): Supply {
  return source.derive(
    (out) => ({
      emit: (value) => void defer(() => out.emit(value)),
      done: () => void defer(out.done),
      quit: (exception) => void defer(() => out.quit(exception)),
    }),
    source.live,
  );
}

function stable(source: Supply, seconds: number): Supply {
  return source.derive((out) => {
    let timer: Timer | undefined;
    return {
      emit(value) {
        if (timer) cancelTimer(timer);
        timer = setTimer(seconds, () => out.emit(value));
      },
      done: () => void setTimer(timer ? (timer.due - performance.now()) / 1000 : 0, out.done),
    };
  }, source.live);
}

/** Makes a test of whether the clock has entered another period of this many seconds. */
function periodTest(seconds: Value | undefined): () => boolean {
  const length = toDouble(seconds ?? 0) * 1000;
  let period = Math.floor(Date.now() / length);
  return () => length > 0 && period !== (period = Math.floor(Date.now() / length));
}

function batch(source: Supply, { $elems, $seconds }: Named): Supply {
  const size = $elems === undefined ? ($seconds === undefined ? 1 : Infinity) : toIndex($elems);
  return source.derive((out) => {
    const [values, isNewPeriod] = [[] as Value[], periodTest($seconds)];
    const flush = (): unknown => values.length > 0 && out.emit(new RakuList(values.splice(0)));
    return {
      emit(value) {
        if (isNewPeriod()) flush();
        if (values.push(value) >= size) flush();
      },
      done: () => (flush(), out.done()),
    };
  });
}

function countElements(source: Supply, seconds: Value | undefined): Supply {
  return source.derive((out) => {
    const isNewPeriod = periodTest(seconds);
    let [count, reported] = [0, 0];
    return {
      emit() {
        count++;
        if (seconds === undefined || isNewPeriod()) out.emit((reported = count));
      },
      done() {
        if (count > reported) out.emit(count);
        out.done();
      },
    };
  });
}

function startWith(body: Code, value: Value): RakuPromise {
  return startTask(() => callSteps(body, value));
}

/** Lets `limit` values through in each period or, given code, runs it on that many values at a time. */
class Throttle {
  readonly out: Observer;
  readonly named: Named;
  readonly worker: Code | undefined;
  readonly waiting: Value[] = [];
  limit: number;
  used = 0;
  emitted = 0;
  bled = 0;
  ended = false;

  constructor(out: Observer, limit: number, worker: Code | undefined, named: Named) {
    this.out = out;
    this.limit = limit;
    this.worker = worker;
    this.named = named;
  }

  advance(): void {
    const { worker, waiting, named } = this;
    while (this.used < this.limit && waiting.length > 0) {
      const value = waiting.shift() as Value;
      this.used++;
      this.emitted++;
      if (worker === undefined) this.out.emit(value);
      else this.#work(startWith(worker, value));
    }
    const ventAt = toIndex(named["$vent-at"] ?? 0);
    if (ventAt > 0) this.bleed(waiting.length - ventAt);
    if (!this.ended || waiting.length > 0 || (worker && this.used > 0)) return;
    this.ended = false;
    this.report("done");
    this.out.done();
  }

  #work(promise: RakuPromise): void {
    promise.settled.whenReady(() => {
      this.out.emit(promise);
      this.used--;
      this.advance();
    });
  }

  bleed(count: number): void {
    for (const value of this.waiting.splice(0, count)) {
      if (this.named.$bleed !== undefined) dot.emit(this.named.$bleed, value);
      this.bled++;
    }
  }

  report(id: string): void {
    const { limit, used, bled, emitted, waiting, worker, named } = this;
    const status = {
      allowed: limit - used,
      bled,
      buffered: waiting.length,
      emitted,
      id,
      limit,
      running: worker ? used : 0,
    };
    if (named.$status !== undefined) dot.emit(named.$status, hashOf(Object.entries(status)));
  }

  obey(message: Value): void {
    const [command, argument = ""] = str(message).split(/:\s*/);
    if (command === "limit") this.limit = toIndex(argument);
    else if (command === "bleed") this.bleed(toIndex(argument));
    else if (command === "status") this.report(argument);
    this.advance();
  }
}

function connectThrottle(throttle: Throttle, tap: Tap, pace: Value, delay: number): Partial<Observer> {
  const { $control } = throttle.named;
  if ($control !== undefined) {
    const observer = { ...throttle.out, emit: (message: Value) => throttle.obey(message), done() {} };
    (dot.Supply($control) as Supply).subscribe(observer, tap.child());
  }
  const renew = (): void => ((throttle.used = 0), throttle.advance());
  throttle.used = Infinity;
  if (throttle.worker === undefined) {
    const ticks = repeatEvery(toDouble(pace), delay, renew);
    tap.onClose(() => ticks.cancel());
  } else if (delay > 0) setTimer(delay, renew);
  else renew();
  return {
    emit: (value) => (throttle.waiting.push(value), throttle.advance()),
    done: () => ((throttle.ended = true), throttle.advance()),
  };
}

export function timedOperators(): MethodTable<Supply> {
  return {
    delayed: (self, seconds: Value) =>
      toDouble(seconds) === 0 ? self : deferred(self, (pass) => setTimer(toDouble(seconds), pass)),
    "schedule-on": (self, scheduler: Value) => deferred(self, (pass) => cue(scheduler, pass)),
    stable: (self, seconds: Value) => (toDouble(seconds) === 0 ? self : stable(self, toDouble(seconds))),
    batch(self, elems?: Value) {
      return batch(self, { $elems: elems, ...options(this) });
    },
    elems: countElements,
    start: (self, body: Value) =>
      transform(self, () => (value) => [promiseSupply(startWith(body as Code, value))]),
    throttle(self, limit: Value, pace: Value, delay: Value = 0) {
      const worker = typeof pace === "function" ? pace : undefined;
      return self.derive((out, tap) =>
        connectThrottle(new Throttle(out, toIndex(limit), worker, options(this)), tap, pace, toDouble(delay)),
      );
    },
  };
}
