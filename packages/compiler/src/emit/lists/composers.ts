import { coreMethods } from "@rakujs/runtime/generated/names.ts";
import type * as Raku from "../../ast/index.ts";
import { callMethod, fallbackMethod } from "../calls/method-call.ts";
import { asOperands, callSub, isUserSub } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { asItem } from "../modes.ts";

export function emitList(cx: Context, node: Raku.List, elements: "item" | "container"): js.Expression {
  const items = node.items.map((item) =>
    elements === "item" ? emitSource(cx, item) : emit(cx, item, elements),
  );
  const maySlip = items.some((item) => !item.known);
  return maySlip ? cx.call("list", js.array(items)) : cx.construct("RakuList", js.array(items));
}

const COMPOSERS = { array: "arrayFrom", hash: "composeHash", objectHash: "objectHashFrom" };

export function emitComposer(cx: Context, node: Raku.Composer): js.Expression {
  const name = node.makes === "array" ? "circumfix:<[ ]>" : "circumfix:<{ }>";
  if (isUserSub(cx, name)) return callSub(cx, name, asOperands([node.contents]), node, "value");
  return cx.call(COMPOSERS[node.makes], emitSource(cx, node.contents));
}

export function emitPair(cx: Context, { key, value }: Raku.Pair): js.Expression {
  const held = emit(cx, value, "container");
  const mayBeTest = held.type === "Literal" && typeof held.value === "boolean" && coreMethods.has(key);
  return mayBeTest
    ? cx.call("methodPair", js.literal(key), held, fallbackMethod(cx, key))
    : cx.construct("Pair", js.literal(key), held);
}

export function emitContextualizer(cx: Context, node: Raku.Contextualizer, mode: Mode): js.Expression {
  const { sigil, operand } = node;
  if (sigil === "@") return callMethod(cx, operand, "cache", [], node, "value");
  if (sigil === "%") return callMethod(cx, operand, "hash", [], node, "value");
  return mode === "container"
    ? cx.call("itemized", emit(cx, operand, mode))
    : asItem(cx, emit(cx, operand), mode);
}
