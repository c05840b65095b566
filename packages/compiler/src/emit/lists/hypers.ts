// `-« @list`, `@list».method` and their kin.
import { NODAL } from "@rakujs/runtime/metaops/nodal.ts";
import { walk } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { isFlattening } from "../calls/arguments.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { emitLambda, emitWhateverArgument } from "../routines/closures.ts";
import { findTrait } from "../variables/declarations.ts";
import { findBinding } from "../variables/implicit.ts";

export function emitOperand(cx: Context, node: Raku.Operand, mode: Mode): js.Expression {
  return emitWhateverArgument(cx, node, mode);
}

/** The parts of an operation that are evaluated once, rather than for each element. */
class SharedParts {
  readonly names: js.Identifier[] = [];
  readonly values: js.Expression[] = [];

  constructor(readonly cx: Context) {}

  share(node: Raku.Expression, mode: Mode): Raku.Emitted {
    this.values.push(emit(this.cx, node, mode));
    this.names.push(this.cx.name("shared"));
    return emitted(this.names[this.names.length - 1], node, mode !== "value");
  }

  argument = (node: Raku.Expression): Raku.Expression =>
    /Literal$|^(Variable|Pair|Block|WhateverCode|Whatever|Regex|Words)$/.test(node.kind) || isFlattening(node)
      ? node
      : this.share(node, "item");
}

function withSharedParts(
  operation: Raku.HyperPostfix["operation"],
  shared: SharedParts,
): Raku.HyperPostfix["operation"] {
  if (operation.kind === "Subscript")
    return { ...operation, indices: operation.indices.map(shared.argument) };
  if (operation.kind !== "MethodCall") return operation;
  let { method } = operation;
  if (method.by === "code") method = { ...method, code: shared.share(method.code, "value") };
  else if (method.by === "string") method = { ...method, name: shared.share(method.name, "value") };
  return { ...operation, method, arguments: operation.arguments.map(shared.argument) };
}

/** For a call of the program's own sub, whether that `is nodal`. */
function declaredNodality(cx: Context, operation: Raku.HyperPostfix["operation"]): boolean | undefined {
  const callee =
    operation.kind === "MethodCall" && operation.method.by === "code" ? operation.method.code : undefined;
  const declaration =
    callee?.kind === "Variable" ? (callee.binding ?? findBinding(cx, callee.name))?.declaration : undefined;
  return declaration?.kind === "RoutineDeclaration"
    ? findTrait(declaration, "nodal") !== undefined
    : undefined;
}

function emitNodality(cx: Context, operation: Raku.HyperPostfix["operation"]): js.Expression {
  if (operation.kind !== "MethodCall") return js.literal(operation.kind === "Subscript");
  const { method } = operation;
  if (method.by === "name") return js.literal(NODAL.has(method.name));
  return method.by === "code" || method.by === "string"
    ? cx.call("isNodal", emit(cx, method.by === "code" ? method.code : method.name))
    : js.literal(false);
}

export function emitHyperPostfix(cx: Context, node: Raku.HyperPostfix): js.Expression {
  const operands: Raku.Operand[] = [];
  walk(node.operation, (part) => {
    if (part.kind === "Operand") operands.push(part);
    if (part.kind === "HyperPostfix")
      walk(part.target, (inner) => void (inner.kind === "Operand" && operands.push(inner)));
    return part.kind !== "HyperPostfix";
  });
  const target = emit(cx, node.target);
  const shared = new SharedParts(cx);
  const operation = withSharedParts(node.operation, shared);
  const visit = emitLambda(cx, operands.slice(0, 1), "Block", () => emit(cx, operation, "item"));
  const nodal = declaredNodality(cx, node.operation);
  const apply = (list: js.Expression) =>
    cx.call("hyperUnary", visit, list, nodal === undefined ? emitNodality(cx, operation) : js.literal(nodal));
  if (shared.names.length === 0) return apply(target);
  const list = cx.name("list");
  return js.call(js.arrow([list, ...shared.names], apply(list)), target, ...shared.values);
}

export function emitHyperPrefix(cx: Context, node: Raku.Prefix): js.Expression {
  const operand: Raku.Operand = { kind: "Operand", from: node.from, to: node.to };
  const operation = emitLambda(cx, [operand], "Block", () =>
    emit(cx, { ...node, hyper: false, operand }, "item"),
  );
  return cx.call("hyperUnary", operation, emit(cx, node.operand), js.literal(false));
}
