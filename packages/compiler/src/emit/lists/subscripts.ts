import type { Subscript } from "../../ast/index.ts";
import { emitNamed } from "../calls/arguments.ts";
import { emitVivified } from "../calls/method-call.ts";
import { asOperands, callSub, isUserSub } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { fromItem } from "../modes.ts";
import type { Place } from "../variables/places.ts";

const suffixOf = (node: Subscript): string => (node.brackets === "[]" ? "Pos" : "Key");
const operatorOf = (node: Subscript): string => (node.brackets === "[]" ? "postcircumfix:<[ ]>" : "postcircumfix:<{ }>");

function isSimple(cx: Context, node: Subscript): boolean {
  return node.indices.length === 1 && node.adverbs.length === 0 && !isUserSub(cx, operatorOf(node));
}

function vivifiedTarget(cx: Context, node: Subscript): js.Expression {
  return emitVivified(cx, node.target, node.brackets === "[]" ? "RakuArray" : "RakuHash");
}

export function emitSubscript(cx: Context, node: Subscript, mode: Mode): js.Expression {
  const { target, indices, adverbs } = node;
  if (isUserSub(cx, operatorOf(node))) return callSub(cx, operatorOf(node), [...asOperands([target, ...indices]), ...adverbs], node, mode);
  if (!isSimple(cx, node)) {
    const args = [emit(cx, target), js.array(indices.map((index) => emitSource(cx, index))), emitNamed(cx, adverbs) ?? js.undefinedValue()];
    return fromItem(cx, cx.call(`subscript${suffixOf(node)}`, ...args), mode);
  }
  const helper = { value: "at", item: "itemAt", container: "ref" }[mode] + suffixOf(node);
  return cx.call(helper, emit(cx, target, mode === "container" ? mode : "value"), emitSource(cx, indices[0]));
}

export function subscriptPlace(cx: Context, node: Subscript): Place | undefined {
  if (!isSimple(cx, node)) return undefined;
  const [first, target] = cx.save(vivifiedTarget(cx, node));
  const [second, index] = cx.save(emitSource(cx, node.indices[0]));
  return {
    setup: [first, second],
    read: () => cx.call(`at${suffixOf(node)}`, target, index),
    write: (value) => cx.call("val", cx.call(`assign${suffixOf(node)}`, target, index, value)),
    takesItem: true,
  };
}

export function bindSubscript(cx: Context, node: Subscript, bound: js.Expression): js.Expression {
  if (!isSimple(cx, node)) return cx.notImplemented("Binding to this kind of subscript");
  return cx.call(`bind${suffixOf(node)}`, vivifiedTarget(cx, node), emitSource(cx, node.indices[0]), bound);
}
