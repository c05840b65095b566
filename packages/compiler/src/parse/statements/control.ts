// Statements that start with a keyword.
import type { Block, Branch, Expression, Handler, Statement } from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { confused, group, malformed, missing, obsolete } from "../../diagnostics/catalogue.ts";
import { parseTraits } from "../declarations/traits.ts";
import { parseExpression } from "../expressions/expression.ts";
import { coreTerm } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { isOverridden, readSlangKeyword } from "../slang.ts";
import { startsTerm } from "../terms/term.ts";
import { expectTypeName } from "../terms/types.ts";
import { atFatArrow } from "../terms/words.ts";
import { parseBlock, parsePointyBlock } from "./blocks.ts";
import { parseUse } from "./modules.ts";

/** The cursor is after the keyword and its whitespace. */
type Rule = (p: Parser, keyword: string, from: number, label?: Binding) => Statement;

function parseHeader(p: Parser): Expression {
  p.ws();
  if (!startsTerm(p, true)) p.report(missing("expression"));
  return parseExpression(p);
}

function parseBody(p: Parser, header?: Expression): Block {
  p.ws();
  if (header && !p.sees(/\{|<?->/y) && p.source[header.to - 1] === "}") {
    const what = header.kind === "Call" ? header.name : "";
    const taker = what ? `Function '${what}'` : "Expression";
    const gobbled = {
      type: "X::Syntax::BlockGobbled",
      message: `${taker} needs parens to avoid gobbling block`,
      attributes: { what },
    };
    p.report(group([gobbled], missing("block")), header.from);
  }
  return parsePointyBlock(p);
}

function parseBranch(p: Parser, test: Branch["test"]): Branch {
  const condition = parseHeader(p);
  return { test, condition, body: parseBody(p, condition) };
}

function nextKeyword(p: Parser, keywords: RegExp): string | undefined {
  return p.afterSpace(() => {
    const word = p.look(keywords);
    return word && !atFatArrow(p, word) && p.eatWord(word) ? word : undefined;
  });
}

const parseIf: Rule = (p, keyword, from) => {
  const branches = [parseBranch(p, keyword as Branch["test"])];
  for (;;) {
    const next = nextKeyword(p, /elsif|elseif|elif|else|orwith/y);
    if (!next) return { kind: "If", from, to: p.pos, branches };
    if (keyword === "unless" || keyword === "without") {
      const [type, positive] = keyword === "unless" ? ["UnlessElse", "if"] : ["WithoutElse", "with"];
      p.fail(
        `X::Syntax::${type}`,
        `"${keyword}" does not take "${next}", please rewrite using "${positive}"`,
        { keyword: next },
      );
    }
    if (next === "elif" || next === "elseif" || (next === "else" && nextKeyword(p, /if/y))) {
      const what = next === "else" ? "else if" : next;
      p.fail("X::Syntax::Malformed::Elsif", `In Raku, please use "elsif" instead of "${what}"`, { what });
    }
    if (next === "else") {
      const otherwise = parseBody(p);
      return { kind: "If", from, to: p.pos, branches, otherwise };
    }
    branches.push(parseBranch(p, next === "elsif" ? "if" : "with"));
  }
};

const parseWhile: Rule = (p, keyword, from, label) => {
  const { condition, body } = parseBranch(p, "if");
  return {
    kind: "While",
    from,
    to: p.pos,
    until: keyword === "until",
    repeat: false,
    condition,
    body,
    label,
  };
};

const parseRepeat: Rule = (p, _, from, label) => {
  const leading = nextKeyword(p, /while|until/y);
  const early = leading ? undefined : parseBody(p);
  const keyword = leading ?? nextKeyword(p, /while|until/y) ?? p.report(missing('"while" or "until"'));
  const condition = parseHeader(p);
  const body = early ?? parseBody(p, condition);
  return { kind: "While", from, to: p.pos, until: keyword === "until", repeat: true, condition, body, label };
};

function parseLoopParts(p: Parser): (Expression | undefined)[] {
  const parts: (Expression | undefined)[] = [];
  do parts.push(p.afterSpace(() => startsTerm(p, true)) ? parseExpression(p) : undefined);
  while (p.afterSpace(() => p.eat(";")));
  if (parts.length !== 3) {
    p.report(
      malformed(
        `loop spec (expected 3 semicolon-separated expressions but got ${parts.length > 3 ? "more" : parts.length})`,
      ),
    );
  }
  return parts;
}

const parseLoop: Rule = (p, _, from, label) => {
  const [initial, condition, step] =
    p.peek() === "(" ? p.bracketed("(", ")", "loop spec", () => parseLoopParts(p)) : [];
  p.ws();
  const body = parseBlock(p, "forbidden");
  return { kind: "Loop", from, to: p.pos, initial, condition, step, body, label };
};

const parseFor: Rule = (p, _, from, label) => {
  if (p.sees(/(?:my\s*)?\$\w+\s+\(/y)) p.fail("X::Syntax::P5", "This appears to be Perl code");
  if (p.sees(/\([^;()\n]*;[^;()\n]*;[^;()\n]*\)/y))
    p.report(obsolete('C-style "for (;;)" loop', '"loop (;;)"'));
  const { condition: source, body } = parseBranch(p, "if");
  return { kind: "For", from, to: p.pos, source, body, label };
};

const parseGiven: Rule = (p, _, from, label) => {
  const { condition: topic, body } = parseBranch(p, "if");
  return { kind: "Given", from, to: p.pos, topic, body, label };
};

const parseWhen: Rule = (p, keyword, from) => {
  const matcher = keyword === "when" ? parseHeader(p) : undefined;
  const body = parseBody(p, matcher);
  return { kind: "When", from, to: p.pos, matcher, body, modifier: false };
};

const parseWhenever: Rule = (p, _, from) => {
  if (!p.enclosing((frame) => frame.takesWhenever) && !p.scope.pragma("v6.c")) {
    p.fail(
      "X::Comp::WheneverOutOfScope",
      "Cannot have a 'whenever' block outside the scope of a 'supply' or 'react' block",
      {},
      from,
    );
  }
  const source = parseHeader(p);
  const body = parseBody(p, source);
  return { kind: "Whenever", from, to: p.pos, source, body };
};

const parseHandler: Rule = (p, keyword, from) => {
  const name = keyword as Handler["name"];
  if (
    name !== "QUIT" &&
    p.frame.statements.some((other) => other.kind === "Handler" && other.name === name)
  ) {
    p.fail("X::Phaser::Multiple", `Only one ${name} block is allowed`, { block: name }, from);
  }
  const block = parseBlock(p, "forbidden");
  return { kind: "Handler", from, to: p.pos, name, block };
};

/** `also is Base` and `trusts Friend` add to the package around them. */
const parsePackageNote: Rule = (p, keyword, from) => {
  const owner = p.package ?? p.report(malformed(`'${keyword}' outside of a package`), from);
  if (keyword === "trusts") owner.trusts.push(expectTypeName(p));
  else owner.traits.push(...parseTraits(p));
  return { kind: "ExpressionStatement", from, to: p.pos, expression: coreTerm(p.span(from), "Nil") };
};

const rules = new Map<string, Rule>();
for (const [keywords, rule] of [
  ["if with unless without", parseIf],
  ["while until", parseWhile],
  ["repeat", parseRepeat],
  ["loop", parseLoop],
  ["for", parseFor],
  ["given", parseGiven],
  ["when default", parseWhen],
  ["whenever", parseWhenever],
  ["CATCH CONTROL QUIT", parseHandler],
  ["use no need import", (p, verb, from) => parseUse(p, verb, from)],
  ["also trusts", parsePackageNote],
] as [string, Rule][]) {
  for (const keyword of keywords.split(" ")) rules.set(keyword, rule);
}

function readKeyword(p: Parser): string | undefined {
  const from = p.pos;
  const word = p.peekIdentifier();
  const rule = word && rules.get(word);
  if (!word || !rule || atFatArrow(p, word) || isOverridden(p.scope, word)) return undefined;
  if (!p.sees(/[\s#{]/y, from + word.length)) {
    if (p.scope.lookup(`&${word}`) || !p.sees(/\([^\n]*\)\s*\{/y, from + word.length)) return undefined;
    const message = `Word '${word}' interpreted as '${word}()' function call; please use whitespace around the parens`;
    p.report(
      group(
        [{ type: "X::Syntax::KeywordAsFunction", message, attributes: { word } }],
        confused("Unexpected block in infix position"),
      ),
    );
  }
  if (rule === parsePackageNote && (!p.package || p.scope.lookup(`&${word}`))) return undefined;
  p.pos += word.length;
  return word;
}

/** Undefined, without moving, unless a control keyword is here. */
export function parseControl(p: Parser, label?: Binding): Statement | undefined {
  const from = p.pos;
  const keyword = readSlangKeyword(p) ?? readKeyword(p);
  if (!keyword) return undefined;
  p.ws();
  return p.nested(() => rules.get(keyword)!(p, keyword, from, label));
}
