import type { Argument, Expression } from "../../ast/index.ts";
import { confused } from "../../diagnostics/catalogue.ts";
import { list } from "../nodes.ts";
import { symbolOf } from "../operators/infix.ts";
import { including, Level } from "../operators/table.ts";
import type { Parser } from "../parser.ts";
import { parseStatement } from "../statements/statement.ts";
import { startsTerm } from "../terms/term.ts";
import { parseExpression } from "./expression.ts";

const termStart = /[\p{L}\p{N}$@%'"]/uy;
const invocantMarker = /:(?=[\s);}\]]|$)/y;

export interface CallArguments {
  /** In `say $x: 1`, which calls a method. */
  invocant?: Expression;
  arguments: Argument[];
}

/** A possibly empty list without brackets. The cursor moves only if there is one. */
export function parseArguments(p: Parser): Argument[] {
  if (!p.afterSpace(() => startsTerm(p))) return [];
  const all = parseExpression(p, including(Level.listPrefix));
  if (all.kind === "ListInfix" && symbolOf(all.operator) === ",") return all.operands;
  // An empty List is the term `()`; any other was made by commas.
  return all.kind === "List" && all.items.length > 0 ? all.items : [all];
}

export function parseCallArguments(p: Parser): CallArguments {
  const first = parseArguments(p);
  if (first.length !== 1 || p.pos === p.statementEnd || !p.afterSpace(() => p.scan(invocantMarker))) {
    return { arguments: first };
  }
  return { invocant: first[0], arguments: parseArguments(p) };
}

/** At `(`. Semicolons make a list of each group of arguments. */
export function parseParenthesizedCall(p: Parser): CallArguments {
  return p.bracketed("(", ")", "argument list", () => {
    const from = p.pos;
    const first = parseCallArguments(p);
    if (!p.afterSpace(() => p.at(";"))) return first;
    const groups: Argument[] = [list(p.span(from), first.arguments)];
    while (p.afterSpace(() => p.eat(";"))) {
      const start = p.pos;
      const group = parseArguments(p);
      groups.push(list(p.span(start), group));
    }
    return { invocant: first.invocant, arguments: groups };
  });
}

/** At `(`. */
export function parseParenthesizedArguments(p: Parser): Argument[] {
  const { invocant, arguments: args } = parseParenthesizedCall(p);
  if (invocant) {
    const message = "Can only use : as invocant marker in a call to a routine by name";
    p.fail("X::Syntax::InvocantMarker", message, {}, invocant.from);
  }
  return args;
}

/** At `open`: statements separated by semicolons, each as an expression. */
export function parseSemicolonList(p: Parser, open: string, close: string, construct: string): Expression[] {
  return p.bracketed(open, close, construct, () => {
    const items: Expression[] = [];
    while (!p.at(close) && (startsTerm(p, true) || p.at(";"))) {
      if (!p.at(";")) {
        const statement = parseStatement(p);
        if (statement.kind === "ExpressionStatement") items.push(statement.expression);
        else if (statement.kind === "BlockStatement") items.push(statement.block);
        else items.push({ kind: "StatementExpression", from: statement.from, to: statement.to, statement });
      }
      const ended = p.pos === p.statementEnd;
      p.ws();
      if (!p.eat(";") && !ended) {
        if (!p.at(close) && p.sees(termStart) && startsTerm(p)) p.report(confused("Two terms in a row"));
        break;
      }
      p.ws();
    }
    return items;
  });
}

/** The contents of a pair of brackets as one expression. */
export function parseContents(p: Parser, open: string, close: string, construct: string): Expression {
  const from = p.pos;
  const items = parseSemicolonList(p, open, close, construct);
  return items.length === 1 ? items[0] : list(p.span(from), items);
}
