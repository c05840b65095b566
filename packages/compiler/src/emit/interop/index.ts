// What the rest of the emitter calls to reach JavaScript. The exports are added when a unit is linked.
import { walk } from "../../analyze/walk.ts";
import type { Call } from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { isInlineJavaScript, namesInJavaScript } from "./imports.ts";

export {
  emitInlineJavaScript,
  emitJavaScriptImport,
  importForeign,
  isFromJavaScript,
  isInlineJavaScript,
} from "./imports.ts";

/** Takes the names that inlined JavaScript mentions, before anything else is named. */
export function reserveJavaScriptNames(cx: Context): void {
  if (!cx.unit.source.includes("lang")) return;
  const calls: Call[] = [];
  walk(cx.unit.ast.body, (node) => void (isInlineJavaScript(node) && calls.push(node as Call)));
  for (const name of namesInJavaScript(calls)) cx.top.fn.names.fresh(name);
}
