// A JS engine parses nested calls by recursion, so a sum of thousands of terms is evaluated a stretch at a time.
import type { Expression } from "../ast/index.ts";
import { type Context, emitted } from "./context.ts";
import * as js from "./estree.ts";
import { emit } from "./expression.ts";
import type { Mode } from "./frames.ts";

export const STRETCH = 50;

/** The operand that is evaluated first, in the nodes that chain to the left. */
function firstOperand(node: Expression): Expression | undefined {
  if (node.kind === "Infix")
    return node.operator.kind === "plain" &&
      node.operator.associativity === "left" &&
      node.operator.symbol !== "xx"
      ? node.left
      : undefined;
  return node.kind === "MethodCall" && node.modifier === undefined ? node.invocant : undefined;
}

function withFirstOperand(node: Expression, operand: Expression): Expression {
  return node.kind === "Infix" ? { ...node, left: operand } : ({ ...node, invocant: operand } as Expression);
}

export function emitLongChain(cx: Context, node: Expression, mode: Mode): js.Expression | undefined {
  if (firstOperand(node) === undefined) return undefined;
  const links: Expression[] = [];
  let start = node;
  for (let next; (next = firstOperand(start)) !== undefined; start = next) links.push(start);
  if (links.length <= STRETCH) return undefined;

  const soFar = cx.temp();
  const steps: js.Expression[] = [];
  for (const [index, link] of links.reverse().entries()) {
    if (index > 0 && index % STRETCH === 0) {
      const { tempsInUse } = cx.fn;
      steps.push(js.assign(soFar, emit(cx, start)));
      cx.fn.tempsInUse = tempsInUse;
      start = emitted(soFar, link);
    }
    start = withFirstOperand(link, start);
  }
  return js.sequence(...steps, emit(cx, start, mode));
}
