// Arithmetic and numeric comparison, specialised by what is known of the operands.
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { truthy } from "../modes.ts";
import { isIntKind } from "./kinds.ts";
import { lower } from "./lower.ts";
import { emitNativeRounding, emitNativeStep } from "./native-variables.ts";
import { arithmeticSymbol, buildOperation, buildTree, operationOf } from "./tree.ts";

/** Gives nothing for a node that is not arithmetic. */
export function emitArithmetic(
  cx: Context,
  node: Raku.Expression,
  isSunk = false,
): js.Expression | undefined {
  const isArithmetic =
    node.kind === "NumLiteral" || node.kind === "IntLiteral" || operationOf(cx, node) !== undefined;
  return isArithmetic
    ? lower(cx, buildTree(cx, node))
    : (emitNativeStep(cx, node, isSunk) ?? emitNativeRounding(cx, node));
}

/** The same, for a core infix that another construct applies, as `+=` and a chain do. */
export function emitArithmeticInfix(
  cx: Context,
  operator: Raku.Operator,
  operands: Raku.Expression[],
): js.Expression | undefined {
  const symbol = operands.length === 2 ? arithmeticSymbol(cx, operator) : undefined;
  return symbol === undefined ? undefined : lower(cx, buildOperation(cx, symbol, operands, operator));
}

export function emitArithmeticCondition(cx: Context, node: Raku.Expression): js.Expression | undefined {
  const code = emitArithmetic(cx, node);
  return (
    code &&
    (isIntKind(code.numeric) ? js.known(js.binary(code, "!==", js.literal(0)), "boolean") : truthy(cx, code))
  );
}
