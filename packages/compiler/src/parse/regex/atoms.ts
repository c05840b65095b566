import { graphemeEnd } from "@rakujs/runtime/strings/graphemes.ts";
import { walk } from "../../analyze/walk.ts";
import type { Expression, RegexAnchor, RegexInterpolation, RegexNode } from "../../ast/index.ts";
import { group, unclosed } from "../../diagnostics/catalogue.ts";
import { parseBlock, parseQuote, parseVariable } from "../embedded.ts";
import type { Parser } from "../parser.ts";
import { asciiDigits } from "../terms/numbers.ts";
import { parseAssertion } from "./assertions.ts";
import { parseBackslash } from "./backslash.ts";
import { anchor, ANY_CHARACTER, sequence, text } from "./nodes.ts";
import type { RegexReader } from "./reader.ts";
import { parseAlternatives } from "./terms.ts";

const ANCHORS: [string, RegexAnchor["at"]][] = [
  ["^^", "lineStart"],
  ["^", "start"],
  ["$$", "lineEnd"],
  ["$", "end"],
  ["<<", "wordStart"],
  ["«", "wordStart"],
  [">>", "wordEnd"],
  ["»", "wordEnd"],
];

const VARIABLE = /[$@](?:[*?^!.]?[\p{L}_]|::|\()|@[$<]/uy;
const INTERPOLATING_QUOTE = /"(?:[^"\\]|\\.)*?(?:[$@%&][^\s"]|\{)|[“”„].*?[$@%&{]|['‘‚].*?\\q/sy;
const BACK_REFERENCE = /\$(?:(\p{Nd}+)|<([^>]*)>)/uy;

export function readGrapheme(p: Parser): string {
  return p.source.slice(p.pos, (p.pos = Math.min(graphemeEnd(p.source, p.pos), p.source.length)));
}

/** A `( )` that has an alias takes no number. */
export function parseAtom(r: RegexReader, hasAlias: boolean): RegexNode {
  const { p, modifiers } = r;
  if (r.atClose) return unrecognized(r);
  if (p.atWordCharacter()) return text(readGrapheme(p), modifiers);
  if (p.eat(".")) return ANY_CHARACTER;
  if (p.at("\\")) return parseBackslash(r);
  if (p.eat("[")) return parseGroup(r, "]");
  if (p.eat("(")) return parseCapture(r, hasAlias);
  if (p.eat("<(")) return { kind: "RegexMarker", side: "from" };
  if (p.eat(")>")) return { kind: "RegexMarker", side: "to" };
  if (p.at("{")) {
    r.permitCode();
    const block = parseBlock(p);
    if (!p.frame.routine) rejectAttributes(p, block);
    return { kind: "RegexCode", block };
  }
  const reference = p.match(BACK_REFERENCE);
  if (reference) {
    const { ignoreCase, ignoreMark } = modifiers;
    return {
      kind: "RegexBackReference",
      key: reference[2] ?? Number(asciiDigits(reference[1])),
      ignoreCase,
      ignoreMark,
    };
  }
  if (p.sees(VARIABLE) && !p.source.startsWith(r.close, p.pos + 1)) return parseInterpolation(r, false);
  for (const [symbol, at] of ANCHORS) if (r.eat(symbol)) return anchor(at);
  if (p.eat("<")) return parseAssertion(r);
  return parseQuoted(r) ?? unrecognized(r);
}

function parseGroup(r: RegexReader, closer: string): RegexNode {
  const body = r.scoped(() => parseAlternatives(r));
  r.expect(closer, "expression in a regex group");
  return body;
}

function parseCapture(r: RegexReader, hasAlias: boolean): RegexNode {
  const keys = hasAlias ? [] : [r.nextPosition++];
  const after = r.nextPosition;
  r.nextPosition = 0;
  const body = parseGroup(r, ")");
  r.nextPosition = after;
  return { kind: "RegexCapture", keys, body, nests: true };
}

function parseQuoted(r: RegexReader): RegexNode | undefined {
  // Even reading an interpolation may run code, in a BEGIN block.
  if (r.p.sees(INTERPOLATING_QUOTE)) r.permitCode();
  const value = parseQuote(r.p);
  if (value?.kind === "StrLiteral") return value.value === "" ? sequence([]) : text(value.value, r.modifiers);
  if (value) r.permitCode();
  return value && interpolation(r, value, false);
}

export function interpolation(r: RegexReader, value: Expression, compiles: boolean): RegexInterpolation {
  const { ignoreCase, ignoreMark } = r.modifiers;
  const { scope } = r.p;
  // Test says that its users may evaluate text.
  const trusted = scope.pragma("MONKEY-SEE-NO-EVAL") ?? scope.pragma("MONKEY") ?? scope.pragma("Test");
  return { kind: "RegexInterpolation", value, compiles, trusted, ignoreCase, ignoreMark, keys: [] };
}

/** At a sigil. */
export function parseInterpolation(r: RegexReader, compiles: boolean): RegexNode {
  const { p } = r;
  const sigil = p.peek();
  if (sigil === "%") reservedHash(p);
  if (compiles || !p.sees(/[$@][*?]?[\p{L}_][\p{L}\d_'-]*(?![:\p{L}\d_'-])/uy)) r.permitCode();
  const value = (p.peek(1) === "^" ? r.outside(() => parseVariable(p)) : parseVariable(p)) ?? unrecognized(r);
  rejectAttributes(p, value);
  return { ...interpolation(r, value, compiles), alternatives: sigil === "@" ? "longest" : undefined };
}

/** A regex is a method of its cursor, so the attributes of the class around it are out of reach. */
function rejectAttributes(p: Parser, code: unknown): void {
  walk(code, (node) => {
    if (node.kind !== "Attribute") return node.kind !== "PackageDeclaration";
    const message =
      `Attribute '${node.name}' not available inside of a regex, since regexes are methods on the Cursor class. ` +
      "Consider storing the attribute in a lexical, and using that in the regex.";
    return p.fail("X::Attribute::Regex", message, { symbol: node.name }, node.from);
  });
}

function reservedHash(p: Parser): never {
  const reserved = "use of hashes in regexes";
  return p.fail("X::Syntax::Reserved", `The ${reserved} is reserved`, { reserved });
}

export function unrecognized(r: RegexReader): never {
  const { p } = r;
  const from = p.pos;
  if (p.atEnd) r.expect(r.close, "regex");
  if (r.atClose) p.fail("X::Syntax::Regex::NullRegex", "Null regex not allowed");
  if (p.sees(/%[*!.]?[\p{L}_]/uy)) reservedHash(p);
  if (p.scan(/::+/y))
    p.fail("X::NYI", "Backtracking control with :: is not implemented", { feature: "::" }, from);
  if (p.at("}")) r.permitCode();
  const metachar = readGrapheme(p);
  if ("*+?".includes(metachar)) {
    p.fail("X::Syntax::Regex::SolitaryQuantifier", "Quantifier quantifies nothing", {}, from);
  }
  if (metachar === ":") {
    const message = "Backtrack control ':' does not seem to have a preceding atom to control";
    p.fail("X::Syntax::Regex::SolitaryBacktrackControl", message, {}, from);
  }
  const message = `Unrecognized regex metacharacter ${metachar} (must be quoted to match literally)`;
  const problem = { type: "X::Syntax::Regex::UnrecognizedMetachar", message, attributes: { metachar } };
  const isClosed = p.source.includes(r.close, p.pos);
  return p.report(isClosed ? problem : group([problem], unclosed("regex", r.close, p.lineOf(from))), from);
}
