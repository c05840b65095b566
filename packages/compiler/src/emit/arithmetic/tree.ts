// An arithmetic expression as a tree of core operations, whose leaves are already emitted.
import { withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { operatorName } from "../../ast/operator-name.ts";
import { isFlattening, isNamed } from "../calls/arguments.ts";
import { isUserSub } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import type * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { coreSymbol } from "../operators/infix.ts";
import { type Constant, constantOf, emitConstant } from "./constants.ts";
import { isCounter } from "./counters.ts";
import { isIntKind, type Kind } from "./kinds.ts";

export type Tree = Leaf | Operation;

export interface Leaf {
  node: Raku.Expression;
  code: js.Expression;
  kind: Kind | undefined;
  constant?: Constant;
  /** It is a loop counter. */
  counts?: boolean;
}

export interface Operation {
  /** An infix's symbol in ASCII, `negate`, or a function's name. */
  symbol: string;
  operands: Tree[];
  span: Raku.Span;
  /** It gives a Num, or a Failure. */
  fallible?: boolean;
  /** Absent when it may give anything else, such as a Failure. */
  kind: Kind | undefined;
}

export const COMPARISONS: Record<string, "<" | "<=" | ">" | ">=" | "===" | "!==" | undefined> = {
  "<": "<",
  "<=": "<=",
  ">": ">",
  ">=": ">=",
  "==": "===",
  "!=": "!==",
};

/** Methods and subs that have a form for raw doubles. */
export const FUNCTIONS = new Set(["abs", "sqrt", "exp", "log", "sin", "cos", "tan", "asin", "acos", "atan"]);

const SPELLINGS = new Map(Object.entries({ "×": "*", "÷": "/", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=" }));
const INFIXES = new Set(["+", "-", "*", "/", "**", "div", "%", "%%", "+&", "+|", "+^", "+<", "+>"]);

export function arithmeticSymbol(cx: Context, operator: Raku.Operator): string | undefined {
  if (operator.kind !== "plain") return undefined;
  const symbol = SPELLINGS.get(operator.symbol) ?? operator.symbol;
  if (!INFIXES.has(symbol) && !Object.hasOwn(COMPARISONS, symbol)) return undefined;
  return coreSymbol(cx, operator) && !isUserSub(cx, operatorName("infix", symbol)) ? symbol : undefined;
}

/** The symbol and operands of a node that is a core arithmetic operation. */
export function operationOf(cx: Context, node: Raku.Expression): [string, Raku.Expression[]] | undefined {
  if (node.kind === "Infix") {
    const symbol = node.adverbs?.length ? undefined : arithmeticSymbol(cx, node.operator);
    return symbol === undefined ? undefined : [symbol, [node.left, node.right]];
  }
  if (node.kind === "Prefix") {
    const isMinus = node.symbol === "-" && !node.hyper && !node.adverbs?.length;
    return isMinus && !isUserSub(cx, "prefix:<->") ? ["negate", [node.operand]] : undefined;
  }
  if (node.kind === "Call") {
    const [argument, extra] = node.arguments;
    const isUnary = argument && !extra && !isNamed(argument) && !isFlattening(argument);
    return isUnary && isCoreFunction(cx, node.name) ? [node.name, [argument]] : undefined;
  }
  if (node.kind !== "MethodCall" || node.method.by !== "name" || node.method.qualifier) return undefined;
  const isPlain = !node.modifier && node.arguments.length === 0;
  return isPlain && isCoreFunction(cx, node.method.name) ? [node.method.name, [node.invocant]] : undefined;
}

function isCoreFunction(cx: Context, name: string): boolean {
  return FUNCTIONS.has(name) && !isUserSub(cx, name) && !cx.facts.methods.has(name);
}

export function buildTree(cx: Context, expression: Raku.Expression): Tree {
  const node = withoutParentheses(expression);
  const constant = constantOf(cx, node);
  if (constant !== undefined) {
    const code = emitConstant(cx, constant, node);
    return { node, code, kind: code.numeric, constant };
  }
  const [symbol, operands] = operationOf(cx, node) ?? [];
  if (symbol !== undefined && operands) return buildOperation(cx, symbol, operands, node);
  const code = emit(cx, node);
  return isCounter(cx, node) ? { node, code, kind: "Int", counts: true } : { node, code, kind: code.numeric };
}

export function buildOperation(
  cx: Context,
  symbol: string,
  nodes: Raku.Expression[],
  span: Raku.Span,
): Operation {
  const operands = nodes.map((node) => buildTree(cx, node));
  // What is evaluated after a list may change its length before the operator reads it.
  const last = operands.findLastIndex(
    (each) => !("code" in each && (each.constant !== undefined || each.node.kind === "Variable")),
  );
  for (const operand of cx.optimize && !FUNCTIONS.has(symbol) ? operands.slice(last + 1) : []) {
    if ("code" in operand && "sigil" in operand.node && /[@%]/.test(operand.node.sigil))
      operand.code = cx.call("counted", operand.code);
  }
  return { symbol, operands, span, kind: resultKind(symbol, operands) };
}

export function constantIn(tree: Tree): Constant | undefined {
  return "code" in tree ? tree.constant : undefined;
}

/** Whether it is a real number, or a quotient of doubles, whose Failure the next operator would throw. */
export function isReal(tree: Tree): boolean {
  return tree.kind !== undefined || constantIn(tree) !== undefined || isFloating(tree);
}

export function isFloating(tree: Tree): boolean {
  if (tree.kind !== undefined || "code" in tree) return tree.kind === "Num";
  return (tree.symbol === "/" || tree.symbol === "**") && (tree.fallible ??= onDoubles(tree.operands));
}

/** Whether an operator would convert these operands to doubles. */
export function onDoubles(operands: Tree[]): boolean {
  return operands.some(isFloating) && operands.every(isReal);
}

/** A literal counts as native beside a native operand. */
function isNativeOperand(tree: Tree): boolean {
  if (tree.kind !== "Int") return isIntKind(tree.kind);
  if (!("code" in tree) || typeof tree.constant !== "bigint") return false;
  const literal = tree.node.kind === "Prefix" ? tree.node.operand : tree.node;
  return literal.kind === "IntLiteral" && tree.constant === BigInt.asIntN(64, tree.constant);
}

function resultKind(symbol: string, operands: Tree[]): Kind | undefined {
  if (FUNCTIONS.has(symbol)) {
    const [operand] = operands;
    return isFloating(operand) || (symbol !== "abs" && isReal(operand)) ? "Num" : undefined;
  }
  if (/^([-+*]|negate)$/.test(symbol) && onDoubles(operands)) return "Num";
  if (!operands.every(({ kind }) => isIntKind(kind))) return undefined;
  const right = operands[1] && constantIn(operands[1]);
  const isNative = operands.every(isNativeOperand) && operands.some(({ kind }) => kind !== "Int");
  const cannotFail =
    /^([-+*]|negate|\+[&|^])$/.test(symbol) ||
    (/^(div|%|\+<|\+>|\*\*)$/.test(symbol) &&
      typeof right === "bigint" &&
      right > 0n &&
      ((symbol !== "+<" && symbol !== "**") || right < 1000n));
  if (!cannotFail) return undefined;
  if (!isNative) return "Int";
  if (operands.every(({ kind }) => kind === "uint"))
    return symbol === "-" || symbol === "negate" ? "int" : "uint";
  return operands.some(({ kind }) => kind === "uint") ? "Int" : "int";
}
