// `$n == 1 | 3` in boolean context is `$n == 1 || $n == 3`, which builds no Junction.
import { withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { isUserSub } from "../calls/sub-call.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { truthy } from "../modes.ts";
import { coreOperation, emitCondition } from "./logic.ts";

/** `!=` and `ne` are left out: they negate the collapsed result. */
const COMPARISONS = new Set(["==", "<", "<=", ">", ">=", "%%", "eq", "lt", "le", "gt", "ge"]);

/** A state that has no side effect, and that a Junction would not flatten. */
function isSimple(node: Raku.Expression): boolean {
  return (
    /^(Int|Rat|Num|Str)Literal$/.test(node.kind) ||
    (node.kind === "Variable" && node.sigil === "$" && node.binding !== undefined)
  );
}

function writtenJunction(
  cx: Context,
  node: Raku.Expression,
): [kind: string, states: Raku.Expression[]] | undefined {
  const [symbol, operands] = coreOperation(cx, node) ?? ["", []];
  const isCall = node.kind === "Call" && /^(any|all|none)$/.test(node.name) && !isUserSub(cx, node.name);
  const [kind, states] = isCall
    ? [node.name, node.arguments]
    : [symbol === "|" ? "any" : symbol === "&" ? "all" : undefined, operands];
  return kind && states.length > 1 && states.length <= 16 && states.every(isSimple)
    ? [kind, states]
    : undefined;
}

function makesJunction(node: Raku.Expression): boolean {
  const name = node.kind === "MethodCall" && node.method.by === "name" ? node.method.name : undefined;
  return /^(any|all|one|none)$/.test(node.kind === "Call" ? node.name : (name ?? ""));
}

/** `$n == any(@list)` collapses as it compares. */
function emitCollapsing(cx: Context, node: Raku.Infix): js.Expression | undefined {
  if (![node.left, node.right].map(withoutParentheses).some(makesJunction)) return undefined;
  const code = emit(cx, node);
  const isDirect =
    code.type === "CallExpression" && code.callee.type === "Identifier" && code.arguments.length === 2;
  if (!isDirect) return truthy(cx, code);
  const operands = [code.callee, ...code.arguments] as js.Expression[];
  return js.known(js.at(cx.call("holdsOver", ...operands), node), "boolean");
}

export function emitInlineJunction(cx: Context, node: Raku.Expression): js.Expression | undefined {
  if (!cx.optimize || node.kind !== "Infix" || !COMPARISONS.has(coreOperation(cx, node)?.[0] ?? ""))
    return undefined;
  const junction = writtenJunction(cx, withoutParentheses(node.right));
  if (junction === undefined) return emitCollapsing(cx, node);
  const [kind, states] = junction;
  const [first, value] = cx.save(emit(cx, node.left));
  const left = emitted(value, node.left);
  const tests = states.map((right) => emitCondition(cx, { ...node, left, right }));
  const combined = tests.reduce((a, b) => js.logical(a, kind === "all" ? "&&" : "||", b));
  // With a Junction on both sides, the order of threading matters.
  const general = truthy(cx, emit(cx, { ...node, left }));
  return js.known(
    js.conditional(cx.call("isJunction", first), general, kind === "none" ? js.not(combined) : combined),
    "boolean",
  );
}
