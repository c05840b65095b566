// The operators that build something other than an Infix node.
import type { Expression, Operator, Pair } from "../../ast/index.ts";
import { adHoc, notImplemented } from "../../diagnostics/catalogue.ts";
import { checkBindableType } from "../declarations/variable-checks.ts";
import { call, methodCall, spanning, text } from "../nodes.ts";
import { symbolOf } from "../operators/infix.ts";
import type { Parser } from "../parser.ts";
import { pseudoPackages } from "../terms/names.ts";
import { checkLiteralAssignment } from "./checks.ts";

/** Whether `=` after it is item assignment, which is tighter than the comma. */
export function isItem(target: Expression): boolean {
  switch (target.kind) {
    case "Prefix":
      return isItem(target.operand);
    case "Ternary":
      return isItem(target.otherwise);
    case "Infix":
      return isItem(target.right);
    default:
      return "sigil" in target && target.sigil === "$";
  }
}

const unbindable = new Set([
  "IntLiteral",
  "RatLiteral",
  "NumLiteral",
  "StrLiteral",
  "Call",
  "MethodCall",
  "Infix",
]);

function checkBindable(p: Parser, target: Expression): void {
  if (target.kind === "Subscript" && target.indices.length === 0) {
    p.fail(
      "X::Bind::ZenSlice",
      "Cannot bind to a zen slice",
      { type: { term: target.brackets === "[]" ? "Array" : "Hash" } },
      target.from,
    );
  }
  const binding = target.kind === "Term" || target.kind === "Variable" ? target.binding : undefined;
  if (binding?.declaration?.kind === "VariableDeclaration") checkBindableType(p, binding.declaration);
  if (target.kind === "PackageLookup" && target.sigil === "" && pseudoPackages.has(target.parts.join("::"))) {
    const name = `pseudo-package ${target.parts.join("::")}`;
    p.fail("X::Bind", `Cannot bind to ${name}`, { target: name }, target.from);
  }
  const isConstant =
    target.kind === "TypeName" || binding?.kind === "constant" || binding?.kind === "enumValue";
  if (unbindable.has(target.kind) || isConstant) {
    p.fail("X::Bind", "Cannot use bind operator with this left-hand side", {}, target.from);
  }
}

export function buildAssignment(
  p: Parser,
  target: Expression,
  operator: Operator,
  value: Expression,
): Expression {
  const span = spanning(target, value);
  if (operator.kind === "assign")
    return { kind: "Assignment", ...span, target, value, operator: operator.base };
  if (symbolOf(operator) === "=") {
    checkLiteralAssignment(p, target, value);
    return { kind: "Assignment", ...span, target, value };
  }
  checkBindable(p, target);
  return { kind: "Bind", ...span, target, value };
}

export function buildFeed(p: Parser, left: Expression, operator: Operator, right: Expression): Expression {
  const symbol = symbolOf(operator) ?? "";
  if (symbol !== "==>" && symbol !== "<==")
    p.report(notImplemented(`${symbol} feed operator`), operator.from);
  const [source, stage] = symbol === "==>" ? [left, right] : [right, left];
  const span = spanning(left, right);
  if (stage.kind === "Call" || stage.kind === "Invoke" || stage.kind === "MethodCall") {
    return { ...stage, ...span, arguments: [...stage.arguments, source] };
  }
  if ("sigil" in stage) return methodCall(span, stage, "append", [source]);
  const message =
    "Only routine calls or variables that can '.append' may appear on either side of feed operators.";
  return p.report(adHoc(message), stage.from);
}

const shortCircuits = new Set(["&&", "||", "//", "^^"]);

/** Gives an adverb to the outermost operator of `target`, and returns the result. */
export function attachAdverb(p: Parser, target: Expression, adverb: Pair): Expression {
  if (target.kind === "Prefix" && target.symbol === "!" && adverb.key === "exists") {
    const span = spanning(target, adverb);
    return call(span, "die", [
      text(span, "Precedence issue with ! and :exists, perhaps you meant :!exists?"),
    ]);
  }
  switch (target.kind) {
    case "WhateverCode":
      attachAdverb(p, target.body, adverb);
      break;
    case "HyperPostfix":
      attachAdverb(p, target.operation, adverb);
      break;
    case "Call":
    case "Invoke":
    case "MethodCall":
    case "Reduce":
      target.arguments.push(adverb);
      break;
    case "Infix":
    case "ListInfix":
    case "Subscript":
    case "Prefix":
    case "Postfix":
      if ("operator" in target && shortCircuits.has(symbolOf(target.operator) ?? "")) refuseAdverb(p, target);
      (target.adverbs ??= []).push(adverb);
      break;
    default:
      refuseAdverb(p, target);
  }
  target.to = adverb.to;
  return target;
}

function refuseAdverb(p: Parser, target: Expression): never {
  const what = p.source.slice(target.from, target.to);
  return p.fail("X::Syntax::Adverb", `You can't adverb ${what}`, { what }, target.from);
}
