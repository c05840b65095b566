// The structure of a regex: alternatives, conjunctions, sequences and quantified atoms.
import type { RegexNode, RegexRepeat } from "../../ast/index.ts";
import { parseAtom } from "./atoms.ts";
import { aliased, readAlias, takesAlias } from "./captures.ts";
import { parseModifier } from "./modifiers.ts";
import { alternation, atomic, sequence } from "./nodes.ts";
import { parseBacktracking, parseQuantifier } from "./quantifiers.ts";
import type { RegexReader } from "./reader.ts";

const TERMINATOR = /\]|\)(?!>)|>(?!>)|[|&]/y;

/** Reads up to a closing bracket or the delimiter. */
export function parseAlternatives(r: RegexReader): RegexNode {
  const { p } = r;
  r.skipSpace();
  const settings: RegexNode[] = [];
  // A leading operator may follow modifiers and declarations.
  for (let setting; (setting = parseModifier(r)); r.skipSpace()) settings.push(setting);
  const ordered = p.at("||");
  if (r.eat("||") || r.eat("|") || r.eat("&&") || r.eat("&")) r.skipSpace();
  else if (settings.length > 0 && (r.atClose || p.sees(TERMINATOR))) return sequence(settings);

  const conjunction = (operator: string, operand: () => RegexNode): RegexNode => {
    if (!p.at(operator + operator) && r.eat(operator)) r.skipSpace();
    const branches = operands(r, operator, operand);
    return branches.length === 1 ? branches[0] : { kind: "RegexConjunction", branches };
  };
  const longest = () =>
    alternation(
      operands(r, "|", () => conjunction("&", () => parseSequence(r))),
      true,
    );
  const branches = operands(r, "||", () => conjunction("&&", longest));
  if (ordered || branches.length > 1) branches.forEach(takeInOrder);
  const body = alternation(branches, false);
  return sequence([...settings, settings.length > 0 ? ratcheted(r, body) : body]);
}

/** `|| @array` tries the elements in order. */
function takeInOrder(branch: RegexNode): void {
  const node = branch.kind === "RegexAtomic" ? branch.body : branch;
  if (node.kind === "RegexInterpolation" && node.alternatives) node.alternatives = "ordered";
}

function operands(r: RegexReader, operator: string, operand: () => RegexNode): RegexNode[] {
  const first = r.nextPosition;
  const nodes = [operand()];
  while (!r.p.at(operator + operator) && r.eat(operator)) {
    const reached = r.nextPosition;
    // Each alternative numbers its captures afresh.
    if (operator[0] === "|") r.nextPosition = first;
    r.skipSpace();
    nodes.push(operand());
    r.nextPosition = Math.max(reached, r.nextPosition);
  }
  return nodes;
}

function parseSequence(r: RegexReader): RegexNode {
  const { p } = r;
  const items: RegexNode[] = [];
  while (!r.atClose && !p.sees(TERMINATOR)) {
    const setting = parseModifier(r);
    if (setting) r.skipSpace();
    items.push(setting ?? (r.eat("~") ? parseGoal(r) : parseQuantified(r)));
  }
  if (items.length > 0) return sequence(items);
  if (p.atEnd) r.expect(r.close, "regex");
  return p.fail("X::Syntax::Regex::NullRegex", "Null regex not allowed");
}

/** `opener ~ closer contents`, after the `~`. */
function parseGoal(r: RegexReader): RegexNode {
  const { p } = r;
  r.skipSpace();
  const from = p.pos;
  const closer = parseQuantified(r);
  const goal = p.source.slice(from, p.pos);
  const failure = r.call({ by: "failedGoal" }, from);
  failure.arguments = [goal, r.description ?? []]
    .flat()
    .map((value) => ({ kind: "StrLiteral", ...p.span(from), value }));
  const contents = parseQuantified(r);
  return sequence([contents, ratcheted(r, alternation([closer, atomic(failure)], false))]);
}

/** Under `:r`, what could be backtracked into as a whole is not. A group's items decide for themselves. */
function ratcheted(r: RegexReader, node: RegexNode): RegexNode {
  const decidesItself = node.kind === "RegexSequence" || node.kind === "RegexRepeat";
  return r.modifiers.ratchet && !decidesItself ? atomic(node) : node;
}

/** An atom with its alias, its quantifier, and the significant space that follows. */
function parseQuantified(r: RegexReader): RegexNode {
  const alias = readAlias(r);
  const bracketed = r.p.at("[");
  let atom = parseAtom(r, alias !== undefined);
  const aliasesAtom = alias && !bracketed && takesAlias(atom);
  if (aliasesAtom) atom = aliased(atom, alias);

  let space = r.space();
  if (atom.kind === "RegexCode" && atom.expects === undefined && !bracketed) space = [];
  const quantifier = parseQuantifier(r, bracketed ? undefined : atom);
  let node: RegexNode;
  if (quantifier) {
    const repeat: RegexRepeat = { ...quantifier, body: sequence([atom, ...space]) };
    space = r.space();
    node = withSeparator(r, repeat);
  } else {
    const mode = parseBacktracking(r, true);
    node = mode === undefined ? ratcheted(r, atom) : mode === "ratchet" ? atomic(atom) : atom;
    if (mode !== undefined) space = [...space, ...r.space()];
    if (!r.atClose && r.p.sees(/%%?(?!\w|\*\w)/y)) {
      r.p.fail("X::Syntax::Regex::MalformedSeparator", "Missing quantifier on the left argument of %");
    }
  }
  return sequence([alias && !aliasesAtom ? aliased(node, alias, true) : node, ...space]);
}

/** Reads any `% separator`. With `%%`, one more may come at the end. */
function withSeparator(r: RegexReader, repeat: RegexRepeat): RegexNode {
  if (!r.eat("%")) return repeat;
  const mayTrail = r.eat("%");
  r.skipSpace();
  const separator = r.p.nested(() => parseQuantified(r));
  const mode = repeat.mode === "ratchet" ? "ratchet" : "greedy";
  const trailing: RegexRepeat = {
    kind: "RegexRepeat",
    body: separator,
    min: 0,
    max: 1,
    mode,
    collects: false,
  };
  return sequence([{ ...repeat, separator }, ...(mayTrail ? [trailing] : [])]);
}
