// The rules of the main language that regexes embed.
import type { Argument, Operator } from "../ast/index.ts";
import { parseArguments as parseArgumentList } from "./expressions/arguments.ts";
import { skipWhitespace } from "./lexical/whitespace.ts";
import { peekInfix, symbolOf } from "./operators/infix.ts";
import type { Parser } from "./parser.ts";

export { parseExpression, parseItem } from "./expressions/expression.ts";
export { parseCharacterEscape } from "./quotes/escapes.ts";
export { parseDelimiter, parseInterpolated, parseQuote } from "./quotes/quote.ts";
export { parseBlock } from "./statements/blocks.ts";
export { parseStatement } from "./statements/statement.ts";
export { parseColonPair, parseQuoteAdverb } from "./terms/pairs.ts";
export { parseVariable } from "./terms/variables.ts";

/** A possibly empty argument list; stops before the closing bracket. `stopper` (such as `>`) is then not an infix. */
export function parseArguments(p: Parser, stopper?: string): Argument[] {
  const args = p.withStopper(stopper, () => parseArgumentList(p));
  p.ws();
  return args;
}

/** Moves past `=` or an infix such as `+=`, and gives the operator before the `=`. Undefined at anything else. */
export function parseAssignmentOperator(p: Parser): { operator?: Operator } | undefined {
  const token = peekInfix(p);
  if (!token) return undefined;
  const { operator } = token;
  if (operator.kind !== "assign" && symbolOf(operator) !== "=") return undefined;
  p.pos = token.to;
  return operator.kind === "assign" ? { operator: operator.base } : {};
}

/** As `p.ws()`, except that a backslash is never whitespace. */
export function skipRegexSpace(p: Parser): boolean {
  const from = p.pos;
  skipWhitespace(p, false);
  return p.pos > from;
}
