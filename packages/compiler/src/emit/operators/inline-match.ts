// Smartmatches in boolean context whose matcher is written out, and so need not be built.
import { withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { isUserSub } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { withOperands } from "../routines/closures.ts";
import { coreOperation, emitCondition } from "./logic.ts";

export const RANGE_OPERATOR = /^(\^?)\.\.(\^?)$/;

const isSmallInt = (node: Raku.Expression): boolean =>
  node.kind === "IntLiteral" && Number.isSafeInteger(Number(node.value));
const hasJsType = (value: js.Expression, type: string): js.Expression =>
  js.binary(js.unary("typeof", value), "===", js.literal(type));

/** The kind and the states of `1 | 2`, `1..9 & 3` or `none(<a b>)`. */
function writtenJunction(cx: Context, matcher: Raku.Expression): [string, Raku.Expression[]] | undefined {
  const [symbol, operands] = coreOperation(cx, matcher) ?? ["", []];
  let kind = symbol === "|" ? "any" : "all";
  let states = symbol === "|" || symbol === "&" ? operands : [];
  if (matcher.kind === "Call" && /^(any|all|none)$/.test(matcher.name) && !isUserSub(cx, matcher.name)) {
    kind = matcher.name;
    const [only] = (states = matcher.arguments);
    if (
      states.length === 1 &&
      only.kind === "Words" &&
      !only.parts.some(
        ({ value, split }) =>
          split ||
          value.kind !== "StrLiteral" ||
          !/^\p{L}/u.test(value.value) ||
          /^(Inf|NaN)/.test(value.value),
      )
    ) {
      states = only.parts.map(({ value }) => value);
    }
  }
  return states.length > 1 && states.length <= 32 ? [kind, states] : undefined;
}

/** The JS type for which a matcher has a quick test, and that test. */
function quickTest(
  cx: Context,
  expression: Raku.Expression,
): [string, (topic: js.Expression) => js.Expression] | undefined {
  const matcher = withoutParentheses(expression);
  const [kind, states] = writtenJunction(cx, matcher) ?? [];
  if (states) {
    const tests = states.map((state) => quickTest(cx, state));
    const type = tests[0]?.[0];
    if (type === undefined || !tests.every((test) => test?.[0] === type)) return undefined;
    return [
      type,
      (topic) => {
        const combined = tests
          .flatMap((test) => test?.[1](topic) ?? [])
          .reduce((a, b) => js.logical(a, kind === "all" ? "&&" : "||", b));
        return kind === "none" ? js.not(combined) : combined;
      },
    ];
  }
  if (isSmallInt(matcher) || matcher.kind === "StrLiteral") {
    return [
      matcher.kind === "StrLiteral" ? "string" : "number",
      (topic) => js.binary(topic, "===", emit(cx, matcher)),
    ];
  }
  const [symbol, ends] = coreOperation(cx, matcher) ?? ["", []];
  const range = RANGE_OPERATOR.exec(symbol);
  if (!range || !ends.every(isSmallInt)) return undefined;
  const [min, max] = ends.map((end) => emit(cx, end));
  return [
    "number",
    (topic) =>
      js.logical(
        js.binary(min, range[1] ? "<" : "<=", topic),
        "&&",
        js.binary(topic, range[2] ? "<" : "<=", max),
      ),
  ];
}

export function emitInlineMatch(
  cx: Context,
  left: Raku.Expression,
  matcher: Raku.Expression,
): js.Expression | undefined {
  if (matcher.kind === "WhateverCode" && matcher.parameters.length === 1 && !matcher.hyper) {
    const [first, topic] = cx.save(emit(cx, left));
    return js.sequence(
      first,
      withOperands(matcher.parameters, [topic], () => emitCondition(cx, matcher.body)),
    );
  }
  const [type, test] = quickTest(cx, matcher) ?? [];
  if (type === undefined || test === undefined) return undefined;
  const [first, topic] = cx.save(emit(cx, left));
  return js.conditional(hasJsType(first, type), test(topic), cx.call("matches", topic, emit(cx, matcher)));
}
