// The operators that decide whether to evaluate an operand.
import { withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { emitArithmeticCondition } from "../arithmetic/index.ts";
import { isUserSub } from "../calls/sub-call.ts";
import { type Context, emitted } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { fromItem, truthy } from "../modes.ts";
import { emitRegexCondition } from "../regex/index.ts";
import { withTopic } from "../variables/implicit.ts";
import { coreSymbol } from "./infix.ts";
import { emitInlineJunction } from "./inline-junction.ts";
import { emitMatchCondition } from "./smartmatch.ts";

/** For a short-circuit operator, the test under which its left value is the result. */
export function shortCircuitTest(
  cx: Context,
  symbol: string,
): ((left: js.Expression) => js.Expression) | undefined {
  switch (symbol) {
    case "||":
    case "or":
      return (left) => truthy(cx, left);
    case "&&":
    case "and":
      return (left) => js.not(truthy(cx, left));
    case "//":
      return (left) => cx.call("defined", left);
    default:
      return undefined;
  }
}

/** The symbol and operands of a use of a core infix. */
export function coreOperation(cx: Context, node: Raku.Expression): [string, Raku.Expression[]] | undefined {
  if (node.kind !== "Infix" && node.kind !== "ListInfix") return undefined;
  const symbol = coreSymbol(cx, node.operator);
  return symbol === undefined
    ? undefined
    : [symbol, node.kind === "Infix" ? [node.left, node.right] : node.operands];
}

/** An expression in boolean context, as a JS boolean. */
export function emitCondition(cx: Context, expression: Raku.Expression): js.Expression {
  const node = withoutParentheses(expression);
  const [symbol, operands] = coreOperation(cx, node) ?? ["", []];
  if (/^(&&|and|\|\||or)$/.test(symbol)) {
    const operator = /^[&a]/.test(symbol) ? "&&" : "||";
    return js.known(
      operands.map((each) => emitCondition(cx, each)).reduce((a, b) => js.logical(a, operator, b)),
      "boolean",
    );
  }
  if (symbol === "~~") return emitMatchCondition(cx, operands[0], operands[1]);
  if (
    node.kind === "Prefix" &&
    !node.hyper &&
    /^(!|not|\?|so)$/.test(node.symbol) &&
    !isUserSub(cx, `prefix:<${node.symbol}>`)
  ) {
    const test = emitCondition(cx, node.operand);
    return /^[!n]/.test(node.symbol) ? js.not(test) : test;
  }
  return (
    emitInlineJunction(cx, node) ??
    emitArithmeticCondition(cx, node) ??
    emitRegexCondition(cx, node) ??
    truthy(cx, emit(cx, node))
  );
}

export function emitTernary(cx: Context, node: Raku.Ternary, mode: Mode): js.Expression {
  const test = emitCondition(cx, node.condition);
  const [then, otherwise] = [emit(cx, node.then, mode), emit(cx, node.otherwise, mode)];
  const known = then.known === otherwise.known ? then.known : then.known && otherwise.known && "plain";
  return js.known(js.conditional(test, then, otherwise), known);
}

/** `andthen`, `orelse` and `notandthen` bind `$_`, and call a block that follows them. */
function emitTopicalizing(
  cx: Context,
  symbol: string,
  [left, ...others]: Raku.Expression[],
  mode: Mode,
): js.Expression {
  const [first, value] = cx.save(emit(cx, left, mode === "value" ? "item" : mode));
  const topic = emitted(value, left, true);
  const rest = withTopic(cx, topic, () => {
    const [head, ...tail] = others;
    const isCode = head.kind === "Block" || head.kind === "WhateverCode";
    const next: Raku.Expression = isCode
      ? { kind: "Invoke", callee: head, arguments: [topic], from: head.from, to: head.to }
      : head;
    return tail.length === 0 ? emit(cx, next, mode) : emitTopicalizing(cx, symbol, [next, ...tail], mode);
  });
  const isDefined = cx.call("defined", fromItem(cx, first, "value"));
  if (symbol === "andthen") return js.conditional(isDefined, rest, coreTerm(cx, "Empty"));
  return js.conditional(
    isDefined,
    symbol === "orelse" ? fromItem(cx, value, mode) : coreTerm(cx, "Empty"),
    rest,
  );
}

export function emitLogic(
  cx: Context,
  symbol: string,
  operands: Raku.Expression[],
  mode: Mode,
): js.Expression | undefined {
  if (/^(andthen|orelse|notandthen)$/.test(symbol)) return emitTopicalizing(cx, symbol, operands, mode);
  if (symbol === "^^" || symbol === "xor") {
    const thunks = operands.map((each) =>
      cx.within({ suspension: "none" }, () => js.arrow([], emit(cx, each))),
    );
    return cx.call("onlyTrue", js.array(thunks));
  }
  const keepsLeft = shortCircuitTest(cx, symbol);
  if (keepsLeft === undefined) return undefined;
  return operands
    .map((each) => emit(cx, each, mode))
    .reduce((left, right) => {
      if (left.known === "boolean" && symbol !== "//") {
        return js.known(
          js.logical(left, /^[&a]/.test(symbol) ? "&&" : "||", right),
          right.known === "boolean" ? "boolean" : undefined,
        );
      }
      const [first, kept] = cx.save(left);
      return js.conditional(keepsLeft(mode === "value" ? first : fromItem(cx, first, "value")), kept, right);
    });
}
