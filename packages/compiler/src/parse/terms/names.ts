// The syntax of names: `A::B`, `::("A")::B`, `A::`, `infix:<+>`, `value:sym<x>`.
import type { Expression, PackageLookup, Sigil } from "../../ast/index.ts";
import { operatorName } from "../../ast/operator-name.ts";
import { findSymbol, visibleNames } from "../declarations/symbols.ts";
import { parseContents } from "../expressions/arguments.ts";
import { keysOf } from "../literals.ts";
import { isOperatorCategory } from "../operators/user-defined.ts";
import type { Parser } from "../parser.ts";
import { parseAngleWords } from "../quotes/words.ts";
import { parseBracketedValue } from "./pairs.ts";

export const pseudoPackages: ReadonlySet<string> = new Set(
  "MY OUR CORE GLOBAL PROCESS COMPILING CALLER CALLERS DYNAMIC OUTER OUTERS LEXICAL UNIT SETTING PARENT CLIENT EXPORT".split(
    " ",
  ),
);

export interface LongName {
  parts: (string | Expression)[];
  /** It ends in `::`. */
  stash: boolean;
  /** The parts joined by `::`, when none is computed. */
  text?: string;
}

/** Identifiers joined by `::`. */
export function readQualifiedName(p: Parser): string | undefined {
  const from = p.pos;
  if (!p.identifier()) return undefined;
  while (p.at("::") && p.atIdentifier(p.pos + 2)) {
    p.pos += 2;
    p.identifier();
  }
  return p.source.slice(from, p.pos);
}

/** At an identifier or `::`. */
export function parseLongName(p: Parser): LongName {
  const first = p.identifier();
  const parts: LongName["parts"] = first ? [first] : [];
  let stash = false;
  while (!stash && !p.at("::=") && p.eat("::")) {
    const part = p.peek() === "(" ? parseContents(p, "(", ")", "indirect name") : p.identifier();
    if (part) parts.push(part);
    else stash = true;
  }
  if (stash && p.at("::")) p.fail("X::Syntax::Name::Null", "Name component may not be null");
  return {
    parts,
    stash,
    text: parts.every((part) => typeof part === "string") ? parts.join("::") : undefined,
  };
}

export function packageLookup(
  p: Parser,
  from: number,
  sigil: Sigil,
  { parts, stash }: LongName,
): PackageLookup {
  const first = parts[0];
  const root = typeof first === "string" ? findSymbol(p, first) : undefined;
  return { kind: "PackageLookup", from, to: p.pos, sigil, parts, root, stash };
}

/** At the bracket of `:<+>` or `:["+"]`. */
export function parseExtensionValue(p: Parser): string {
  // `<<>>` would be an empty list, and `<<<>>` is not balanced: in a name, both hold brackets.
  const literal = p.match(/<<([<>=]+)>>(?!>)/y);
  if (literal) return literal[1];
  const value = p.sees(/[<«]/y) ? parseAngleWords(p) : parseBracketedValue(p)!;
  if (value.kind === "Composer" && value.contents.kind === "Regex") {
    const written = p.source.slice(value.contents.from, value.contents.to);
    p.fail(
      "X::Syntax::Extension::TooComplex",
      `Colon pair value '${written}' too complex to use in name`,
      { name: written },
      value.from,
    );
  }
  return keysOf(p, value).join(" ");
}

/** Any colon pairs that are part of a name, in their one spelling. `base` is the name so far, if it is a routine's. */
export function parseNameExtension(p: Parser, base = ""): string {
  let extension = "";
  while (p.sees(/:(?:[\p{L}_]|[<«[])/uy)) {
    p.pos++;
    const key = p.identifier() ?? "";
    const hasValue = p.sees(/[<«[]/y) || (p.peek() === "(" && (key === "sym" || base === ""));
    const shown = key === "sym" && isOperatorCategory(base) ? "" : key;
    extension += hasValue ? `:${shown}${operatorName("", parseExtensionValue(p)).slice(1)}` : `:${key}`;
  }
  return extension;
}

/** As `parseNameExtension`, where a pair might instead be an adverb: only a declared name is extended. */
export function extendName(p: Parser, sigil: Sigil, base: string): string {
  if (!p.sees(/:[\p{L}_<«[]/uy)) return base;
  const names = (): string[] =>
    visibleNames(p, ({ name }) => name.startsWith(`${sigil}${base}:`)).map((name) => name.slice(1));
  if (
    sigil === "&" &&
    p.sees(/:(?:sym)?[<«[]/y) &&
    (isOperatorCategory(base.replace(/.*::/, "")) || base === "trait_mod")
  ) {
    p.scan(/:(?:sym)?/y);
    return operatorName(base, parseExtensionValue(p));
  }
  const start = p.pos;
  const key = p.look(/:[\w-]*/y)!;
  // Reading a value may run code, so the name must first be known to have such a part.
  if (/^:[DU_]$/.test(key) || !names().some((name) => name.startsWith(base + key))) return base;
  const extended = base + parseNameExtension(p, sigil === "&" ? base : "");
  if (names().includes(extended)) return extended;
  p.pos = start;
  return base;
}
