// Short-circuit operators under a meta-operator, whose operands must wait until they are needed.
import { withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { isFlattening } from "../calls/arguments.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import { applyOperator, coreSymbol } from "../operators/infix.ts";
import { emitLambda, emitTopicBlock } from "../routines/closures.ts";
import { emitThunk } from "../statements/positions.ts";
import { operatorCode, twoOperands } from "./meta-operators.ts";

const SHORT_CIRCUITS = new Set("&& || // and or ^^ xor andthen orelse notandthen".split(" "));

/** Whether the operator may leave the operand at this position unevaluated, or evaluate it many times. */
export function thunks(cx: Context, operator: Raku.Operator, position: number): boolean {
  const symbol = coreSymbol(cx, operator) ?? "";
  return position === 0 ? symbol === "xx" : SHORT_CIRCUITS.has(symbol);
}

export function isWorthThunking(node: Raku.Argument): boolean {
  return (
    !/Literal$|^(Variable|Words|Pair|Block)$/.test(node.kind) &&
    !(node.kind === "Prefix" && node.symbol === "|")
  );
}

/** `andthen` and its kin call a block with the left side as its topic. */
function topicalizes(cx: Context, operator: Raku.Operator): boolean {
  return /^(andthen|notandthen|orelse)$/.test(coreSymbol(cx, operator) ?? "");
}

export function emitUnevaluated(cx: Context, operator: Raku.Operator, node: Raku.Expression): js.Expression {
  if (topicalizes(cx, operator) && isWorthThunking(node)) {
    return emitTopicBlock(cx, node, () => emitSource(cx, node));
  }
  return isWorthThunking(node)
    ? cx.construct(
        "Thunk",
        emitThunk(cx, () => emitSource(cx, node)),
      )
    : emitSource(cx, node);
}

/** A short-circuit operator as a Code that evaluates its operands only as it needs them. */
export function thunkingCode(cx: Context, operator: Raku.Operator): js.Expression {
  const symbol = coreSymbol(cx, operator);
  if (symbol === "xx" || topicalizes(cx, operator)) return operatorCode(cx, operator);
  if (symbol === "^^" || symbol === "xor") return cx.call("thunkingXor");
  const operands = twoOperands(operator);
  return emitLambda(cx, operands, "Block", () => {
    const forced = operands.map((each) => emitted(cx.call("forced", emit(cx, each, "item")), each, true));
    return applyOperator(cx, operator, forced, { ...operator }, "item");
  });
}

/** The elements of a list that is written out, if they are to be left unevaluated. */
export function unevaluatedElements(
  cx: Context,
  operator: Raku.Operator,
  operand: Raku.Expression,
  position: number,
): Raku.Expression[] | undefined {
  const list = withoutParentheses(operand);
  if (!thunks(cx, operator, position) || list.kind !== "List" || list.items.some(isFlattening))
    return undefined;
  return list.items.some(isWorthThunking) ? list.items : undefined;
}
