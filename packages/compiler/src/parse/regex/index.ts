import type { RegexExpression, RegexPattern } from "../../ast/index.ts";
import type { Parser } from "../parser.ts";

const missing = (p: Parser): never => p.fail("X::NYI", "Regexes are not implemented");

export const parseRegexLiteral: (p: Parser) => RegexExpression = missing;
export const parseRegexQuote: (p: Parser, keyword: string, from: number) => RegexExpression = missing;
export const parseRegexBody: (p: Parser, keyword: string) => RegexPattern = missing;
