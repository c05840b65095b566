import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import type * as js from "../estree.ts";

/** A better form of any expression, as a bare value. It is asked before the general form. */
export function emitArithmetic(_cx: Context, _node: Raku.Expression, _isSunk = false): js.Expression | undefined {
  return undefined;
}

/** The same for an operator's application, which includes the operator of `op=`. */
export function emitArithmeticInfix(_cx: Context, _operator: Raku.Operator, _operands: Raku.Expression[]): js.Expression | undefined {
  return undefined;
}

/** The same in boolean context, as a JS boolean. */
export function emitArithmeticCondition(_cx: Context, _node: Raku.Expression): js.Expression | undefined {
  return undefined;
}
