// What is written in angle brackets.
import type { Binding } from "../../ast/scope.ts";
import type { Argument, Expression, RegexAnchor, RegexCall, RegexNode } from "../../ast/index.ts";
import { adHoc } from "../../diagnostics/catalogue.ts";
import { parseArguments, parseBlock, parseExpression, parseVariable } from "../embedded.ts";
import { typeNamed } from "../terms/types.ts";
import { interpolation, parseInterpolation, unrecognized } from "./atoms.ts";
import { aliased } from "./captures.ts";
import { parseClassExpression } from "./classes.ts";
import { parseRegexArgument } from "./index.ts";
import { alternation, anchor, complement, look, sequence, text } from "./nodes.ts";
import type { RegexReader } from "./reader.ts";
import { parseAlternatives } from "./terms.ts";

const ZERO_WIDTH_RULES = new Map<string, RegexAnchor["at"]>([
  ["ww", "withinWord"],
  ["wb", "wordBoundary"],
  ["same", "same"],
]);

/** Just after the `<`. */
export function parseAssertion(r: RegexReader): RegexNode {
  const node = r.p.atSpace() ? parseWords(r) : r.p.nested(() => parseContents(r, true));
  r.expect(">", "regex assertion");
  return node;
}

function parseWords(r: RegexReader): RegexNode {
  const words = (r.p.scan(/(?:[^\\>]|\\[^])*/y) ?? "").match(/\S+/g) ?? [];
  const branches = words.map((word) => text(word.replace(/\\([\\<>])/g, "$1"), r.modifiers));
  return branches.length === 0 ? anchor("nowhere") : alternation(branches, true);
}

