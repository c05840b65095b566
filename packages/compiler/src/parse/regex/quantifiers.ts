import type { RegexNode, RegexRepeat } from "../../ast/index.ts";
import { obsolete } from "../../diagnostics/catalogue.ts";
import { parseBlock } from "../embedded.ts";
import { asciiDigits } from "../terms/numbers.ts";
import type { RegexReader } from "./reader.ts";

type Quantifier = Omit<RegexRepeat, "body">;
type Bounds = Pick<RegexRepeat, "min" | "max" | "count">;

const SIMPLE_BOUNDS = new Map<string, Bounds>([
  ["*", { min: 0, max: Infinity }],
  ["+", { min: 1, max: Infinity }],
  ["?", { min: 0, max: 1 }],
]);

const NUMBER = /\p{Nd}+(?:_\p{Nd}+)*/uy;

/** `atom` is given unless it is a group, which can always be quantified. */
export function parseQuantifier(r: RegexReader, atom: RegexNode | undefined): Quantifier | undefined {
  const { p } = r;
  const from = p.pos;
  if (p.sees(/\{\d+,\d*\}/y)) p.report(obsolete("{N,M} as general quantifier", "** N..M (or ** N..*)"));
  const symbol = r.eat("**") ? "**" : [...SIMPLE_BOUNDS.keys()].find((symbol) => r.eat(symbol));
  if (symbol === undefined) return undefined;
  if (atom?.kind === "RegexCode" || atom?.kind === "RegexAnchor") {
    const message = "Can only quantify a construct that produces a match";
    p.fail("X::Syntax::Regex::NonQuantifiable", message, {}, from);
  }
  if (symbol === "**") r.skipSpace();
  const mode = parseBacktracking(r, false) ?? (r.modifiers.ratchet ? "ratchet" : "greedy");
  const bounds = SIMPLE_BOUNDS.get(symbol) ?? parseBounds(r);
  return { kind: "RegexRepeat", ...bounds, mode, collects: symbol !== "?" };
}

/** `:`, `?`, `!`, `:?` or `:!`. After a bare atom it needs the colon, and must not be a modifier. */
export function parseBacktracking(r: RegexReader, afterAtom: boolean): RegexRepeat["mode"] | undefined {
  if (r.atClose || (afterAtom && !r.p.sees(/:(?![:\w]|![a-z])/y)) || r.p.at("::")) return undefined;
  const colon = r.eat(":");
  if (r.eat("?")) return "frugal";
  if (r.eat("!")) return "greedy";
  return colon ? "ratchet" : undefined;
}

function parseBounds(r: RegexReader): Bounds {
  const { p } = r;
  r.skipSpace();
  if (p.at("{")) {
    r.permitCode();
    return { min: 0, max: Infinity, count: parseBlock(p) };
  }
  const from = p.pos;
  const number = (): number => {
    const digits = p.scan(NUMBER);
    if (digits !== undefined) return Number(asciiDigits(digits).replaceAll("_", ""));
    const message =
      "Malformed Range. If attempting to use variables for end points, wrap the entire range in curly braces.";
    return p.fail("X::Syntax::Regex::MalformedRange", message, {}, from);
  };
  if (p.eat("^")) return { min: 0, max: number() - 1 };
  const first = number();
  if (p.sees(/\s+\^?\.\./y)) {
    p.fail("X::Syntax::Regex::SpacesInBareRange", "Spaces not allowed in bare range.", {}, from);
  }
  const range = p.scan(/\^?\.\.\^?/y);
  if (range === undefined) return { min: first, max: first };
  const min = range.startsWith("^") ? first + 1 : first;
  const max = p.eat("*") ? Infinity : number() - (range.endsWith("^") ? 1 : 0);
  if (min > max) {
    const message = "Range for the quantifier is empty";
    p.fail("X::Syntax::Regex::QuantifierValue", message, { "empty-range": true }, from);
  }
  return { min, max };
}
