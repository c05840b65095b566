// Tasks interleave only where they wait, but they can wait while holding a lock, so locks still exclude.
import { requiring } from "../dispatch/requiring.ts";
import { findFrame, Frame, dynamicScope, pushFrame } from "../control/dynamic-scope.ts";
import { throwError } from "../errors/throw.ts";
import { truthy } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { suspending } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Value } from "../values/value.ts";
import { Fifo } from "./fifo.ts";
import { type RakuPromise, startTask, vowedPromise } from "./promise.ts";
import { notePoll } from "./run-queue.ts";
import { running, type Task } from "./task.ts";
import { bothForms, callSteps, Signal, type Steps } from "./wait.ts";

class Semaphore extends Obj {
  permits: number;
  readonly waiting = new Fifo<() => void>();

  constructor(permits = 1) {
    super();
    this.permits = permits;
  }

  get type(): Type {
    return SemaphoreType;
  }

  tryAcquire(): boolean {
    if (this.permits <= 0) return false;
    this.permits--;
    return true;
  }

  *acquire(): Steps<Value> {
    if (this.tryAcquire()) return Nil;
    const granted = new Signal();
    this.waiting.push(() => granted.fire());
    yield granted;
    return Nil;
  }

  release(): Value {
    const grant = this.waiting.shift();
    if (grant) grant();
    else this.permits++;
    return Nil;
  }
}

function semaphoreType(representation: typeof Semaphore): Type {
  return coreClass(
    "Semaphore",
    representation,
    requiring(
      { $: "new" },
      {
        typeMethods: { new: (_type, permits: Value) => new Semaphore(toIndex(permits)) },
        methods: {
          acquire: suspending(...bothForms((self: Semaphore) => self.acquire())),
          try_acquire: (self) => self.tryAcquire(),
          "try-acquire": (self) => self.tryAcquire(),
          release: (self) => self.release(),
        },
      },
    ),
  );
}

/** @type Semaphore */
export const SemaphoreType: Type = /* @__PURE__ */ semaphoreType(Semaphore);

/** The task that holds it may take it again. */
class Lock extends Obj {
  readonly permit = new Semaphore();
  owner: Task | undefined = undefined;
  depth = 0;

  get type(): Type {
    return LockType;
  }

  get isMine(): boolean {
    return this.depth > 0 && this.owner === running.task;
  }

  *lock(): Steps<Value> {
    if (!this.isMine) {
      notePoll();
      yield* this.permit.acquire();
    }
    this.owner = running.task;
    this.depth++;
    return this;
  }

  unlock(): Value {
    if (this.depth === 0) throwError("X::Lock::Unlock::NoMutex", "Attempt to unlock mutex not held yet");
    if (!this.isMine)
      throwError("X::Lock::Unlock::WrongThread", "Attempt to unlock mutex by thread not holding it");
    if (--this.depth === 0) this.permit.release();
    return this;
  }
}

/** What the block gives keeps its container. */
function* protect(acquired: Steps<unknown>, release: () => unknown, body: Value): Steps {
  yield* acquired;
  try {
    const { twin } = body as Code;
    return twin ? yield* twin() : (body as Code)();
  } finally {
    release();
  }
}

function lockType(representation: typeof Lock): Type {
  return coreClass(
    "Lock",
    representation,
    requiring(
      { "&": "protect" },
      {
        typeMethods: { new: (type) => new (typeOf(type).representation as typeof Lock)() },
        methods: {
          lock: suspending(...bothForms((self: Lock) => self.lock())),
          unlock: (self) => self.unlock(),
          protect: suspending(
            ...bothForms((self: Lock, body: Value) => protect(self.lock(), () => self.unlock(), body)),
          ),
          condition: (self) => new Condition(self),
        },
      },
    ),
  );
}

/** @type Lock @type Lock::Soft */
export const LockType: Type = /* @__PURE__ */ lockType(Lock);

class Condition extends Obj {
  readonly lock: Lock;
  readonly waiting: Signal[] = [];

