import type { Expression, HyperPostfix, Subscript } from "../../ast/index.ts";
import { operatorName } from "../../ast/operator-name.ts";
import { adHoc, malformed } from "../../diagnostics/catalogue.ts";
import { skipUnspace } from "../lexical/whitespace.ts";
import { call, infix, plainOperator } from "../nodes.ts";
import { peekInfix } from "../operators/infix.ts";
import { Level, operatorAt } from "../operators/table.ts";
import type { Parser } from "../parser.ts";
import { refusePerlDot } from "../perl.ts";
import { parseAngleWords } from "../quotes/words.ts";
import { parseExtensionValue } from "../terms/names.ts";
import { parseSuperscript } from "../terms/numbers.ts";
import { parseContents, parseParenthesizedArguments, parseSemicolonList } from "./arguments.ts";
import { checkIndex, checkSingleClosure } from "./checks.ts";
import { parseMethodCall } from "./method-calls.ts";
import { curry } from "./whatever.ts";

const hyperMarker = /\.?(?:»|>>)/y;

function subscript(
  p: Parser,
  target: Expression,
  brackets: Subscript["brackets"],
  indices: Expression[],
): Subscript {
  return { kind: "Subscript", from: target.from, to: p.pos, target, brackets, indices, adverbs: [] };
}

export function parseAngleSubscript(p: Parser, target: Expression): Subscript {
  if (p.sees(/<(?![\p{L}_])/uy) && !p.source.includes(">", p.pos)) {
    p.report(adHoc(`Whitespace required before ${p.look(/<=?/y)} operator`));
  }
  const words = parseAngleWords(p);
  return subscript(p, target, "{}", words.kind === "Words" && words.parts.length === 0 ? [] : [words]);
}

function parsePostcircumfix(p: Parser, target: Expression): Expression | undefined {
  const custom = operatorAt(p, p.operators.postcircumfix);
  if (custom?.closer) {
    const contents = parseContents(p, custom.spelling, custom.closer, `postcircumfix:sym<${custom.symbol}>`);
    return call(p.span(target.from), operatorName("postcircumfix", custom.symbol), [target, contents]);
  }
  switch (p.peek()) {
    case "[": {
      const indices = parseSemicolonList(p, "[", "]", "subscript");
      if (indices.length === 1) checkIndex(p, indices[0]);
      return subscript(p, target, "[]", indices);
    }
    case "{":
      return subscript(p, target, "{}", parseSemicolonList(p, "{", "}", "subscript"));
    case "<":
    case "«":
      return atHyperInfix(p) ? undefined : parseAngleSubscript(p, target);
    case "(": {
      checkSingleClosure(p, target);
      const args = parseParenthesizedArguments(p);
      return { kind: "Invoke", from: target.from, to: p.pos, callee: target, arguments: args };
    }
  }
  return undefined;
}

function atHyperInfix(p: Parser): boolean {
  return p.sees(/(?:«|»|<<|>>)\S{1,200}?(?:«|»|<<|>>)/y) && peekInfix(p)?.operator.kind === "hyper";
}

function parseOperatorOrBrackets(p: Parser, operand: Expression, floor: string): Expression | undefined {
  const entry = operatorAt(p, p.operators.postfix);
  if (!entry) return parsePostcircumfix(p, operand);
  const longerInfix = (operatorAt(p, p.operators.infix)?.spelling.length ?? 0) > entry.spelling.length;
  if (longerInfix || (entry.level < floor && entry.level < Level.autoincrement)) return undefined;
  p.pos += entry.spelling.length;
  return { kind: "Postfix", from: operand.from, to: p.pos, symbol: entry.symbol, operand };
}

/** Just after a dot. */
function parseDotted(p: Parser, target: Expression, inString: boolean): Expression | undefined {
  skipUnspace(p);
  if (p.scan(/:(?=[<«[])/y)) {
    const symbol = parseExtensionValue(p);
    return { kind: "Prefix", from: target.from, to: p.pos, symbol, operand: target };
  }
  const exponent = parseSuperscript(p);
  if (exponent) return infix(target, "**", exponent);
  const other = p.atIdentifier() ? undefined : parseOperatorOrBrackets(p, target, Level.loosest);
  return other ?? parseMethodCall(p, target, p.scan(/[?+*^=!]/y), inString);
}

function parseSimplePostfix(
  p: Parser,
  target: Expression,
  floor: string,
  inString: boolean,
): Expression | undefined {
  const start = p.pos;
  let found: Expression | undefined;
  if (p.peek() === "." && p.peek(1) !== "." && !operatorAt(p, p.operators.postfix)) {
    p.pos++;
    found = parseDotted(p, target, inString);
  } else if (p.sees(/![\p{L}_'"]/uy)) {
    p.pos++;
    found = parseMethodCall(p, target, "!", inString);
  } else found = parseOperatorOrBrackets(p, target, floor);
  if (!found) p.pos = start;
  return found;
}

function parseHyperPostfix(p: Parser, target: Expression, inString: boolean): Expression | undefined {
  if (atHyperInfix(p)) return undefined;
  p.scan(hyperMarker);
  skipUnspace(p);
  const exponent = parseSuperscript(p);
  if (exponent) {
    const base = plainOperator(exponent, "**", "right");
    const operator = { ...base, kind: "hyper", base, extendLeft: false, extendRight: true } as const;
    return { ...infix(target, "**", exponent), operator };
  }
  const operand: Expression = { kind: "Operand", from: p.pos, to: p.pos };
  const operation = parseSimplePostfix(p, operand, Level.loosest, inString);
  if (operation?.kind === "Prefix") return { ...operation, from: target.from, operand: target, hyper: true };
  if (!operation || operation.kind === "Call") return undefined;
  return {
    kind: "HyperPostfix",
    from: target.from,
    to: p.pos,
    target,
    operation: operation as HyperPostfix["operation"],
  };
}

/** One postfix, if there is one at the cursor. */
export function parsePostfix(
  p: Parser,
  target: Expression,
  floor: string,
  inString = false,
): Expression | undefined {
  const start = p.pos;
  if (p.peek() === "\\") {
    skipUnspace(p);
    if (p.pos === start) p.pos++;
  }
  let found: Expression | undefined;
  if (p.stopper && p.at(p.stopper)) found = undefined;
  else if (p.sees(hyperMarker)) found = parseHyperPostfix(p, target, inString);
  else {
    found = parseSimplePostfix(p, target, floor, inString);
    const exponent = found ? undefined : parseSuperscript(p);
    if (exponent) found = infix(target, "**", exponent);
  }
  if (!found) p.pos = start;
  return found && curry(found);
}

export function parsePostfixes(p: Parser, term: Expression, floor: string = Level.loosest): Expression {
  for (let result = term; ;) {
    const next = p.sees(/[ \n,;)]/y) ? undefined : parsePostfix(p, result, floor);
    if (!next) return result;
    result = next;
  }
}

/** At a dot that has whitespace before or after it. Undefined if it starts some other operator. */
export function parseDottyInfix(p: Parser, left: Expression): Expression | undefined {
  if (peekInfix(p)) return undefined;
  const from = p.pos++;
  const assigns = p.eat("=");
  const spaced = p.ws();
  if (!assigns && (spaced ? !p.atIdentifier() : p.sees(/\d/y))) refusePerlDot(p, from, spaced);
  const found = assigns ? parseMethodCall(p, left, "=", false) : parseDotted(p, left, false);
  return parsePostfixes(p, curry(found ?? p.report(malformed("postfix call"))));
}
