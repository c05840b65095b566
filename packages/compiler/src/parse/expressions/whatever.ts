// Whatever-currying: an operator with `*` for an operand becomes a closure.
import type { Expression, Operator, WhateverArgument } from "../../ast/index.ts";

/** Which operands make an operator curry: a bare star, one that is already curried, or both. */
type Curries = "never" | "star" | "code" | "always";

const exceptions = new Map<string, Curries>();
for (const [curries, symbols] of [
  ["never", ", = ... ...^ ^... ^...^ xx but does && || // ^^ and or xor andthen orelse notandthen"],
  ["never", "ff ^ff ff^ ^ff^ fff ^fff fff^ ^fff^"],
  ["star", "~~ o ∘"],
  ["code", ".. ..^ ^.. ^..^"],
] as const) {
  for (const symbol of symbols.split(" ")) exceptions.set(symbol, curries);
}

/** Looks like a method call, but is answered by the compiler. */
export const macros: ReadonlySet<string> = new Set(["WHAT", "WHO", "HOW", "VAR", "DEFINITE", "REPR"]);

function curriesWith(operator: Operator): Curries {
  if (operator.kind === "plain") return exceptions.get(operator.symbol) ?? "always";
  return operator.kind === "negate" && curriesWith(operator.base) === "star" ? "star" : "always";
}

/** Gathers the stars among the operands of one operator. */
class Stars {
  private readonly parameters: WhateverArgument[] = [];
  private hyper = false;

  /** What stands for `operand` inside the closure. One pair of parentheses does not hide a star. */
  take(operand: Expression, curries: Curries = "always"): Expression {
    const inner = operand.kind === "Parenthesized" ? operand.expression : operand;
    let replacement: Expression;
    if (inner.kind === "Whatever" && (curries === "always" || curries === "star")) {
      replacement = { kind: "WhateverArgument", from: inner.from, to: inner.to };
      this.parameters.push(replacement);
    } else if (inner.kind === "WhateverCode" && (curries === "always" || curries === "code")) {
      replacement = inner.body;
      for (const parameter of inner.parameters) this.parameters.push(parameter);
    } else return operand;
    this.hyper ||= inner.hyper;
    return operand.kind === "Parenthesized" ? { ...operand, expression: replacement } : replacement;
  }

  close(body: Expression): Expression {
    const { parameters, hyper } = this;
    if (parameters.length === 0) return body;
    return { kind: "WhateverCode", from: body.from, to: body.to, parameters, body, hyper };
  }
}

/** A newly built operator node, or the WhateverCode that it amounts to. */
export function curry(node: Expression): Expression {
  const stars = new Stars();
  switch (node.kind) {
    case "Infix": {
      const curries = curriesWith(node.operator);
      node.left = stars.take(node.left, node.operator.kind === "negate" ? "always" : curries);
      node.right = stars.take(node.right, curries);
      break;
    }
    case "ListInfix":
      node.operands = node.operands.map((operand) => stars.take(operand, curriesWith(node.operator)));
      break;
    case "Chain":
      node.operands = node.operands.map((operand, index) =>
        stars.take(operand, curriesWith(node.operators[Math.max(0, index - 1)])),
      );
      break;
    case "Assignment":
      if (!node.operator) break;
      node.target = stars.take(node.target);
      if (curriesWith(node.operator) === "always") node.value = stars.take(node.value, "star");
      break;
    case "Prefix":
    case "Postfix":
      node.operand = stars.take(node.operand);
      break;
    case "MethodCall":
      if (node.method.by === "name" && macros.has(node.method.name) && !node.modifier) break;
      node.invocant = stars.take(node.invocant);
      break;
    case "Subscript":
    case "HyperPostfix":
      node.target = stars.take(node.target);
      break;
  }
  return stars.close(node);
}
