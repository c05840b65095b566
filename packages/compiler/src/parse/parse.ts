import type { Unit } from "../ast/index.ts";
import type { ParseOptions } from "./options.ts";
import { Parser } from "./parser.ts";

export function parse(source: string, options: ParseOptions): Unit {
  return new Parser(source, options).fail("X::NYI", "The parser is not implemented");
}
