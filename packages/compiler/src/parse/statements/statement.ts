import type { Body, Branch, Expression, Statement } from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { confused, missing, obsolete, redeclaration } from "../../diagnostics/catalogue.ts";
import { parseExpression } from "../expressions/expression.ts";
import type { Parser } from "../parser.ts";
import { refusePerlOperator } from "../perl.ts";
import { startsTerm } from "../terms/term.ts";
import { parseControl } from "./control.ts";

const conditionalModifier = /(?:if|unless|with|without|when)(?![\p{L}\p{Nd}_]|['-]\p{L}|[^\S\n]*=>)/uy;
const loopModifier = /(?:for|while|until|given)(?![\p{L}\p{Nd}_]|['-]\p{L}|[^\S\n]*=>)/uy;

export function atModifier(p: Parser): boolean {
  return p.sees(conditionalModifier) || p.sees(loopModifier);
}

/** The keyword and the expression of a statement modifier. */
function parseModifier(p: Parser, keywords: RegExp): [string, Expression] | undefined {
  const keyword = p.pos === p.statementEnd ? undefined : p.afterSpace(() => p.scan(keywords));
  if (!keyword) return undefined;
  if (!p.ws() && !p.atEnd) p.report(confused(`Whitespace required after keyword '${keyword}'`));
  if (!startsTerm(p, true)) p.report(missing(`expression for '${keyword}' statement modifier`));
  return [keyword, parseExpression(p)];
}

function parseModifiers(p: Parser, expression: Expression, label: Binding | undefined): Statement {
  const { from, to } = expression;
  const block = expression.kind === "Block" ? expression : undefined;
  let statement: Statement =
    block && !block.signature
      ? { kind: "BlockStatement", from, to, block, label }
      : { kind: "ExpressionStatement", from, to, expression };
  let body: Body = block ?? statement;
  const conditional = parseModifier(p, conditionalModifier);
  if (conditional) {
    const [test, condition] = conditional;
    body = statement =
      test === "when"
        ? { kind: "When", from, to: p.pos, matcher: condition, body, modifier: true }
        : { kind: "If", from, to: p.pos, branches: [{ test: test as Branch["test"], condition, body }] };
  }
  const loop = parseModifier(p, loopModifier);
  if (!loop) return statement;
  const [keyword, value] = loop;
  const span = p.span(from);
  if (
    expression.kind === "StatementPrefix" &&
    expression.keyword === "do" &&
    expression.body.kind === "BlockStatement" &&
    !conditional
  ) {
    p.report(obsolete(`do...${keyword}`, "repeat...while or repeat...until"), from);
  }
  if (keyword === "for") return { kind: "For", ...span, source: value, body, label };
  if (keyword === "given") return { kind: "Given", ...span, topic: value, body, label };
  return { kind: "While", ...span, until: keyword === "until", repeat: false, condition: value, body, label };
}

function parseLabel(p: Parser): Binding | undefined {
  const name = p.peekIdentifier();
  if (!name || !p.sees(/:\s/y, p.pos + name.length)) return undefined;
  if (p.scope.bindings.has(name)) p.report(redeclaration("symbol", name));
  p.pos += name.length + 1;
  p.ws();
  return p.scope.declare(name, "label");
}

/** One statement, without its `;`. */
export function parseStatement(p: Parser): Statement {
  let label: Binding | undefined;
  for (let next = parseLabel(p); next; next = parseLabel(p)) label = next;
  if (label && !startsTerm(p, true)) {
    return {
      kind: "ExpressionStatement",
      from: p.pos,
      to: p.pos,
      expression: { kind: "Term", from: p.pos, to: p.pos, name: "Nil" },
    };
  }
  return parseControl(p, label) ?? parseModifiers(p, parseExpression(p), label);
}

function refuseContinuation(p: Parser, end: number): never {
  refusePerlOperator(p);
  const acrossLines = p.source.slice(end, p.pos).includes("\n");
  if (p.source[end - 1] === "}" && p.pos > end) {
    p.report(confused("Strange text after block (missing semicolon or comma?)"));
  }
  if (p.peek() === "{" && !acrossLines) {
    p.report(
      confused("Unexpected block in infix position (missing statement control word before the expression?)"),
    );
  }
  if (p.peek() === "[" && !acrossLines) p.report(missing("infix inside []"));
  if (atModifier(p)) p.report(confused("Missing semicolon"));
  if (!p.sees(/[\p{L}\p{N}_$@%&'"([{<]/uy))
    p.report(confused(p.pos === end ? "Confused: Bogus postfix" : "Confused"));
  if (!acrossLines) p.report(confused("Two terms in a row"));
  return p.report(confused("Two terms in a row across lines (missing semicolon or comma?)"));
}

/** Adds statements to the current frame, as far as a closing bracket or the end. */
export function parseStatements(p: Parser): Statement[] {
  const { statements } = p.frame;
  for (p.ws(); !p.sees(/[)\]}]|$/y); p.ws()) {
    if (p.eat(";")) continue;
    if (!startsTerm(p, true) && !p.at("//")) p.report(confused("Confused: Preceding context expects a term"));
    statements.push(parseStatement(p));
    const end = p.pos;
    if (end === p.statementEnd) continue;
    p.ws();
    if (!p.sees(/[;)\]}]|$/y)) refuseContinuation(p, end);
  }
  return statements;
}

export function parseRestOfUnit(p: Parser): Statement[] {
  const statements = parseStatements(p);
  if (!p.atEnd) p.report(confused("Unexpected closing bracket"));
  return statements;
}
