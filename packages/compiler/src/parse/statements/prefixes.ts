// Statement prefixes and phasers: terms that take a block or a statement.
import type { Expression, Phaser, PhaserName, Statement, StatementPrefix } from "../../ast/index.ts";
import { missing } from "../../diagnostics/catalogue.ts";
import { coreTerm } from "../nodes.ts";
import { installOperator } from "../operators/user-defined.ts";
import type { Parser } from "../parser.ts";
import { startsTerm } from "../terms/term.ts";
import { parseBlock } from "./blocks.ts";
import { parseStatement } from "./statement.ts";

const prefixes = new Set(
  "do try gather lazy eager sink quietly once hyper race start supply react".split(" "),
);
const phasers = new Set(
  "BEGIN CHECK INIT END ENTER LEAVE KEEP UNDO PRE POST FIRST NEXT LAST CLOSE".split(" "),
);

function parseBlockOrStatement(p: Parser): Statement {
  p.ws();
  if (!startsTerm(p, true)) p.report(missing("block or statement"));
  if (p.peek() !== "{") return parseStatement(p);
  const block = parseBlock(p, "forbidden");
  return { kind: "BlockStatement", from: block.from, to: block.to, block };
}

function runBegin(p: Parser, phaser: Phaser): void {
  const known = p.scope.bindings.size;
  p.options.hooks.begin(phaser, p.scope, p.frame.statements);
  if (p.scope.bindings.size === known) return;
  for (const binding of [...p.scope.bindings.values()].slice(known)) installOperator(p, binding);
}

/** At `word`. Undefined, without moving, unless it is a prefix or a phaser. */
export function parseStatementPrefix(p: Parser, word: string): Expression | undefined {
  const from = p.pos;
  const isPrefix = prefixes.has(word);
  if (
    !(isPrefix || phasers.has(word) || word === "DOC" || word === "TEMP") ||
    !p.sees(/[\s#{]/y, from + word.length)
  )
    return undefined;
  p.pos += word.length;
  const { frame } = p;
  const { takesWhenever } = frame;
  frame.takesWhenever ||= word === "supply" || word === "react";
  const body = parseBlockOrStatement(p);
  frame.takesWhenever = takesWhenever;
  const span = p.span(from);
  if (isPrefix)
    return { kind: "StatementPrefix", ...span, keyword: word as StatementPrefix["keyword"], body };
  // Raku reads a TEMP block and never runs it.
  if (word === "TEMP") return coreTerm(span, "Nil");
  if (word === "DOC")
    return p.options.doc === undefined
      ? coreTerm(span, "Nil")
      : { kind: "StatementExpression", ...span, statement: body };
  const phaser: Phaser = { kind: "Phaser", ...span, name: word as PhaserName, body };
  if (word === "BEGIN") runBegin(p, phaser);
  return phaser;
}
