import type { MethodCall } from "../../ast/index.ts";
import type { Context } from "../context.ts";
import type * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { emitContextualizer } from "./composers.ts";

/** A list method that has a better form than a plain call. */
export function emitListMethod(cx: Context, node: MethodCall, mode: Mode): js.Expression | undefined {
  const { method, invocant } = node;
  if (method.by !== "name" || method.qualifier || node.modifier || node.arguments.length > 0)
    return undefined;
  if (method.name === "item")
    return emitContextualizer(cx, { ...node, kind: "Contextualizer", sigil: "$", operand: invocant }, mode);
  // `.raku` shows whether its invocant is an item, which a method cannot see.
  return method.name === "raku" || method.name === "perl"
    ? cx.call("rakuMethod", emit(cx, invocant, "item"))
    : undefined;
}
