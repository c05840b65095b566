// `return`, `next` and their kin: a JS jump inside one function, and a throw across a closure.
import type * as Raku from "../../ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { emitArguments, isFlattening } from "../calls/arguments.ts";
import { asOperands, isUserSub } from "../calls/sub-call.ts";
import { type Context, emitted } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { BlockFrame, JumpFrame, LoopFrame, RoutineFrame, SucceedFrame, Target } from "../frames.ts";
import { detached, fromItem } from "../modes.ts";
import { emitInto } from "./positions.ts";

const LOOP_VERBS = new Set(["next", "last", "redo"]);
const JUMPS = new Set([
  ...LOOP_VERBS,
  "return",
  "return-rw",
  "fail",
  "succeed",
  "proceed",
  "nextsame",
  "nextwith",
]);

export function isJump(cx: Context, node: Raku.Expression): boolean {
  return node.kind === "Call" && JUMPS.has(node.name) && !isUserSub(cx, node.name);
}

export function findJump<Kind extends JumpFrame["kind"]>(
  cx: Context,
  kind: Kind,
): Extract<JumpFrame, { kind: Kind }> | undefined {
  let frame = cx.jumps;
  while (frame !== undefined && frame.kind !== kind) frame = frame.parent;
  return frame as Extract<JumpFrame, { kind: Kind }> | undefined;
}

export function enclosingRoutine(cx: Context): RoutineFrame | undefined {
  return findJump(cx, "routine");
}

/** Catches the `return` or `succeed` that a closure inside `body` throws as `token`. */
export function catchingUnwind(
  cx: Context,
  token: js.Identifier,
  body: js.Statement[],
  target: Target,
  after: js.Statement[] = [],
): js.Statement[] {
  const thrown = cx.name("thrown");
  const value = js.method(token, "receive", thrown);
  const handler = [target.deliver(target.mode === "value" ? fromItem(cx, value, "value") : value), ...after];
  return [
    js.constVariable(token, cx.construct("Unwind")),
    js.tryBlock(body, [thrown, handler], [js.statement(js.method(token, "expire"))]),
  ];
}

function emitFailure(cx: Context, { arguments: args, from, to }: Raku.Call): js.Expression {
  if (args.length === 0)
    return cx.call("failAgain", emit(cx, { kind: "Variable", sigil: "$", name: "$!", from, to }));
  const { setup, positionals } = emitArguments(cx, args, () => "item");
  return js.sequence(...setup, cx.call("makeFailure", js.array(positionals)));
}

function refuseSecondResult(cx: Context, node: Raku.Call): void {
  const returns = enclosingRoutine(cx)?.declaration?.body.signature?.returns;
  const [only] = node.arguments;
  if (
    !returns ||
    (returns.kind === "TypeName" && returns.name !== "Nil") ||
    ("name" in only && only.name === "Nil")
  )
    return;
  const payload = `No return arguments allowed when return value ${cx.unit.source.slice(returns.from, returns.to)} is already specified in the signature`;
  throw new CompileError(node, "X::Comp::AdHoc", payload, { payload });
}

/** The value that a jump carries. */
function carried(cx: Context, node: Raku.Call): Raku.Expression {
  const { name, arguments: args, from, to } = node;
  if (name === "nextsame" || name === "nextwith") return { ...node, name: name.replace("next", "call") };
  if (name === "fail") return emitted(js.at(emitFailure(cx, node), node), node);
  if (args.length === 0) return emitted(coreTerm(cx, "Nil"), node);
  if (name === "return") refuseSecondResult(cx, node);
  if (args.length === 1 && isFlattening(args[0]))
    return emitted(cx.call("packFlattened", emit(cx, args[0].operand)), node, true);
  return args.length === 1 ? asOperands(args)[0] : { kind: "List", items: args, from, to };
}

/** The routine's target, which also records the value for the KEEP and UNDO phasers of the blocks being left. */
function leaving(cx: Context, routine: RoutineFrame, name: string): Target {
  const results: js.Identifier[] = [];
  for (let block: BlockFrame | undefined = cx.block; block && block !== routine.block; block = block.parent) {
    if (block.result) results.push(block.result);
  }
  // `return` strips a container, even in a routine that `is rw`.
  const mode = name === "return-rw" || name.startsWith("next") ? "container" : "item";
  const strip = (value: js.Expression): js.Expression => (mode === "item" ? detached(cx, value) : value);
  return {
    mode,
    exits: true,
    deliver: (value) =>
      routine.target.deliver(results.reduce((code, result) => js.assign(result, code), strip(value))),
  };
}

function loopFor(cx: Context, node: Raku.Call): LoopFrame | undefined {
  const [argument] = node.arguments;
  const label = argument?.kind === "Term" ? argument.binding : undefined;
  if (argument && label?.kind !== "label") return undefined;
  for (let frame = cx.jumps; frame; frame = frame.parent) {
    if (frame.kind === "loop" && (label === undefined || frame.label === label)) return frame;
  }
  return undefined;
}

/** A jump in statement position, when it stays inside this JS function. */
export function emitJump(cx: Context, node: Raku.Call): js.Statement[] | undefined {
  if (!isJump(cx, node)) return undefined;
  const { name } = node;
  if (LOOP_VERBS.has(name)) {
    const loop = loopFor(cx, node);
    return loop?.fn === cx.fn && !cx.facts.mentions.has("CONTROL") ? [loop.jump(name as "next")] : undefined;
  }
  const frame = findJump(cx, name === "proceed" || name === "succeed" ? name : "routine");
  if (frame?.fn !== cx.fn) return undefined;
  if (frame.kind === "proceed") return [frame.jump()];
  if (frame.kind === "succeed") return [...emitInto(cx, carried(cx, node), frame.target), ...frame.leave()];
  return emitInto(cx, carried(cx, node), leaving(cx, frame, name));
}

function unwindTo(frame: RoutineFrame | SucceedFrame, value: js.Expression): js.Expression {
  frame.token ??= js.id(frame.fn.names.fresh(frame.kind === "routine" ? "returning" : "succeeding"));
  return js.method(frame.token, "send", value);
}

/** A jump anywhere else. */
export function emitThrownJump(cx: Context, node: Raku.Call): js.Expression | undefined {
  const { name } = node;
  if (!JUMPS.has(name)) return undefined;
  if (LOOP_VERBS.has(name)) {
    const loop = loopFor(cx, node);
    if (loop) loop.catches = true;
    else cx.hasLooseLoopControl = true;
    return cx.call("throwLoopControl", js.literal(name), ...node.arguments.map((label) => emit(cx, label)));
  }
  if (name === "proceed" && findJump(cx, name))
    return cx.notImplemented("proceed inside an expression or a closure");
  if (name === "proceed") return cx.call("strayJump", js.literal(name), coreTerm(cx, "Nil"));
  const frame = findJump(cx, name === "succeed" ? name : "routine");
  const value = emit(cx, carried(cx, node), name === "return-rw" ? "container" : "item");
  if (frame) return unwindTo(frame, value);
  if (name === "fail") return cx.call("fatal", value);
  return name.startsWith("next") ? value : cx.call("strayJump", js.literal(name.replace("-rw", "")), value);
}
