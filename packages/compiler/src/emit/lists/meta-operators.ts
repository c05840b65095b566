import { coreSubs } from "@rakujs/runtime/generated/names.ts";
import type * as Raku from "../../ast/index.ts";
import { operatorName } from "../../ast/operator-name.ts";
import { emitArguments, isFlattening } from "../calls/arguments.ts";
import { asOperands, isUserSub, subCode } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { applyOperator, coreSymbol } from "../operators/infix.ts";
import { emitLambda } from "../routines/closures.ts";
import { emitThunk } from "../statements/positions.ts";
import { emitUnevaluated, isWorthThunking, thunkingCode, thunks, unevaluatedElements } from "./thunks.ts";

/** Any infix operator as a Code. */
export function operatorCode(cx: Context, operator: Raku.Operator, adverbs: Raku.Pair[] = []): js.Expression {
  switch (operator.kind) {
    case "code":
      return cx.call("callable", emit(cx, operator.code));
    case "zip":
    case "cross": {
      const { kind, base } = operator;
      return cx.call(
        "acrossLists",
        cx.runtime(`${kind}With`),
        operatorCode(cx, base, adverbs),
        js.literal(base.associativity),
      );
    }
    case "negate":
      return cx.call("negatedOperator", operatorCode(cx, operator.base, adverbs));
    case "reverse":
      return cx.call("reversedOperator", operatorCode(cx, operator.base, adverbs));
    case "hyper":
      return cx.call(
        "hyperOperator",
        operatorCode(cx, operator.base, adverbs),
        js.literal(operator.extendLeft),
        js.literal(operator.extendRight),
      );
    case "sequential":
      return operatorCode(cx, operator.base, adverbs);
    case "plain": {
      const name = operatorName("infix", operator.symbol);
      if (adverbs.length === 0 && (isUserSub(cx, name) || coreSubs.has(name)))
        return subCode(cx, name, operator);
    }
  }
  const operands = twoOperands(operator);
  return emitLambda(cx, operands, "Block", () =>
    applyOperator(cx, operator, operands, { ...operator }, "item", adverbs),
  );
}

export function twoOperands({ from, to }: Raku.Span): Raku.WhateverArgument[] {
  return [0, 1].map(() => ({ kind: "WhateverArgument", from, to }));
}

/** Core operators on lists that need more than a call. */
export function emitListOperator(
  cx: Context,
  symbol: string,
  operands: Raku.Expression[],
  _mode: Mode,
): js.Expression | undefined {
  if (symbol !== "xx") return undefined;
  if (/^(Int|Rat|Num|Str)Literal$/.test(operands[0].kind))
    return cx.call("repeatLiteral", emit(cx, operands[0]), emit(cx, operands[1]));
  return cx.call(
    "repeatList",
    emitThunk(cx, () => emitSource(cx, operands[0])),
    emit(cx, operands[1]),
  );
}

type MetaOperator = Raku.Operator & { kind: "zip" | "cross" | "hyper" };

export function emitMetaOperator(
  cx: Context,
  operator: MetaOperator,
  operands: Raku.Expression[],
  _mode: Mode,
  adverbs: Raku.Pair[],
): js.Expression {
  const { base } = operator;
  // An assignment needs its left side's container.
  const assigns = base.kind === "assign" || base.kind === "code" || coreSymbol(cx, base) === "=";
  const emitSide = (operand: Raku.Expression, position: number) =>
    emit(cx, operand, assigns && position === 0 ? "container" : "item");
  if (operator.kind === "hyper") {
    const extended = [operator.extendLeft, operator.extendRight].map(js.literal);
    return cx.call("hyperInfix", operatorCode(cx, base, adverbs), ...operands.map(emitSide), ...extended);
  }
  const unevaluated = operands.map((operand, position) => unevaluatedElements(cx, base, operand, position));
  const code = unevaluated.some(Boolean) ? thunkingCode(cx, base) : operatorCode(cx, base, adverbs);
  const lists = operands.map((operand, position) => {
    const elements = unevaluated[position]?.map((element) => emitUnevaluated(cx, base, element));
    return elements ? cx.construct("RakuList", js.array(elements)) : emitSide(operand, position);
  });
  return cx.call(`${operator.kind}With`, code, js.literal(base.associativity), js.array(lists));
}

export function emitReduce(
  cx: Context,
  { operator, triangular, arguments: args }: Raku.Reduce,
  mode: Mode,
): js.Expression {
  const reduce = (code: js.Expression, operands: js.Argument[]) =>
    fromItem(
      cx,
      cx.call(
        "reduceWith",
        code,
        js.literal(operator.associativity),
        js.literal(triangular),
        js.array(operands),
      ),
      mode,
    );
  if (thunks(cx, operator, 1) && !args.some(isFlattening) && args.slice(1).some(isWorthThunking)) {
    const operands = args.map((each, position) =>
      position > 0 ? emitUnevaluated(cx, operator, each) : emitSource(cx, each),
    );
    return reduce(thunkingCode(cx, operator), [cx.construct("RakuList", js.array(operands))]);
  }
  if ((operator.kind === "zip" || operator.kind === "cross") && !triangular && args.length > 1) {
    const isThunked = args.some((each, position) => unevaluatedElements(cx, operator.base, each, position));
    if (isThunked && !args.some(isFlattening)) return emitMetaOperator(cx, operator, args, mode, []);
  }
  const assigns = operator.kind === "assign" || /^=(:=)?$/.test(coreSymbol(cx, operator) ?? "");
  const operands = args.some((each) => each.kind === "Pair") ? asOperands(args) : args;
  const { setup, positionals } = emitArguments(cx, operands, () => (assigns ? "container" : "item"));
  return js.sequence(...setup, reduce(operatorCode(cx, operator), positionals));
}

export { emitHyperPostfix, emitHyperPrefix, emitOperand } from "./hypers.ts";
