// Makers of the nodes that many rules need.
import type * as ast from "../ast/index.ts";

export function spanning(first: ast.Span, last: ast.Span = first): ast.Span {
  return { from: first.from, to: last.to };
}

export function text({ from, to }: ast.Span, value: string): ast.StrLiteral {
  return { kind: "StrLiteral", from, to, value };
}

export function integer({ from, to }: ast.Span, value: bigint): ast.IntLiteral {
  return { kind: "IntLiteral", from, to, value };
}

export function list({ from, to }: ast.Span, items: ast.Expression[]): ast.List {
  return { kind: "List", from, to, items };
}

export function call({ from, to }: ast.Span, name: string, args: ast.Argument[]): ast.Call {
  return { kind: "Call", from, to, name, arguments: args };
}

export function methodCall(
  { from, to }: ast.Span,
  invocant: ast.Expression,
  name: string,
  args: ast.Argument[] = [],
): ast.MethodCall {
  return { kind: "MethodCall", from, to, invocant, method: { by: "name", name }, arguments: args };
}

export function coreTerm({ from, to }: ast.Span, name: string): ast.Term {
  return { kind: "Term", from, to, name };
}

export function coreType({ from, to }: ast.Span, name: string): ast.TypeName {
  return { kind: "TypeName", from, to, name };
}

/** A variable that is looked up later, such as `$_`. */
export function lateVariable({ from, to }: ast.Span, name: string): ast.Variable {
  return { kind: "Variable", from, to, sigil: name[0] as ast.Sigil, name };
}

export function plainOperator(
  { from, to }: ast.Span,
  symbol: string,
  associativity: ast.Associativity = "left",
): ast.Operator {
  return { kind: "plain", from, to, symbol, associativity };
}

export function infix(left: ast.Expression, symbol: string, right: ast.Expression): ast.Infix {
  return { kind: "Infix", ...spanning(left, right), operator: plainOperator(right, symbol), left, right };
}

export function unparenthesized(expression: ast.Expression): ast.Expression {
  let inner = expression;
  while (inner.kind === "Parenthesized") inner = inner.expression;
  return inner;
}
