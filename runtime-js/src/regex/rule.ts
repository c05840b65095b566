// What a compiled regex calls as it starts, captures, and ends.
import { dynamicScope, withFrame } from "../control/dynamic-scope.ts";
import { throwError } from "../errors/throw.ts";
import { allocate } from "../objects/representation.ts";
import { ownMethod, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { CURSOR, FROM_MARK, MADE_MARK, OWN_CURSOR, TO_MARK } from "./marks.ts";
import { Match, NO_MATCH, type Shape } from "./match.ts";
import type { Pattern } from "./pattern.ts";

/** The cursor for a rule's invocant. A rule moves it to call subrules, and puts it back when it ends. @helper */
export function cursorOf(self: Value): Match {
  return self instanceof Match && self.key === CURSOR ? self : newCursor(self);
}

function newCursor(self: Value): Match {
  if (!(self instanceof Match)) {
    const what = self instanceof Type ? `the type object ${self.name}` : `a ${typeOf(self).name}`;
    return throwError("X::AdHoc", `A regex is called on a Match, not on ${what}; use ~~, .match or .parse`);
  }
  const cursor = allocate(self.type) as Match;
  if (self.key === OWN_CURSOR) return Object.assign(cursor, self);
  cursor.subject = self.subject;
  cursor.from = cursor.pos = self.pos < 0 ? self.subject.length : self.pos;
  cursor.key = CURSOR;
  return cursor;
}

/** A Match for what a regex, or a `( )` in it, has matched. @helper */
export function spanOf(cursor: Match, from: number, pos: number, captures?: Match, shape?: Shape): Match {
  const match = new Match(cursor.subject, from, pos, captures, shape);
  if (shape?.marked) applyMarks(match);
  return match;
}

function applyMarks(match: Match): void {
  let from: number | undefined;
  for (let entry = match.lastCapture; entry !== undefined; entry = entry.previous) {
    if (entry.key === FROM_MARK) from ??= entry.pos;
    else if (entry.key === TO_MARK && match.limit < 0) match.limit = entry.pos;
  }
  match.from = from ?? match.from;
  if (match.limit >= 0) match.limit = Math.max(match.limit, match.from);
}

/** Ends a rule that matched, and runs its action. @helper */
export function succeed(
  cursor: Match,
  pattern: Pattern,
  start: number,
  pos: number,
  captures?: Match,
  retry?: Match["retry"],
): Match {
  let match = spanOf(cursor, start, pos, captures, pattern);
  if (cursor.key === OWN_CURSOR) match = Object.assign(allocate(cursor.type), cursor, match);
  match.retry = retry;
  cursor.pos = start;
  const { actions } = cursor.subject;
  if (actions !== undefined) {
    const type = typeOf(actions);
    if (pattern.actionsType !== type) {
      pattern.actionsType = type;
      pattern.action = findAction(actions, pattern.facts.name);
    }
    const { action } = pattern;
    if (action !== undefined) action(actions, match);
  }
  return match;
}

function findAction(actions: Value, name: string | undefined): Code | undefined {
  if (name === undefined) return undefined;
  // A role's type object has its methods on its pun.
  const holder = (actions instanceof Type && actions.pun?.()) || actions;
  const fallback = ownMethod(holder, "FALLBACK");
  return ownMethod(holder, name) ?? (fallback && ((self, match) => fallback(self, name, match)));
}

/** Ends a rule that did not match. @helper */
export function failRule(cursor: Match, start: number): Match {
  cursor.pos = start;
  return NO_MATCH;
}

/** What a subrule gave, which for a method may be anything. @helper */
export function subruleResult(result: Item): Match {
  return result instanceof Match ? result : unwrapResult(val(result));
}

function unwrapResult(result: Value): Match {
  if (result instanceof Match) return result;
  return throwError("X::AdHoc", `A subrule must give a Match, not ${typeOf(result).name}`);
}

/** Adds a capture to a chain, and gives the new chain. @helper */
export function capture(match: Match, key: Match["key"], previous: Match | undefined): Match {
  if (match.key !== undefined) {
    // A method gave its cursor, or a Match that is in a chain already.
    const { isCursor } = match;
    match = match.copy();
    if (isCursor) match.from = match.pos;
  }
  match.key = key;
  match.previous = previous;
  return match;
}

/** Keeps what code in a regex gave to `make`, for as long as that code is not backtracked over. @helper */
export function keepMade(progress: Match, captures: Match | undefined): Match | undefined {
  return progress.made === undefined ? captures : capture(progress, MADE_MARK, captures);
}

/** For a regex that declares dynamic variables: backtracking into it brings them back. @helper */
export function inThisScope(run: (state: number) => Match): Match["retry"] {
  const { top } = dynamicScope;
  return (state) => withFrame(top, () => run(state));
}
