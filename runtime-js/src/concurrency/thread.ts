import { throwError } from "../errors/throw.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { suspending } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";
import type { Scalar } from "../values/scalar.ts";
import type { Code, Nameds, Value } from "../values/value.ts";
import { ComputedVariable } from "../process/computed-variable.ts";
import { atExit } from "../process/program.ts";
import { giveTurn, runUntil } from "./run-queue.ts";
import { attemptSteps, running, Task, unhandled } from "./task.ts";
import { bothForms, callSteps, Signal, type Steps } from "./wait.ts";

let lastId = 2;
let standing: { initial: Thread; pool: Thread } | undefined;

/** A task with a name. It runs on the one real thread. */
class Thread extends Obj {
  readonly finished = new Signal();
  readonly id: number;
  readonly name: string;
  body: Code | undefined = undefined;
  endsWithProgram = false;

  constructor(id: number, name: string) {
    super();
    this.id = id;
    this.name = name;
  }

  get type(): Type {
    return ThreadType;
  }

  run(): this {
    const { body, finished } = this;
    if (body === undefined) throwError("X::AdHoc", "This thread has no code left to run");
    this.body = undefined;
    function* steps(): Steps<void> {
      yield* callSteps(body as Code);
      finished.fire();
    }
    new Task(attemptSteps(steps(), unhandled), undefined).start().thread = this;
    if (!this.endsWithProgram) atExit(() => runUntil(() => finished.fired));
    return this;
  }
}

function currentThread(): Value {
  standing ??= { initial: new Thread(1, "Initial thread"), pool: new Thread(2, "GeneralWorker") };
  const { task } = running;
  return task === undefined || task.isMain ? standing.initial : (task.thread ?? standing.pool);
}

/** @dynamic $*THREAD */
export function threadVariable(): Scalar {
  return new ComputedVariable(currentThread);
}

function newThread(named: Nameds, body: Value | undefined): Thread {
  const { $name = "<anon>", $app_lifetime = false } = options(named);
  if (typeof body !== "function") throwError("X::AdHoc", "A Thread needs a block of code to run");
  return Object.assign(new Thread(++lastId, str($name)), { body, endsWithProgram: truthy($app_lifetime) });
}

function* finish(self: Thread): Steps {
  yield self.finished;
  return self;
}

function threadType(representation: typeof Thread): Type {
  return coreClass("Thread", representation, {
    typeMethods: {
      new() {
        return newThread(this, options(this).$code);
      },
      start(_type, body: Value) {
        return newThread(this, body).run();
      },
      yield() {
        giveTurn();
        return Nil;
      },
      "is-initial-thread": (self) => (self instanceof Thread ? self : (currentThread() as Thread)).id === 1,
    },
    methods: {
      run: (self) => self.run(),
      finish: suspending(...bothForms(finish)),
      // Marking so common a name as suspending would give most routines a twin.
      join: bothForms(finish)[0],
      id: (self) => self.id,
      Numeric: (self) => self.id,
      name: (self) => self.name,
      app_lifetime: (self) => self.endsWithProgram,
      Str: (self) => `Thread<${self.id}>(${self.name})`,
      gist: (self) =>
        `${self.endsWithProgram ? "" : "Immortal "}Thread #${self.id}${self.name === "<anon>" ? "" : ` (${self.name})`}`,
    },
  });
}

/** @type Thread */
export const ThreadType: Type = /* @__PURE__ */ threadType(Thread);
