import type { Block, Declaration, DeclaratorDoc, Variable } from "../../ast/index.ts";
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

export function docLiteral(doc: DeclaratorDoc | undefined): js.Expression | undefined {
  return (
    doc &&
    js.object(Object.entries(doc).map(([key, text]): [string, js.Expression] => [key, js.literal(text)]))
  );
}

/** `value`, with the comments of the declaration or block that it was made from. */
export function withDoc(cx: Context, { doc }: Declaration | Block, value: js.Expression): js.Expression {
  return doc ? cx.call("documented", value, docLiteral(doc)!) : value;
}

/** Attaches a declaration's comment to its value. The statements are all expression statements. */
export function emitDoc(cx: Context, node: Declaration, value: () => js.Expression): js.Statement[] {
  return node.doc ? [js.statement(withDoc(cx, node, value()))] : [];
}