function parseContents(r: RegexReader, captures: boolean): RegexNode {
  const { p } = r;
  const from = p.pos;
  if (p.sees(/(?:\.\.\.|!!!|\?\?\?)>/y)) return parseStub(r);
  if (p.sees(/[?!]/y)) return parseCondition(r, p.scan(/[?!]/y) === "!");
  if (p.eat(".")) return parseContents(r, false);
  if (p.sees(/[-+[]|:(?!:)/y)) return parseClassExpression(r);
  if (p.eat("|")) return parseBoundary(r);
  if (p.eat("~~")) return r.call({ by: "recursion" }, from);
  if (p.at("&")) return parseCodeCall(r);
  if (p.sees(/[$@%]/y)) return p.sees(/\$[\w-]+\(/y) ? parseCodeCall(r) : parseInterpolation(r, true);
  if (!p.at("{")) return parseNamed(r, captures);
  r.permitCode();
  return interpolation(r, parseBlock(p), true);
}

function parseStub(r: RegexReader): RegexNode {
  const { p } = r;
  const from = p.pos;
  const symbol = p.scan(/.../y) === "???" ? "???" : "!!!";
  const expression: Expression = { kind: "Stub", ...p.span(from), symbol };
  return { kind: "RegexStatement", statement: { kind: "ExpressionStatement", ...p.span(from), expression } };
}

/** After `?` or `!`. */
function parseCondition(r: RegexReader, negated: boolean): RegexNode {
  const { p } = r;
  if (p.at(">")) return negated ? anchor("nowhere") : sequence([]);
  if (p.at("{")) {
    r.permitCode();
    return { kind: "RegexCode", block: parseBlock(p), expects: !negated };
  }
  // A character must be there to lack a property.
  if (negated && p.sees(/:(?!:)/y)) return look(complement(parseClassExpression(r)), false);
  const body = p.nested(() => parseContents(r, false));
  return body.kind === "RegexLook" ? { ...body, negated: body.negated !== negated } : look(body, negated);
}

function parseBoundary(r: RegexReader): RegexNode {
  const name = r.p.identifier();
  // Every position is between graphemes.
  return name === "w" ? anchor("wordBoundary") : name === undefined ? unrecognized(r) : sequence([]);
}

/** `<&name>` or `<$code(...)>` */
function parseCodeCall(r: RegexReader): RegexNode {
  const { p } = r;
  const from = p.pos;
  const name = p.match(/&([\p{L}_][\p{L}\d_]*(?:['-][\p{L}_][\p{L}\d_]*)*)(?=[>(\s]|:\s)/uy)?.[1];
  if (name === undefined) r.permitCode();
  const code = name === undefined ? (parseVariable(p) ?? unrecognized(r)) : lexicalName(r, name, from);
  return withArguments(r, r.call({ by: "code", code }, from));
}

function lexicalName(r: RegexReader, name: string, from: number): Expression {
  return { kind: "Variable", ...r.p.span(from), sigil: "&", name: `&${name}` };
}

function isRegexBinding(binding: Binding | undefined): boolean {
  const declaration = binding?.declaration ?? binding?.candidates?.[0];
  if (declaration?.kind === "RoutineDeclaration") return /^(?:regex|token|rule)$/.test(declaration.keyword);
  return binding?.imports?.some(({ original }) => isRegexBinding(original)) ?? false;
}

/** A call of the lexical regex of this name, or else of the method. */
export function namedRule(r: RegexReader, name: string, from: number): RegexCall {
  const isLexical = isRegexBinding(r.p.scope.lookup(`&${name}`));
  return r.call(isLexical ? { by: "code", code: lexicalName(r, name, from) } : { by: "name", name }, from);
}

function parseNamed(r: RegexReader, captures: boolean): RegexNode {
  const { p } = r;
  const from = p.pos;
  if (p.sees(/[\w-]*::(?:[\w:-]|\([^)]*\))*=/y)) {
    p.fail("X::Syntax::Regex::Alias::LongName", "Can only alias to a short name (without '::')");
  }
  const parts = parseLongName(r);
  const [name] = parts;
  if (typeof name === "string" && p.eat("=")) {
    const node = p.nested(() => parseContents(r, captures));
    return aliased(node, { key: name }, node.kind === "RegexCapture" && !node.nests);
  }
  if (parts.length > 1 || typeof name !== "string")
    return withArguments(r, qualifiedCall(r, parts, captures, from));
  const special = parseSpecialRule(r, name);
  if (special) return captures ? aliased(special, { key: name }, true) : special;
  const call = captures ? { ...namedRule(r, name, from), keys: [name] } : r.call({ by: "name", name }, from);
  return withArguments(r, call);
}

function parseLongName(r: RegexReader): (string | Expression)[] {
  const { p } = r;
  const parts: (string | Expression)[] = [];
  p.eat("::");
  do {
    if (p.eat("(")) {
      r.permitCode();
      parts.push(parseExpression(p));
      r.expect(")", "indirect name");
    } else parts.push(p.identifier() ?? unrecognized(r));
  } while (p.eat("::"));
  // A proto's candidate can be called by its full name.
  const suffix = typeof parts[0] === "string" && parts.length === 1 && p.scan(/:\w+<[^>]*>(?=[>(])/y);
  return suffix ? [(parts[0] as string) + suffix] : parts;
}

function qualifiedCall(
  r: RegexReader,
  parts: (string | Expression)[],
  captures: boolean,
  from: number,
): RegexCall {
  const { p } = r;
  const name = parts.at(-1)!;
  if (typeof name !== "string") return r.call({ by: "string", name }, from);
  const path = parts.slice(0, -1);
  const span = p.span(from);
  const root = typeof path[0] === "string" ? p.scope.lookup(path[0]) : undefined;
  const known = path.every((part) => typeof part === "string")
    ? typeNamed(p, path.join("::"), span)
    : undefined;
  const grammar: Expression = known ?? {
    kind: "PackageLookup",
    ...span,
    sigil: "",
    parts: path,
    root,
    stash: false,
  };
  const call = r.call({ by: "qualified", grammar, name }, from);
  return { ...call, keys: captures ? [p.source.slice(from, p.pos)] : [] };
}

/** The rules that compile to something other than a call. */
function parseSpecialRule(r: RegexReader, name: string): RegexNode | undefined {
  const { p } = r;
  if (name === "before" || name === "after") {
    if (!p.atSpace())
      return p.at("(") ? undefined : p.fail("X::Syntax::Regex::NullRegex", "Null regex not allowed");
    const position = r.nextPosition;
    r.nextPosition = 0;
    const body = r.scoped(() => parseAlternatives(r));
    r.nextPosition = position;
    return look(body, false, name === "after");
  }
  if (!p.at(">")) return undefined;
  if (name === "sym") {
    if (r.symbol === undefined) return p.report(adHoc('Can only use "<sym>" token in a proto regex'));
    return text(r.symbol, r.modifiers);
  }
  const at = ZERO_WIDTH_RULES.get(name);
  return at && anchor(at);
}

function withArguments(r: RegexReader, call: RegexCall): RegexCall {
  const { p } = r;
  let args: Argument[] = [];
  if (p.sees(/[(:]/y) && !p.at("()")) r.permitCode();
  if (p.eat("(")) {
    args = parseArguments(p);
    r.expect(")", "argument list");
    r.skipSpace();
  } else if (p.scan(/:(?=\s)/y)) args = parseArguments(p, ">");
  else if (r.skipSpace() && !p.at(">")) args = [parseRegexArgument(r)];
  return { ...call, to: p.pos, arguments: args };
}
