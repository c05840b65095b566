import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import type { Mode, Target } from "../frames.ts";

export function emitConcurrentPrefix(cx: Context, node: Raku.StatementPrefix, _mode: Mode): js.Expression {
  return cx.notImplemented(node.keyword);
}

export function emitWhenever(cx: Context, _node: Raku.Whenever, target: Target): js.Statement[] {
  return [target.deliver(cx.notImplemented("whenever"))];
}
