import type { MethodCall } from "../../ast/index.ts";
import type { Context } from "../context.ts";
import type * as js from "../estree.ts";
import type { Mode } from "../frames.ts";

/** A list method that has a better form than a plain call. */
export function emitListMethod(_cx: Context, _node: MethodCall, _mode: Mode): js.Expression | undefined {
  return undefined;
}
