// The hook through which a module respells statement keywords for the scope that imports it.
import type { Slang } from "@rakujs/runtime/slang/language.ts";
import type { Span } from "../ast/index.ts";
import type { Scope } from "../ast/scope.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import type { Parser } from "./parser.ts";

/** The rules that can be overridden, each with the keywords that it reads. */
const overridable = new Map(
  [
    "if with",
    "unless",
    "without",
    "while until",
    "repeat",
    "loop",
    "for",
    "given",
    "when",
    "default",
    "whenever",
  ].map((words) => [`statement_control:sym<${words.split(" ")[0]}>`, words.split(" ")]),
);

/** Puts a slang in force for the rest of `scope`. */
export function applySlang(slang: Slang | undefined, scope: Scope, span: Span): void {
  if (!slang) return;
  const refused = slang.rules.find((rule) => !overridable.has(rule));
  if (refused) {
    const message = `A slang cannot override the rule '${refused}'. It can override: ${[...overridable.keys()].join(", ")}`;
    throw new CompileError(span, "X::Comp::AdHoc", message);
  }
  scope.slangs = new Map([...(scope.slangs ?? []), ...slang.rules.map((rule) => [rule, slang] as const)]);
}

/** If an overriding rule matches here, moves past its spelling and gives the keyword that it stands for. */
export function readSlangKeyword(p: Parser): string | undefined {
  for (const [rule, slang] of p.scope.slangs ?? []) {
    const found = slang.match(rule, p.look(/[^\n]{0,200}/y)!);
    if (!found) continue;
    p.pos += found.length;
    const keywords = overridable.get(rule)!;
    return keywords.includes(found.word) ? found.word : keywords[0];
  }
  return undefined;
}

export function isOverridden({ slangs }: Scope, keyword: string): boolean {
  return slangs !== undefined && [...slangs.keys()].some((rule) => overridable.get(rule)!.includes(keyword));
}
