import type * as Raku from "../../ast/index.ts";
import { operatorName } from "../../ast/operator-name.ts";
import { asOperands, callSub, isUserSub } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { emitHyperPrefix } from "../lists/meta-operators.ts";
import { fromItem } from "../modes.ts";
import { emitTemporization } from "../statements/phasers.ts";
import { modify } from "../variables/places.ts";
import { emitCondition } from "./logic.ts";

const STEPS: Record<string, string | undefined> = { "++": "increment", "--": "decrement" };

/** The sub form of the operator then reports the error. */
function isNeverWritable(operand: Raku.Expression): boolean {
  const declaration = operand.kind === "Variable" ? operand.binding?.declaration : undefined;
  return (
    operand.kind.endsWith("Literal") ||
    (declaration?.kind === "Parameter" &&
      !declaration.mode &&
      operand.kind === "Variable" &&
      operand.binding?.kind === "parameter")
  );
}

function step(cx: Context, helper: string, value: js.Expression): js.Expression {
  return js.known(cx.call(helper, value), "plain");
}

export function emitPrefix(cx: Context, node: Raku.Prefix, mode: Mode): js.Expression {
  const { symbol, operand } = node;
  const name = operatorName("prefix", symbol);
  if (node.hyper) return emitHyperPrefix(cx, node);
  if (!isUserSub(cx, name)) {
    const helper = isNeverWritable(operand) ? undefined : STEPS[symbol];
    if (helper)
      return modify(cx, operand, mode === "container", (place) =>
        place.write(step(cx, helper, place.read())),
      );
    if (/^(!|not|\?|so)$/.test(symbol)) return emitCondition(cx, node);
    if (symbol === "|") return cx.call("toSlip", emit(cx, operand));
    if (symbol === "temp" || symbol === "let")
      return fromItem(cx, emitTemporization(cx, symbol, operand), mode);
  }
  return callSub(cx, name, [...asOperands([operand]), ...(node.adverbs ?? [])], node, mode);
}

export function emitPostfix(cx: Context, node: Raku.Postfix, mode: Mode | "sink"): js.Expression {
  const name = operatorName("postfix", node.symbol);
  const helper = isUserSub(cx, name) || isNeverWritable(node.operand) ? undefined : STEPS[node.symbol];
  if (!helper)
    return callSub(
      cx,
      name,
      [...asOperands([node.operand]), ...(node.adverbs ?? [])],
      node,
      mode === "sink" ? "item" : mode,
    );
  return modify(cx, node.operand, false, (place) => {
    if (mode === "sink") return js.known(place.write(step(cx, helper, place.read())), "plain");
    const [read, before] = cx.save(place.read());
    return js.sequence(
      read,
      place.write(step(cx, helper, before)),
      js.known(cx.call("startingValue", before), "plain"),
    );
  });
}
