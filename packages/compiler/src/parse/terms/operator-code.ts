// Operators as nouns.
import type { OperatorCode } from "../../ast/index.ts";
import { malformed } from "../../diagnostics/catalogue.ts";
import { readInfix } from "../operators/infix.ts";
import { splitOperatorName } from "../operators/user-defined.ts";
import { Parser } from "../parser.ts";

/** At `&[`. */
export function parseBracketedOperator(p: Parser): OperatorCode {
  const from = p.pos;
  p.pos += 2;
  const token = readInfix(p);
  if (!token || !p.eat("]")) return p.report(malformed("operator in &[...]"), from);
  return { kind: "OperatorCode", from, to: p.pos, operator: token.operator };
}

/** The operator that a name such as `infix:<Z+>` means, when it is built by meta-operators. */
export function parseOperatorCode(p: Parser, name: string, from: number): OperatorCode | undefined {
  const named = splitOperatorName(name);
  if (named?.category !== "infix" || p.scope.lookup(`&${name}`)) return undefined;
  const inner = new Parser(named.symbol, p.options);
  inner.frame = p.frame;
  const operator = readInfix(inner)?.operator;
  if (!operator || !inner.atEnd || operator.kind === "plain") return undefined;
  const span = p.span(from);
  for (
    let part = operator as typeof operator | undefined;
    part;
    part = "base" in part ? (part.base as typeof operator) : undefined
  ) {
    Object.assign(part, span);
  }
  return { kind: "OperatorCode", ...span, operator };
}
