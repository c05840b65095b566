// What begins with a colon inside a regex.
import type { RegexNode } from "../../ast/index.ts";
import { parseColonPair, parseStatement } from "../embedded.ts";
import { sequence } from "./nodes.ts";
import { modifierNamed, type RegexReader } from "./reader.ts";

const DECLARATION = /:(?=(?:my|our|state|constant|temp|let)\s)/y;
const MODIFIER = /:(?:(!)|(\d+)(?=[a-z]))?(\w+)/y;

/** Gives an empty sequence for a modifier, whose effect is on the reader. */
export function parseModifier(r: RegexReader): RegexNode | undefined {
  const { p } = r;
  const from = p.pos;
  if (r.atClose) return undefined;
  if (p.scan(DECLARATION)) {
    r.permitCode();
    const isShared = p.sees(/my\s+(?:[\w:]+\s+)?[$@%][\p{L}_]/uy);
    const statement = isShared ? r.outside(() => parseStatement(p)) : parseStatement(p);
    r.skipSpace();
    p.eat(";");
    return { kind: "RegexStatement", statement };
  }
  if (p.sees(/:dba\b/y)) {
    r.permitCode();
    const value = parseColonPair(p)?.value;
    const words = value?.kind === "Words" ? value.parts.map((part) => part.value) : [value];
    r.description = words.map((word) => (word?.kind === "StrLiteral" ? word.value : "")).join(" ");
    return sequence([]);
  }
  const found = p.match(MODIFIER);
  if (!found) return undefined;
  const [, negated, count, name] = found;
  const modifier = modifierNamed(name);
  if (modifier === undefined) {
    const message = `Unrecognized regex modifier :${name}`;
    return p.fail("X::Syntax::Regex::UnrecognizedModifier", message, { modifier: name }, from);
  }
  r.modifiers[modifier] = !negated && count !== "0" && (!p.at("(") || parseSwitch(r, name));
  return sequence([]);
}

function parseSwitch(r: RegexReader, name: string): boolean {
  const found = r.p.match(/\(\s*(\d+|True|False|'[^']*'|"[^"]*")\s*\)/y);
  if (found) return !/^(?:0+|False|''|"")$/.test(found[1]);
  const what = `Adverb ${name}`;
  return r.p.fail("X::Value::Dynamic", `${what} value must be known at compile time`, { what });
}
