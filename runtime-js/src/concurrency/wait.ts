// Each operation that waits is written once, as a generator. Its plain form drives that generator by blocking.
import { takeNow } from "../control/gather.ts";
import { Suspension } from "../control/suspension.ts";
import { throwError } from "../errors/throw.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { enqueue, type Job, runUntil, setTimer } from "./run-queue.ts";

export type Steps<Result = Item> = Generator<unknown, Result, unknown>;

/** Something that happens once. */
export class Signal extends Suspension {
  fired = false;
  #listeners: Job[] = [];

  fire(): void {
    this.fired = true;
    for (const listener of this.#listeners.splice(0)) listener();
  }

  whenReady(resume: Job): void {
    if (this.fired) resume();
    else this.#listeners.push(resume);
  }

  block(): void {
    if (runUntil(() => this.fired)) return;
    throwError(
      "X::AdHoc",
      "Deadlock: this wait can never end. All tasks share one thread, and code that is called back (from map, " +
        "a Channel's list, a tap...) can wait neither for the code beneath it nor for a JavaScript promise. " +
        "Move the wait into a loop, a named sub or a whenever block",
    );
  }
}

export function elapsed(seconds: number): Signal {
  const signal = new Signal();
  setTimer(seconds, () => signal.fire());
  return signal;
}

/** Fires once the tasks that are ready now have had their turn. */
export function nextTurn(): Signal {
  const signal = new Signal();
  enqueue(() => signal.fire());
  return signal;
}

/** A hint to let other tasks run, which code that cannot suspend ignores. */
class Courtesy extends Suspension {
  block(): void {}

  whenReady(resume: Job): void {
    resume();
  }
}

let produced = 0;

/** For a producer: one that never waits would starve its consumers. */
export function* shareThread(): Steps<void> {
  if (++produced % 256 === 0) yield new Courtesy();
}

export function block<Result>(steps: Steps<Result>): Result {
  for (let step = steps.next(); ;) {
    if (step.done) return step.value;
    try {
      if (step.value instanceof Suspension) step.value.block();
      else takeNow(step.value as Item);
    } catch (thrown) {
      step = steps.throw(thrown);
      continue;
    }
    step = steps.next();
  }
}

/** The arguments of `suspending`, for a method that is written as a generator. */
export function bothForms<Args extends unknown[]>(
  twin: (this: Nameds, ...args: Args) => Steps,
): [(this: Nameds, ...args: Args) => Item, typeof twin] {
  function plain(this: Nameds, ...args: Args): Item {
    return block(twin.apply(this, args));
  }
  return [plain, twin];
}

/** Calls Raku code so that it can suspend, if it has a twin. */
export function* callSteps(callee: Code, ...args: Value[]): Steps<Value> {
  const { twin } = callee;
  return val(twin === undefined ? callee(...args) : yield* twin(...args));
}

const SLICE_MILLISECONDS = 10;
let iterations = 0;
let sliceEnd = 0;

/** For each round of a loop in a task: what to yield, if it has kept the thread for long enough. @helper */
export function sliceOver(): Suspension | undefined {
  if ((++iterations & 255) !== 0 || performance.now() < sliceEnd) return undefined;
  sliceEnd = performance.now() + SLICE_MILLISECONDS;
  return new Courtesy();
}
