import type { Context } from "../context.ts";
import * as js from "../estree.ts";

/** Whether a call here should go to its callee's twin. `key` is as in `Suspending.calls`. */
export function suspendsOn(cx: Context, key: string): boolean {
  if (cx.suspension === "none") return false;
  return cx.facts.waits.calls.has(key) || cx.facts.takes.calls.has(key);
}

/** Runs a twin's generator as part of this function. `cx.suspension` must not be `none`. */
export function delegate(cx: Context, generator: js.Expression): js.Expression {
  cx.fn.suspends = true;
  return js.yieldValue(generator, true);
}

/** Calls a value that may have a twin. */
export function callSuspending(
  cx: Context,
  callee: js.Expression,
  named: js.Expression | undefined,
  positionals: js.Argument[],
): js.Expression {
  return delegate(cx, cx.call("callTwin", callee, named ?? js.undefinedValue(), js.array(positionals)));
}
