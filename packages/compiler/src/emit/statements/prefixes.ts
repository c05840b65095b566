import type * as Raku from "../../ast/index.ts";
import { callMethod } from "../calls/method-call.ts";
import { emitConcurrentPrefix } from "../concurrency/index.ts";
import { type Context, emitted } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { assigning, type Mode, SINK, type Target } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { onlyOnce, stateVariable } from "../variables/assignment.ts";
import { specialVariable, withNewTopic } from "../variables/implicit.ts";
import { writeLocal } from "../variables/locals.ts";
import { handling } from "./handlers.ts";
import { emitLazyLoop } from "./loops.ts";
import { deliverTerm, emitAsExpression, inlineStatements } from "./positions.ts";
import { emitStatement } from "./statement.ts";

const INLINE = new Set(["do", "try", "sink", "quietly"]);

export function isInlinePrefix(node: Raku.Expression): boolean {
  return node.kind === "StatementPrefix" && INLINE.has(node.keyword);
}

/** The statement after a prefix. It may be put in JS braces or a function of its own. */
export function emitOperand(cx: Context, body: Raku.Statement, target: Target): js.Statement[] {
  return withNewTopic(cx, () => emitStatement(cx, body, target, true), false)[0];
}

/** A JS generator function whose body can suspend. `key` is the node that it is made from. */
export function emitGenerator(cx: Context, key: object, build: () => js.Statement[]): js.Expression {
  const fn = cx.newFunction(key);
  const body = cx.within({ fn, suspension: "yield" }, build);
  return { ...js.func(undefined, [], [...fn.declarations(), ...body], true), rakuKind: "block" };
}

export function emitGather(cx: Context, key: object, build: () => js.Statement[]): js.Expression {
  return cx.call("gather", emitGenerator(cx, key, build));
}

function emitTry(cx: Context, { body }: Raku.StatementPrefix, target: Target): js.Statement[] {
  const error = specialVariable(cx, "$!");
  const hasCatch =
    body.kind === "BlockStatement" &&
    body.block.statements.some((each) => each.kind === "Handler" && each.name === "CATCH");
  if (hasCatch) {
    const checked: Target = { ...target, deliver: (value) => target.deliver(cx.call("fatal", value)) };
    return cx.within({ fatal: true }, () => emitOperand(cx, body, target.mode === "sink" ? target : checked));
  }
  const succeeded = js.statement(writeLocal(cx, error, coreTerm(cx, "Any")));
  const value = cx.temp();
  const inner = target.mode === "sink" ? SINK : assigning(value, target.mode);
  const attempt = cx.within({ fatal: true }, () => emitOperand(cx, body, inner));
  attempt.push(
    ...(target.mode === "sink"
      ? [succeeded]
      : [js.statement(cx.call("fatal", value)), succeeded, target.deliver(value)]),
  );
  const recover = (exception: js.Expression): js.Statement[] => [
    js.statement(writeLocal(cx, error, exception)),
    ...deliverTerm(cx, target, "Nil"),
  ];
  return handling(cx, [js.literal("CATCH")], attempt, recover);
}

/** Unlike a statement on its own, the operand of `sink` is sunk even when it is a variable. */
function emitSinking(cx: Context, body: Raku.Statement): js.Statement[] {
  if (body.kind !== "ExpressionStatement" || body.expression.kind !== "Variable")
    return emitOperand(cx, body, SINK);
  return [js.statement(cx.call("sink", emit(cx, body.expression)))];
}

export function emitPrefixInto(cx: Context, node: Raku.StatementPrefix, target: Target): js.Statement[] {
  switch (node.keyword) {
    case "try":
      return emitTry(cx, node, target);
    case "sink":
      return [...emitSinking(cx, node.body), ...deliverTerm(cx, target, "Nil")];
    case "quietly":
      return handling(
        cx,
        [js.literal("CONTROL"), cx.runtime("muteWarning")],
        emitOperand(cx, node.body, target),
        (caught) => [js.statement(caught)],
      );
    default:
      return emitOperand(cx, node.body, target);
  }
}

export function emitStatementPrefix(cx: Context, node: Raku.StatementPrefix, mode: Mode): js.Expression {
  const { keyword, body } = node;
  const value = (as: Mode): js.Expression =>
    inlineStatements(cx, as, (target) => emitOperand(cx, body, target));
  switch (keyword) {
    case "gather":
      return emitGather(cx, node, () => emitOperand(cx, body, SINK));
    case "lazy": {
      const isLoop = body.kind === "For" || body.kind === "While" || body.kind === "Loop";
      return callMethod(
        cx,
        emitted(isLoop ? emitLazyLoop(cx, body) : value("value"), node),
        "lazy",
        [],
        node,
        mode,
      );
    }
    case "eager":
      return callMethod(cx, emitted(value("value"), node), "eager", [], node, mode);
    case "hyper":
    case "race":
      return body.kind === "For"
        ? value(mode)
        : callMethod(cx, emitted(value("value"), node), keyword, [], node, mode);
    case "once": {
      const result = stateVariable(cx, body, "once");
      return fromItem(
        cx,
        onlyOnce(cx, node, () => js.assign(result, value("item")), result),
        mode,
      );
    }
    case "start":
    case "supply":
    case "react":
      return emitConcurrentPrefix(cx, node, mode);
    default:
      return emitAsExpression(cx, node, mode);
  }
}
