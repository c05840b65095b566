// The pragmas that change how the rest of a scope is parsed.
import type { TypeName, Use } from "../../ast/index.ts";
import { invalidSmiley } from "../../diagnostics/catalogue.ts";
import { literalWords } from "../literals.ts";
import type { Parser } from "../parser.ts";

type SmileyPragma = "variables" | "attributes" | "parameters";
const smileyPragmas: readonly string[] = ["variables", "attributes", "parameters"] satisfies SmileyPragma[];

const newlines = new Map([
  ["lf", "\n"],
  ["cr", "\r"],
  ["crlf", "\r\n"],
]);

function readSmiley(p: Parser, { verb, name, argument, from }: Use): string {
  const refuse = (type: string, message: string, extra = {}): never =>
    p.fail(`X::Pragma::${type}`, message, { name, ...extra }, from);
  if (verb === "no") refuse("CannotWhat", `'no ${name}' is not an option`, { what: "no" });
  if (!argument) return refuse("MustOneOf", `'${name}' pragma expects one parameter out of :D, :U, :_`);
  if (argument.kind === "List") refuse("OnlyOne", `The '${name}' pragma only takes one argument`);
  if (argument.kind !== "Pair") {
    const arg = literalWords(argument)?.join(" ") ?? "";
    return refuse("UnknownArg", `Don't know how to handle '${arg}' with the '${name}' pragma`, { arg });
  }
  return /^[DU_]$/.test(argument.key) ? argument.key : p.report(invalidSmiley(argument.key), from);
}

export function notePragma(p: Parser, statement: Use): void {
  const { verb, name } = statement;
  if (verb !== "use" && verb !== "no") return;
  const pragmas = (p.scope.pragmas ??= new Map<string, boolean>());
  pragmas.set(name, verb === "use");
  if (name === "newline" && statement.argument?.kind === "Pair") {
    for (const key of newlines.keys()) pragmas.set(`newline:${key}`, key === statement.argument.key);
  }
  if (!smileyPragmas.includes(name)) return;
  const smiley = readSmiley(p, statement);
  pragmas.set(`${name}:D`, smiley === "D").set(`${name}:U`, smiley === "U");
}

/** The smiley that a pragma such as `use variables :D` gives to a type without one. */
export function impliedSmiley(
  p: Parser,
  pragma: SmileyPragma,
  type: TypeName | undefined,
): "D" | "U" | undefined {
  return type && !type.smiley
    ? (["D", "U"] as const).find((smiley) => p.scope.pragma(`${pragma}:${smiley}`))
    : undefined;
}

/** What `\n` and `$?NL` mean here. */
export function newlineOf({ scope }: Parser): string {
  if (!scope.pragma("newline")) return "\n";
  return [...newlines].find(([key]) => scope.pragma(`newline:${key}`))?.[1] ?? "\n";
}
