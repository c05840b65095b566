import { callKey } from "../../analyze/suspension.ts";
import { contains, type Node } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { SINK, type Target } from "../frames.ts";
import { declareImplicit, withNewTopic } from "../variables/implicit.ts";
import { identifierOf, storage } from "../variables/locals.ts";
import { emitBlock } from "./block.ts";
import { deliverTerm } from "./positions.ts";
import { emitStatement, emitStatements } from "./statement.ts";

/** A CATCH, CONTROL or QUIT block as a JS function of the exception, which tells whether it was handled. */
export function emitHandlerFunction(cx: Context, node: Raku.Handler): js.Expression {
  const fn = cx.newFunction(node);
  return cx.within({ fn, suspension: "none", segment: {}, fatal: false }, () => {
    const exception = cx.name("exception");
    const body = emitBlock(cx, node.block, SINK, {
      bind: () =>
        ["$_", "$!"].map((name) => {
          const local = declareImplicit(cx, name, "variable");
          return cx.later(() =>
            local.used ? js.letVariable(identifierOf(local), storage(cx, local, exception)) : js.empty(),
          );
        }),
      succeed: () => [js.returnValue(js.literal(true))],
      // It is unhandled only if the block runs to its end.
      body: () => [...emitStatements(cx, node.block.statements, SINK), js.returnValue(js.literal(false))],
    });
    return js.arrow([exception], [...fn.declarations(), ...body, js.returnValue(js.literal(true))]);
  });
}

export function emitHandler(cx: Context, node: Raku.Handler): void {
  const { name } = node;
  // A `whenever` takes its own QUIT blocks; no other block is ever quit.
  if (name === "QUIT") return;
  if (cx.block.handlers.some((handler) => handler.name === name)) {
    throw new CompileError(node, "X::Phaser::Multiple", `Only one ${name} block is allowed`, { block: name });
  }
  cx.block.handlers.push({ name, code: emitHandlerFunction(cx, node) });
}

/** Runs `body` under a handler, and `recover` with the exception once that has handled one. */
export function handling(
  cx: Context,
  handler: js.Expression[],
  body: js.Statement[],
  recover: (exception: js.Expression) => js.Statement[],
): js.Statement[] {
  const [frame, thrown] = [cx.name("handler"), cx.name("thrown")];
  const leave = js.assign(js.member(cx.runtime("dynamicScope"), "top"), js.member(frame, "parent"));
  return [
    js.constVariable(frame, cx.call("pushHandler", ...handler)),
    js.tryBlock(body, [thrown, recover(cx.call("caught", frame, thrown))], [js.statement(leave)]),
  ];
}

/** Puts the current block's CATCH and CONTROL around its statements. */
export function withHandlers(cx: Context, statements: js.Statement[], target: Target): js.Statement[] {
  const recover = (exception: js.Expression): js.Statement[] => [
    js.statement(exception),
    ...deliverTerm(cx, target, "Nil"),
  ];
  return cx.block.handlers.reduce(
    (body, { name, code }) => handling(cx, [js.literal(name), code], body, recover),
    statements,
  );
}

export function mayResume(cx: Context, statements: Raku.Statement[]): boolean {
  const resumes = (node: Node): boolean => callKey(node) === ".resume";
  return (
    cx.facts.mentions.has("resume") &&
    statements.some((each) => each.kind === "Handler" && each.name === "CATCH" && contains(each, resumes))
  );
}

/** The runtime cannot go on from most of its own errors, so resuming one goes on from the next statement here. */
export function emitResumable(cx: Context, node: Raku.Statement, target: Target): js.Statement[] {
  if (node.kind === "Handler") return emitStatement(cx, node, target);
  const [code] = withNewTopic(cx, () => emitStatement(cx, node, target), false);
  const thrown = cx.name("thrown");
  const recover = [js.statement(cx.call("resumedLate", thrown)), ...deliverTerm(cx, target, "Nil")];
  return code.length === 0 ? [] : [js.tryBlock(code, [thrown, recover])];
}
