import { runHandlers } from "../control/handlers.ts";
import { printError } from "../io/standard-streams.ts";
import {
  type Attributes,
  CoreException,
  exceptionTypes,
  messageOf,
  type RakuException,
} from "./exception.ts";
import { backtraceText } from "./frames.ts";

/** How an exception that no Raku handler took reaches JavaScript. @helper */
export class RakuError extends Error {
  readonly exception: RakuException;

  constructor(exception: RakuException) {
    super(messageOf(exception) ?? `Died with ${exception.type.name}`);
    this.name = exception.type.name;
    this.exception = exception;
  }
}

/** Throws a Raku exception. It returns only when a handler resumes, or when it is a warning. */
export function raise(exception: RakuException): void {
  exception.origin ??= new Error();
  const { name } = exception.type;
  const isControl = name.startsWith("CX::") || exceptionTypes.get("X::Control")?.accepts(exception);
  if (isControl && runHandlers("CONTROL", exception)) return;
  if (name === "CX::Warn") printError(`${messageOf(exception)}\n${backtraceText(exception.origin, 1)}`);
  else if (!runHandlers("CATCH", exception)) throw new RakuError(exception);
}

/** Throws an exception that cannot be resumed. */
export function throwException(exception: RakuException): never {
  raise(exception);
  throw Object.assign(new RakuError(new CoreException("X::AdHoc", "This exception is not resumable")), {
    isResumed: true,
  });
}

/** Lets through anything but such an exception that a handler has resumed all the same. @helper */
export function resumedLate(thrown: unknown): void {
  if (!(thrown instanceof RakuError && "isResumed" in thrown)) throw thrown;
}

/** Throws a core exception, by the name of its Raku type. @helper */
export function throwError(type: string, message: string, attributes?: Attributes): never {
  return throwException(new CoreException(type, message, attributes));
}

/** @helper */
export function notImplemented(feature: string): never {
  return throwError("X::NYI", `${feature} not yet implemented in rakujs. Sorry.`, { feature });
}

/** The Raku exception for what JavaScript caught. */
export function exceptionFrom(error: Error): RakuException {
  if (error instanceof RakuError) return error.exception;
  const overflowed = /call stack|too much recursion/.test(error.message);
  const exception = new CoreException(
    "X::AdHoc",
    overflowed ? "Maximum recursion depth exceeded" : error.message,
  );
  exception.origin = error;
  return exception;
}
