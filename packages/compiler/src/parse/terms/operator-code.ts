// Operators as nouns.
import type { Block, Expression, Operator, OperatorCode, Parameter, Postfix, Span } from "../../ast/index.ts";
import { malformed } from "../../diagnostics/catalogue.ts";
import { readInfix } from "../operators/infix.ts";
import { splitOperatorName } from "../operators/user-defined.ts";
import { Parser } from "../parser.ts";
import { finishBlock } from "../statements/blocks.ts";
import { newParameter } from "./placeholders.ts";

/** At `&[`. */
export function parseBracketedOperator(p: Parser): OperatorCode {
  const from = p.pos;
  p.pos += 2;
  const token = readInfix(p);
  if (!token || !p.eat("]")) return p.report(malformed("operator in &[...]"), from);
  return { kind: "OperatorCode", from, to: p.pos, operator: token.operator };
}

function placedAt(operator: Operator, span: Span): Operator {
  return "base" in operator
    ? { ...operator, ...span, base: placedAt(operator.base, span) }
    : { ...operator, ...span };
}

/** The infix that `symbol` spells, in the current scope. */
function infixSpelled(p: Parser, symbol: string, span: Span): Operator | undefined {
  const inner = new Parser(symbol, p.options);
  inner.frame = p.frame;
  const operator = symbol.includes("[&") ? undefined : readInfix(inner)?.operator;
  return operator && inner.atEnd ? placedAt(operator, span) : undefined;
}

/** A block of one sigilless parameter. */
function closure(
  p: Parser,
  span: Span,
  traits: Partial<Parameter>,
  body: (argument: Expression) => Expression,
): Block {
  return p.inScope("block", ({ scope, statements }) => {
    const parameter = { ...newParameter(span, ""), ...traits };
    const binding = (parameter.binding = scope.declare("operand", "parameter", parameter));
    const expression = body({ kind: "Term", ...span, name: binding.name, binding });
    statements.push({ kind: "ExpressionStatement", ...span, expression });
    return finishBlock(p, span.from, { ...span, parameters: [parameter] });
  });
}

function prefixCode(p: Parser, symbol: string, span: Span): Block | undefined {
  const hyper = /^(.+)(?:«|<<)$/.exec(symbol);
  if (hyper) {
    return closure(p, span, { mode: "raw" }, (operand) => ({
      kind: "Prefix",
      ...span,
      symbol: hyper[1],
      operand,
      hyper: true,
    }));
  }
  const reduction = /^\[(\\?)(.+)\]$/.exec(symbol);
  const operator = reduction && infixSpelled(p, reduction[2], span);
  if (!operator) return undefined;
  const triangular = reduction[1] !== "";
  return closure(p, span, { slurpy: "single" }, (operands) => ({
    kind: "Reduce",
    ...span,
    operator,
    triangular,
    arguments: [operands],
  }));
}

function postfixCode(p: Parser, spelling: string, span: Span): Block | undefined {
  const symbol = /^(?:»|>>)(.+)$/.exec(spelling)?.[1];
  if (!symbol) return undefined;
  const operation: Postfix = { kind: "Postfix", ...span, symbol, operand: { kind: "Operand", ...span } };
  return closure(p, span, { mode: "raw" }, (target) => ({
    kind: "HyperPostfix",
    ...span,
    target,
    operation,
  }));
}

/** The code for a name such as `infix:<Z+>` or `prefix:<[+]>`, whose operator is built by meta-operators. */
export function parseOperatorCode(p: Parser, name: string, from: number): Expression | undefined {
  const named = splitOperatorName(name);
  if (!named || p.scope.lookup(`&${name}`)) return undefined;
  const span = p.span(from);
  if (named.category === "postfix") return postfixCode(p, named.symbol, span);
  if (named.category === "prefix") return prefixCode(p, named.symbol, span);
  const operator = named.category === "infix" ? infixSpelled(p, named.symbol, span) : undefined;
  return operator && operator.kind !== "plain" ? { kind: "OperatorCode", ...span, operator } : undefined;
}
