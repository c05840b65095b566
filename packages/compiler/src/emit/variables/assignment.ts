import { withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { operatorName } from "../../ast/operator-name.ts";
import { callSub, isUserSub } from "../calls/sub-call.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { operatorCode } from "../lists/meta-operators.ts";
import { asItem } from "../modes.ts";
import { applyOperator, coreSymbol } from "../operators/infix.ts";
import { shortCircuitTest } from "../operators/logic.ts";
import { emitBind } from "./binding.ts";
import { declareVariable, enclosingScope, isAggregate, stateHome } from "./declarations.ts";
import { evaluatedEarly, isChangedBy } from "./late-reads.ts";
import { modify, type Place, placeOf } from "./places.ts";

/** The right side of an assignment. Under `use fatal` a Failure is thrown rather than stored. */
export function emitAssigned(
  cx: Context,
  value: Raku.Expression,
  asList: boolean | undefined,
): js.Expression {
  const code = asList ? emitSource(cx, value) : emit(cx, value);
  return cx.fatal && !code.known ? cx.call("fatal", code) : code;
}

export function emitAssignment(cx: Context, node: Raku.Assignment, mode: Mode): js.Expression {
  const { target, value, operator } = node;
  if (operator) return emitOperatorAssignment(cx, node, operator, mode);
  if (target.kind === "VariableDeclaration" && target.sigil === "")
    return emitBind(cx, { ...node, kind: "Bind" }, mode);
  if (isStateInitializer(target)) {
    return onlyOnce(cx, node, () => assignTo(cx, target, value, "value"), emit(cx, target, mode));
  }
  return assignTo(cx, target, value, mode);
}

/** Runs code once, and only during the first run of this clone of the block. */
export function onlyOnce(
  cx: Context,
  node: object,
  first: () => js.Expression,
  result: js.Expression,
): js.Expression {
  const block = enclosingScope(cx);
  const hasRun = stateVariable(cx, node, "hasRun", js.literal(false));
  const isDue = js.id(block.owner.fn.names.fresh("isDue"));
  block.owner.prologue.push(js.letVariable(isDue));
  block.entry.push(
    js.statement(js.sequence(js.assign(isDue, js.not(hasRun)), js.assign(hasRun, js.literal(true)))),
  );
  return js.sequence(
    js.logical(isDue, "&&", js.sequence(js.assign(isDue, js.literal(false)), first())),
    result,
  );
}

const stateVariables = new WeakMap<object, js.Identifier>();

/** A JS variable with the lifetime of a `state` variable. */
export function stateVariable(
  cx: Context,
  node: object,
  hint: string,
  initial?: js.Expression,
): js.Identifier {
  const home = stateHome(cx);
  cx.hoist(home, node, () => {
    stateVariables.set(node, cx.name(hint));
    return [js.letVariable(stateVariables.get(node) as js.Identifier, initial)];
  });
  return { ...(stateVariables.get(node) as js.Identifier) };
}

function assignTo(cx: Context, target: Raku.Expression, value: Raku.Expression, mode: Mode): js.Expression {
  const node = withoutParentheses(target);
  if (node.kind === "List" || node.kind === "ListDeclaration") {
    return assignList(cx, node.kind === "List" ? node.items : node.variables, value);
  }
  if (
    node.kind === "VariableDeclaration" &&
    node.traits.some(({ type }) => type) &&
    isAggregate(node.sigil)
  ) {
    return cx.call("initializeContainer", emit(cx, node), emitSource(cx, value));
  }
  if (
    node.kind === "Subscript" &&
    node.indices.some((index) => index.kind === "Variable" && isChangedBy(cx, index, value))
  ) {
    const setup: js.Expression[] = [];
    const early = evaluatedEarly(cx, value, "item", setup);
    if (early !== value) return js.sequence(...setup, assignTo(cx, target, early, mode));
  }
  const stored = modify(cx, target, mode === "container", (place) =>
    place.write(emitAssigned(cx, value, place.takesItem)),
  );
  return mode === "item" && !("sigil" in node && node.sigil !== "$") && !mayBeSlice(node)
    ? asItem(cx, stored, mode)
    : stored;
}

function mayBeSlice(node: Raku.Expression): boolean {
  if (node.kind !== "Subscript") return false;
  const [index] = node.indices;
  return node.indices.length !== 1 || !(index.kind.endsWith("Literal") || isOneScalar(index));
}

function isOneScalar(node: Raku.Expression): boolean {
  return (
    /^(Variable|VariableDeclaration|Attribute)$/.test(node.kind) && "sigil" in node && node.sigil === "$"
  );
}

function assignList(cx: Context, targets: Raku.Expression[], value: Raku.Expression): js.Expression {
  if (!targets.every(isOneScalar)) {
    const containers = js.array(targets.map((target) => emit(cx, target, "container")));
    const assigned = cx.call("assignList", containers, emitSource(cx, value));
    return bindSigilless(cx, targets, assigned);
  }
  // Scalars are assigned one by one, so that none of them needs a container.
  const places = targets.map((target) => placeOf(cx, target));
  const [fetch, values] = cx.save(cx.call("firstValues", emitSource(cx, value), js.literal(targets.length)));
  const writes = places.map((place, index) => place.write(js.member(values, js.literal(index))));
  return js.sequence(
    ...places.flatMap(({ setup }) => setup),
    fetch,
    cx.construct("RakuList", js.array(writes)),
  );
}

function sigillessIn(targets: Raku.Expression[]): Raku.VariableDeclaration[] {
  return targets.flatMap((each) => {
    if (each.kind === "ListDeclaration") return sigillessIn(each.variables);
    return each.kind === "VariableDeclaration" && each.sigil === "" ? [each] : [];
  });
}

/** In `my (\a, \b) = ...`, each name gets a container for the assignment, and then keeps only the value. */
function bindSigilless(cx: Context, targets: Raku.Expression[], assigned: js.Expression): js.Expression {
  const names = sigillessIn(targets).map((each) => js.id(declareVariable(cx, each).name));
  if (names.length === 0) return assigned;
  const [assignment, result] = cx.save(assigned);
  const before = names.map((name) => js.assign(name, cx.construct("Variable", js.literal(0))));
  return js.sequence(
    ...before,
    assignment,
    ...names.map((name) => js.assign(name, cx.call("val", name))),
    result,
  );
}

const IDENTITIES: Record<string, number | string> = {
  "+": 0,
  "-": 0,
  "*": 1,
  "~": "",
  "+|": 0,
  "+^": 0,
  "**": 1,
};

/** An undefined left side counts as the operator's identity. */
function leftOperand(cx: Context, place: Place, operator: Raku.Operator): js.Expression {
  const symbol = coreSymbol(cx, operator);
  if (symbol === ",") return place.read();
  const identity = symbol === undefined ? undefined : IDENTITIES[symbol];
  const current = place.read();
  if (current.numeric) return current;
  if (identity !== undefined) return cx.call("definedOr", current, js.literal(identity));
  const [read, value] = cx.save(current);
  return js.conditional(
    cx.call("isConcrete", read),
    value,
    cx.call("identityOf", operatorCode(cx, operator), value),
  );
}

/** For an operator that may skip its right side: the test under which `op=` assigns nothing. */
function keepsLeftTest(cx: Context, symbol: string): ((left: js.Expression) => js.Expression) | undefined {
  if (symbol === "andthen") return (left) => js.not(cx.call("defined", left));
  return shortCircuitTest(cx, symbol === "orelse" || symbol === "notandthen" ? "//" : symbol);
}

function emitOperatorAssignment(
  cx: Context,
  node: Raku.Assignment,
  operator: Raku.Operator,
  mode: Mode,
): js.Expression {
  const { target, value } = node;
  if (operator.kind === "plain" && isUserSub(cx, operatorName("infix", `${operator.symbol}=`))) {
    return callSub(cx, operatorName("infix", `${operator.symbol}=`), [target, value], node, mode);
  }
  const symbol = coreSymbol(cx, operator);
  const keepsLeft = symbol === undefined ? undefined : keepsLeftTest(cx, symbol);
  const stored = modify(cx, target, mode === "container", (place) => {
    if (keepsLeft) {
      const [read, left] = cx.save(place.read());
      return js.conditional(keepsLeft(read), left, place.write(emitAssigned(cx, value, place.takesItem)));
    }
    const setup: js.Expression[] = [];
    const right =
      symbol !== "," && isChangedBy(cx, target, value) ? evaluatedEarly(cx, value, "value", setup) : value;
    const left = emitted(leftOperand(cx, place, operator), target);
    if (symbol !== ",")
      return js.sequence(...setup, place.write(applyOperator(cx, operator, [left, right], node, "value")));
    const items = [left, ...(value.kind === "List" ? value.items : [value])];
    return place.write(emitSource(cx, { kind: "List", items, from: node.from, to: node.to }));
  });
  return mode === "item" && !("sigil" in target && target.sigil !== "$") ? asItem(cx, stored, mode) : stored;
}

/** A lone `$` is a `state` variable too, but what is assigned to it is no initialiser. */
export function isStateInitializer(target: Raku.Expression): boolean {
  if (target.kind !== "VariableDeclaration" && target.kind !== "ListDeclaration") return false;
  return target.declarator === "state" && target.to - target.from > 1;
}
