import { coreSubs } from "@rakujs/runtime/generated/names.ts";
import { walk } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { operatorName } from "../../ast/operator-name.ts";
import { emitArguments } from "../calls/arguments.ts";
import { asOperands, isUserSub, subCode } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { applyOperator } from "../operators/infix.ts";
import { emitLambda, emitWhateverArgument } from "../routines/closures.ts";
import { emitThunk } from "../statements/positions.ts";

/** Any infix operator as a Code. */
export function operatorCode(cx: Context, operator: Raku.Operator, adverbs: Raku.Pair[] = []): js.Expression {
  if (operator.kind === "code") return cx.call("callable", emit(cx, operator.code));
  if (operator.kind === "zip" || operator.kind === "cross") {
    const { kind, base } = operator;
    return cx.call(
      "acrossLists",
      cx.runtime(`${kind}With`),
      operatorCode(cx, base, adverbs),
      js.literal(base.associativity),
    );
  }
  const name =
    operator.kind === "plain" && adverbs.length === 0 ? operatorName("infix", operator.symbol) : undefined;
  if (name && (isUserSub(cx, name) || coreSubs.has(name))) return subCode(cx, name, operator);
  const operands = [0, 1].map((): Raku.WhateverArgument => ({
    kind: "WhateverArgument",
    from: operator.from,
    to: operator.to,
  }));
  return emitLambda(cx, operands, "Block", () =>
    applyOperator(cx, operator, operands, { ...operator }, "item", adverbs),
  );
}

/** Core operators on lists that need more than a call. */
export function emitListOperator(
  cx: Context,
  symbol: string,
  operands: Raku.Expression[],
  _mode: Mode,
): js.Expression | undefined {
  if (symbol !== "xx") return undefined;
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
  mode: Mode,
  adverbs: Raku.Pair[],
): js.Expression {
  const base = operatorCode(cx, operator.base, adverbs);
  if (operator.kind === "hyper") {
    const sides = [operator.extendLeft, operator.extendRight].map(js.literal);
    return fromItem(
      cx,
      cx.call("hyperInfix", base, ...operands.map((each) => emit(cx, each)), ...sides),
      mode,
    );
  }
  const lists = js.array(operands.map((each) => emit(cx, each, "item")));
  return cx.call(`${operator.kind}With`, base, js.literal(operator.base.associativity), lists);
}

export function emitReduce(
  cx: Context,
  { operator, triangular, arguments: args }: Raku.Reduce,
  mode: Mode,
): js.Expression {
  const { setup, positionals } = emitArguments(
    cx,
    args.some((each) => each.kind === "Pair") ? asOperands(args) : args,
    () => "item",
  );
  const traits = [operator.associativity, triangular].map(js.literal);
  return js.sequence(
    ...setup,
    fromItem(cx, cx.call("reduceWith", operatorCode(cx, operator), ...traits, js.array(positionals)), mode),
  );
}

export function emitOperand(cx: Context, node: Raku.Operand, mode: Mode): js.Expression {
  return emitWhateverArgument(cx, node, mode);
}

/** The methods that a hyper calls on each element without descending into it. */
const NODAL = new Set(
  (
    "elems end keys values kv pairs antipairs list List Array Slip Seq Set Bag Mix SetHash BagHash MixHash Hash hash flat eager " +
    "reverse rotate sort map grep first join sum min max minmax unique repeated squish pick roll combinations permutations " +
    "rotor batch classify categorize reduce produce push pop shift unshift append prepend splice any all one none tree invert"
  ).split(" "),
);

export function emitHyperPostfix(cx: Context, { target, operation }: Raku.HyperPostfix): js.Expression {
  const operands: Raku.Operand[] = [];
  walk(operation, (node) => {
    if (node.kind === "Operand") operands.push(node);
    if (node.kind === "HyperPostfix")
      walk(node.target, (inner) => void (inner.kind === "Operand" && operands.push(inner)));
    return node.kind !== "HyperPostfix";
  });
  const nodal =
    operation.kind === "MethodCall"
      ? operation.method.by === "name" && NODAL.has(operation.method.name)
      : operation.kind === "Subscript";
  const list = emit(cx, target);
  return cx.call(
    "hyperUnary",
    emitLambda(cx, operands.slice(0, 1), "Block", () => emit(cx, operation, "item")),
    list,
    js.literal(nodal),
  );
}

export function emitHyperPrefix(cx: Context, node: Raku.Prefix): js.Expression {
  const operand: Raku.Operand = { kind: "Operand", from: node.from, to: node.to };
  const operation = emitLambda(cx, [operand], "Block", () =>
    emit(cx, { ...node, hyper: false, operand }, "item"),
  );
  return cx.call("hyperUnary", operation, emit(cx, node.operand), js.literal(false));
}
