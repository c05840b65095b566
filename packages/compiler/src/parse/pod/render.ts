// `--doc`: the program renders its Pod in place of running.
import type { Statement } from "../../ast/index.ts";
import { call, methodCall } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { loadModule } from "../statements/modules.ts";
import { typeNamed } from "../terms/types.ts";
import { usePod } from "./variable.ts";

/** The statements that print `$=pod` with `Pod::To::` + `format`, and exit. */
export function renderingStatements(p: Parser, format: string): Statement[] {
  const span = { from: 0, to: 0 };
  const name = `Pod::To::${format}`;
  const use = loadModule(p, { kind: "Use", ...span, verb: "use", name, adverbs: new Map(), imported: [] });
  const renderer =
    typeNamed(p, name, span) ?? p.fail("X::Comp::AdHoc", `The module ${name} has no class of that name`);
  const expressions = [
    call(span, "say", [methodCall(span, renderer, "render", [usePod(p, span)])]),
    call(span, "exit", []),
  ];
  return [
    use,
    ...expressions.map((expression): Statement => ({ kind: "ExpressionStatement", ...span, expression })),
  ];
}
