import type { Expression, Sigil } from "../../ast/index.ts";
import { noSelf, undeclared, virtualCall } from "../../diagnostics/catalogue.ts";
import { visibleNames } from "../declarations/symbols.ts";
import { parseAnonymousState } from "../declarations/variables.ts";
import { parseSemicolonList } from "../expressions/arguments.ts";
import { parseMethodCall } from "../expressions/method-calls.ts";
import { parseAngleSubscript } from "../expressions/postfixes.ts";
import { integer, lateVariable, list, methodCall, text } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { refusePerlVariable } from "../perl.ts";
import { usePod } from "../pod/variable.ts";
import { newlineOf } from "../statements/pragmas.ts";
import { extendName, packageLookup, parseLongName, readQualifiedName } from "./names.ts";
import { asciiDigits } from "./numbers.ts";
import { parseBracketedOperator, parseOperatorCode } from "./operator-code.ts";
import { parseBracketedValue } from "./pairs.ts";
import { usePlaceholder, useSlurpyPlaceholder } from "./placeholders.ts";
import { hasSelf } from "./words.ts";

/** Only a term can be a lone sigil, and only in a string is a colon or a bracket after a name plain text. */
export type VariableContext = "term" | "string" | "other";

const twigil = /[*?=~!.^:](?=[\p{L}_])/uy;

function contextualized(p: Parser, from: number, sigil: Sigil, operand: Expression): Expression {
  return { kind: "Contextualizer", from, to: p.pos, sigil, operand };
}

function requireSelf(p: Parser, from: number): void {
  if (!hasSelf(p)) p.report(noSelf(p.source.slice(from, p.pos)), from);
}

function useAttribute(p: Parser, from: number, sigil: Sigil, name: string): Expression {
  requireSelf(p, from);
  return { kind: "Attribute", from, to: p.pos, sigil, name: `${sigil}!${name}` };
}

function useLexical(p: Parser, from: number, sigil: Sigil, bare: string): Expression {
  const name = sigil + bare;
  const span = p.span(from);
  if (name === "$_") p.frame.usesTopic = true;
  if (name === "$_") return lateVariable(span, name);
  if (name === "@_" || name === "%_") return useSlurpyPlaceholder(p, from, name);
  const binding = p.scope.lookup(name);
  const alias = p.enclosing((frame) => frame.scope === binding?.scope || frame.attributeAliases?.has(name));
  if (alias?.attributeAliases?.has(name)) return useAttribute(p, from, sigil, bare);
  if (sigil === "&") return parseOperatorCode(p, bare, from) ?? lateVariable(span, name);
  if (binding) {
    if (binding.scope !== p.scope) p.frame.outerUses.add(name);
    return { kind: "Variable", from, to: p.pos, sigil, name, binding };
  }
  if (p.scope.pragma("strict") === false)
    return packageLookup(p, from, sigil, { parts: ["OUR", bare], stash: false });
  const attributes = p.enclosing((frame) => frame.package)?.attributes ?? [];
  const others = visibleNames(p, (other) => !other.name.includes("#"));
  return p.report(undeclared("Variable", name, [...others, ...attributes]), from);
}

/** With `from` at the sigil of a dynamic variable. */
export function checkUnqualifiedDynamic(p: Parser, from: number): void {
  const start = p.pos;
  p.pos = from + 2;
  const symbol = p.source.slice(from, p.pos) + readQualifiedName(p);
  if (symbol.includes("::"))
    p.fail(
      "X::Dynamic::Package",
      `Dynamic variables cannot have package-like names, like ${symbol}`,
      { symbol },
      from,
    );
  p.pos = start;
}

