// Conversions between what an expression gives and what its position wants.
import type { Context } from "./context.ts";
import * as js from "./estree.ts";
import type { Mode } from "./frames.ts";

/** For code that may give a container. */
export function fromItem(cx: Context, code: js.Expression, mode: Mode): js.Expression {
  if (code.known) return code;
  return mode === "value" ? cx.call("val", code) : Object.assign(code, { mayBeWritable: true });
}

function mayBeWritable(code: js.Expression): boolean {
  if (code.type === "SequenceExpression") return mayBeWritable(code.expressions[code.expressions.length - 1]);
  if (code.type === "ConditionalExpression")
    return mayBeWritable(code.consequent) || mayBeWritable(code.alternate);
  return code.mayBeWritable === true;
}

/** An item that can no longer be assigned to. */
export function detached(cx: Context, code: js.Expression): js.Expression {
  return mayBeWritable(code) ? cx.call("detach", code) : code;
}

/** For a value that is read out of a container, and so is an item. */
export function asItem(cx: Context, code: js.Expression, mode: Mode): js.Expression {
  return mode === "value" || code.known ? code : cx.call("item", code);
}

export function truthy(cx: Context, code: js.Expression): js.Expression {
  return code.known === "boolean" ? code : js.known(cx.call("truthy", code), "boolean");
}

export function stringOf(cx: Context, code: js.Expression): js.Expression {
  return code.known === "string" ? code : js.known(cx.call("str", code), "string");
}
