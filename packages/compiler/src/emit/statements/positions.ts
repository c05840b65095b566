// Emits an expression for the position that it is in, so that control flow can stay JavaScript's own.
import { callKey } from "../../analyze/suspension.ts";
import { contains, withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { emitArithmetic } from "../arithmetic/index.ts";
import { type Context, emitted } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { assigning, type Mode, returning, SINK, type Target } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { emitNqpInto } from "../nqp/index.ts";
import { emitPackage } from "../objects/index.ts";
import { coreOperation, emitCondition, shortCircuitTest } from "../operators/logic.ts";
import { emitPostfix } from "../operators/unary.ts";
import { emitRoutineDeclaration } from "../routines/declarations.ts";
import { emitAssigned, isStateInitializer } from "../variables/assignment.ts";
import { canDeclareInline, emitInlineDeclaration, isAggregate } from "../variables/declarations.ts";
import { withNewTopic } from "../variables/implicit.ts";
import { localOf, readLocal } from "../variables/locals.ts";
import { emitJump, isJump } from "./jumps.ts";
import { loopForSunkMap } from "./loops.ts";
import { emitPhaser } from "./phasers.ts";
import { emitPrefixInto, isInlinePrefix } from "./prefixes.ts";
import { emitStatement } from "./statement.ts";

/** Statements where an expression must stand: a function that is called at once. */
export function inlineStatements(
  cx: Context,
  mode: Mode,
  build: (target: Target) => js.Statement[],
): js.Expression {
  const fn = cx.newFunction();
  const statements = cx.within({ fn }, () => build(returning(mode)));
  const body = [...fn.declarations(), ...statements];
  if (!fn.suspends) return js.call(js.arrow([], body));
  cx.fn.suspends = true;
  return js.yieldValue(js.call(js.func(undefined, [], body, true)), true);
}

export function emitAsExpression(cx: Context, node: Raku.Expression, mode: Mode): js.Expression {
  // A block that is one expression and declares nothing, as in a string, needs no function.
  if (node.kind === "StatementExpression" && node.statement.kind === "BlockStatement") {
    const { statements, scope } = node.statement.block;
    const [only] = statements;
    if (
      statements.length === 1 &&
      only.kind === "ExpressionStatement" &&
      scope.bindings.size === 0 &&
      isSelfContained(only.expression)
    ) {
      return emit(cx, only.expression, mode);
    }
  }
  return inlineStatements(cx, mode, (target) => emitInto(cx, node, target));
}

function isSelfContained(node: Raku.Expression): boolean {
  return !contains(node, (inner) => /Declaration$|^Phaser$|^Prefix$|^StatementPrefix$/.test(inner.kind));
}

/** A JS function that evaluates some code later, in this scope. */
export function emitThunk(
  cx: Context,
  build: () => js.Expression,
  params: js.Identifier[] = [],
): js.Expression {
  const fn = cx.newFunction();
  const value = cx.within({ fn, suspension: "none" }, build);
  return js.arrow(params, [...fn.declarations(), js.returnValue(value)]);
}

/** Gives a constant to a target that wants a value. */
export function deliverTerm(cx: Context, target: Target, name: string): js.Statement[] {
  return target.mode === "sink" ? [] : [target.deliver(coreTerm(cx, name))];
}

/** Whether the node is better as statements than as an expression. */
function prefersStatements(cx: Context, expression: Raku.Expression): boolean {
  const node = withoutParentheses(expression);
  if (node.kind === "Ternary")
    return prefersStatements(cx, node.then) || prefersStatements(cx, node.otherwise);
  const [symbol, operands] = coreOperation(cx, node) ?? ["", []];
  if (shortCircuitTest(cx, symbol)) return prefersStatements(cx, operands[operands.length - 1]);
  return node.kind === "StatementExpression" || isInlinePrefix(node) || isJump(cx, node);
}

function emitShortCircuit(cx: Context, node: Raku.Expression, target: Target): js.Statement[] | undefined {
  const [symbol, operands] = coreOperation(cx, node) ?? ["", []];
  const keepsLeft = shortCircuitTest(cx, symbol);
  if (!keepsLeft || !(target.mode === "sink" || prefersStatements(cx, node))) return undefined;
  const left =
    node.kind === "ListInfix" && operands.length > 2
      ? { ...node, operands: operands.slice(0, -1) }
      : operands[0];
  const right = operands[operands.length - 1];
  if (target.mode === "sink") {
    const test = symbol === "//" ? keepsLeft(emit(cx, left)) : emitCondition(cx, left);
    return [js.ifThen(/^[&a]/.test(symbol) ? test : js.not(test), emitBraced(cx, right, target))];
  }
  const [first, kept] = cx.save(emit(cx, left, target.mode));
  const test = keepsLeft(target.mode === "value" ? first : fromItem(cx, first, "value"));
  return [js.ifThen(test, [target.deliver(kept)], emitBraced(cx, right, target))];
}

/** For code that gets JS braces but has none in Raku, so that a `my` in it must not become a `let` there. */
function emitBraced(cx: Context, node: Raku.Expression, target: Target): js.Statement[] {
  return withNewTopic(cx, () => emitInto(cx, node, target), false)[0];
}

function emitAssignmentInto(cx: Context, node: Raku.Assignment, target: Target): js.Statement[] | undefined {
  const { target: left, value, operator } = node;
  const isName = (left.kind === "Variable" || left.kind === "VariableDeclaration") && left.sigil !== "";

  if (isName && !operator && !isStateInitializer(left) && prefersStatements(cx, value)) {
    const temp = cx.temp();
    const isItem = isAggregate(left.sigil);
    const before = emitBraced(cx, value, assigning(temp, isItem ? "item" : "value"));
    return [...before, ...emitInto(cx, { ...node, value: emitted(temp, value, isItem) }, target)];
  }
  if (operator || !canDeclareInline(cx, left)) return undefined;
  const declaration = emitInlineDeclaration(cx, left, () => emitAssigned(cx, value, isAggregate(left.sigil)));
  return target.mode === "sink"
    ? [declaration]
    : [declaration, target.deliver(readLocal(cx, localOf(cx, left.binding), target.mode))];
}

/** Nodes whose value is not sunk, since it is only named or stored. */
const NEVER_SUNK =
  /Declaration$|Literal$|^(Assignment|Bind|Variable|Attribute|Term|TypeName|Self|Block|Phaser|Emitted|Require)$/;

function emitSunk(cx: Context, node: Raku.Expression): js.Statement[] {
  if (canDeclareInline(cx, node)) return [emitInlineDeclaration(cx, node)];
  if (node.kind === "List") return node.items.flatMap((item) => emitInto(cx, item, SINK));
  const loop = loopForSunkMap(cx, node);
  if (loop) return emitStatement(cx, loop, SINK);
  const isTaken = /^[&.]take(-rw)?$/.test(callKey(node) ?? "");
  const isStored =
    NEVER_SUNK.test(node.kind) || isTaken || (node.kind === "MethodCall" && node.modifier === "=");
  let code: js.Expression;
  if (node.kind === "Postfix")
    code = js.at(emitArithmetic(cx, node, true) ?? emitPostfix(cx, node, "sink"), node);
  else if (node.kind === "Regex" && node.form === "rx") code = emitCondition(cx, node);
  else if (node.kind === "Phaser") code = emitPhaser(cx, node, "sink");
  else if (node.kind === "RoutineDeclaration") code = emitRoutineDeclaration(cx, node, false);
  else code = emit(cx, node, isStored && !isTaken ? "value" : "item");
  if (code.type === "Identifier" || code.type === "Literal" || code.repeatable) return [];
  return [js.statement(isStored || code.known ? code : cx.call("sink", code))];
}

export function emitInto(cx: Context, node: Raku.Expression, target: Target): js.Statement[] {
  switch (node.kind) {
    case "Parenthesized":
      return emitInto(cx, node.expression, target);
    case "StatementExpression":
      return emitStatement(cx, node.statement, target, true);
    case "PackageDeclaration":
      return emitPackage(cx, node, target);
    case "Ternary":
      if (target.mode !== "sink" && !prefersStatements(cx, node)) break;
      return [
        js.ifThen(
          emitCondition(cx, node.condition),
          emitBraced(cx, node.then, target),
          emitBraced(cx, node.otherwise, target),
        ),
      ];
  }
  const statements =
    (node.kind === "Assignment" ? emitAssignmentInto(cx, node, target) : undefined) ??
    (node.kind === "StatementPrefix" && isInlinePrefix(node)
      ? emitPrefixInto(cx, node, target)
      : undefined) ??
    (node.kind === "Call" ? (emitJump(cx, node) ?? emitNqpInto(cx, node, target)) : undefined) ??
    emitShortCircuit(cx, node, target);
  return (
    statements ??
    (target.mode === "sink" ? emitSunk(cx, node) : [target.deliver(emit(cx, node, target.mode))])
  );
}

export function emitStub(cx: Context, { symbol, message, from, to }: Raku.Stub): js.Expression {
  const exception = emitted(cx.call("stubCode", ...(message ? [emit(cx, message)] : [])), { from, to });
  const name = { "...": "fail", "!!!": "die", "???": "warn" }[symbol];
  return emit(cx, { kind: "Call", name, arguments: [exception], from, to });
}
