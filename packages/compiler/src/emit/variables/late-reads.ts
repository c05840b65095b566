// An operand is passed as its container, so a later operand that assigns to it changes what the operator sees.
// JavaScript reads from left to right, so in such code the later operands are evaluated first.
import { contains, type Node } from "../../analyze/walk.ts";
import { writtenBy } from "../../analyze/writes.ts";
import type * as Raku from "../../ast/index.ts";
import { isFlattening, isNamed } from "../calls/arguments.ts";
import { isUserSub } from "../calls/sub-call.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";

/** Nodes whose evaluation has no effect. */
export const INERT = /Literal$|^(Variable|Term|TypeName|Block|WhateverCode|Whatever|Self|Attribute|Emitted)$/;

/** How many of the following operands are looked at, which keeps a long list linear. */
const REACH = 8;

function runsUserCode(cx: Context, node: Node): boolean {
  if (node.kind === "Call") return isUserSub(cx, node.name);
  if (node.kind !== "MethodCall") return node.kind === "Invoke";
  return node.method.by !== "name" || cx.facts.methods.has(node.method.name);
}

/** Whether evaluating `later` may assign to what `operand` names. */
export function isChangedBy(cx: Context, operand: Raku.Expression, later: unknown): boolean {
  if (operand.kind === "Subscript") return contains(later, (node) => runsUserCode(cx, node));
  if ((operand.kind !== "Variable" && operand.kind !== "Attribute") || operand.sigil !== "$") return false;
  const isShared =
    operand.kind === "Attribute" ||
    (operand.binding !== undefined && cx.facts.sharedWrites.has(operand.binding));
  return contains(later, (node) => {
    const target = writtenBy(node);
    return (
      (target?.kind === operand.kind && target.name === operand.name) || (isShared && runsUserCode(cx, node))
    );
  });
}

export function hasVariableChangedLater(cx: Context, nodes: Raku.Expression[]): boolean {
  return nodes.some(
    (node, index) =>
      node.kind !== "Subscript" && isChangedBy(cx, node, nodes.slice(index + 1, index + REACH)),
  );
}

/** Evaluates a node now, as part of `setup`, and gives what stands for its result. */
export function evaluatedEarly(
  cx: Context,
  node: Raku.Expression,
  mode: Mode,
  setup: js.Expression[],
): Raku.Expression {
  if (INERT.test(node.kind)) return node;
  const [first, again] = cx.save(emit(cx, node, mode));
  setup.push(first);
  return emitted(again, node, mode !== "value");
}

export function readVariablesLast(
  cx: Context,
  args: Raku.Expression[],
  setup: js.Expression[],
): Raku.Expression[] {
  return hasVariableChangedLater(cx, args)
    ? args.map((node) => evaluatedEarly(cx, node, "item", setup))
    : args;
}

/** The rule in full, for accessors and elements too. It makes containers, so it is kept for output. */
export function readContainersLast(
  cx: Context,
  args: Raku.Argument[],
  setup: js.Expression[],
): Raku.Argument[] {
  const first = args.findIndex(({ kind }) => kind === "MethodCall" || kind === "Subscript");
  const mayChange = contains(args.slice(first + 1), ({ kind }) =>
    /^(Call|Assignment|Postfix|Invoke)$/.test(kind),
  );
  if (first < 0 || !mayChange || args.some((node) => isNamed(node) || isFlattening(node))) return args;
  return args.map((node) => evaluatedEarly(cx, node, "container", setup));
}

/** For arithmetic and concatenation, which are not emitted as calls. */
export function emitRightFirst(cx: Context, node: Raku.Expression, mode: Mode): js.Expression | undefined {
  if (node.kind !== "Infix" || node.operator.kind !== "plain" || !/^[-+*/~%]$/.test(node.operator.symbol))
    return undefined;
  if (INERT.test(node.right.kind) || !hasVariableChangedLater(cx, [node.left, node.right])) return undefined;
  const setup: js.Expression[] = [];
  const right = evaluatedEarly(cx, node.right, "value", setup);
  return js.sequence(...setup, emit(cx, { ...node, right }, mode));
}