  constructor(lock: Lock) {
    super();
    this.lock = lock;
  }

  get type(): Type {
    return ConditionType;
  }

  *wait(predicate?: Value): Steps<Value> {
    const { lock } = this;
    if (!lock.isMine)
      throwError(
        "X::Lock::ConditionVariable::NoMutex",
        "Can only wait on a condition variable when holding mutex",
      );
    while (typeof predicate !== "function" || !truthy(yield* callSteps(predicate))) {
      const [signal, { depth }] = [new Signal(), lock];
      this.waiting.push(signal);
      lock.depth = 1;
      lock.unlock();
      yield signal;
      yield* lock.lock();
      lock.depth = depth;
      if (predicate === undefined) break;
    }
    return Nil;
  }

  wake(count: number): Value {
    for (const signal of this.waiting.splice(0, count)) signal.fire();
    return Nil;
  }
}

function conditionType(representation: typeof Condition): Type {
  return coreClass("Lock::ConditionVariable", representation, {
    typeMethods: {
      new: () =>
        throwError(
          "X::Lock::ConditionVariable::New",
          "Cannot directly create a ConditionVariable; use the 'condition' method on a lock",
        ),
    },
    methods: {
      wait: suspending(...bothForms((self: Condition, predicate?: Value) => self.wait(predicate))),
      signal: (self) => self.wake(1),
      signal_all: (self) => self.wake(Infinity),
    },
  });
}

/** @type Lock::ConditionVariable */
export const ConditionType: Type = /* @__PURE__ */ conditionType(Condition);

class AsyncLock extends Obj {
  readonly permit = new Semaphore();

  get type(): Type {
    return AsyncLockType;
  }

  lock(): RakuPromise {
    const granted = vowedPromise();
    if (this.permit.tryAcquire()) granted.keep(true);
    else this.permit.waiting.push(() => granted.keep(true));
    return granted;
  }

  unlock(): Value {
    if (this.permit.permits > 0)
      throwError("X::Lock::Async::NotLocked", "Cannot unlock a Lock::Async that is not currently locked");
    return this.permit.release();
  }

  protect(body: Value): Steps {
    return protect(this.permit.acquire(), () => this.unlock(), body);
  }
}

/** The asynchronous locks that the running code holds through `protect-or-queue-on-recursion`. */
class HeldLocks extends Frame {
  locks: AsyncLock[] = [];
}

function heldLocks(): AsyncLock[] {
  return findFrame(HeldLocks)?.locks ?? [];
}

function* holding(locks: AsyncLock[], steps: Steps): Steps {
  const frame = Object.assign(pushFrame(new HeldLocks()), { locks });
  try {
    return yield* steps;
  } finally {
    dynamicScope.top = frame.parent;
  }
}

function* protectOrQueue(self: AsyncLock, body: Value): Steps {
  const run = (): Steps => holding([...heldLocks(), self], self.protect(body));
  if (heldLocks().includes(self)) return startTask(run as () => Steps<Value>);
  yield* run();
  return Nil;
}

function asyncLockType(representation: typeof AsyncLock): Type {
  return coreClass(
    "Lock::Async",
    representation,
    requiring(
      { "&": "protect protect-or-queue-on-recursion with-lock-hidden-from-recursion-check" },
      {
        typeMethods: { new: () => new AsyncLock() },
        methods: {
          lock: (self) => self.lock(),
          unlock: (self) => self.unlock(),
          protect: suspending(...bothForms((self: AsyncLock, body: Value) => self.protect(body))),
          "protect-or-queue-on-recursion": suspending(...bothForms(protectOrQueue)),
          "with-lock-hidden-from-recursion-check": suspending(
            ...bothForms((self: AsyncLock, body: Value) =>
              holding(
                heldLocks().filter((lock) => lock !== self),
                callSteps(body as Code),
              ),
            ),
          ),
        },
      },
    ),
  );
}

/** @type Lock::Async */
export const AsyncLockType: Type = /* @__PURE__ */ asyncLockType(AsyncLock);
