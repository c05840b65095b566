// Calls and exceptions across the border, in both directions.
import { attemptSteps, runAsync } from "../concurrency/task.ts";
import type { Steps } from "../concurrency/wait.ts";
import { attempt } from "../control/handlers.ts";
import { CoreException, RakuException } from "../errors/exception.ts";
import { exceptionFrom, RakuError, throwException } from "../errors/throw.ts";
import { flushOutput } from "../host/output.ts";
import type { Code, Value } from "../values/value.ts";
import { fitArguments, type Shape, shapesOf } from "./arguments.ts";
import { instanceToJs } from "./classes.ts";
import { type Crossing, isPlainObject, jsCounterpart, rakuValues } from "./crossing.ts";
import { camelCase } from "./names.ts";
import { toJs } from "./to-js.ts";

/** The routines that JavaScript was promised a Promise from, because they wait. */
export const waitingRoutines = /* @__PURE__ */ new WeakSet<Code>();

/** What JavaScript sees of a Raku exception. One that began as a JS error is that error again. */
export function errorFor(exception: RakuException, crossing: Crossing): Error {
  const { origin } = exception;
  const beganInJs =
    exception instanceof CoreException && exception.text !== "" && origin?.message === exception.text;
  return beganInJs ? origin : (instanceToJs(exception, crossing) as Error);
}

export function exceptionForThrown(thrown: unknown): RakuException {
  const known = rakuValues.get(thrown as object);
  if (known instanceof RakuException) return known;
  return exceptionFrom(thrown instanceof Error ? thrown : new Error(String(thrown)));
}

/** Runs Raku for JavaScript. An exception unwinds to here, since JavaScript may have a handler of its own. */
export function enterRaku<Result>(crossing: Crossing, action: () => Result): Result {
  try {
    return attempt(action, (exception) => {
      throw errorFor(exception, crossing);
    });
  } finally {
    flushOutput();
  }
}

/** Runs JavaScript for Raku. What it throws goes to Raku's handlers. */
export function enterJavaScript<Result>(action: () => Result): Result {
  flushOutput();
  try {
    return action();
  } catch (thrown) {
    // Raku's own control flow, such as a `return` from a callback, is thrown as an object that is no Error.
    const isControl = typeof thrown === "object" && thrown !== null && !(thrown instanceof Error);
    if ((isControl && !isPlainObject(thrown)) || thrown instanceof RakuError) throw thrown;
    return throwException(exceptionForThrown(thrown));
  }
}

/** Gives the result at once if the steps never wait and no Promise was promised. */
function runSteps(steps: Steps<unknown>, crossing: Crossing, isPromised: boolean): unknown {
  let outcome: (() => unknown) | undefined;
  function* guarded(): Steps<void> {
    const result = yield* attemptSteps(steps, (exception) => {
      outcome = () => {
        throw errorFor(exception, crossing);
      };
    });
    outcome ??= () => result;
    flushOutput();
  }
  const running = runAsync(guarded());
  return outcome && !isPromised ? outcome() : running.then(() => outcome!());
}

/** Calls Raku code with JavaScript's arguments. `leading` is a method's invocant. */
export function callRaku(code: Code, leading: Value[], args: unknown[], crossing: Crossing): unknown {
  const { twin } = code;
  const fit = () => fitArguments(shapesOf(code), args, crossing);
  if (twin === undefined && !waitingRoutines.has(code)) {
    return enterRaku(crossing, () => {
      const { positionals, named, returns } = fit();
      return toJs(code.call(named, ...leading, ...positionals), crossing, returns);
    });
  }
  function* steps(): Steps<unknown> {
    const { positionals, named, returns } = fit();
    const all = [...leading, ...positionals];
    return toJs(twin ? yield* twin.apply(named, all) : code.apply(named, all), crossing, returns);
  }
  return runSteps(steps(), crossing, waitingRoutines.has(code));
}

/** JavaScript passes a callback more than it may want, as `map` does. The surplus is dropped. */
function withoutSurplus(code: Code, args: unknown[]): unknown[] {
  const most = ({ positionals, rest, named, takesAnyNamed }: Shape): number => {
    const count = rest ? Infinity : positionals.length;
    return (named.size > 0 || takesAnyNamed) && isPlainObject(args[count]) ? count + 1 : count;
  };
  return args.slice(
    0,
    code.info?.signature ? Math.max(...shapesOf(code).map(most)) : (code.info?.count ?? Infinity),
  );
}

export function functionToJs(code: Code, crossing: Crossing): (...args: unknown[]) => unknown {
  return jsCounterpart(code, () => {
    const fn = (...args: unknown[]): unknown => callRaku(code, [], withoutSurplus(code, args), crossing);
    const { name = "", arity = 0 } = code.info ?? {};
    return Object.defineProperties(fn, { name: { value: camelCase(name) }, length: { value: arity } });
  });
}
