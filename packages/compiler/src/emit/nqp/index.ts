import type * as Raku from "../../ast/index.ts";
import { callSub } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import type * as js from "../estree.ts";
import type { Mode } from "../frames.ts";

export function emitNqp(cx: Context, node: Raku.Call, mode: Mode): js.Expression {
  return callSub(cx, node.name, node.arguments, node, mode);
}
