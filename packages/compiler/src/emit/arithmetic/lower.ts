// Turns a tree into JavaScript, as raw as its operands' types allow.
import { operatorName } from "../../ast/operator-name.ts";
import { callSub } from "../calls/sub-call.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { doubleOfConstant } from "./constants.ts";
import { isSmall } from "./counters.ts";
import { box, isIntKind, ofKind, unbox } from "./kinds.ts";
import { speculate } from "./speculation.ts";
import {
  COMPARISONS,
  constantIn,
  FUNCTIONS,
  isFloating,
  onDoubles,
  type Operation,
  type Tree,
} from "./tree.ts";

/** One operation on raw doubles, as an operand of another. */
export function onRawDoubles(cx: Context, symbol: string, [a, b]: js.Expression[]): js.Expression {
  if (symbol === "negate") return js.unary("-", a);
  if (symbol === "abs" || symbol === "sqrt") return js.method(js.id("Math"), symbol, a);
  if (FUNCTIONS.has(symbol)) return cx.call(`rounded${symbol[0].toUpperCase()}${symbol.slice(1)}`, a);
  if (symbol === "**") return cx.call("doublePower", a, b);
  const isSafeDivisor = b.type === "Literal" && b.value !== 0;
  if (symbol === "/" && !isSafeDivisor) return cx.call("doubleQuotient", a, b);
  return js.binary(a, symbol as "+" | "-" | "*" | "/", b);
}

/** The same, as a Raku value. */
export function finishDoubles(cx: Context, symbol: string, doubles: js.Expression[]): js.Expression {
  const comparison = COMPARISONS[symbol];
  if (comparison) return js.known(js.binary(doubles[0], comparison, doubles[1]), "boolean");
  const raw = onRawDoubles(cx, symbol, doubles);
  if (FUNCTIONS.has(symbol) || raw.type !== "CallExpression") return box(cx, raw);
  return cx.call(symbol === "/" ? "divideDoubles" : "powerOfDoubles", ...doubles);
}

/** The double of a tree that is sure to be a real number. */
export function lowerDouble(cx: Context, tree: Tree): js.Expression {
  const constant = constantIn(tree);
  if (constant !== undefined) return js.literal(doubleOfConstant(constant));
  if (isIntKind(tree.kind)) return js.call(js.id("Number"), lower(cx, tree));
  if ("code" in tree) return unbox(cx, tree.code);
  return onRawDoubles(
    cx,
    tree.symbol,
    tree.operands.map((operand) => lowerDouble(cx, operand)),
  );
}

/** The call that would be emitted without any knowledge of the operands. */
export function callOperation(
  cx: Context,
  { symbol, span }: Operation,
  operands: js.Expression[],
): js.Expression {
  const name =
    symbol === "negate" ? "prefix:<->" : FUNCTIONS.has(symbol) ? symbol : operatorName("infix", symbol);
  const call = callSub(
    cx,
    name,
    operands.map((code) => emitted(code, span)),
    span,
    "value",
  );
  if (COMPARISONS[symbol])
    return js.known(call, cx.optimize && !cx.facts.junctions ? "boolean" : (call.known ?? "plain"));
  // Under `use fatal`, an assignment has to look for a Failure.
  return FUNCTIONS.has(symbol) || cx.fatal ? call : js.known(call, "plain");
}

export function lower(cx: Context, tree: Tree): js.Expression {
  if ("code" in tree) return tree.code;
  return js.at((cx.optimize && lowerQuickly(cx, tree)) || lowerGenerally(cx, tree), tree.span);
}

function lowerQuickly(cx: Context, tree: Operation): js.Expression | undefined {
  const { symbol, operands } = tree;
  const comparison = COMPARISONS[symbol];
  if (isFloating(tree) || (comparison && onDoubles(operands))) {
    return finishDoubles(
      cx,
      symbol,
      operands.map((operand) => lowerDouble(cx, operand)),
    );
  }
  // JavaScript compares numbers with bigints exactly, and each Int has one form.
  if (comparison && operands.every(({ kind }) => isIntKind(kind))) {
    return js.known(js.binary(lower(cx, operands[0]), comparison, lower(cx, operands[1])), "boolean");
  }
  const isBounded = (each: Tree): boolean =>
    "code" in each && (each.counts === true || isSmall(each.constant));
  if ((symbol === "+" || symbol === "-") && operands.every(isBounded)) {
    return ofKind(js.binary(lower(cx, operands[0]), symbol, lower(cx, operands[1])), "Int");
  }
  return tree.kind === undefined ? speculate(cx, tree) : undefined;
}

function lowerGenerally(cx: Context, tree: Operation): js.Expression {
  const { symbol, operands, kind } = tree;
  const call = callOperation(
    cx,
    tree,
    operands.map((operand) => lower(cx, operand)),
  );
  const wraps = (kind === "int" || kind === "uint") && !/^(div|%|\+>)$/.test(symbol);
  return ofKind(wraps ? cx.call(kind === "int" ? "wrapSigned" : "wrapUnsigned", call) : call, kind);
}
