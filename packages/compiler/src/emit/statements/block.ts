import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { BlockFrame, type JumpFrame, type Target } from "../frames.ts";
import { declarePad } from "../units/pads.ts";
import { declareImplicit, topic } from "../variables/implicit.ts";
import { identifierOf } from "../variables/locals.ts";
import { withSucceed } from "./conditionals.ts";
import { withHandlers } from "./handlers.ts";
import { capturingResult, phasersOf, withPhasers } from "./phasers.ts";
import { emitStatements } from "./statement.ts";

export interface BlockOptions {
  /** Declares and binds its parameters, inside its frame. */
  bind?(frame: BlockFrame): js.Statement[];
  /** The block that holds its declarations: for a package's body. */
  owner?: BlockFrame;
  /** Wraps its statements, with their phasers and handlers. */
  wrap?(body: js.Statement[], frame: BlockFrame): js.Statement[];
  /** Emits something else in place of its statements. */
  body?(target: Target): js.Statement[];
  /** What a `when` does after its block, instead of leaving this one. */
  succeed?(): js.Statement[];
}

function isInLoop(jumps: JumpFrame | undefined): boolean {
  return jumps !== undefined && (jumps.kind === "loop" || isInLoop(jumps.parent));
}

function hasOwnTopic(block: BlockFrame | undefined): boolean {
  return (
    block !== undefined && block.scope === undefined && (block.implicit.size > 0 || hasOwnTopic(block.parent))
  );
}

/** The statements of a block. They declare JS variables, so the caller gives them braces. */
export function emitBlock(
  cx: Context,
  block: Raku.Block,
  target: Target,
  options: BlockOptions = {},
): js.Statement[] {
  const frame = new BlockFrame(block.scope, cx.block, cx.fn);
  // What a block that runs at most once declares can exist from the start, as Raku's compile time has it.
  const runsOnce =
    !options.bind &&
    cx.fn === cx.top.fn &&
    cx.block.owner === cx.top &&
    !isInLoop(cx.jumps) &&
    !hasOwnTopic(cx.block);
  frame.owner = options.owner ?? (runsOnce ? cx.top : frame);
  const body = emitBlockIn(cx, frame, block, target, options);
  return [...frame.prologue, ...(frame.hasDynamics ? restoringDynamicScope(cx, body) : body)];
}

/** Each block has a `$_` of its own, which starts as the one outside. That shows only if the block rebinds it. */
function shadowTopic(cx: Context, block: Raku.Block): void {
  const rebinds = block.statements.some(
    (each) =>
      each.kind === "ExpressionStatement" &&
      each.expression.kind === "Bind" &&
      each.expression.target.kind === "Variable" &&
      each.expression.target.name === "$_",
  );
  if (!rebinds || cx.block === cx.top) return;
  const outer = topic(cx, "container");
  const local = declareImplicit(cx, "$_", "alias");
  local.needs = "container";
  cx.block.owner.prologue.push(js.letVariable(identifierOf(local)));
  cx.block.entry.push(js.statement(js.assign(identifierOf(local), outer)));
}

/** All of a block but its prologue. */
export function emitBlockIn(
  cx: Context,
  frame: BlockFrame,
  block: Raku.Block,
  target: Target,
  options: BlockOptions,
): js.Statement[] {
  cx.blocks.set(block.scope, frame);
  frame.jumps = cx.jumps;
  frame.suspension = cx.suspension;
  return cx.within({ block: frame }, () => {
    if (!options.bind) shadowTopic(cx, block);
    const bound = options.bind?.(frame) ?? [];
    frame.prologue.push(...bound);
    const inner = capturingResult(cx, block, target);
    const emitBody = (): js.Statement[] =>
      options.body?.(inner) ?? emitStatements(cx, block.statements, inner);
    let body = withSucceed(cx, block, inner, options.succeed, emitBody);
    body = withPhasers(cx, withHandlers(cx, body, target));
    body = options.wrap?.(body, frame) ?? body;
    // Only a loop has a first time; any other block runs its FIRST on entry.
    frame.entry.push(...phasersOf(frame, "FIRST").flat());
    declarePad(cx);
    return [...frame.entry, ...body];
  });
}

export function restoringDynamicScope(cx: Context, body: js.Statement[]): js.Statement[] {
  const [saved, top] = [cx.name("callerScope"), js.member(cx.runtime("dynamicScope"), "top")];
  return [js.constVariable(saved, top), js.tryBlock(body, undefined, [js.statement(js.assign(top, saved))])];
}
