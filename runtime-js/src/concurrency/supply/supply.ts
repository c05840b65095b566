import { dynamicScope } from "../../control/dynamic-scope.ts";
import { attempt } from "../../control/handlers.ts";
import type { RakuException } from "../../errors/exception.ts";
import * as dot from "../../generated/dot.ts";
import { iterate } from "../../lists/iterate.ts";
import { Nil } from "../../values/core-types.ts";
import type { Iter } from "../../values/iterator.ts";
import { Obj, type Type } from "../../values/object.ts";
import { val } from "../../values/scalar.ts";
import type { Value } from "../../values/value.ts";
import type { CoreAwaitable } from "../await.ts";
import { Channel } from "../channel.ts";
import { type RakuPromise, vowedPromise } from "../promise.ts";
import { enqueue } from "../run-queue.ts";
import { attemptSteps, captureDynamics, Task } from "../task.ts";
import type { Signal, Steps } from "../wait.ts";
import { SupplyType } from "./methods.ts";
import { type Observer, Tap } from "./tap.ts";

/** Starts sending to `observer`, and stops once `tap` is closed. */
export type Source = (observer: Observer, tap: Tap) => void;

export class Supply extends Obj implements CoreAwaitable {
  readonly source: Source;
  readonly live: boolean;

  constructor(source: Source, live = false) {
    super();
    this.source = source;
    this.live = live;
  }

  get type(): Type {
    return SupplyType;
  }

  /** The observer hears nothing after the end, nor once the tap is closed. */
  subscribe(observer: Observer, tap = new Tap()): Tap {
    let ended = false;
    const end = (report: () => void): void => {
      if (ended || tap.closed) return;
      ended = true;
      try {
        report();
      } finally {
        tap.close();
      }
    };
    const guarded: Observer = {
      emit(value) {
        if (!ended && !tap.closed) observer.emit(value);
      },
      done: () => end(() => observer.done()),
      quit: (exception) => end(() => observer.quit(exception)),
    };
    this.source(guarded, tap);
    return tap;
  }

  /** A supply that is made from this one. `connect` gives the handlers that do more than pass an event on. */
  derive(connect: (out: Observer, tap: Tap) => Partial<Observer>, live = false): Supply {
    return new Supply((out, tap) => {
      const handlers = connect(out, tap);
      if (!tap.closed) this.subscribe({ ...out, ...handlers }, tap.child());
    }, live);
  }

  /** Kept with the last value. */
  promise(): RakuPromise {
    const promise = vowedPromise();
    let last: Value = Nil;
    this.subscribe({
      emit: (value) => void (last = value),
      done: () => promise.keep(last),
      quit: (exception) => promise.break(exception),
    });
    return promise;
  }

  awaited(): Steps<Value> {
    return this.promise().outcome("X::Await::Died");
  }

  channel(): Channel {
    const channel = new Channel();
    const tap = new Tap();
    channel.drained.settled.whenReady(() => tap.close());
    this.subscribe(
      {
        emit: (value) => (channel.closed ? tap.close() : channel.send(value)),
        done: () => channel.close(),
        quit: (exception) => channel.close(exception),
      },
      tap,
    );
    return channel;
  }
}

/** Runs a user's code for an operator: what it throws makes the supply quit, and then there is no result. */
export function orQuit<Result>(out: Observer, action: () => Result): Result | undefined {
  return attempt<Result | undefined>(action, (exception) => void out.quit(exception));
}

/** Set by a consumer that had to queue a value, and fired once it has handled it. */
const backlog: { handled: Signal | undefined } = { handled: undefined };

export function reportBacklog(handled: Signal): void {
  backlog.handled = handled;
}

/** Sends a value, and gives what a producer that can suspend should wait for before it sends the next. */
export function emitPaced(observer: Observer, value: Value): Signal | undefined {
  backlog.handled = undefined;
  observer.emit(value);
  const handled = backlog.handled as Signal | undefined;
  return handled?.fired ? undefined : handled;
}

/** A supply whose values come from `produce`, which runs at once and as far as its consumers keep up. */
function pacedSupply(produce: (out: Observer, tap: Tap) => Steps<void>): Supply {
  return new Supply((out, tap) => new Task(produce(out, tap), dynamicScope.top).resume());
}

export function supplyOfItems(open: () => Iter): Supply {
  return pacedSupply(function* (out, tap) {
    const items = open();
    for (let next; !tap.closed && (next = orQuit(out, () => items.pull())) !== undefined;) {
      const handled = emitPaced(out, val(next));
      if (handled) yield handled;
    }
    out.done();
  });
}

/** @method Any.Supply */
export function listSupply(self: Value): Supply {
  const values = dot.list(self);
  return supplyOfItems(() => iterate(values));
}

/** @method Channel.Supply */
export function channelSupply(self: Channel): Supply {
  function* drain(out: Observer, tap: Tap): Steps<void> {
    const quit = (exception: RakuException): undefined => void out.quit(exception);
    for (
      let next;
      (next = yield* attemptSteps(
        self.next(() => !tap.closed),
        quit,
      )) !== undefined;
    ) {
      const handled = emitPaced(out, next);
      if (handled) yield handled;
    }
    out.done();
  }
  return new Supply((out, tap) => new Task(drain(out, tap), captureDynamics()).resume());
}

/** @method Promise.Supply */
export function promiseSupply(self: RakuPromise): Supply {
  return new Supply((out) => {
    const report = (): void => {
      if (self.cause) return out.quit(self.cause);
      out.emit(self.result);
      out.done();
    };
    if (self.settled.fired) report();
    else self.settled.whenReady(() => enqueue(report));
  });
}
