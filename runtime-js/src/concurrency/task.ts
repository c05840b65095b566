import { dynamicScope, type Frame, withFrame } from "../control/dynamic-scope.ts";
import { declareDynamic, DynamicVariable, findDynamic } from "../control/dynamic-variables.ts";
import { takeNow } from "../control/gather.ts";
import { caught, pushHandler } from "../control/handlers.ts";
import { LoopControl } from "../control/loop-control.ts";
import { Suspension } from "../control/suspension.ts";
import { CoreException, type RakuException } from "../errors/exception.ts";
import { RakuError, throwException } from "../errors/throw.ts";
import { nodeProcess } from "../host/host.ts";
import { exitProgram, program, ProgramExit, reportUncaught } from "../process/program.ts";
import { ownMethod } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { enqueue, holdEventLoop, isNested } from "./run-queue.ts";
import type { Steps } from "./wait.ts";

/** A line of execution. It is what owns a Lock. */
export class Task {
  readonly steps: Steps<void>;
  scope: Frame | undefined;
  /** Its `$*THREAD`, unless it is one of the pool's. */
  thread: Value | undefined = undefined;
  isMain = false;

  constructor(steps: Steps<void>, scope: Frame | undefined) {
    this.steps = steps;
    this.scope = scope;
  }

  /** Runs up to the next wait. */
  resume(): void {
    const [outerTask, outerScope] = [running.task, dynamicScope.top];
    running.task = this;
    dynamicScope.top = this.scope;
    try {
      for (let step = this.steps.next(); !step.done;) {
        const { value } = step;
        if (value instanceof Suspension) {
          this.scope = dynamicScope.top;
          return value.whenReady(() => enqueue(() => this.resume()));
        }
        step = this.#take(value as Item);
      }
    } finally {
      running.task = outerTask;
      dynamicScope.top = outerScope;
    }
  }

  #take(element: Item): IteratorResult<unknown> {
    try {
      takeNow(element);
    } catch (thrown) {
      return this.steps.throw(thrown);
    }
    return this.steps.next();
  }

  start(): this {
    enqueue(() => this.resume());
    return this;
  }
}

/** No task is running while a main program that never suspends is. */
export const running: { task: Task | undefined } = { task: undefined };

/** The dynamic variables in sight, without the handlers: a task outlives the code that started it. */
export function captureDynamics(): Frame | undefined {
  const variables: DynamicVariable[] = [];
  for (let frame = dynamicScope.top; frame !== undefined; frame = frame.parent) {
    if (frame instanceof DynamicVariable && !variables.some(({ name }) => name === frame.name))
      variables.push(frame);
  }
  return withFrame(undefined, () => {
    for (const { name, item } of variables) declareDynamic(name, item);
    return dynamicScope.top;
  });
}

/** `try` for code that may suspend. Control that has nowhere to go becomes an exception too. */
export function* attemptSteps<Result>(
  steps: Steps<Result>,
  recover: (exception: RakuException) => Result,
): Steps<Result> {
  const handler = pushHandler("CATCH");
  let exception: Value;
  try {
    try {
      return yield* steps;
    } catch (thrown) {
      dynamicScope.top = handler;
      throw thrown instanceof LoopControl ? throwException(thrown.asStray()) : thrown;
    }
  } catch (thrown) {
    exception = caught(handler, thrown);
  } finally {
    dynamicScope.top = handler.parent;
  }
  return recover(exception as RakuException);
}

/** What becomes of an exception in a task that has nobody to report to. */
export function unhandled(exception: RakuException): void {
  const scheduler = val(findDynamic("$*SCHEDULER") ?? false);
  const handler = val(ownMethod(scheduler, "uncaught_handler")?.(scheduler) ?? false);
  if (typeof handler === "function") handler(exception);
  else if (program.started) reportUncaught(new RakuError(exception));
  else throw new RakuError(exception);
}

/** Runs code that may wait, and lets the host's event loop turn meanwhile. @helper */
export function runAsync<Result>(steps: Steps<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const release = holdEventLoop();
    function* settle(): Steps<void> {
      try {
        resolve(yield* steps);
      } catch (thrown) {
        reject(thrown);
      } finally {
        release();
      }
    }
    const task = new Task(settle(), dynamicScope.top);
    task.isMain = true;
    task.resume();
  });
}

/** `runAsync` for the mainline of a program, whose end is the end of every task. @helper */
export function runMainline(steps: Steps<unknown>): Promise<void> {
  const process = nodeProcess();
  const deadlock = (): void =>
    unhandled(
      new CoreException(
        "X::AdHoc",
        "Deadlock: the program is waiting, and no task is left that could wake it",
      ),
    );
  process?.on("beforeExit", deadlock);
  function* mainline(): Steps<void> {
    try {
      yield* steps;
    } catch (thrown) {
      if (!process || thrown instanceof ProgramExit) throw thrown;
      reportUncaught(thrown);
    }
    process?.off("beforeExit", deadlock);
    // A task that is blocked beneath the mainline would never give the thread back.
    if (process && isNested()) exitProgram(0);
  }
  return runAsync(mainline());
}