function parseTwigilled(
  p: Parser,
  from: number,
  sigil: Sigil,
  mark: string,
  context: VariableContext,
): Expression {
  if (mark === ".") {
    const self: Expression = { kind: "Self", from, to: p.pos };
    const accessor = parseMethodCall(p, self, p.scan(/\^/y), context !== "term")!;
    requireSelf(p, from);
    if (p.frame.hasSelf) p.report(virtualCall(p.source.slice(from, p.pos)), from);
    return contextualized(p, from, sigil, accessor);
  }
  if (mark === "*") checkUnqualifiedDynamic(p, from);
  const name = p.identifier()!;
  if (sigil + mark + name === "$=pod") return usePod(p, p.span(from));
  if (sigil + mark + name === "$?NL") return text(p.span(from), newlineOf(p));
  if (mark === "~")
    return methodCall(p.span(from), lateVariable(p.span(from), "$*LANG"), "slang", [
      text(p.span(from), name),
    ]);
  if (mark === "!") return useAttribute(p, from, sigil, name);
  if (mark === "^" || mark === ":") return usePlaceholder(p, from, sigil, name, mark === ":");
  if (mark === "*" && !p.scope.bindings.has(sigil + mark + name)) p.frame.outerUses.add(sigil + mark + name);
  return lateVariable(p.span(from), sigil + mark + name);
}

function parseNamed(p: Parser, from: number, sigil: Sigil, context: VariableContext): Expression {
  const long = parseLongName(p);
  if (long.stash && context === "string") {
    p.pos -= 2;
    long.stash = false;
  }
  if (long.text === undefined || long.parts.length !== 1 || long.stash) {
    const last = long.parts.at(-1);
    if (sigil === "&" && typeof last === "string")
      long.parts[long.parts.length - 1] = extendName(p, sigil, last);
    return packageLookup(p, from, sigil, long);
  }
  return useLexical(p, from, sigil, extendName(p, sigil, long.text));
}

/** `$0` and `$<name>`, after the sigil. */
function parseCapture(p: Parser, from: number, sigil: Sigil): Expression {
  const target = lateVariable(p.span(from), "$/");
  const digits = p.scan(/\p{Nd}+/uy);
  const index = digits && integer(p.span(from), BigInt(asciiDigits(digits)));
  const capture: Expression = index
    ? { kind: "Subscript", from, to: p.pos, target, brackets: "[]", indices: [index], adverbs: [] }
    : parseAngleSubscript(p, target);
  return sigil === "$" ? capture : contextualized(p, from, sigil, capture);
}

/** The parentheses of a contextualizer: statements, of which the last gives the value. */
function parseSequence(p: Parser): Expression {
  const from = p.pos;
  const statements = parseSemicolonList(p, "(", ")", "contextualizer");
  const span = p.span(from);
  if (statements.length === 0) return list(span, []);
  const expression =
    statements.length === 1 ? statements[0] : methodCall(span, list(span, statements), "tail");
  return { kind: "Parenthesized", ...span, expression };
}

/** At a sigil: a variable or a contextualizer, without postfixes. Undefined, without moving, if there is none. */
export function parseVariable(p: Parser, context: VariableContext = "other"): Expression | undefined {
  const from = p.pos;
  const sigil = p.peek() as Sigil;
  if (!p.sees(/[$@%&]/y)) return undefined;
  if (p.at("&[")) return parseBracketedOperator(p);
  if (context !== "other" && !p.atIdentifier(from + 1)) refusePerlVariable(p);
  p.pos++;
  if (p.atIdentifier() || p.sees(/::[\p{L}_(]/uy)) return parseNamed(p, from, sigil, context);
  const mark = p.scan(twigil) ?? p.scan(/\.(?=\^\p{L})/uy);
  if (mark) return parseTwigilled(p, from, sigil, mark, context);
  if (sigil === "$" && p.scan(/[/!¢]/y)) return lateVariable(p.span(from), p.source.slice(from, p.pos));
  if (p.sees(/\p{Nd}|<(?!=|\s)/uy)) return parseCapture(p, from, sigil);
  if (p.peek() === "(") return contextualized(p, from, sigil, parseSequence(p));
  const operand =
    context !== "string" && p.sees(/[[{]/y)
      ? parseBracketedValue(p)
      : p.sees(/[$@%&]+(?:[\p{L}_\d(</]|[*!.^?:]\p{L})|\$!|@$/uy) &&
        p.nested(() => parseVariable(p, context));
  if (operand) return contextualized(p, from, sigil, operand);
  if (context === "term") return parseAnonymousState(p, from, sigil);
  p.pos = from;
  return undefined;
}
