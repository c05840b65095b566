// The rules of the main language that regexes embed.
import type { Argument, Block, Expression, Pair, Statement } from "../ast/index.ts";
import type { Parser } from "./parser.ts";

const missing = (p: Parser): never => p.fail("X::NYI", "This rule is not implemented");

/** At `{`. */
export const parseBlock: (p: Parser) => Block = missing;
/** One statement, without its `;`. */
export const parseStatement: (p: Parser) => Statement = missing;
/** A whole expression, commas included. */
export const parseExpression: (p: Parser) => Expression = missing;
/** The right side of an assignment to an item, as in `s[a] = b`. */
export const parseItem: (p: Parser) => Expression = missing;
/** A possibly empty argument list; stops before the closing bracket. `stopper` (such as `>`) is then not an infix. */
export const parseArguments: (p: Parser, stopper?: string) => Argument[] = missing;
/** At a sigil: a variable or `$(...)`, without postfixes. Undefined, without moving, when there is none. */
export const parseVariable: (p: Parser) => Expression | undefined = missing;
/** At `:`. Undefined, without moving, when it is not a pair. */
export const parseColonPair: (p: Parser) => Pair | undefined = missing;
/** At `'`, `"`, `｢` or a curly quote. Undefined, without moving, at anything else. */
export const parseQuote: (p: Parser) => Expression | undefined = missing;
/** Reads an opening delimiter (brackets may be repeated) and gives both ends; they are equal unless brackets. */
export const parseDelimiter: (p: Parser) => { open: string; close: string } = missing;
/** Just after `open`: `qq` text, and its `close`. */
export const parseInterpolated: (p: Parser, open: string, close: string) => Expression = missing;
/** Just after `\x`, `\o` or `\c`: the digits, name or bracketed list, as text. */
export const parseCharacterEscape: (p: Parser, letter: "x" | "o" | "c") => string = missing;
/** At the start of an infix such as `+=` or `=`: the operator before the `=` (none for `=`), or undefined. */
export const parseAssignmentOperator: (
  p: Parser,
) => { operator?: import("../ast/index.ts").Operator } | undefined = missing;
