import type { Expression, Require, Use } from "../../ast/index.ts";
import { malformed } from "../../diagnostics/catalogue.ts";
import { parseExpression } from "../expressions/expression.ts";
import { keysOf } from "../literals.ts";
import { Level } from "../operators/table.ts";
import { installOperator } from "../operators/user-defined.ts";
import type { Parser } from "../parser.ts";
import { parseLongName, readQualifiedName } from "../terms/names.ts";
import { parseNameAdverbs } from "../terms/pairs.ts";
import { parseTerm, startsTerm } from "../terms/term.ts";
import { notePragma } from "./pragmas.ts";

/** After the verb and its whitespace. */
export function parseUse(p: Parser, verb: string, from: number): Use {
  const version = p.scan(/v\d+(?:\.(?:\w+|\*))*\+?(?![\w:-])/y);
  const name =
    version ?? readQualifiedName(p) ?? p.report(malformed(`'${verb}': it needs the name of a module`));
  const adverbs = parseNameAdverbs(p);
  const argument = p.afterSpace(() => startsTerm(p)) ? parseExpression(p, Level.listPrefix) : undefined;
  return loadModule(p, {
    kind: "Use",
    from,
    to: p.pos,
    verb: verb as Use["verb"],
    name,
    adverbs,
    argument,
    imported: [],
  });
}

export function loadModule(p: Parser, statement: Use): Use {
  notePragma(p, statement);
  p.options.hooks.use(statement, p.scope);
  for (const binding of statement.imported) installOperator(p, binding);
  return statement;
}

function parseRequired(p: Parser): Pick<Require, "module" | "isFile"> {
  if (!p.atIdentifier() && !p.at("::")) return { module: parseTerm(p), isFile: true };
  const from = p.pos;
  const { text, parts } = parseLongName(p);
  parseNameAdverbs(p);
  if (text !== undefined) return { module: text, isFile: false };
  const span = p.span(from);
  const pieces = parts.flatMap((part) => ["::", part]).slice(1);
  const nodes = pieces.map((part): Expression =>
    typeof part === "string" ? { kind: "StrLiteral", ...span, value: part } : part,
  );
  return {
    module: nodes.length === 1 ? nodes[0] : { kind: "Interpolation", ...span, parts: nodes },
    isFile: false,
  };
}

/** At `require`. */
export function parseRequire(p: Parser): Require | undefined {
  const from = p.pos;
  if (!p.scan(/require(?=\s)/y)) return undefined;
  p.ws();
  const { module, isFile } = parseRequired(p);
  const names = p.afterSpace(() => p.sees(/[<«('"]|[qQ]q?w/y))
    ? keysOf(p, parseExpression(p, Level.listPrefix))
    : [];
  const imported = names.map((name) => p.scope.declare(name, /^[$@%&]/.test(name) ? "variable" : "constant"));
  return { kind: "Require", from, to: p.pos, module, isFile, imported };
}
