// Handlers run on top of the thrower, before anything unwinds. That is what lets them resume.
import type { RakuException } from "../errors/exception.ts";
import { exceptionFrom } from "../errors/throw.ts";
import type { Value } from "../values/value.ts";
import { dynamicScope, Frame, pushFrame, withFrame } from "./dynamic-scope.ts";
import { LoopControl } from "./loop-control.ts";

export type HandlerKind = "CATCH" | "CONTROL";

export class Handler extends Frame {
  readonly kind: HandlerKind;
  /** Tells whether it handled the exception. A plain `try` has none, and handles everything. */
  readonly handle: ((exception: Value) => boolean) | undefined;
  /** What it handled. The handler itself is then thrown, to unwind to its block. */
  caught: Value | undefined = undefined;

  constructor(kind: HandlerKind, handle?: (exception: Value) => boolean) {
    super();
    this.kind = kind;
    this.handle = handle;
  }
}

/** Marks a handler as running, so that what it throws goes to the handlers outside it. */
export class RunningHandler extends Frame {
  readonly handler: Handler;
  readonly exception: Value;

  constructor(handler: Handler, exception: Value) {
    super();
    this.handler = handler;
    this.exception = exception;
  }
}

/** @helper */
export function pushHandler(kind: HandlerKind, handle?: (exception: Value) => boolean): Handler {
  return pushFrame(new Handler(kind, handle));
}

/** Offers an exception to each handler in turn. True means that one resumed; one that handles it unwinds. */
export function runHandlers(kind: HandlerKind, exception: Value): boolean {
  for (let frame = dynamicScope.top; frame !== undefined; frame = frame.parent) {
    if (frame instanceof RunningHandler) frame = frame.handler;
    else if (frame instanceof Handler && frame.kind === kind) {
      const outcome = offer(frame, exception);
      if (outcome === "resumed") return true;
      if (outcome === "handled") throw frame;
    }
  }
  return false;
}

function offer(handler: Handler, exception: Value): "handled" | "resumed" | "declined" {
  const { handle } = handler;
  const running = new RunningHandler(handler, exception);
  try {
    if (handle !== undefined && !withFrame(running, () => handle(exception))) return "declined";
  } catch (thrown) {
    if (thrown === running) return "resumed";
    throw thrown;
  }
  handler.caught = exception;
  return "handled";
}

/**
 * For the JS `catch` of a handler's block: gives the exception that it handled, and rethrows anything else.
 * A JavaScript error has already unwound, so the handler only gets to see it now.
 * @helper
 */
export function caught(handler: Handler, thrown: unknown): Value {
  dynamicScope.top = handler.parent;
  const handled =
    thrown === handler ||
    (thrown instanceof Error &&
      handler.kind === "CATCH" &&
      offer(handler, exceptionFrom(thrown)) !== "declined");
  if (!handled) throw thrown;
  return handler.caught ?? exceptionFrom(thrown as Error);
}

/** Runs `action` as `try` does, and gives what it throws to `recover`. */
export function attempt<Result>(action: () => Result, recover: (exception: RakuException) => Result): Result {
  const handler = pushHandler("CATCH");
  let exception: Value;
  try {
    return action();
  } catch (thrown) {
    // No loop is going to take it, since the runtime has none around an action.
    exception = thrown instanceof LoopControl ? thrown.asStray() : caught(handler, thrown);
  } finally {
    dynamicScope.top = handler.parent;
  }
  return recover(exception as RakuException);
}
