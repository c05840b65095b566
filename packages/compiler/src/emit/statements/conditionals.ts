import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { ProceedFrame, SucceedFrame, Target } from "../frames.ts";
import { fromItem, truthy } from "../modes.ts";
import { emitCondition } from "../operators/logic.ts";
import { emitMatchCondition, topicVariable } from "../operators/smartmatch.ts";
import { topic } from "../variables/implicit.ts";
import { emitBody, type EmittedBody, takesArguments } from "./bodies.ts";
import { catchingUnwind, findJump } from "./jumps.ts";
import { deliverTerm } from "./positions.ts";

export function emitIf(cx: Context, node: Raku.If, target: Target, isTerm: boolean): js.Statement[] {
  const { branches, otherwise } = node;
  const isWith = ({ test }: Raku.Branch): boolean => test.startsWith("with");
  const keepsValue = (branch: Raku.Branch): boolean =>
    isWith(branch) ||
    takesArguments(branch.body) ||
    (branch === branches.at(-1) && otherwise !== undefined && takesArguments(otherwise));
  const tested = branches.some(keepsValue) ? cx.temp() : js.undefinedValue();
  const run = (body: Raku.Body, topicalizes: boolean): EmittedBody =>
    emitBody(cx, body, target, { args: [tested], topicalizes, isTerm });

  const arms = branches.map((branch) => {
    const plain = keepsValue(branch) ? undefined : emitCondition(cx, branch.condition);
    const body = run(branch.body, isWith(branch));
    const last = branch === branches.at(-1) && otherwise ? run(otherwise, isWith(branch)) : undefined;
    const test = (): js.Expression => {
      const mode = body.needs === "value" ? (last?.needs ?? "value") : body.needs;
      const saved = js.assign(tested, emit(cx, branch.condition, mode));
      const value = mode === "value" ? saved : fromItem(cx, saved, "value");
      return isWith(branch) ? cx.call("defined", value) : truthy(cx, value);
    };
    const holds = plain ?? test();
    return {
      test: branch.test === "unless" || branch.test === "without" ? js.not(holds) : holds,
      body,
      last,
    };
  });
  const fallback = arms[arms.length - 1].last?.statements ?? deliverTerm(cx, target, "Empty");
  return arms.reduceRight((rest, { test, body }) => [js.ifThen(test, body.statements, rest)], fallback);
}

export function emitGiven(cx: Context, node: Raku.Given, target: Target, isTerm: boolean): js.Statement[] {
  const given = cx.temp();
  const { statements, needs } = emitBody(cx, node.body, target, { args: [given], topicalizes: true, isTerm });
  return [js.statement(js.assign(given, emit(cx, node.topic, needs))), js.block(statements)];
}

/** Lets each `when` among a block's own statements leave the block. */
export function withSucceed(
  cx: Context,
  block: Raku.Block,
  target: Target,
  succeed: (() => js.Statement[]) | undefined,
  emitStatements: () => js.Statement[],
): js.Statement[] {
  if (!succeed && !block.statements.some((each) => each.kind === "When" && !each.modifier))
    return emitStatements();
  let label: js.Identifier | undefined;
  const leave =
    succeed ?? ((): js.Statement[] => (target.exits ? [] : [js.breakTo((label ??= cx.name("given")))]));
  const frame: SucceedFrame = { kind: "succeed", parent: cx.jumps, fn: cx.fn, target, leave };
  let body = cx.within({ jumps: frame }, emitStatements);
  if (frame.token) body = catchingUnwind(cx, frame.token, body, target, leave());
  return label ? [js.labeled(label, js.block(body))] : body;
}

export function emitWhen(cx: Context, node: Raku.When, target: Target): js.Statement[] {
  const test = node.matcher && emitMatchCondition(cx, topicVariable(node), node.matcher);
  const options = { args: takesArguments(node.body) ? [topic(cx, "item")] : [], topicalizes: false };
  const enclosing = node.modifier ? undefined : findJump(cx, "succeed");
  if (enclosing === undefined || enclosing.fn !== cx.fn) {
    return [
      js.ifThen(
        test ?? js.literal(true),
        emitBody(cx, node.body, target, options).statements,
        deliverTerm(cx, target, "Empty"),
      ),
    ];
  }
  let label: js.Identifier | undefined;
  const frame: ProceedFrame = {
    kind: "proceed",
    parent: cx.jumps,
    fn: cx.fn,
    jump: () => js.breakTo((label ??= cx.name("when"))),
  };
  const { statements } = cx.within({ jumps: frame }, () =>
    emitBody(cx, node.body, enclosing.target, options),
  );
  const body = [...statements, ...enclosing.leave()];
  const branch = test ? js.ifThen(test, body) : js.block(body);
  return [
    label ? js.labeled(label, branch) : branch,
    ...(test || label ? deliverTerm(cx, target, "False") : []),
  ];
}
