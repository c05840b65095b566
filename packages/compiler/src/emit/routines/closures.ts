// Blocks and WhateverCodes as values.
import { contains, type Node } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { BlockFrame, type Mode, returning } from "../frames.ts";
import { type BlockOptions, emitBlock } from "../statements/block.ts";
import { phasersOf } from "../statements/phasers.ts";
import { stateVariable } from "../variables/assignment.ts";
import { declareImplicit, topic } from "../variables/implicit.ts";
import { identifierOf, type Local, readLocal } from "../variables/locals.ts";
import { arityCheck } from "./binder.ts";
import { emitFunction, type FunctionShape, hasTwin } from "./function.ts";
import { asCode, emitInfo, sharedInfo } from "./info.ts";

/** Whatever iterates with a block runs its NEXT and LAST; FIRST runs inside it. */
function loopPhasers(cx: Context, node: Raku.Block): BlockOptions["wrap"] {
  return (body, frame) => {
    const [first, next, last] = (["FIRST", "NEXT", "LAST"] as const).map((name) => phasersOf(frame, name));
    if (first.length > 0) {
      const started = stateVariable(cx, node, "started", js.literal(false));
      frame.entry.push(
        js.ifThen(js.not(started), [js.statement(js.assign(started, js.literal(true))), ...first.flat()]),
      );
    }
    if (next.length + last.length === 0 || !frame.self) return body;
    const run = (phasers: js.Statement[][]): js.Expression | undefined =>
      phasers.length > 0 ? js.arrow([], phasers.reverse().flat()) : undefined;
    frame.entry.push(
      js.statement(
        js.assign(js.member(frame.self(), "phasers"), js.object({ next: run(next), last: run(last) })),
      ),
    );
    return body;
  };
}

/** A block without a signature takes an optional `$_`, which is otherwise the one outside. */
function emitTopicFunction(cx: Context, node: Raku.Block, isTwin: boolean): [js.Expression, Local] {
  const fn = cx.newFunction(node);
  let local!: Local;
  let name: js.Identifier | undefined;
  const body = cx.within({ fn, suspension: isTwin ? "yield" : "none" }, () => {
    const bind = (frame: BlockFrame): js.Statement[] => {
      local = declareImplicit(cx, "$_", "alias");
      frame.self = () => {
        name ??= js.id(fn.names.fresh("block"));
        return isTwin ? js.member(name, "plain") : name;
      };
      return [];
    };
    return emitBlock(cx, node, returning("item"), { bind, wrap: loopPhasers(cx, node) });
  });
  const parameter = identifierOf(local);
  const outer = local.used ? [js.statement(js.assign(parameter, topic(cx, local.needs), "??="))] : [];
  const code = js.at(js.func(name, [parameter], [...fn.declarations(), ...outer, ...body], isTwin), node);
  code.rakuKind = "block";
  return [code, local];
}

function hasState(cx: Context, node: Raku.Block): boolean {
  const isStateful = (each: Node): boolean =>
    each.kind === "StatementPrefix"
      ? each.keyword === "once"
      : each.kind === "VariableDeclaration" && each.declarator === "state";
  return (cx.facts.mentions.has("state") || cx.facts.mentions.has("once")) && contains(node, isStateful);
}

/** Each evaluation of a closure is a clone, with `state` variables of its own. */
export function withOwnState(cx: Context, node: Raku.Block, build: () => js.Expression): js.Expression {
  if (!hasState(cx, node)) return build();
  const fn = cx.newFunction();
  const block = new BlockFrame(undefined, cx.block, fn);
  const code = cx.within({ fn, block, suspension: "none" }, build);
  return js.call(js.arrow([], [...fn.declarations(), ...block.prologue, js.returnValue(code)]));
}

export function emitBlockCode(cx: Context, node: Raku.Block): js.Expression {
  return withOwnState(cx, node, () => emitClosure(cx, node));
}

function emitClosure(cx: Context, node: Raku.Block): js.Expression {
  const suspends = hasTwin(cx, node);
  if (node.signature) {
    const shape: FunctionShape = { block: node, kind: "Block", wrap: loopPhasers(cx, node) };
    const fn = emitFunction(cx, shape, "plain");
    return asCode(cx, shape, fn, suspends ? emitFunction(cx, shape, "twin") : undefined, emitInfo(cx, shape));
  }
  const [fn, local] = emitTopicFunction(cx, node, false);
  const code = suspends ? cx.call("suspending", fn, emitTopicFunction(cx, node, true)[0]) : fn;
  return js.pure(cx.call("code", wanting(cx, code, local.needs), sharedInfo(cx, "Block", 0, 1)));
}

/** Marks a function as wanting items, or even its arguments' own containers. */
function wanting(cx: Context, code: js.Expression, needs: Mode): js.Expression {
  return needs === "value" ? code : cx.call(needs === "container" ? "raw" : "rawItems", code);
}

const lambdaParameters = new WeakMap<object, Local>();
const inlinedOperands = new Map<object, js.Expression>();

/** Emits the body of a WhateverCode in place, with `values` for its stars. */
export function withOperands(
  stars: object[],
  values: js.Expression[],
  build: () => js.Expression,
): js.Expression {
  stars.forEach((star, index) => inlinedOperands.set(star, values[index]));
  try {
    return build();
  } finally {
    for (const star of stars) inlinedOperands.delete(star);
  }
}

/** A code object with no scope of its own. `operands` are the nodes that stand for its arguments. */
export function emitLambda(
  cx: Context,
  operands: (object | "$_")[],
  kind: "Block" | "WhateverCode",
  build: () => js.Expression,
): js.Expression {
  const fn = cx.newFunction();
  const block = new BlockFrame(undefined, cx.block, fn);
  return cx.within({ fn, block, suspension: "none" }, () => {
    const locals = operands.map((operand) => {
      const local = declareImplicit(cx, operand === "$_" ? operand : "$star", "alias");
      if (operand !== "$_") lambdaParameters.set(operand, local);
      return local;
    });
    block.implicit.delete("$star");
    const value = build();
    const needs =
      (["container", "item"] as const).find((mode) => locals.some((each) => each.needs === mode)) ?? "value";
    const bare = needs === "value" ? [] : locals.filter((each) => each.needs === "value").map(identifierOf);
    const count = operands.length;
    const body = [
      ...(kind === "WhateverCode"
        ? arityCheck(cx, js.member(js.id("arguments"), "length"), count, count, {})
        : []),
      ...bare.map((name) => js.statement(js.assign(name, cx.call("val", name)))),
      ...block.prologue,
      js.returnValue(value),
    ];
    const code = js.func(undefined, locals.map(identifierOf), [...fn.declarations(), ...body]);
    code.rakuKind = "block";
    return js.pure(cx.call("code", wanting(cx, code, needs), sharedInfo(cx, kind, count, count)));
  });
}

/** A block of one argument, `$_`. */
export function emitTopicBlock(cx: Context, span: Raku.Span, build: () => js.Expression): js.Expression {
  return js.at(emitLambda(cx, ["$_"], "Block", build), span);
}

export function emitWhateverCode(cx: Context, node: Raku.WhateverCode): js.Expression {
  const code = emitLambda(cx, node.parameters, "WhateverCode", () => emit(cx, node.body, "item"));
  return node.hyper ? cx.call("hyperWhatever", code) : code;
}

export function emitWhateverArgument(
  cx: Context,
  node: Raku.WhateverArgument | Raku.Operand,
  mode: Mode,
): js.Expression {
  return inlinedOperands.get(node) ?? readLocal(cx, lambdaParameters.get(node) as Local, mode);
}
