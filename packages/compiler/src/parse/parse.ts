import type { Block, Unit } from "../ast/index.ts";
import { checkStubsDefined } from "./declarations/packages.ts";
import { inheritOperators } from "./operators/user-defined.ts";
import type { ParseOptions } from "./options.ts";
import { Parser } from "./parser.ts";
import { renderingStatements } from "./pod/render.ts";
import { podStatements } from "./pod/variable.ts";
import { refuseUnended } from "./quotes/heredoc.ts";
import { cleanSource } from "./source.ts";
import { parseRestOfUnit } from "./statements/statement.ts";

/** Throws a CompileError. Spans are offsets into `cleanSource(source)`. */
export function parse(source: string, options: ParseOptions): Unit {
  const p = new Parser(cleanSource(source), options);
  p.scope.slangs = options.outer?.slangs;
  inheritOperators(p, options.outer);
  const statements = parseRestOfUnit(p);
  if (p.pendingHeredocs.length > 0) refuseUnended(p, p.pendingHeredocs[0]);
  checkStubsDefined(p);
  const rendering = options.doc === undefined ? [] : renderingStatements(p, options.doc);
  statements.unshift(...podStatements(p), ...rendering);
  const span = { from: 0, to: p.source.length };
  const body: Block = { kind: "Block", ...span, scope: p.scope, statements };
  return { kind: "Unit", ...span, body, finish: p.finish };
}
