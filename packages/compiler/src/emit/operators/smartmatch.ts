import { withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { truthy } from "../modes.ts";
import { emitRegexSmartmatch } from "../regex/index.ts";
import { emitTopicBlock } from "../routines/closures.ts";
import { topic, withTopic } from "../variables/implicit.ts";
import { emitInlineMatch } from "./inline-match.ts";

export function topicVariable(span: Raku.Span): Raku.Variable {
  return { kind: "Variable", sigil: "$", name: "$_", from: span.from, to: span.to };
}

/** Matchers that cannot see `$_`, so that it need not be bound for them. */
const TOPIC_BLIND = /Literal$|^(TypeName|Term|Variable|Words|WhateverCode|Whatever)$/;

function underTopic(
  cx: Context,
  left: Raku.Expression,
  right: Raku.Expression,
  build: (value: () => js.Expression) => js.Expression,
): js.Expression {
  if (left.kind === "Variable" && left.name === "$_") return build(() => topic(cx));
  if (!TOPIC_BLIND.test(right.kind)) return withTopic(cx, left, () => build(() => topic(cx)));
  return build(() => emit(cx, left));
}

/** `left ~~ right` */
export function emitSmartmatch(cx: Context, left: Raku.Expression, right: Raku.Expression): js.Expression {
  return (
    emitRegexSmartmatch(cx, left, right) ??
    underTopic(cx, left, right, (value) => cx.call("smartmatch", value(), emit(cx, right)))
  );
}

/** Whether `left ~~ right` is true, as a JS boolean. */
export function emitMatchCondition(
  cx: Context,
  left: Raku.Expression,
  right: Raku.Expression,
): js.Expression {
  const match = emitRegexSmartmatch(cx, left, right);
  if (match) return truthy(cx, match);
  const inline = cx.optimize ? emitInlineMatch(cx, left, withoutParentheses(right)) : undefined;
  if (inline) return js.known(inline, "boolean");
  return js.known(
    underTopic(cx, left, right, (value) => cx.call("matches", value(), emit(cx, right))),
    "boolean",
  );
}

/** A `where` clause as a block that tells whether its argument matches. */
export function emitMatcherCode(cx: Context, matcher: Raku.Expression): js.Expression {
  if (matcher.kind === "Block" || matcher.kind === "WhateverCode") return emit(cx, matcher);
  return emitTopicBlock(cx, matcher, () => emitMatchCondition(cx, topicVariable(matcher), matcher));
}
