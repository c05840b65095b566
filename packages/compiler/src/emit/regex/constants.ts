import type { CaptureKey, RegexClass } from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { foldingOf } from "./properties.ts";

export function classConstant(cx: Context, node: RegexClass): js.Expression {
  const folding = foldingOf(node);
  const args = [js.literal(node.test), ...(folding === 0 ? [] : [js.literal(folding)])];
  return cx.constant(`class ${folding} ${node.test}`, "chars", () => cx.construct("CharClass", ...args));
}

export function keyConstant(cx: Context, keys: CaptureKey[]): js.Expression {
  if (keys.length === 1) return js.literal(keys[0]);
  return cx.constant(`keys ${JSON.stringify(keys)}`, "keys", () =>
    js.array(keys.map((key) => js.literal(key))),
  );
}

let unshared = 0;

/** A constant that belongs to one place in the program. */
export function ownConstant(cx: Context, hint: string, value: js.Expression): js.Expression {
  return cx.constant(`regex ${unshared++}`, hint, () => value);
}
