// Core routines that the emitter compiles itself, unless the program declares its own of the same name.
import type { Call } from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emitInlineJavaScript, isInlineJavaScript } from "../interop/index.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { detached, fromItem } from "../modes.ts";
import { emitThrownJump } from "../statements/jumps.ts";
import { specialVariable } from "../variables/implicit.ts";
import { readLocal } from "../variables/locals.ts";
import { isFlattening, isNamed } from "./arguments.ts";

export function emitSpecialCall(cx: Context, node: Call, mode: Mode): js.Expression | undefined {
  if (isInlineJavaScript(node)) return emitInlineJavaScript(cx, node);
  const [only] = node.arguments;
  const hasOne = node.arguments.length === 1 && !isNamed(only) && !isFlattening(only);
  if (node.name === "take" && hasOne && cx.suspension === "yield") {
    cx.fn.suspends = true;
    const source = emit(cx, only, "item");
    const isAlias = only.kind === "Term" || (only.kind === "Variable" && only.sigil === "$");
    const [first, taken] = cx.save(isAlias ? cx.call("detach", source) : detached(cx, source));
    return js.sequence(js.yieldValue(first), fromItem(cx, taken, mode));
  }
  if (hasOne && /^(WHAT|HOW|VAR|WHO|WHERE|DEFINITE)$/.test(node.name)) {
    return emit(
      cx,
      { ...node, kind: "MethodCall", invocant: only, method: { by: "name", name: node.name }, arguments: [] },
      mode,
    );
  }
  if (node.name === "die" && node.arguments.length === 0)
    return cx.call("dieAgain", readLocal(cx, specialVariable(cx, "$!"), "value"));
  if (node.name === "say" && hasOne && (only.kind === "StrLiteral" || only.kind === "Interpolation")) {
    return js.known(cx.call("sayText", emit(cx, only)), "plain");
  }
  return emitThrownJump(cx, node);
}
