import type { MethodCall } from "../../ast/index.ts";
import { lookupMethod } from "../calls/method-call.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { emitContextualizer } from "./composers.ts";

/** `@a.elems` and `@a.end` read a plain Array's length. */
function emitLength(cx: Context, node: MethodCall, name: string, mode: Mode): js.Expression | undefined {
  const { invocant } = node;
  if (!cx.optimize || invocant.kind !== "Variable" || invocant.sigil !== "@") return undefined;
  if (cx.facts.methods.has(name) || cx.facts.methods.has("elems")) return undefined;
  const [first, self] = cx.reuse(emit(cx, invocant));
  const general = fromItem(cx, js.at(js.call(lookupMethod(cx, self, name), self), node), mode);
  return js.logical(cx.call(name === "end" ? "plainEnd" : "plainLength", first), "??", general);
}

/** A list method that has a better form than a plain call. */
export function emitListMethod(cx: Context, node: MethodCall, mode: Mode): js.Expression | undefined {
  const { method, invocant } = node;
  if (method.by !== "name" || method.qualifier || node.modifier || node.arguments.length > 0)
    return undefined;
  if (method.name === "elems" || method.name === "end") return emitLength(cx, node, method.name, mode);
  if (method.name === "item")
    return emitContextualizer(cx, { ...node, kind: "Contextualizer", sigil: "$", operand: invocant }, mode);
  // `.raku` shows whether its invocant is an item, which a method cannot see.
  return method.name === "raku" || method.name === "perl"
    ? cx.call("rakuMethod", emit(cx, invocant, "item"))
    : undefined;
}
