// `supply`, `react` and `whenever`. The blocks of one activation run one at a time, in the order of their events.
import { offerControl } from "../../control/control-exceptions.ts";
import { findFrame, Frame, withFrame } from "../../control/dynamic-scope.ts";
import { loopControl } from "../../control/loop-control.ts";
import { raiseWarning } from "../../errors/die.ts";
import type { RakuException } from "../../errors/exception.ts";
import { throwError, throwException } from "../../errors/throw.ts";
import * as dot from "../../generated/dot.ts";
import { countOf } from "../../values/code.ts";
import { Nil } from "../../values/core-types.ts";
import type { Code, Value } from "../../values/value.ts";
import { Fifo } from "../fifo.ts";
import { attemptSteps, captureDynamics, Task } from "../task.ts";
import { block, callSteps, Signal, type Steps } from "../wait.ts";
import { emitPaced, reportBacklog, Supply } from "./supply.ts";
import type { Observer, Tap } from "./tap.ts";

type Body = (topic?: Value) => Steps<unknown>;

/** One tap of a `supply` block, or one run of a `react`. `done` throws it, to leave the running block. */
class Activation extends Frame {
  readonly out: Observer;
  readonly tap: Tap;
  readonly isReact: boolean;
  /** Holds the subscriptions of its `whenever` blocks. */
  readonly subscriptions: Tap;
  readonly jobs = new Fifo<{ steps: Steps<unknown>; handled: Signal }>();
  busy = false;
  /** Its own block, and each `whenever` that has not ended. */
  open = 1;

  constructor(out: Observer, tap: Tap, isReact: boolean) {
    super();
    this.out = out;
    this.tap = tap;
    this.isReact = isReact;
    this.subscriptions = tap.child();
  }

  schedule(steps: Steps<unknown>): void {
    const handled = new Signal();
    this.jobs.push({ steps, handled });
    if (!this.busy) new Task(this.#work(), this).resume();
    reportBacklog(handled);
  }

  *#work(): Steps<void> {
    this.busy = true;
    try {
      for (let job; (job = this.jobs.shift());) {
        let failure: RakuException | undefined;
        if (!this.subscriptions.closed)
          yield* attemptSteps(this.#untilDone(job.steps), (thrown) => void (failure = thrown));
        job.handled.fire();
        if (failure) this.#end(failure);
        else if (this.open === 0) this.#end();
      }
    } finally {
      this.busy = false;
    }
  }

  *#untilDone(steps: Steps<unknown>): Steps<void> {
    try {
      yield* steps;
    } catch (thrown) {
      if (thrown !== this) throw thrown;
      this.open = 0;
    }
  }

  #end(failure?: RakuException): void {
    this.subscriptions.close();
    if (failure) this.out.quit(failure);
    else this.out.done();
  }
}

function blockSupply(body: Body, isReact: boolean): Supply {
  return new Supply((out, tap) => {
    const activation = withFrame(captureDynamics(), () => new Activation(out, tap, isReact));
    function* run(): Steps<void> {
      yield* body();
      activation.open--;
    }
    activation.schedule(run());
  });
}

/** @helper */
export function supplyBlock(body: Body): Supply {
  return blockSupply(body, false);
}

/** @helper */
export function react(body: Body): Value {
  return block(reactTwin(body));
}

/** @helper */
export function* reactTwin(body: Body): Steps<Value> {
  yield* blockSupply(body, true).promise().outcome("X::React::Died");
  return Nil;
}

function activationFor(illegal: string, control: string, payload: Value = Nil): Activation | undefined {
  if (offerControl(control, `<${illegal} control exception>`, { payload })) return undefined;
  const enclosing = "supply or react";
  return (
    findFrame(Activation) ??
    throwError("X::ControlFlow", `${illegal} without ${enclosing}`, { illegal, enclosing })
  );
}

export interface WheneverPhasers {
  /** Each gets the last value, if there was one. */
  last?: Body[];
  /** Each tells whether it handled the exception. */
  quit?: Code[];
}

/** @helper */
export function whenever(source: Value, body: Code, phasers: WheneverPhasers = {}): Tap {
  const activation =
    findFrame(Activation) ??
    throwError(
      "X::WheneverOutOfScope",
      "Cannot have a 'whenever' block outside the scope of a 'supply' or 'react' block",
    );
  const tap = activation.subscriptions.child();
  /** `ending` once its source has ended, which closes the tap but leaves the queued values to be handled. */
  let state: "open" | "ending" | "over" = "open";
  let latest: Value | undefined;
  activation.open++;

  function* finish(failure?: RakuException, runsPhasers = true): Steps<void> {
    if (state === "over") return;
    state = "over";
    tap.close();
    if (failure) {
      let handled = false;
      for (const phaser of phasers.quit ?? []) handled ||= (yield* callSteps(phaser, failure)) === true;
      if (!handled) throwException(failure);
    } else if (runsPhasers) {
      for (const phaser of phasers.last ?? []) yield* phaser(latest);
      body.phasers?.last?.();
    }
    activation.open--;
  }

  function* handle(value: Value): Steps<void> {
    try {
      if (state === "over") return;
      latest = value;
      yield* countOf(body) === 0 ? callSteps(body) : callSteps(body, value);
    } catch (thrown) {
      if (loopControl(thrown) === "last") yield* finish();
    }
  }

  const end = (failure?: RakuException, runsPhasers?: boolean): void => {
    if (state !== "open") return;
    state = "ending";
    activation.schedule(finish(failure, runsPhasers));
  };
  tap.onClose(() => end(undefined, false));
  const supply = source instanceof Supply ? source : (dot.Supply(source) as Supply);
  return supply.subscribe(
    { emit: (value) => activation.schedule(handle(value)), done: () => end(), quit: end },
    tap,
  );
}

/** Registers a CLOSE phaser. @helper */
export function onSupplyClose(phaser: Code): Value {
  findFrame(Activation)?.tap.onClose(() => phaser());
  return Nil;
}

/** Sends the value, and gives what to wait for if its consumer is busy. */
function emitNow(value: Value): Signal | undefined {
  const activation = activationFor("emit", "CX::Emit", value);
  if (activation === undefined) return undefined;
  // Nobody is listening any more, so the block stops here.
  if (activation.subscriptions.closed) throw activation;
  if (activation.isReact) return void raiseWarning("Useless use of emit in react");
  return emitPaced(activation.out, value);
}

/** @sub emit @suspends emitTwin */
export function emit(value: Value): Value {
  emitNow(value);
  return value;
}

/** @method Mu.emit */
export function emitSelf(self: Value): Value {
  return emit(self);
}

export function* emitTwin(value: Value): Steps<Value> {
  const handled = emitNow(value);
  if (handled) yield handled;
  return value;
}

/** @sub done */
export function done(value?: Value): Value {
  if (value !== undefined) emitNow(value);
  const activation = activationFor("done", "CX::Done");
  if (activation === undefined) return Nil;
  throw activation;
}
