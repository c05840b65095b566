// The rules that every grammar inherits. A plain regex falls back on them by name.
import { noMethod } from "../dispatch/missing.ts";
import { throwError } from "../errors/throw.ts";
import { str } from "../protocols/coerce.ts";
import { methodsOf, ownMethod } from "../values/object.ts";
import { isRegex } from "../values/owners.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { atWordBoundary, betweenSame, withinWord } from "./anchors.ts";
import { CharClass, WORD_CLASS } from "./char-class.ts";
import type { Prefix } from "./longest/prefix.ts";
import { Match, NO_MATCH } from "./match.ts";
import { ALPHA, NAMED_CLASSES, SPACE } from "./named-classes.ts";
import { Pattern, regex } from "./pattern.ts";
import { cursorOf, subruleResult, succeed } from "./rule.ts";
import type { Subject } from "./subject.ts";

const SPACE_CLASS = /* @__PURE__ */ new CharClass(SPACE);
const ALPHA_CLASS = /* @__PURE__ */ new CharClass(ALPHA);

/** Gives the position after the match, or -1. */
type Step = (subject: Subject, pos: number, argument: Value, cursor: Match) => number;

function builtin(name: string, step: Step, prefix?: Prefix): Code {
  // Of these, only `ws` calls an action.
  const pattern = new Pattern(`token ${name} { ... }`, {
    name: name === "ws" ? name : undefined,
    prefix: () => prefix ?? null,
  });
  const rule = (self: Item, argument: Item = 0): Match => {
    const cursor = cursorOf(self as Value);
    const start = cursor.pos;
    const end = step(cursor.subject, start, argument as Value, cursor);
    return end < 0 ? NO_MATCH : succeed(cursor, pattern, start, end);
  };
  return regex(Object.assign(rule, { info: { kind: "Regex" as const, name, arity: 1, count: 1 } }), pattern);
}

function spaceEnd(subject: Subject, pos: number): number {
  const end = SPACE_CLASS.span(subject, pos);
  return end === pos && withinWord(subject, pos) ? -1 : end;
}

function zeroWidth(name: string, test: (...args: Parameters<Step>) => boolean): Code {
  return builtin(name, (subject, pos, argument, cursor) => (test(subject, pos, argument, cursor) ? pos : -1));
}

/** Whether the regex that `<before(...)>` or `<after(...)>` got matches from `from`, and up to `to` if given. */
function spans(pattern: Value, cursor: Match, from: number, to?: number): boolean {
  if (!isRegex(pattern)) return throwError("X::AdHoc", "A lookaround needs a regex as its argument");
  let match = subruleResult(pattern(new Match(cursor.subject, from)));
  while (to !== undefined && match.pos !== to && match.retry) match = match.retry(-1);
  return to === undefined ? match.pos >= 0 : match.pos === to;
}

let rules: Record<string, Code> | undefined;

export function builtinRules(): Record<string, Code> {
  if (rules) return rules;
  rules = {
    ws: builtin("ws", spaceEnd),
    ident: builtin(
      "ident",
      (subject, pos) => (ALPHA_CLASS.at(subject, pos) ? WORD_CLASS.span(subject, pos) : -1),
      [ALPHA_CLASS, { repeat: WORD_CLASS, min: 0, max: Infinity }],
    ),
    ww: zeroWidth("ww", withinWord),
    wb: zeroWidth("wb", atWordBoundary),
    same: zeroWidth("same", betweenSame),
    at: zeroWidth("at", (_, pos, wanted) => str(pos) === str(wanted)),
    before: zeroWidth("before", (_, pos, pattern, cursor) => spans(pattern, cursor, pos)),
    after: zeroWidth("after", (_, pos, pattern, cursor) => {
      for (let from = pos; from >= 0; from--) if (spans(pattern, cursor, from, pos)) return true;
      return false;
    }),
    FAILGOAL: zeroWidth("FAILGOAL", () => false),
  };
  for (const name in NAMED_CLASSES) {
    const members = new CharClass(NAMED_CLASSES[name]);
    rules[name] = builtin(name, (subject, pos) => (members.at(subject, pos) ? pos + 1 : -1), members);
  }
  return rules;
}

/** @helper */
export function builtinRule(name: string): Code {
  return builtinRules()[name];
}

/** `<.ws>`, when it is not backtracked into. Gives the position after it, or a negative number. @helper */
export function whitespaceEnd(cursor: Match, pos: number): number {
  const own = methodsOf(cursor).$ws;
  const { actions } = cursor.subject;
  const isBuiltin = own === rules?.ws && (actions === undefined || methodsOf(actions).$ws === undefined);
  if (own === undefined || isBuiltin) return spaceEnd(cursor.subject, pos);
  cursor.pos = pos;
  return subruleResult(own(cursor)).pos;
}

/** `<::($name)>` @helper */
export function ruleCalled(cursor: Match, name: string): Code {
  return (
    ownMethod(cursor, name) ?? (Object.hasOwn(builtinRules(), name) ? builtinRule(name) : noMethod(name))
  );
}

/** `<&code>` and `<$code(...)>`, where a string is the name of a rule. @helper */
export function ruleFrom(cursor: Match, code: Value): Code {
  return typeof code === "function" ? code : ruleCalled(cursor, str(code));
}
