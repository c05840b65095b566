// The regex forms that the main language reaches.
import type { Block, RegexExpression, RegexNode, RegexPattern, RegexQuote } from "../../ast/index.ts";
import { missing, obsolete } from "../../diagnostics/catalogue.ts";
import { parseAssignmentOperator, parseDelimiter, parseInterpolated, parseItem } from "../embedded.ts";
import type { Parser } from "../parser.ts";
import { parseAdverbs } from "./adverbs.ts";
import { unrecognized } from "./atoms.ts";
import { atomic } from "./nodes.ts";
import { parsePerl5 } from "./perl5.ts";
import { RegexReader } from "./reader.ts";
import { parseAlternatives } from "./terms.ts";
import { parseTransliteration } from "./transliteration.ts";

/** On the opening `/`. */
export function parseRegexLiteral(p: Parser): RegexExpression {
  const from = p.pos++;
  const quote = parseDelimited(new RegexReader(p, "/"), from, parseAlternatives);
  rejectTrailingModifiers(p);
  return quote;
}

/** Just after `rx`, `m`, `ms`, `s`, `ss`, `S`, `Ss`, `tr` or `TR`. */
export function parseRegexQuote(p: Parser, keyword: string, from: number): RegexExpression {
  if (keyword === "tr" || keyword === "TR") return parseTransliteration(p, keyword, from);
  const form: RegexQuote["form"] = keyword === "rx" ? keyword : (keyword[0] as "m" | "s" | "S");
  const r = new RegexReader(p, "");
  const { adverbs, perl5 } = parseAdverbs(r, form, keyword.length > form.length);
  const { open, close } = parseDelimiter(p);
  r.close = close;
  const quote: RegexQuote = {
    ...parseDelimited(r, from, perl5 ? parsePerl5 : parseAlternatives),
    form,
    adverbs,
  };
  if (form === "s" || form === "S") Object.assign(quote, parseReplacement(p, open, close));
  if (open === close) rejectTrailingModifiers(p);
  return { ...quote, to: p.pos };
}

/** Just after the `{` of a declaration; stops before its `}`. */
export function parseRegexBody(p: Parser, keyword: string): RegexPattern {
  const name = p.frame.routine?.name ?? "";
  const r = new RegexReader(p, "}");
  r.modifiers.ratchet = keyword !== "regex";
  r.modifiers.sigspace = keyword === "rule";
  r.symbol = /:(?:sym)?(?:<([^]*)>|«([^]*)»)$/
    .exec(name)
    ?.slice(1)
    .join("")
    .replace(/\\([\\<>«»])/g, "$1");
  const from = p.pos;
  const node = parseRoot(r, parseAlternatives);
  return {
    ...p.span(from),
    source: `${keyword} ${name && name + " "}{${p.source.slice(from, p.pos)}}`,
    node,
  };
}

/** The pattern in `<name pattern>`, which is passed as a Regex. */
export function parseRegexArgument(outer: RegexReader): RegexQuote {
  const r = Object.assign(new RegexReader(outer.p, outer.close), { restricted: outer.restricted });
  r.modifiers = { ...outer.modifiers };
  return inOwnScope(r.p, r.p.pos, () => parseAlternatives(r));
}

function parseRoot(r: RegexReader, syntax: (r: RegexReader) => RegexNode): RegexNode {
  const root = syntax(r);
  if (r.p.atEnd) r.expect(r.close, "regex");
  if (!r.atClose) unrecognized(r);
  return r.modifiers.ratchet ? atomic(root) : root;
}

function parseDelimited(r: RegexReader, from: number, syntax: (r: RegexReader) => RegexNode): RegexQuote {
  return inOwnScope(r.p, from, () => {
    const root = parseRoot(r, syntax);
    r.p.eat(r.close);
    return root;
  });
}

function inOwnScope(p: Parser, from: number, rule: () => RegexNode): RegexQuote {
  return p.inScope("block", ({ scope }) => {
    const node = p.withStopper(undefined, rule);
    const span = p.span(from);
    const body: Block = { kind: "Block", ...span, scope, statements: [] };
    const pattern = { ...span, source: p.source.slice(from, p.pos), node };
    return { kind: "Regex", ...span, form: "rx", body, pattern, adverbs: [] };
  });
}

function parseReplacement(
  p: Parser,
  open: string,
  close: string,
): Pick<RegexQuote, "replacement" | "operator"> {
  if (open === close) return { replacement: parseInterpolated(p, open, close) };
  p.ws();
  if (p.sees(/[[{(<]/y) && !p.sees(/\S*=/y)) {
    p.report(obsolete("brackets around replacement", "assignment syntax"));
  }
  const assignment = parseAssignmentOperator(p);
  if (!assignment) return p.report(missing("assignment operator"));
  p.ws();
  return { replacement: parseItem(p), operator: assignment.operator };
}

const PERL5_MODIFIERS: Record<string, string> = {
  i: ":i",
  g: ":g",
  m: "^^ and $$ anchors",
  s: ". or \\N",
  x: "normal default whitespace",
  c: ":c or :p",
  e: "interpolated {...} or s{} = ... form",
};

function rejectTrailingModifiers(p: Parser): void {
  const letters = p.look(/[igmsxce]+\b/y);
  if (letters === undefined || letters === "x" || letters === "xx" || letters === "ge") return;
  p.report(obsolete(`/${letters[0]}`, PERL5_MODIFIERS[letters[0]]));
}
