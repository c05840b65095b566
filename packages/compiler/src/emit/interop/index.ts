import type { Context } from "../context.ts";
import type * as js from "../estree.ts";

/** What a module offers JavaScript: statements for its end, whose variables are added to `cx.linkage.provides`. */
export function emitInteropExports(_cx: Context): js.Statement[] {
  return [];
}
