import { requiring } from "../dispatch/requiring.ts";
import type { RakuException } from "../errors/exception.ts";
import { throwError, throwException } from "../errors/throw.ts";
import { truthy } from "../protocols/coerce.ts";
import { toDouble, toIndex } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { coreClass, type MethodTable } from "../values/core-class.ts";
import { Callable, coreRole, Nil } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";
import { val, Variable } from "../values/scalar.ts";
import type { Code, Named, Value } from "../values/value.ts";
import { cancelTimer, giveTurn, readyCount, setTimer, type Timer } from "./run-queue.ts";
import { secondsUntil } from "./sleep.ts";
import { attemptSteps, captureDynamics, Task, unhandled } from "./task.ts";
import { block, callSteps, elapsed, type Steps } from "./wait.ts";

const SHORTEST_INTERVAL = 0.001;

export class Cancellation extends Obj {
  timer: Timer | undefined = undefined;
  cancelled = false;

  get type(): Type {
    return CancellationType;
  }

  cancel(): boolean {
    if (this.timer) cancelTimer(this.timer);
    return (this.cancelled = true);
  }
}

/** @type Cancellation */
export const CancellationType: Type = /* @__PURE__ */ coreClass("Cancellation", Cancellation, {
  methods: { cancel: (self) => self.cancel(), cancelled: (self) => self.cancelled },
});

/** Calls `tick` after `delay` seconds and then at each interval, without drifting. */
export function repeatEvery(
  interval: number,
  delay: number,
  tick: () => void,
  cancellation = new Cancellation(),
): Cancellation {
  let due = performance.now() / 1000 + Math.max(delay, 0);
  const arm = (): void => {
    if (due === Infinity) return;
    cancellation.timer = setTimer(due - performance.now() / 1000, () => {
      if (cancellation.cancelled) return;
      due += Math.max(interval, SHORTEST_INTERVAL);
      arm();
      tick();
    });
  };
  arm();
  return cancellation;
}

class Scheduler extends Obj {
  readonly uncaughtHandler = new Variable(Callable);
  settings: Named = {};

  get type(): Type {
    return ThreadPoolSchedulerType;
  }
}

class CurrentThreadScheduler extends Scheduler {
  override get type(): Type {
    return CurrentThreadSchedulerType;
  }
}

function seconds(value: number): number {
  if (Number.isNaN(value))
    throwError("X::Scheduler::CueInNaNSeconds", "Cannot pass NaN as a number of seconds to Scheduler.cue");
  return value;
}

function delayOf({ $at, $in, $every, $times, $stop }: Named): number {
  if ($at !== undefined && $in !== undefined)
    throwError("X::AdHoc", "Cannot specify :at and :in at the same time");
  if ($every !== undefined && $times !== undefined && $stop !== undefined) {
    throwError("X::AdHoc", "Cannot specify :every, :times and :stop at the same time");
  }
  return seconds($at === undefined ? toDouble($in ?? 0) : secondsUntil($at));
}

function cuedSteps(
  self: Value,
  body: Code,
  { $catch }: Named,
  otherwise: (exception: RakuException) => void,
): Steps<unknown> {
  return attemptSteps<unknown>(callSteps(body), (exception) => {
    const handler = $catch ?? (self instanceof Scheduler ? self.uncaughtHandler.get() : Nil);
    return typeof handler === "function" ? handler(exception) : otherwise(exception);
  });
}

function cueOnPool(self: Value, body: Code, named: Named): Cancellation {
  const { $every, $times, $stop } = named;
  const [delay, scope, cancellation] = [delayOf(named), captureDynamics(), new Cancellation()];
  const launch = (): unknown =>
    new Task(cuedSteps(self, body, named, unhandled) as Steps<void>, scope).start();
  let left = $times === undefined ? ($every === undefined ? 1 : Infinity) : Math.max(toIndex($times), 1);
  if ($every === undefined) {
    const launchAll = (): void => {
      while (left-- > 0 && !cancellation.cancelled) launch();
    };
    if (delay <= 0) launchAll();
    else if (delay < Infinity) cancellation.timer = setTimer(delay, launchAll);
    return cancellation;
  }
  const interval = seconds(toDouble($every));
  const tick = (): unknown =>
    left-- <= 0 || (typeof $stop === "function" && truthy(val($stop()))) ? cancellation.cancel() : launch();
  return repeatEvery(interval, delay, tick, cancellation);
}

function cueHere(self: Value, body: Code, named: Named): Cancellation {
  if (named.$every !== undefined) throwError("X::AdHoc", "Cannot specify :every in CurrentThreadScheduler");
  const delay = delayOf(named);
  if (delay > 0 && delay < Infinity) elapsed(delay).block();
  for (let left = delay < Infinity ? toIndex(named.$times ?? 1) : 0; left > 0; left--) {
    block(cuedSteps(self, body, named, throwException));
  }
  return new Cancellation();
}

/** @type Scheduler */
export const SchedulerRole = /* @__PURE__ */ coreRole("Scheduler");

function schedulerType(
  name: string,
  representation: typeof Scheduler,
  role: Type,
  cue: typeof cueHere,
): Type {
  const handlerOf = (self: Scheduler): Variable => self.uncaughtHandler;
  const methods: MethodTable<Scheduler> = {
    uncaught_handler: Object.assign(handlerOf, { ref: handlerOf }),
    max_threads: (self) => self.settings.$max_threads ?? 64,
    initial_threads: (self) => self.settings.$initial_threads ?? 0,
  };
  return coreClass(
    name,
    representation,
    requiring(
      { "&": "cue" },
      {
        roles: [role],
        methods,
        typeMethods: {
          new() {
            return Object.assign(new representation(), { settings: options(this) });
          },
          cue(self, body: Value) {
            return cue(self, body as Code, options(this));
          },
          loads() {
            giveTurn();
            return readyCount();
          },
        },
      },
    ),
  );
}

/** @type ThreadPoolScheduler */
export const ThreadPoolSchedulerType: Type = /* @__PURE__ */ schedulerType(
  "ThreadPoolScheduler",
  Scheduler,
  SchedulerRole,
  cueOnPool,
);

/** @type CurrentThreadScheduler */
export const CurrentThreadSchedulerType: Type = /* @__PURE__ */ schedulerType(
  "CurrentThreadScheduler",
  CurrentThreadScheduler,
  SchedulerRole,
  cueHere,
);

/** @dynamic $*SCHEDULER */
export function defaultScheduler(): Value {
  return new Scheduler();
}
