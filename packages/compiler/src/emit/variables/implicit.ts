// `$_`, `$/`, `$!`, `%_` and `self`, which exist without being declared.
import type { Expression } from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { BlockFrame, type Mode } from "../frames.ts";
import { createLocal, identifierOf, type Local, localOf, readLocal, storage } from "./locals.ts";

export function declareImplicit(cx: Context, name: string, form: Local["form"], block = cx.block): Local {
  const binding: Binding = { name, kind: "variable", scope: cx.unit.ast.body.scope };
  block.implicit.set(name, binding);
  return createLocal(cx, binding, block.owner, form);
}

/** The nearest binding of a name, implicit or declared. */
export function findBinding(
  cx: Context,
  name: string,
  from: BlockFrame | "outside" = cx.block,
): Binding | undefined {
  for (let block = from === "outside" ? undefined : from; block !== undefined; block = block.parent) {
    const found = block.scope?.bindings.get(name) ?? block.implicit.get(name);
    if (found) return found;
  }
  return cx.top.scope?.parent?.lookup(name);
}

/** `$_`, `$/` or `$!`. Each routine has its own, which is declared on first use. */
export function specialVariable(cx: Context, name: "$_" | "$/" | "$!"): Local {
  let block = cx.block;
  for (; ; block = block.parent) {
    const found = block.implicit.get(name) ?? block.scope?.bindings.get(name);
    if (found) return localOf(cx, found);
    if (block.isRoutine || block.parent === undefined) break;
  }
  const outer = block === cx.top ? block.scope?.parent?.lookup(name) : undefined;
  if (outer) return localOf(cx, outer);
  const local = declareImplicit(cx, name, "variable", block);
  const initial = coreTerm(cx, name === "$_" ? "Any" : "Nil");
  block.owner.prologue.unshift(
    cx.later(() => js.letVariable(identifierOf(local), storage(cx, local, initial))),
  );
  return local;
}

export function topic(cx: Context, mode: Mode = "value"): js.Expression {
  return readLocal(cx, specialVariable(cx, "$_"), mode);
}

/** Runs `emitBody` with a new `$_`, and gives that too: its `needs` then say how to bind it. */
export function withNewTopic<Result>(
  cx: Context,
  emitBody: () => Result,
  hasTopic = true,
): [Result, Local | undefined] {
  const block = new BlockFrame(undefined, cx.block, cx.fn);
  block.owner = cx.block.owner;
  return cx.within({ block }, () => {
    const local = hasTopic ? declareImplicit(cx, "$_", "alias") : undefined;
    return [emitBody(), local];
  });
}

/** An expression that is evaluated with `$_` bound to `value`. */
export function withTopic(cx: Context, value: Expression, emitBody: () => js.Expression): js.Expression {
  const [body, local] = withNewTopic(cx, emitBody);
  const bound = emit(cx, value, local?.needs);
  if (!local?.used) return js.sequence(bound, body);
  cx.block.owner.prologue.push(js.letVariable(identifierOf(local)));
  return js.sequence(js.assign(identifierOf(local), bound), body);
}
