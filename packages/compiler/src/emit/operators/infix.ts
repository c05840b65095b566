import type * as Raku from "../../ast/index.ts";
import { operatorName } from "../../ast/operator-name.ts";
import { emitArithmeticInfix } from "../arithmetic/index.ts";
import { callUnknown } from "../calls/invoke.ts";
import { asOperands, callSub, isUserSub } from "../calls/sub-call.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { emitListOperator, emitMetaOperator } from "../lists/meta-operators.ts";
import { fromItem, truthy } from "../modes.ts";
import { emitMixin } from "../objects/index.ts";
import { emitAssignment, stateVariable } from "../variables/assignment.ts";
import { emitLogic } from "./logic.ts";
import { emitMatchCondition, emitSmartmatch, topicVariable } from "./smartmatch.ts";

/** The symbol of a plain operator that no declaration in scope extends or hides. */
export function coreSymbol(cx: Context, operator: Raku.Operator): string | undefined {
  return operator.kind === "plain" && !isUserSub(cx, operatorName("infix", operator.symbol))
    ? operator.symbol
    : undefined;
}

function emitFlipFlop(
  cx: Context,
  symbol: string,
  [left, right]: Raku.Expression[],
  site: Raku.Span,
): js.Expression {
  const test = (side: Raku.Expression): js.Expression =>
    side.kind === "Whatever" ? js.literal(side === left) : emitMatchCondition(cx, topicVariable(side), side);
  const flags = [symbol.includes("fff"), symbol.startsWith("^"), symbol.endsWith("^")].map(js.literal);
  const state = stateVariable(cx, site, "flipFlop", cx.construct("FlipFlop", ...flags));
  const started = js.logical(
    js.method(state, "isOn"),
    "||",
    js.logical(test(left), "&&", js.method(state, "start")),
  );
  return js.conditional(
    started,
    js.method(state, "step", js.logical(js.method(state, "mayStop"), "&&", test(right))),
    js.method(state, "off"),
  );
}

function emitCoreSyntax(
  cx: Context,
  symbol: string,
  operands: Raku.Expression[],
  site: Raku.Span,
  mode: Mode,
): js.Expression | undefined {
  const [left, right] = operands;
  const span = { from: site.from, to: site.to };
  if (symbol === "~~") return emitSmartmatch(cx, left, right);
  if (/^\^?fff?\^?$/.test(symbol)) return emitFlipFlop(cx, symbol, operands, site);
  if (symbol === "but" || symbol === "does") return emitMixin(cx, symbol, left, right, mode);
  if (symbol === "=")
    return emitAssignment(cx, { kind: "Assignment", target: left, value: right, ...span }, mode);
  if (symbol === ",") return emit(cx, { kind: "List", items: operands, ...span });
  return emitLogic(cx, symbol, operands, mode) ?? emitListOperator(cx, symbol, operands, mode);
}

/** Applies any infix operator to two operands, or more if it is list-associative. */
export function applyOperator(
  cx: Context,
  operator: Raku.Operator,
  operands: Raku.Expression[],
  site: Raku.Span,
  mode: Mode,
  adverbs: Raku.Pair[] = [],
): js.Expression {
  const arithmetic = adverbs.length === 0 ? emitArithmeticInfix(cx, operator, operands) : undefined;
  if (arithmetic) return arithmetic;
  switch (operator.kind) {
    case "plain": {
      const syntax =
        coreSymbol(cx, operator) === undefined || (adverbs.length > 0 && /^(but|does)$/.test(operator.symbol))
          ? undefined
          : emitCoreSyntax(cx, operator.symbol, operands, site, mode);
      return (
        syntax ??
        callSub(
          cx,
          operatorName("infix", operator.symbol),
          [...asOperands(operands), ...adverbs],
          operator,
          mode,
        )
      );
    }
    case "code":
      return fromItem(
        cx,
        callUnknown(cx, cx.call("callable", emit(cx, operator.code)), [...asOperands(operands), ...adverbs]),
        mode,
      );
    case "negate":
      if (coreSymbol(cx, operator.base) === "~~")
        return js.not(emitMatchCondition(cx, operands[0], operands[1]));
      return js.not(truthy(cx, applyOperator(cx, operator.base, operands, site, "value", adverbs)));
    case "reverse":
      return applyOperator(cx, operator.base, operands.toReversed(), site, mode, adverbs);
    case "sequential":
      return applyOperator(cx, operator.base, operands, site, mode, adverbs);
    case "assign": {
      const [target, value] = operands;
      return emitAssignment(
        cx,
        { kind: "Assignment", target, value, operator: operator.base, from: site.from, to: site.to },
        mode,
      );
    }
    default:
      return emitMetaOperator(cx, operator, operands, mode, adverbs);
  }
}

export function emitInfix(cx: Context, node: Raku.Infix, mode: Mode): js.Expression {
  return applyOperator(cx, node.operator, [node.left, node.right], node, mode, node.adverbs);
}

export function emitListInfix(cx: Context, node: Raku.ListInfix, mode: Mode): js.Expression {
  return applyOperator(cx, node.operator, node.operands, node, mode, node.adverbs);
}

/** `a < b < c` evaluates `b` once, and `c` only if it must. */
export function emitChain(cx: Context, node: Raku.Chain): js.Expression {
  let left = node.operands[0];
  const links = node.operators.map((operator, index) => {
    let right = node.operands[index + 1];
    const from = left;
    if (index + 1 < node.operators.length && right.kind === "Regex") {
      // The Match, not the regex, goes on to the next comparison.
      const [first, match] = cx.save(applyOperator(cx, operator, [from, right], node, "value"));
      left = emitted(match, right);
      return first;
    }
    if (index + 1 < node.operators.length) {
      const [first, again] = cx.save(emit(cx, right));
      [right, left] = [emitted(first, right), emitted(again, right)];
    }
    return applyOperator(cx, operator, [from, right], node, "value");
  });
  return links.reduceRight((rest, link) => {
    const [first, result] = cx.save(link);
    return js.conditional(truthy(cx, first), rest, result);
  });
}
