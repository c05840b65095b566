import { ownMethod, type Type } from "../../values/object.ts";
import type { Code } from "../../values/value.ts";
import { builtinRule } from "../builtin-rules.ts";

export function ruleNamed(grammar: Type | undefined, name: string): Code | undefined {
  return (grammar && ownMethod(grammar.representation?.prototype, name)) ?? builtinRule(name);
}

/** The rules named `proto:...`: a derived grammar's first, and each grammar's in the order written. */
export function candidatesOf(grammar: Type | undefined, proto: string): Code[] {
  const names = (grammar?.mro ?? []).flatMap(({ methods }) => [...methods.keys()]);
  return [...new Set(names)].flatMap(
    (name) => (name.startsWith(proto + ":") && ruleNamed(grammar, name)) || [],
  );
}
