// Small builders of ESTree nodes.
import type * as ES from "estree";
import type { Span } from "../ast/index.ts";
import type { Annotations } from "../print/annotations.ts";

export type Expression = ES.Expression;
export type Statement = ES.Statement;
export type Identifier = ES.Identifier;

declare module "estree" {
  interface BaseNodeWithoutComments extends Annotations {
    /** The JS type of the value, when the emitter is sure of it. `plain` is any value that is no item, nor Nil. */
    known?: "boolean" | "string" | "plain";
    /** It may give a container that can be assigned to. */
    mayBeWritable?: boolean;
    /** Evaluating it twice in a row is as good as once. */
    repeatable?: boolean;
  }
}

export function at<Node extends ES.Node>(node: Node, span: Span): Node {
  node.span ??= span;
  return node;
}

export function known<Node extends Expression>(node: Node, type: Expression["known"]): Node {
  node.known = type;
  return node;
}

export function pure<Node extends Expression>(node: Node): Node {
  node.pure = true;
  return node;
}

export const id = (name: string): Identifier => ({ type: "Identifier", name });
export const undefinedValue = (): Identifier => id("undefined");
export const thisValue = (): Expression => ({ type: "ThisExpression" });

export function literal(value: string | number | boolean | bigint): Expression {
  if (typeof value === "string") return { type: "Literal", value, known: "string" };
  if (typeof value === "boolean") return { type: "Literal", value, known: "boolean" };
  if (value < 0 || Object.is(value, -0)) return known(unary("-", literal(-value)), "plain");
  if (typeof value === "bigint")
    return { type: "Literal", value, bigint: `${value}`, raw: `${value}n`, known: "plain" };
  return known(Number.isFinite(value) ? { type: "Literal", value } : id(`${value}`), "plain");
}

const isName = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key);

export function member(object: Expression, key: string | Expression, optional = false): Expression {
  const computed = typeof key !== "string" || !isName(key);
  const property = typeof key !== "string" ? key : computed ? literal(key) : id(key);
  const access: ES.MemberExpression = { type: "MemberExpression", object, property, computed, optional };
  return optional ? { type: "ChainExpression", expression: access } : access;
}

export type Argument = Expression | ES.SpreadElement;

export function call(callee: Expression, ...args: Argument[]): Expression {
  return { type: "CallExpression", callee, arguments: args, optional: false };
}

export function method(object: Expression, name: string, ...args: Argument[]): Expression {
  return call(member(object, name), ...args);
}

export function construct(callee: Expression, ...args: Argument[]): Expression {
  return { type: "NewExpression", callee, arguments: args };
}

export const spread = (argument: Expression): ES.SpreadElement => ({ type: "SpreadElement", argument });
export const array = (elements: Argument[]): Expression => ({ type: "ArrayExpression", elements });

/** Leaves out the entries whose value is `undefined`. */
export function object(
  entries: Record<string, Expression | undefined> | [string, Expression][],
): ES.ObjectExpression {
  const properties: ES.Property[] = [];
  for (const [name, value] of Array.isArray(entries) ? entries : Object.entries(entries)) {
    if (value === undefined) continue;
    const computed = name === "__proto__";
    const key = isName(name) && !computed ? id(name) : literal(name);
    properties.push({
      type: "Property",
      key,
      value,
      kind: "init",
      computed,
      method: false,
      shorthand: false,
    });
  }
  return { type: "ObjectExpression", properties };
}

export function unary(operator: ES.UnaryOperator, argument: Expression): Expression {
  return { type: "UnaryExpression", operator, prefix: true, argument };
}

export const not = (argument: Expression): Expression => known(unary("!", argument), "boolean");

