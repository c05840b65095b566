import type { Block, Unit } from "../ast/index.ts";
import { checkStubsDefined } from "./declarations/packages.ts";
import { inheritOperators } from "./operators/user-defined.ts";
import type { ParseOptions } from "./options.ts";
import { Parser } from "./parser.ts";
import { cleanSource } from "./source.ts";
import { parseRestOfUnit } from "./statements/statement.ts";

/** Throws a CompileError. Spans are offsets into `cleanSource(source)`. */
export function parse(source: string, options: ParseOptions): Unit {
  const p = new Parser(cleanSource(source), options);
  p.scope.keywords = options.outer?.keywords;
  inheritOperators(p, options.outer);
  const statements = parseRestOfUnit(p);
  checkStubsDefined(p);
  const span = { from: 0, to: p.source.length };
  const body: Block = { kind: "Block", ...span, scope: p.scope, statements };
  return { kind: "Unit", ...span, body, finish: p.finish };
}
