import type * as Raku from "../../ast/index.ts";
import { emitWhenever } from "../concurrency/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { SINK, type Target } from "../frames.ts";
import { emitUse } from "../units/imports.ts";
import { emitBlock } from "./block.ts";
import { emitGiven, emitIf, emitWhen } from "./conditionals.ts";
import { emitHandler, emitResumable, mayResume } from "./handlers.ts";
import { emitLoop } from "./loops.ts";
import { deliverTerm, emitInto } from "./positions.ts";

function emitByKind(cx: Context, node: Raku.Statement, target: Target, isTerm: boolean): js.Statement[] {
  switch (node.kind) {
    case "ExpressionStatement":
      return emitInto(cx, node.expression, target);
    case "BlockStatement":
      return [js.block(emitBlock(cx, node.block, target))];
    case "If":
      return emitIf(cx, node, target, isTerm);
    case "Given":
      return emitGiven(cx, node, target, isTerm);
    case "When":
      return emitWhen(cx, node, target);
    case "While":
    case "Loop":
    case "For":
      return isTerm
        ? emitLoop(cx, node, target)
        : [...emitLoop(cx, node, SINK), ...deliverTerm(cx, target, "Nil")];
    case "Whenever":
      return emitWhenever(cx, node, target);
    case "Handler":
      emitHandler(cx, node);
      return deliverTerm(cx, target, "Nil");
    case "Use":
      emitUse(cx, node);
      return deliverTerm(cx, target, "Nil");
  }
}

/** A loop gives its values only where it stands as a term, as after `do`; elsewhere it gives Nil. */
export function emitStatement(
  cx: Context,
  node: Raku.Statement,
  target: Target,
  isTerm = false,
): js.Statement[] {
  const { fn } = cx;
  const { tempsInUse } = fn;
  const statements = emitByKind(cx, node, target, isTerm);
  fn.tempsInUse = tempsInUse;
  return statements.map((each) => js.at(each, node));
}

/** The last statement gives the value, even when that is a CATCH and so gives Nil. */
export function emitStatements(cx: Context, statements: Raku.Statement[], target: Target): js.Statement[] {
  const last = statements.length - 1;
  const emitOne = mayResume(cx, statements) ? emitResumable : emitStatement;
  const code = statements.flatMap((each, index) => emitOne(cx, each, index === last ? target : SINK));
  return last < 0 ? [...code, ...deliverTerm(cx, target, "Nil")] : code;
}