export function binary(left: Expression, operator: ES.BinaryOperator, right: Expression): Expression {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(left: Expression, operator: ES.LogicalOperator, right: Expression): Expression {
  return { type: "LogicalExpression", operator, left, right };
}

export const isUndefined = (value: Expression): Expression => binary(value, "===", undefinedValue());
export const isPresent = (value: Expression): Expression => binary(value, "!==", undefinedValue());

export function conditional(test: Expression, consequent: Expression, alternate: Expression): Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function assign(
  left: Expression,
  right: Expression,
  operator: ES.AssignmentOperator = "=",
): Expression {
  return { type: "AssignmentExpression", operator, left: left as ES.Pattern, right, known: right.known };
}

export function sequence(...expressions: Expression[]): Expression {
  if (expressions.length === 1) return expressions[0];
  return { type: "SequenceExpression", expressions, known: expressions.at(-1)?.known };
}

export function yieldValue(argument: Expression, delegate = false): Expression {
  return { type: "YieldExpression", argument, delegate };
}

export const awaitValue = (argument: Expression): Expression => ({ type: "AwaitExpression", argument });

export function arrow(params: ES.Pattern[], body: Expression | Statement[], async = false): Expression {
  if (Array.isArray(body) && body.length === 1 && body[0].type === "ReturnStatement" && body[0].argument) {
    body = body[0].argument;
  }
  const expression = !Array.isArray(body);
  return {
    type: "ArrowFunctionExpression",
    params,
    body: Array.isArray(body) ? block(body) : body,
    expression,
    async,
  };
}

export function func(
  name: Identifier | undefined,
  params: ES.Pattern[],
  body: Statement[],
  generator = false,
): ES.FunctionExpression {
  return { type: "FunctionExpression", id: name, params, body: block(body), generator };
}

export function declareFunction(name: Identifier, fn: ES.FunctionExpression): Statement {
  return { ...fn, type: "FunctionDeclaration", id: name };
}

export const rest = (argument: Identifier): ES.Pattern => ({ type: "RestElement", argument });

export function statement(expression: Expression): Statement {
  return { type: "ExpressionStatement", expression };
}

export const empty = (): Statement => ({ type: "EmptyStatement" });
export const block = (body: Statement[]): ES.BlockStatement => ({ type: "BlockStatement", body });

export function declare(
  kind: "let" | "const",
  ...pairs: [Identifier, Expression?][]
): ES.VariableDeclaration {
  const declarations = pairs.map(([name, init]): ES.VariableDeclarator => ({
    type: "VariableDeclarator",
    id: name,
    init,
  }));
  return { type: "VariableDeclaration", kind, declarations };
}

export const letVariable = (name: Identifier, init?: Expression): Statement => declare("let", [name, init]);
export const constVariable = (name: Identifier, init: Expression): Statement =>
  declare("const", [name, init]);
export const returnValue = (argument?: Expression): Statement => ({ type: "ReturnStatement", argument });
export const breakTo = (label?: Identifier): Statement => ({ type: "BreakStatement", label });
export const continueAt = (label?: Identifier): Statement => ({ type: "ContinueStatement", label });
export const labeled = (label: Identifier, body: Statement): Statement => ({
  type: "LabeledStatement",
  label,
  body,
});

export function ifThen(test: Expression, consequent: Statement[], alternate: Statement[] = []): Statement {
  const chained = alternate.length === 1 && alternate[0].type === "IfStatement";
  const otherwise = alternate.length === 0 ? null : chained ? alternate[0] : block(alternate);
  return { type: "IfStatement", test, consequent: block(consequent), alternate: otherwise };
}

export function loop(
  header: { init?: ES.VariableDeclaration | Expression; test?: Expression; update?: Expression },
  body: Statement[],
): Statement {
  if (header.test && !header.init && !header.update)
    return { type: "WhileStatement", test: header.test, body: block(body) };
  return { type: "ForStatement", ...header, body: block(body) };
}

export function tryBlock(
  body: Statement[],
  handler?: [Identifier, Statement[]],
  finalizer?: Statement[],
): Statement {
  return {
    type: "TryStatement",
    block: block(body),
    handler: handler && { type: "CatchClause", param: handler[0], body: block(handler[1]) },
    finalizer: finalizer && block(finalizer),
  };
}
