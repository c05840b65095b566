// Expressions that parse, but are certainly mistakes.
import type { Expression } from "../../ast/index.ts";
import { doubleClosure, obsolete } from "../../diagnostics/catalogue.ts";
import { symbolOf } from "../operators/infix.ts";
import type { Parser } from "../parser.ts";

const numericTypes = /^(?:(Int|u?int\d*)|(Num|num\d*)|(Rat)|(Complex))$/;

function literalType(p: Parser, value: Expression): string | undefined {
  const name = /^(Int|Num|Rat)Literal$/.exec(value.kind)?.[1];
  return name ?? (value.kind === "Parenthesized" && p.source[value.from] === "<" ? "Complex" : undefined);
}

/** One kind of number cannot be assigned to a variable of another. */
export function checkLiteralAssignment(p: Parser, target: Expression, value: Expression): void {
  const declaration = target.kind === "Variable" ? target.binding?.declaration : target;
  if (declaration?.kind !== "VariableDeclaration" || declaration.sigil !== "$") return;
  const { type, binding } = declaration;
  const valuetype = literalType(p, value);
  const family = type && !type.binding && !type.coerceFrom && numericTypes.exec(type.name);
  if (!valuetype || !family) return;
  const wanted = ["Int", "Num", "Rat", "Complex"][family.slice(1).findIndex(Boolean)];
  if (wanted === valuetype) return;
  const written = p.source.slice(value.from, value.to);
  const message = `Cannot assign a literal of type ${valuetype} (${written}) to a variable (${binding.name}) of type ${type.name}. You can declare the variable to be of type Real, or try to coerce the value with ${written}.${wanted} or ${wanted}(${written}).`;
  const attributes = {
    varname: binding.name,
    vartype: { term: type.name },
    valuetype,
    value: { number: written },
  };
  p.fail("X::Syntax::Number::LiteralType", message, attributes, value.from);
}

export function checkIndex(p: Parser, index: Expression): void {
  const last =
    index.kind === "Infix" && symbolOf(index.operator) === ".." && index.left.kind === "IntLiteral"
      ? index.right
      : index;
  if (
    last.kind !== "Prefix" ||
    last.symbol !== "-" ||
    last.operand.kind !== "IntLiteral" ||
    last.operand.value === 0n
  )
    return;
  const written = `-${last.operand.value}`;
  p.report(
    obsolete(`a negative ${written} subscript to index from the end`, `a function such as *${written}`),
    last.from,
  );
}

const logical = new Set(["&&", "||", "and", "or"]);

function isDoubleClosure(expression: Expression): boolean {
  if (expression.kind !== "Infix" || !logical.has(symbolOf(expression.operator) ?? ""))
    return expression.kind === "WhateverCode";
  return expression.right.kind === "WhateverCode" || isDoubleClosure(expression.left);
}

/** Where code is run for its value: `{ * + 1 }` would only make a closure. */
export function checkSingleClosure(p: Parser, code: Expression): void {
  const last = code.kind === "Block" && !code.signature ? code.statements.at(-1) : undefined;
  if (last?.kind === "ExpressionStatement" && isDoubleClosure(last.expression))
    p.report(doubleClosure(), code.from);
}

/** A prefix binds tighter than `..`, which is rarely what `|1..3` or `~1..3` was meant to do. */
export function checkRangeStart(p: Parser, left: Expression): void {
  if (left.kind !== "Prefix" || (left.symbol !== "|" && left.symbol !== "~")) return;
  const [action, precursor] = left.symbol === "|" ? ["apply a Slip flattener to", "|"] : ["stringify", "~"];
  const message = `To ${action} a range, parenthesize the whole range. (Or parenthesize the whole endpoint expression, if you meant that.)`;
  if (p.scope.pragma("fatal"))
    p.fail("X::Worry::Precedence::Range", message, { action, precursor }, left.from);
  p.warn(message, left.from);
}
