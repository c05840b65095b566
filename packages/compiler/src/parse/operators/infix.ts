// Reads one infix operator, with any meta-operators.
import type { Associativity, Operator } from "../../ast/index.ts";
import { plainOperator } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { refusePerlDot } from "../perl.ts";
import { parseVariable } from "../terms/variables.ts";
import { Level, operatorAt, type OperatorEntry } from "./table.ts";

export interface InfixToken {
  operator: Operator;
  level: string;
  /** Where its text ends, brackets included. */
  to: number;
}

const hyperMarker = /«|»|<<|>>/y;
const hyperEnd = /=?(?:«|»|<<|>>)/y;
const reversed: Partial<Record<Associativity, Associativity>> = { left: "right", right: "left" };
/** Syntax that only looks like an operator. */
const fiddly = new Set(["??", ":=", "::=", "==>", "<==", "==>>", "<<=="]);
const families = new Map([
  [":=", "list assignment"],
  ["::=", "list assignment"],
  ["=", "assignment"],
  ["??", "conditional"],
  [".", "dotty"],
]);
const booleanOutsideChains = new Set("%% && || ^^ and or xor ?& ?| ?^ & | ^".split(" "));

export function symbolOf(operator: Operator): string | undefined {
  return operator.kind === "plain" ? operator.symbol : undefined;
}

function refuseMeta(p: Parser, meta: string, base: Operator, reason: string): never {
  const operator = p.source.slice(base.from, base.to);
  const family = families.get(operator) ?? "such";
  const message = `Cannot ${meta} ${operator} because ${family} operators are ${reason}`;
  return p.fail("X::Syntax::CannotMeta", message, { meta, operator, reason }, base.from);
}

export function checkReducible(p: Parser, { operator, level }: InfixToken): void {
  if (fiddly.has(symbolOf(operator) ?? "")) refuseMeta(p, "reduce with", operator, "too fiddly");
  if (level === Level.structural && /^(?:leg|cmp|<=>)$/.test(symbolOf(operator) ?? ""))
    refuseMeta(p, "reduce with", operator, "diffy and not chaining");
}

