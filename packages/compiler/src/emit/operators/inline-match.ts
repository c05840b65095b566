// Smartmatches in boolean context whose matcher is written out, and so need not be built.
import type * as Raku from "../../ast/index.ts";
import { isUserSub } from "../calls/sub-call.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { withOperands } from "../routines/closures.ts";
import { coreOperation, emitCondition } from "./logic.ts";
import { emitMatchCondition } from "./smartmatch.ts";

const FIXED = /Literal$|^TypeName$/;
export const RANGE_OPERATOR = /^(\^?)\.\.(\^?)$/;

const isSmallInt = (node: Raku.Expression): boolean =>
  node.kind === "IntLiteral" && Number.isSafeInteger(Number(node.value));
const hasJsType = (value: js.Expression, type: string): js.Expression =>
  js.binary(js.unary("typeof", value), "===", js.literal(type));

/** The states of `1 | 2` or `any(<a b>)`, when they are all fixed. */
function alternatives(cx: Context, matcher: Raku.Expression): Raku.Expression[] | undefined {
  const [symbol, operands] = coreOperation(cx, matcher) ?? ["", []];
  let states = symbol === "|" ? operands : [];
  if (matcher.kind === "Call" && matcher.name === "any" && !isUserSub(cx, "any")) {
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
  return states.length > 1 && states.length <= 32 && states.every(({ kind }) => FIXED.test(kind))
    ? states
    : undefined;
}

/** The JS type for which a matcher has a quick test, and that test. */
function quickTest(
  cx: Context,
  matcher: Raku.Expression,
): [string, (topic: js.Expression) => js.Expression] | undefined {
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
  const states = alternatives(cx, matcher);
  const quick = quickTest(cx, matcher);
  const isCurried = matcher.kind === "WhateverCode" && matcher.parameters.length === 1 && !matcher.hyper;
  if (!states && !quick && !isCurried) return undefined;
  const [first, topic] = cx.save(emit(cx, left));
  if (isCurried)
    return js.sequence(
      first,
      withOperands(matcher.parameters, [topic], () => emitCondition(cx, matcher.body)),
    );
  if (quick)
    return js.conditional(
      hasJsType(first, quick[0]),
      quick[1](topic),
      cx.call("matches", topic, emit(cx, matcher)),
    );

  const tests = (states as Raku.Expression[]).map((state) => quickTest(cx, state));
  const either = (all: js.Expression[]): js.Expression => all.reduce((a, b) => js.logical(a, "||", b));
  if (tests.every((test) => test?.[0] === tests[0]?.[0]) && tests[0]) {
    const direct = either(tests.flatMap((test) => test?.[1](topic) ?? []));
    return js.conditional(
      hasJsType(first, tests[0][0]),
      direct,
      cx.call("matches", topic, emit(cx, matcher)),
    );
  }
  return js.sequence(
    first,
    either((states as Raku.Expression[]).map((state) => emitMatchCondition(cx, emitted(topic, left), state))),
  );
}
