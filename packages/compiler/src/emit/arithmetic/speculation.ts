// A tree whose operands may all be Nums tests them once, and then computes with raw doubles and boxes once.
import { readShadowed } from "./shadows.ts";
import { coreMethods } from "@rakujs/runtime/generated/names.ts";
import { contains, withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { callOperation, finishDoubles, lower, lowerDouble, onRawDoubles } from "./lower.ts";
import { isIntKind, isNum, ofKind } from "./kinds.ts";
import {
  COMPARISONS,
  constantIn,
  FUNCTIONS,
  isFloating,
  isReal,
  type Leaf,
  type Operation,
  operationOf,
  type Tree,
} from "./tree.ts";

/** The tree is emitted twice, so a long one is not worth it. */
const MOST_NODES = 48;
const NUM_SOURCES = ["Num", "num", "rand", "pi", "π", "tau", "τ", "sqrt", "exp", "log", "sin", "cos"];

const unitsWithNums = new WeakMap<Context, boolean>();

function unitHasNums(cx: Context): boolean {
  if (!unitsWithNums.has(cx)) {
    const isFiniteNum = (node: { kind: string; value?: unknown }): boolean =>
      node.kind === "NumLiteral" && Number.isFinite(node.value);
    unitsWithNums.set(
      cx,
      NUM_SOURCES.some((name) => cx.facts.mentions.has(name)) || contains(cx.unit.ast.body, isFiniteNum),
    );
  }
  return unitsWithNums.get(cx) as boolean;
}

/** Whether evaluating it changes nothing, so that it can run before an operator to its left. */
function isQuiet(cx: Context, expression: Raku.Expression, depth = 0): boolean {
  const node = withoutParentheses(expression);
  const areQuiet = (nodes: Raku.Expression[]): boolean =>
    depth < 6 && nodes.every((each) => isQuiet(cx, each, depth + 1));
  switch (node.kind) {
    case "Subscript":
      return node.adverbs.length === 0 && areQuiet([node.target, ...node.indices]);
    case "Contextualizer":
      return areQuiet([node.operand]);
    case "MethodCall": {
      const name =
        node.method.by === "name" && !node.modifier && node.arguments.length === 0
          ? node.method.name
          : undefined;
      if (name === undefined || cx.facts.methods.has(name)) return false;
      // What neither the program nor the core library declares is an attribute's accessor.
      return (!coreMethods.has(name) || /^(re|im|key|value|elems)$/.test(name)) && areQuiet([node.invocant]);
    }
    case "Infix":
    case "Prefix": {
      const operands = operationOf(cx, node)?.[1];
      return operands !== undefined && areQuiet(operands);
    }
    default:
      return /^(Variable|Attribute|Self|Term|WhateverArgument)$|Literal$/.test(node.kind);
  }
}

/** Whether its operands are part of the guarded tree. Any other operation is evaluated first, as a leaf. */
function isInner(tree: Tree): boolean {
  if ("code" in tree || !(/^([-+*/]|\*\*|negate)$/.test(tree.symbol) || FUNCTIONS.has(tree.symbol)))
    return false;
  return isFloating(tree) || !tree.operands.every(isReal);
}

function isWorthwhile(cx: Context, root: Operation): boolean {
  const runsOnce = cx.jumps === undefined && cx.fn === cx.top.fn;
  if (runsOnce || !(COMPARISONS[root.symbol] ? !root.operands.every(isReal) : isInner(root))) return false;
  const nodes: Tree[] = [];
  for (const pending: Tree[] = [root]; pending.length > 0;) {
    const tree = pending.pop() as Tree;
    if (nodes.push(tree) > MOST_NODES) return false;
    if (!("code" in tree)) pending.push(...tree.operands.toReversed());
  }
  const operations = nodes.filter((tree) => !("code" in tree)) as Operation[];
  const leaves = nodes.filter((tree): tree is Leaf => "code" in tree);
  if (!operations.every((each) => each === root || isInner(each) || each.kind)) return false;
  const scales = ({ symbol, operands }: Operation): boolean =>
    /[*/]/.test(symbol) && !operands.some(({ kind }) => isIntKind(kind));
  // Without a sign of Nums in the tree itself, an Int factor suggests integer arithmetic.
  const combinesFields =
    !COMPARISONS[root.symbol] &&
    leaves.filter(({ node }) => /^(Attribute|MethodCall)$/.test(node.kind)).length > 1;
  const isLikely =
    nodes.some(isFloating) ||
    (unitHasNums(cx) && (combinesFields || (operations.length > 1 && operations.some(scales))));
  return isLikely && leaves.slice(1).every(({ node }) => isQuiet(cx, node));
}

/** A Num passes unchanged through `val` and `definedOr`, so they can wait for the general branch. */
function withoutConversions(
  cx: Context,
  code: js.Expression,
): [js.Expression, (saved: js.Expression) => js.Expression] {
  const callee = code.type === "CallExpression" && code.callee.type === "Identifier" ? code.callee.name : "";
  const isConversion = ["val", "definedOr"].some((helper) => cx.runtimeImports.get(helper)?.name === callee);
  if (!isConversion || code.type !== "CallExpression") return [code, (saved) => saved];
  const [operand, ...others] = code.arguments;
  const [inner, finish] = withoutConversions(cx, operand as js.Expression);
  return [inner, (saved) => ({ ...code, arguments: [finish(saved), ...others] })];
}

interface Forms {
  double: js.Expression;
  general: js.Expression;
}

export function speculate(cx: Context, root: Operation): js.Expression | undefined {
  if (!isWorthwhile(cx, root)) return undefined;
  const setup: js.Expression[] = [];
  const guards = new Map<unknown, js.Expression>();

  const formsOf = (tree: Tree): Forms => {
    if (!("code" in tree) && isInner(tree)) {
      const parts = tree.operands.map(formsOf);
      return {
        double: onRawDoubles(
          cx,
          tree.symbol,
          parts.map(({ double }) => double),
        ),
        general: callOperation(
          cx,
          tree,
          parts.map(({ general }) => general),
        ),
      };
    }
    if (constantIn(tree) !== undefined) return { double: lowerDouble(cx, tree), general: lower(cx, tree) };
    const [code, finish] = withoutConversions(cx, lower(cx, tree));
    const [first, general] = cx.reuse(code);
    if (first !== general) setup.push(first);
    const node = "code" in tree ? tree.node : undefined;
    if (tree.kind)
      return {
        double: lowerDouble(cx, {
          node: node as Raku.Expression,
          code: ofKind(general, tree.kind),
          kind: tree.kind,
        }),
        general,
      };
    const binding = general.reads;
    const [guard, double] = (binding && readShadowed(cx, binding, general)) ?? [
      isNum(cx, general),
      js.member(general, "value"),
    ];
    guards.set(binding ?? tree, guard);
    return { double, general: finish(general) };
  };

  const parts = root.operands.map(formsOf);
  const quick = finishDoubles(
    cx,
    root.symbol,
    parts.map(({ double }) => double),
  );
  const general = callOperation(
    cx,
    root,
    parts.map((part) => part.general),
  );
  const test = [...guards.values()].reduce((a, b) => js.logical(a, "&&", b));
  const choose = (result: js.Expression): js.Expression =>
    js.sequence(...setup, js.known(js.conditional(test, result, general), general.known));
  const { unboxed } = quick;
  return Object.assign(choose(quick), {
    diverted: unboxed && general.known ? (keep) => choose(keep(unboxed)) : undefined,
  } satisfies Partial<js.Expression>);
}