function readBase(p: Parser, meta: string, inHyper: boolean, withAssignment = true): InfixToken | undefined {
  if (p.sees(/\.\s/y) && p.atSpace(p.pos - 2)) {
    if (p.sees(/\.\s+["'$]/y)) refusePerlDot(p, p.pos, true);
    refuseMeta(p, meta, plainOperator({ from: p.pos, to: p.pos + 1 }, "."), "too fiddly");
  }
  const base = p.nested(() => (withAssignment ? readInfix(p, inHyper) : readUnassigned(p, inHyper)));
  if (base && fiddly.has(symbolOf(base.operator) ?? "")) refuseMeta(p, meta, base.operator, "too fiddly");
  return base;
}

function token(operator: Operator, level: string): InfixToken {
  return { operator, level, to: operator.to };
}

function readHyper(p: Parser): InfixToken | undefined {
  const from = p.pos;
  const left = p.scan(hyperMarker);
  if (!left) return undefined;
  const base = readBase(p, "hyper with", true);
  const right = base && p.scan(hyperMarker);
  if (!base || !right) return undefined;
  const associativity = base.operator.associativity === "right" ? "right" : "left";
  const extendLeft = left === "«" || left === "<<";
  const extendRight = right === "»" || right === ">>";
  return token(
    { kind: "hyper", from, to: p.pos, associativity, base: base.operator, extendLeft, extendRight },
    base.level,
  );
}

function readBracketed(p: Parser): InfixToken | undefined {
  const from = p.pos++;
  if (p.sees(/&[\p{L}_(*!.^]/uy) && !p.sees(/&\^?\]/y)) {
    const code = parseVariable(p);
    if (!code || !p.eat("]")) return undefined;
    return token({ kind: "code", from, to: p.pos, associativity: "left", code }, Level.additive);
  }
  const inner = p.nested(() => readInfix(p));
  return inner && p.eat("]") ? { ...inner, to: p.pos } : undefined;
}

function readMeta(p: Parser, inHyper: boolean): InfixToken | undefined {
  const from = p.pos;
  const letter = p.peek();
  if (letter === "[") return readBracketed(p);
  if (!"!RSXZ".includes(letter) || p.atEnd) return readHyper(p);
  p.pos++;
  if (letter === "!" && p.peek() === "!") return undefined;
  const meta = {
    "!": "negate",
    R: "reverse the args of",
    S: "sequence the args of",
    X: "cross with",
    Z: "zip with",
  };
  const inner = readBase(p, meta[letter as keyof typeof meta], inHyper, letter !== "!");
  if (!inner) return undefined;
  const base = inner.operator;
  const common = { from, to: p.pos, base, associativity: base.associativity };
  switch (letter) {
    case "!":
      if (symbolOf(base) === "=") return undefined;
      if (inner.level !== Level.chaining && base.kind === "plain" && !booleanOutsideChains.has(base.symbol)) {
        const entry = p.operators.infix.get(base.symbol[0])?.find((other) => other.symbol === base.symbol);
        if (!entry?.userDefined) refuseMeta(p, "negate", base, "not iffy enough");
      }
      return token({ kind: "negate", ...common }, inner.level);
    case "R":
      if (base.kind === "assign" && inner.level === Level.listPrefix)
        refuseMeta(p, meta.R, { ...base, from: base.to - 1 }, "too fiddly");
      return token(
        { kind: "reverse", ...common, associativity: reversed[base.associativity] ?? base.associativity },
        inner.level,
      );
    case "S":
      return token({ kind: "sequential", ...common }, inner.level);
    default:
      return token(
        { kind: letter === "X" ? "cross" : "zip", ...common, associativity: "list" },
        Level.listInfix,
      );
  }
}

/** Inside a hyper, an operator must not take part of the closing marker, as `+<` would in `>>+<<`. */
function plainInHyper(p: Parser): OperatorEntry | undefined {
  return p.operators.infix
    .get(p.peek())
    ?.find(({ spelling }) => p.at(spelling) && p.sees(hyperEnd, p.pos + spelling.length));
}

function readUnassigned(p: Parser, inHyper: boolean): InfixToken | undefined {
  const from = p.pos;
  const entry = inHyper ? plainInHyper(p) : operatorAt(p, p.operators.infix);
  const to = from + (entry?.spelling.length ?? 0);
  const meta = readMeta(p, inHyper);
  if (meta && meta.to > to) return meta;
  p.pos = to;
  if (!entry) return undefined;
  return token(
    { kind: "plain", from, to, associativity: entry.associativity, symbol: entry.symbol },
    entry.level,
  );
}

/** Moves past the operator at the cursor, if there is one. */
export function readInfix(p: Parser, inHyper = false): InfixToken | undefined {
  const from = p.pos;
  const found = readUnassigned(p, inHyper);
  if (!found || p.peek() !== "=") return found;
  const base = found.operator;
  const symbol = symbolOf(base) ?? "";
  if (symbol === "=" || fiddly.has(symbol) || p.sees(/=[=>](?!>)/y)) return found;
  if (base.kind === "plain" && (base.associativity === "chain" || found.level === Level.structural)) {
    if (symbol !== "but" && symbol !== "does") refuseMeta(p, "make assignment out of", base, "too diffy");
  }
  p.pos++;
  const level = found.level > Level.comma ? Level.itemAssignment : Level.listPrefix;
  return token({ kind: "assign", from, to: p.pos, associativity: "right", base }, level);
}

/** The operator at the cursor, which does not move. */
export function peekInfix(p: Parser): InfixToken | undefined {
  const at = p.pos;
  if (p.lastInfix.at !== at) {
    p.lastInfix = { at, token: readInfix(p) };
    p.pos = at;
  }
  return p.lastInfix.token;
}
