import { withoutParentheses } from "../../analyze/walk.ts";
import type { Expression } from "../../ast/index.ts";
import { accessorPlace } from "../calls/method-call.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { subscriptPlace } from "../lists/subscripts.ts";
import { attributePlace, fieldPlace } from "../objects/index.ts";
import { declareVariable, isAggregate } from "./declarations.ts";
import { type Local, localOf, readLocal, writeLocal } from "./locals.ts";
import { isDynamicName, lexicalOf } from "./references.ts";

/** Something that can be read and assigned to, without making its container. */
export interface Place {
  /** Evaluates its parts, once. */
  setup: js.Expression[];
  read(): js.Expression;
  /** Assigns, and gives the stored value. */
  write(value: js.Expression): js.Expression;
  /** It may be a list, so that what is assigned to it must keep its itemization. */
  takesItem?: boolean;
}

export function localPlace(cx: Context, local: Local): Place {
  return {
    setup: [],
    read: () => readLocal(cx, local, "value"),
    write: (value) => writeLocal(cx, local, value),
    takesItem: local.form === "alias" && local.binding.name[0] !== "$",
  };
}

/** The place of whatever `container` gives: a Scalar, or something with a STORE method. */
export function containerPlace(cx: Context, container: js.Expression, sigil = ""): Place {
  const [setup, saved] = container.repeatable ? [undefined, container] : cx.save(container);
  const store = { "@": "storeArray", "%": "storeHash" }[sigil];
  return {
    setup: setup ? [setup] : [],
    read: () => (store ? saved : cx.call("val", saved)),
    write: (value) => cx.call(store ?? "assignItem", saved, value),
    takesItem: sigil !== "$",
  };
}

export function placeOf(cx: Context, target: Expression): Place {
  const node = withoutParentheses(target);
  if (node.kind === "Contextualizer" && node.sigil === "$" && node.operand.kind === "MethodCall")
    return placeOf(cx, node.operand);
  const sigil = "sigil" in node && node.kind !== "Contextualizer" ? node.sigil : "";
  let place: Place | undefined;
  if (isAggregate(sigil)) return containerPlace(cx, emit(cx, node), sigil);
  if (node.kind === "Variable") {
    const local = lexicalOf(cx, node);
    place = local && localPlace(cx, local);
  } else if (node.kind === "VariableDeclaration" && !isDynamicName(node.binding.name)) {
    place = localPlace(cx, declareVariable(cx, node));
  } else if (node.kind === "Term" && node.binding) place = localPlace(cx, localOf(cx, node.binding));
  else if (node.kind === "Attribute") place = attributePlace(cx, node);
  else if (node.kind === "Subscript") place = subscriptPlace(cx, node);
  else if (node.kind === "MethodCall") place = fieldPlace(cx, node) ?? accessorPlace(cx, node);
  return place ?? containerPlace(cx, emit(cx, node, "container"), sigil);
}

/** Whether evaluating the node again does nothing more than name the same thing. */
export function isName(node: Expression): boolean {
  return node.kind === "Variable" || node.kind === "Attribute" || node.kind === "Term";
}

/**
 * Runs `change` on a target's place. As a container, the result is the target's own; `change` gives the value.
 */
export function modify(
  cx: Context,
  target: Expression,
  wantsContainer: boolean,
  change: (place: Place) => js.Expression,
): js.Expression {
  if (!wantsContainer) {
    const place = placeOf(cx, target);
    return js.sequence(...place.setup, change(place));
  }
  const node = withoutParentheses(target);
  const [setup, container] = cx.save(emit(cx, node, "container"));
  container.repeatable = true;
  return js.sequence(
    setup,
    change(containerPlace(cx, container, "sigil" in node ? node.sigil : "")),
    container,
  );
}
