import type { Expression, Subscript } from "../../ast/index.ts";
import { emitNamed } from "../calls/arguments.ts";
import { emitVivified } from "../calls/method-call.ts";
import { asOperands, callSub, isUserSub } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { coreSymbol } from "../operators/infix.ts";
import type { Place } from "../variables/places.ts";

const suffixOf = (node: Subscript): string => (node.brackets === "[]" ? "Pos" : "Key");
const operatorOf = (node: Subscript): string =>
  node.brackets === "[]" ? "postcircumfix:<[ ]>" : "postcircumfix:<{ }>";

/** A subscript that the core handles, with neither adverbs nor a zen slice. */
function isPlain(cx: Context, node: Subscript): boolean {
  return node.indices.length > 0 && node.adverbs.length === 0 && !isUserSub(cx, operatorOf(node));
}

/** `||@indices`, which stands for several dimensions. */
function spreadDimensions(index: Expression): Expression | undefined {
  if (index.kind === "List" && index.items.length > 0) {
    const first = spreadDimensions(index.items[0]);
    return first && { ...index, items: [first, ...index.items.slice(1)] };
  }
  if (index.kind !== "Prefix") return undefined;
  if (index.symbol === "||") return index.operand;
  const { operand } = index;
  return index.symbol === "|" && operand.kind === "Prefix" && operand.symbol === "|"
    ? operand.operand
    : undefined;
}

function hasOneDimension({ indices }: Subscript): boolean {
  return indices.length === 1 && spreadDimensions(indices[0]) === undefined;
}

function emitDimensions(cx: Context, { indices }: Subscript): js.Expression {
  return js.array(
    indices.map((index) => {
      const spread = spreadDimensions(index);
      return spread ? js.spread(cx.call("dimensionsOf", emit(cx, spread))) : emitSource(cx, index);
    }),
  );
}

/** The `n` of an index `*-n`, if that is a literal or a variable. */
function distanceFromEnd(cx: Context, { brackets, indices: [index] }: Subscript): Expression | undefined {
  if (!cx.optimize || brackets !== "[]" || index.kind !== "WhateverCode" || index.body.kind !== "Infix")
    return undefined;
  const { operator, left, right } = index.body;
  const isSimple =
    left.kind === "WhateverArgument" && (right.kind === "IntLiteral" || right.kind === "Variable");
  return isSimple && coreSymbol(cx, operator) === "-" ? right : undefined;
}

/** The only index. `target` must be free to evaluate again. */
function emitIndex(cx: Context, node: Subscript, target: js.Expression): js.Expression {
  const distance = distanceFromEnd(cx, node);
  return distance ? cx.call("fromEnd", target, emit(cx, distance)) : emitSource(cx, node.indices[0]);
}

function vivifiedTarget(cx: Context, node: Subscript): js.Expression {
  return emitVivified(cx, node.target, node.brackets === "[]" ? "RakuArray" : "RakuHash");
}

function isOnlyExists({ adverbs }: Subscript, named: js.Expression | undefined): boolean {
  const flag =
    named?.type === "ObjectExpression" &&
    named.properties[0].type === "Property" &&
    named.properties[0].value;
  return (
    adverbs.length === 1 &&
    adverbs[0].key === "exists" &&
    flag !== false &&
    flag.type === "Literal" &&
    flag.value === true
  );
}

function emitGeneral(cx: Context, node: Subscript, mode: Mode): js.Expression {
  const target = emit(cx, node.target, mode === "container" && node.indices.length > 0 ? mode : "value");
  const dimensions = emitDimensions(cx, node);
  if (mode === "value" && node.brackets === "[]" && isPlain(cx, node))
    return cx.call("atPath", target, dimensions);
  const named = emitNamed(cx, node.adverbs);
  if (
    mode !== "container" &&
    hasOneDimension(node) &&
    isOnlyExists(node, named) &&
    dimensions.type === "ArrayExpression"
  ) {
    return cx.call(`exists${suffixOf(node)}`, target, dimensions.elements[0] as js.Expression);
  }
  return fromItem(
    cx,
    cx.call(`subscript${suffixOf(node)}`, target, dimensions, named ?? js.undefinedValue()),
    mode,
  );
}

export function emitSubscript(cx: Context, node: Subscript, mode: Mode): js.Expression {
  const { target, indices, adverbs } = node;
  if (isUserSub(cx, operatorOf(node)))
    return callSub(cx, operatorOf(node), [...asOperands([target, ...indices]), ...adverbs], node, mode);
  if (!isPlain(cx, node) || !hasOneDimension(node)) return emitGeneral(cx, node, mode);
  if (mode === "container")
    return cx.call(`ref${suffixOf(node)}`, emit(cx, target, mode), emitSource(cx, indices[0]));
  const subject = emit(cx, target);
  const [first, again] = distanceFromEnd(cx, node) ? cx.reuse(subject) : [subject, subject];
  return cx.call((mode === "value" ? "at" : "itemAt") + suffixOf(node), first, emitIndex(cx, node, again));
}

/** `@a[*-1] = ...` counts from the end once its right side has run, unless the element was read before that. */
function placeFromEnd(cx: Context, node: Subscript, setup: js.Expression, target: js.Expression): Place {
  let index: js.Expression | undefined;
  return {
    setup: [setup],
    read() {
      if (index) return cx.call("atPos", target, index);
      const [resolving, resolved] = cx.save(emitIndex(cx, node, target));
      index = resolved;
      return cx.call("atPos", target, resolving);
    },
    write(value) {
      const [evaluation, saved] = cx.save(value);
      return js.sequence(
        evaluation,
        cx.call("assignPos", target, index ?? emitIndex(cx, node, target), saved),
      );
    },
    takesItem: true,
  };
}

export function subscriptPlace(cx: Context, node: Subscript): Place | undefined {
  const isFlat = hasOneDimension(node);
  if (!isPlain(cx, node) || (!isFlat && node.brackets !== "[]")) return undefined;
  const [first, target] = cx.save(vivifiedTarget(cx, node));
  if (isFlat && distanceFromEnd(cx, node)) return placeFromEnd(cx, node, first, target);
  const [second, index] = cx.save(isFlat ? emitSource(cx, node.indices[0]) : emitDimensions(cx, node));
  const suffix = isFlat ? suffixOf(node) : "Path";
  return {
    setup: [first, second],
    read: () => cx.call(`at${suffix}`, target, index),
    write: (value) => cx.call(`assign${suffix}`, target, index, value),
    takesItem: true,
  };
}

export function bindSubscript(cx: Context, node: Subscript, bound: js.Expression): js.Expression {
  if (node.indices.length === 0) return cx.call("cannotBindZenSlice", emit(cx, node.target));
  const target = vivifiedTarget(cx, node);
  if (hasOneDimension(node))
    return cx.call(`bind${suffixOf(node)}`, target, emitSource(cx, node.indices[0]), bound);
  return cx.call(
    node.brackets === "[]" ? "bindPath" : "bindKeyPath",
    target,
    emitDimensions(cx, node),
    bound,
  );
}
