// Character classes: `<[a..z]>`, `<:Lu>`, and sums and differences of them.
import { withoutMarks } from "@rakujs/runtime/regex/folding.ts";
import { graphemes } from "@rakujs/runtime/strings/graphemes.ts";
import type { Expression, Folding, RegexClass, RegexNode } from "../../ast/index.ts";
import { adHoc, malformed, missing, obsolete } from "../../diagnostics/catalogue.ts";
import { parseExpression } from "../embedded.ts";
import { namedRule } from "./assertions.ts";
import { readGrapheme } from "./atoms.ts";
import { parseEscape } from "./backslash.ts";
import * as build from "./nodes.ts";
import type { RegexReader } from "./reader.ts";

/** Collects what is listed between square brackets. */
export class Enumeration {
  readonly #folding: Folding;
  readonly #tests: string[] = [];
  #ranges = "";

  constructor(folding: Folding) {
    this.#folding = folding;
  }

  add(member: string | RegexClass): void {
    if (typeof member !== "string") return void this.#tests.push(member.test);
    for (const grapheme of graphemes(this.#base(member))) {
      if ([...grapheme].length === 1) this.#ranges += build.escapeCodePoint(grapheme.codePointAt(0)!);
      else this.#tests.push(build.graphemeTest(grapheme));
    }
  }

  /** Tells whether the ends are in order. */
  addRange(first: string, last: string): boolean {
    const ends = [first, last].map((end) => end.codePointAt(0)!);
    const bases = [first, last].map((end) => this.#base(end).codePointAt(0)!);
    this.#ranges += (bases[0] <= bases[1] ? bases : ends).map(build.escapeCodePoint).join("-");
    return ends[0] <= ends[1];
  }

  #base(text: string): string {
    return this.#folding.ignoreMark ? withoutMarks(text) : text;
  }

  finish(): RegexClass {
    const listed = this.#ranges !== "" || this.#tests.length === 0 ? [`[${this.#ranges}]$`] : [];
    return build.charClass([...listed, ...this.#tests].join("|"), this.#folding);
  }
}

/** At the first `[`, `:`, `+` or `-`; stops before the `>`. */
export function parseClassExpression(r: RegexReader): RegexNode {
  const { p } = r;
  let result: RegexNode | undefined;
  do {
    const sign = p.scan(/[-+]/y);
    if (result && !sign) p.report(missing("+ or - between character classes"));
    r.skipSpace();
    const operand = parseOperand(r);
    // An empty class fails, whatever its sign.
    if (!result && operand.kind === "RegexClass" && operand.test === "[]$") result = operand;
    else if (sign === "-")
      result = build.sequence([build.look(operand, true), result ?? build.ANY_CHARACTER]);
    else if (result) result = build.unionOf([result, operand]) ?? build.alternation([result, operand], true);
    else result = operand;
    r.skipSpace();
  } while (!p.atEnd && !p.at(">"));
  // A class gives no Match of its own, even when it is only one rule.
  return build.atomic(result);
}

function parseOperand(r: RegexReader): RegexNode {
  const { p } = r;
  const from = p.pos;
  if (p.eat("[")) return parseEnumeration(r);
  if (p.at(":")) return parseProperty(r);
  p.eat(".");
  const name = p.identifier() ?? p.report(malformed("character class"));
  return namedRule(r, name, from);
}

function parseEnumeration(r: RegexReader): RegexClass {
  const { p } = r;
  const members = new Enumeration(r.modifiers);
  const member = () => (p.at("\\") ? parseEscape(r, true) : readGrapheme(p));
  const skipSpace = () => p.scan(/\s+(?!\p{M})/uy);
  for (skipSpace(); !p.atEnd && !p.at("]"); skipSpace()) {
    const from = p.pos;
    const first = member();
    if (typeof first === "string" && /\w/.test(first) && p.sees(/\s*-\s*\w/y)) {
      const advice =
        ".. for range, for explicit - in character class, escape it or place it as the last thing";
      p.report(obsolete("- as character range", advice), from);
    }
    if (!p.scan(/\s*\.\.\s*(?=[^\]\s])/y)) {
      members.add(first);
      continue;
    }
    const [low, high] = [first, member()].map((end) => rangeEnd(r, end, from));
    if (!members.addRange(low, high)) {
      p.report(adHoc(`Illegal reversed character range in regex: ${p.source.slice(from, p.pos)}`), from);
    }
  }
  r.expect("]", "character class");
  return members.finish();
}

function rangeEnd(r: RegexReader, end: string | RegexClass, from: number): string {
  if (typeof end === "string" && [...end].length === 1) return end;
  if (typeof end !== "string" && r.p.source.slice(from, r.p.pos).includes("\\n")) return "\n";
  return r.p.report(adHoc("The end of a character range must be a single code point"), from);
}

function parseProperty(r: RegexReader): RegexNode {
  const { p } = r;
  const negated = p.scan(/:!?/y) === ":!";
  const name = p.identifier() ?? p.report(missing("property name"));
  const value = p.sees(/[(<]/y) ? parsePropertyValue(r) : undefined;
  const native = value === undefined ? nativeProperty(name) : nativePropertyValue(name, value);
  const node: RegexNode = native ? build.charClass(native) : { kind: "RegexProperty", name, value };
  return negated ? build.complement(node) : node;
}

function parsePropertyValue(r: RegexReader): Expression {
  const { p } = r;
  const from = p.pos;
  const word = p.match(/<\s*([^>]*?)\s*>|\(\s*(?:'([^'\\]*)'|"([\w ]*)")\s*\)/y);
  if (word) return { kind: "StrLiteral", ...p.span(from), value: word[1] ?? word[2] ?? word[3] };
  r.permitCode();
  if (!p.eat("(")) p.report(malformed("property value"));
  r.skipSpace();
  const value = parseExpression(p);
  r.skipSpace();
  r.expect(")", "property value");
  return value;
}

function isNative(property: string): boolean {
  try {
    return Boolean(new RegExp(`\\p{${property}}`, "u"));
  } catch {
    return false;
  }
}

/** Raku accepts `UppercaseLetter` and `greek`, where JavaScript wants the exact spelling. */
function spellings(name: string): string[] {
  if (!/^[\w ]+$/.test(name)) return [];
  const separated = name.replaceAll(" ", "_").replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_");
  return [name, separated, separated[0].toUpperCase() + separated.slice(1)];
}

export function nativeProperty(name: string): string | undefined {
  const found = spellings(name)
    .flatMap((spelling) => [spelling, `sc=${spelling}`])
    .find(isNative);
  return found && `\\p{${found}}`;
}

function nativePropertyValue(name: string, value: Expression): string | undefined {
  if (value.kind !== "StrLiteral") return undefined;
  const found = spellings(name)
    .flatMap((property) => spellings(value.value).map((spelling) => `${property}=${spelling}`))
    .find(isNative);
  return found && `\\p{${found}}`;
}
