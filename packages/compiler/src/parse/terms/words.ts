// Terms that start with an identifier.
import type { Expression } from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { confused } from "../../diagnostics/catalogue.ts";
import { isCoreName, isCoreType } from "../core-names.ts";
import { parseDeclaration } from "../declarations/declaration.ts";
import { findSymbol } from "../declarations/symbols.ts";
import { parseCallArguments, parseParenthesizedCall, type CallArguments } from "../expressions/arguments.ts";
import { parseItem } from "../expressions/expression.ts";
import { skipUnspace } from "../lexical/whitespace.ts";
import { call, coreTerm, methodCall } from "../nodes.ts";
import { isOperatorCategory } from "../operators/user-defined.ts";
import type { Parser } from "../parser.ts";
import { refuseBareCall, refusePerlWord } from "../perl.ts";
import { parseWordQuote } from "../quotes/quote.ts";
import { parseRequire } from "../statements/modules.ts";
import { parseStatementPrefix } from "../statements/prefixes.ts";
import {
  extendName,
  packageLookup,
  parseLongName,
  parseNameExtension,
  pseudoPackages,
  type LongName,
} from "./names.ts";
import { parseOperatorCode } from "./operator-code.ts";
import { namesType, parseCurrentType, parseTypeSuffixes } from "./types.ts";

const fatArrow = /[^\S\n]*=>/y;

export function atFatArrow(p: Parser, word: string): boolean {
  return p.sees(fatArrow, p.pos + word.length);
}

