// Numbers that are known when compiling.
import { withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emitLiteral } from "../literals.ts";
import { ofKind } from "./kinds.ts";
import { operationOf } from "./tree.ts";

/** An Int, a Num, or a Rat's two parts, which are small enough to be exact as doubles. */
export type Constant = bigint | number | [bigint, bigint];

/** Past this, the result would make the output longer than the expression does. */
const LARGEST = 1n << 256n;
/** Keeps the search from a long expression's root linear. */
const DEEPEST = 8;

function fraction(numerator: bigint, denominator: bigint): Constant | undefined {
  const isSmall = [numerator, denominator].every((part) => Number.isSafeInteger(Number(part)));
  return isSmall && denominator > 0n ? [numerator, denominator] : undefined;
}

function negated(value: Constant): Constant {
  return Array.isArray(value) ? [-value[0], value[1]] : -value;
}

function foldInts(symbol: string, a: bigint, b: bigint): Constant | undefined {
  switch (symbol) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return fraction(a, b);
    case "**":
      return b >= 0n && b <= 256n ? a ** b : undefined;
    case "+<":
      return b >= 0n && b <= 256n ? a << b : undefined;
    default:
      return undefined;
  }
}

export function constantOf(cx: Context, expression: Raku.Expression, depth = 0): Constant | undefined {
  const node = withoutParentheses(expression);
  if (node.kind === "IntLiteral" || node.kind === "NumLiteral") return node.value;
  if (node.kind === "RatLiteral") return fraction(node.numerator, node.denominator);
  if (depth > DEEPEST) return undefined;
  if (node.kind === "Term" || node.kind === "Variable")
    return cx.optimize ? declaredConstant(cx, node, depth) : undefined;
  const [symbol, operands = []] = operationOf(cx, node) ?? [];
  // The right operand first: in a long sum it is the short one.
  const right = operands.length > 0 ? constantOf(cx, operands[operands.length - 1], depth + 1) : undefined;
  if (right === undefined) return undefined;
  if (symbol === "negate") return negated(right);
  if (!cx.optimize || operands.length < 2 || typeof right !== "bigint") return undefined;
  const left = constantOf(cx, operands[0], depth + 1);
  const result = typeof left === "bigint" ? foldInts(symbol as string, left, right) : undefined;
  return typeof result === "bigint" && (result > LARGEST || result < -LARGEST) ? undefined : result;
}

/** Only a literal: an operator may have meant something else where the constant was declared. */
function declaredConstant(
  cx: Context,
  { name, binding }: Raku.Term | Raku.Variable,
  depth: number,
): Constant | undefined {
  if (!binding)
    return name === "pi" || name === "π" ? Math.PI : name === "tau" || name === "τ" ? 2 * Math.PI : undefined;
  const { declaration } = binding;
  if (declaration?.kind !== "ConstantDeclaration" || declaration.type || /[@%&]/.test(declaration.sigil))
    return undefined;
  return declaration.value.kind.endsWith("Literal")
    ? constantOf(cx, declaration.value, depth + 1)
    : undefined;
}

export function doubleOfConstant(value: Constant): number {
  return Array.isArray(value) ? Number(value[0]) / Number(value[1]) : Number(value);
}

export function emitConstant(cx: Context, value: Constant, { from, to }: Raku.Span): js.Expression {
  if (typeof value === "bigint")
    return ofKind(emitLiteral(cx, { kind: "IntLiteral", value, from, to }), "Int");
  if (typeof value !== "number") {
    return emitLiteral(cx, { kind: "RatLiteral", numerator: value[0], denominator: value[1], from, to });
  }
  const boxed = ofKind(emitLiteral(cx, { kind: "NumLiteral", value, from, to }), "Num");
  return Object.assign(boxed, { unboxed: js.literal(value) });
}
