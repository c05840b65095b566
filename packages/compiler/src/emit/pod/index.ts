import type { Declaration, Variable } from "../../ast/index.ts";
import { notImplemented } from "../../diagnostics/catalogue.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";

/** A variable with the `=` twigil. The parser has already made `$=pod` an ordinary one. */
export function emitPodVariable(cx: Context, node: Variable): js.Expression {
  const { finish } = cx.unit.ast;
  if (node.name === "$=finish") return finish === undefined ? coreTerm(cx, "Mu") : js.literal(finish);
  const { type, message, attributes } = notImplemented(`Pod variable ${node.name}`);
  throw new CompileError(node, type, message, attributes);
}

/** Attaches a declaration's comment to its value. The statements must all be expression statements. */
export function emitDoc(_cx: Context, _node: Declaration, _value: () => js.Expression): js.Statement[] {
  return [];
}