/** After a routine's name: arguments in parentheses, or after whitespace. Undefined if there are neither. */
function parseArgumentsOfName(p: Parser): CallArguments | undefined {
  const start = p.pos;
  skipUnspace(p);
  if (p.peek() === "(") return parseParenthesizedCall(p);
  p.pos = start;
  const found = p.sees(/[\s#]/y) ? parseCallArguments(p) : undefined;
  return p.pos > start ? found : undefined;
}

function parseCall(p: Parser, base: string, from: number): Expression {
  if (isOperatorCategory(base) && p.at(":("))
    p.fail("X::Syntax::Adverb", `You can't adverb ${base}`, { what: base }, from);
  const name = base + parseNameExtension(p, base);
  const found = parseArgumentsOfName(p);
  if (!found && p.sees(/<\w+ /y)) {
    p.report(
      confused(
        `Use of non-subscript brackets after "${name}" where postfix is expected; please use whitespace before any arguments`,
      ),
    );
  }
  if (found?.invocant) return methodCall(p.span(from), found.invocant, name, found.arguments);
  if (!found && !p.scope.lookup(`&${name}`)) refuseBareCall(p, name, from);
  const code = name.includes(":") ? parseOperatorCode(p, name, from) : undefined;
  const args = found?.arguments ?? [];
  return code
    ? { kind: "Invoke", from, to: p.pos, callee: code, arguments: args }
    : call(p.span(from), name, args);
}

/** A qualified name that the parser does not know: a routine or a symbol to be found when it runs. */
function parseLateName(p: Parser, name: LongName, from: number): Expression {
  const symbol = packageLookup(p, from, "", name);
  const last = name.parts.at(-1);
  if (name.stash || name.text === undefined || typeof last !== "string") return symbol;
  const isRoutine = findSymbol(p, name.text.replace(/[^:]+$/, "&$&")) || !/^\p{Lu}/u.test(last);
  if (!isRoutine && !p.sees(/\(|[^\S\n]+[$@"'\d]/y)) {
    p.scan(/:[DU_](?!\w)/y);
    return symbol;
  }
  const args = parseArgumentsOfName(p)?.arguments ?? [];
  return { kind: "Invoke", from, to: p.pos, callee: { ...symbol, sigil: "&" }, arguments: args };
}

function parseDeclaredName(p: Parser, name: string, binding: Binding, from: number): Expression {
  const span = p.span(from);
  if (namesType(binding)) return parseTypeSuffixes(p, { kind: "TypeName", ...span, name, binding }, true);
  return { kind: "Term", ...span, name, binding };
}

function parseCoreName(p: Parser, name: string, from: number): Expression {
  const span = p.span(from);
  if (name === "Inf" || name === "NaN")
    return { kind: "NumLiteral", ...span, value: name === "Inf" ? Infinity : NaN };
  return isCoreType(name)
    ? parseTypeSuffixes(p, { kind: "TypeName", ...span, name }, true)
    : coreTerm(span, name);
}

/** At an identifier that is no keyword, or at `::`. */
export function parseNamedTerm(p: Parser): Expression {
  const from = p.pos;
  const current = parseCurrentType(p);
  if (current) return parseTypeSuffixes(p, current, true);
  const long = parseLongName(p);
  if (long.stash || long.text === undefined) return parseLateName(p, long, from);
  const name = extendName(p, "&", long.text);
  const routine = p.scope.lookup(`&${name}`);
  const binding = findSymbol(p, name);
  if (binding && !(p.peek() === "(" && binding.kind !== "type" && (routine || isCoreName(`&${name}`)))) {
    return parseDeclaredName(p, name, binding, from);
  }
  if (routine && (p.peek() === "(" || !isCoreName(name) || name === "now" || name === "time"))
    return parseCall(p, name, from);
  if (name === "rand" && p.peek() !== "(") return call(p.span(from), name, []);
  if (long.parts[0] === "nqp" && long.parts.length > 1) {
    return call(p.span(from), name, (p.peek() === "(" && parseParenthesizedCall(p).arguments) || []);
  }
  if (pseudoPackages.has(name) && p.peek() !== "(") return packageLookup(p, from, "", long);
  if (isCoreName(name) && (p.peek() !== "(" || isCoreType(name))) return parseCoreName(p, name, from);

  return long.parts.length > 1 || p.source[from] === ":"
    ? parseLateName(p, long, from)
    : parseCall(p, name, from);
}

function parseSelf(p: Parser): Expression {
  const from = p.pos;
  p.pos += "self".length;
  if (!hasSelf(p))
    p.fail("X::Syntax::Self::WithoutObject", "'self' used where no object is available", {}, from);
  return { kind: "Self", from, to: p.pos };
}

/** EVAL may be running inside a method. */
export function hasSelf(p: Parser): boolean {
  const frame = p.enclosing(({ routine, hasSelf }) => hasSelf || (routine && routine.keyword !== "sub"));
  return frame !== undefined || (p.options.outer?.lookup("self") !== undefined && !p.package);
}

function parseKeywordTerm(p: Parser, word: string): Expression | undefined {
  const from = p.pos;
  if (word === "self") return parseSelf(p);
  if (word === "require") return parseRequire(p);
  const version = word[0] === "v" ? p.scan(/v\d\w*(?:\.(?:\w+|\*))*[-+]?(?![\w'-])/y) : undefined;
  if (version) return { kind: "VersionLiteral", from, to: p.pos, text: version.slice(1) };
  return parseDeclaration(p, word) ?? parseStatementPrefix(p, word) ?? parseWordQuote(p, word);
}

/** At an identifier. */
export function parseWord(p: Parser): Expression {
  const from = p.pos;
  const word = p.peekIdentifier()!;
  if (atFatArrow(p, word)) {
    p.pos += word.length;
    p.scan(fatArrow);
    p.ws();
    const value = parseItem(p);
    return { kind: "Pair", from, to: p.pos, key: word, value };
  }
  if (p.source.startsWith("::", from + word.length) || (word !== "self" && p.scope.lookup(word)))
    return parseNamedTerm(p);
  const isRoutine = p.scope.lookup(`&${word}`) !== undefined;
  if (isRoutine && p.source[from + word.length] === "(") return parseNamedTerm(p);
  if (!isRoutine) refusePerlWord(p, word);
  return parseKeywordTerm(p, word) ?? parseNamedTerm(p);
}
