// The bodies of control statements, which run inline and may take what the statement found as arguments.
import { argumentMode, arityOf, isPositional } from "../../analyze/signatures.ts";
import { contains } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import type { Mode, Target } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { bindValues } from "../routines/binder.ts";
import { declareImplicit, withNewTopic } from "../variables/implicit.ts";
import { identifierOf, type Local } from "../variables/locals.ts";
import { type BlockOptions, emitBlock } from "./block.ts";
import { emitStatement } from "./statement.ts";

export interface BodyOptions extends BlockOptions {
  /** The JS variables that hold its arguments, as Items. Any but the first may be `undefined`. */
  args: js.Expression[];
  /** Without a signature, the first argument becomes `$_`. */
  topicalizes: boolean;
  isTerm?: boolean;
}

export interface EmittedBody {
  statements: js.Statement[];
  /** How much of its arguments it observes. */
  needs: Mode;
}

export function takesArguments(body: Raku.Body): boolean {
  return body.kind === "Block" && arityOf(body.signature).max > 0;
}

function bindTopic(cx: Context, local: Local, item: js.Expression): js.Statement[] {
  return local.used ? [js.letVariable(identifierOf(local), fromItem(cx, item, local.needs))] : [];
}

export function emitBody(cx: Context, body: Raku.Body, target: Target, options: BodyOptions): EmittedBody {
  const { args, topicalizes, isTerm, wrap } = options;
  if (body.kind !== "Block") {
    const run = (): js.Statement[] => {
      const statements = emitStatement(cx, body, target, isTerm);
      return wrap?.(statements, cx.block) ?? statements;
    };
    // A frame of its own also keeps a `my` in the statement from becoming a `let` inside the braces.
    const [statements, local] = withNewTopic(cx, run, topicalizes);
    return {
      statements: [...(local ? bindTopic(cx, local, args[0]) : []), ...statements],
      needs: local?.needs ?? "value",
    };
  }
  const { signature } = body;
  if (signature) {
    const modes = signature.parameters.filter(isPositional).map(argumentMode);
    const unpacksRw = contains(signature, (node) => node.kind === "Parameter" && node.mode === "rw");
    const needs =
      modes.includes("container") || unpacksRw ? "container" : modes.includes("item") ? "item" : "value";
    const bind = (): js.Statement[] => bindValues(cx, signature, modes.length === 0 ? [] : args);
    return { statements: emitBlock(cx, body, target, { ...options, bind }), needs };
  }
  if (!topicalizes) return { statements: emitBlock(cx, body, target, options), needs: "value" };
  let local!: Local;
  const bind = (): js.Statement[] => {
    local = declareImplicit(cx, "$_", "alias");
    return [];
  };
  const statements = emitBlock(cx, body, target, { ...options, bind });
  return { statements: [...bindTopic(cx, local, args[0]), ...statements], needs: local.needs };
}
