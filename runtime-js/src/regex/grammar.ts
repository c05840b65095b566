import { methodNotFound } from "../dispatch/missing.ts";
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { type Capture, options } from "../values/capture.ts";
import { applyCode } from "../values/code.ts";
import { coreClass, type MethodTable } from "../values/core-class.ts";
import { Any, Mu, Nil } from "../values/core-types.ts";
import { ownMethod, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Named, Nameds, Value } from "../values/value.ts";
import { allocate } from "../objects/representation.ts";
import { builtinRules } from "./builtin-rules.ts";
import { CURSOR } from "./marks.ts";
import { FAILED_POS, Match } from "./match.ts";
import { MatchType } from "./match-type.ts";
import { takeMatchSetter } from "./match-variable.ts";
import { subruleResult } from "./rule.ts";
import { Subject } from "./subject.ts";

/** The JS class of a grammar's cursors. What its rules give are plain Matches that report its type. */
class GrammarCursor extends Match {
  override get type(): Type {
    return GrammarType;
  }
}

function cursorFor(grammar: Value, target: Value, actions: Value | undefined): Match {
  const construct = ownMethod(grammar, "new")!;
  const model = grammar instanceof Type ? val(construct(grammar)) : grammar;
  const type = typeOf(model);
  // A copy, so that one grammar object can run several parses at once.
  const cursor = Object.assign(allocate(type), model) as Match;
  cursor.subject = new Subject(target, str(target));
  cursor.subject.grammar = type;
  if (actions !== Mu && actions !== Any && actions !== Nil) cursor.subject.actions = actions;
  cursor.key = CURSOR;
  return cursor;
}

/** `<Other::name>`: the rule, called on a cursor of that grammar unless the caller's is one already. @helper */
export function qualifiedRule(grammar: Value, name: string): Code {
  const rule = ownMethod(grammar, name) ?? methodNotFound(name, grammar);
  return function (this: Nameds, self: Item, ...args: Item[]) {
    let cursor = self as Match;
    if (!typeOf(grammar).accepts(cursor) && GrammarType.accepts(grammar)) {
      const { subject, pos } = cursor;
      cursor = Object.assign(cursorFor(grammar, subject.orig, subject.actions), { from: pos, pos });
    }
    return rule.call(this, cursor, ...args);
  };
}

function run(grammar: Value, target: Value, named: Named, toEnd: boolean): Match {
  const cursor = cursorFor(grammar, target, named.$actions);
  const { length } = cursor.subject;
  const name = str(named.$rule ?? "TOP");
  const rule = ownMethod(cursor, name) ?? methodNotFound(name, cursor);
  const args = named.$args === undefined ? undefined : (dot.Capture(named.$args) as Capture);
  const scanFrom = named.$c ?? named.$continue;
  const start = Math.max(0, toIndex(named.$pos ?? named.$p ?? scanFrom ?? 0));
  for (let pos = start; pos <= (scanFrom === undefined ? Math.min(start, length) : length); pos++) {
    cursor.from = cursor.pos = pos;
    let match = subruleResult(applyCode(rule, args?.named, [cursor, ...(args?.positionals ?? [])]));
    while (toEnd && match.pos !== length && match.retry) match = match.retry(-1);
    if (toEnd ? match.pos === length : match.pos >= 0) return match;
  }
  return new Match(cursor.subject, start, FAILED_POS);
}

function parser(toEnd: boolean, read: (source: Value, named: Named) => Value) {
  return function (this: Nameds, self: Value, source: Value = ""): Value {
    const setter = takeMatchSetter();
    const named = options(this);
    const match = run(self, read(source, named), named, toEnd);
    const result = toEnd && match.pos < 0 ? Nil : match;
    setter?.(result);
    return result;
  };
}

function readFile(path: Value, { $enc }: Named): Value {
  const file = dot.IO(path);
  return val(ownMethod(file, "slurp")!.call($enc === undefined ? undefined : { $enc }, file));
}

/** @type Grammar @helper */
export const GrammarType: Type = /* @__PURE__ */ coreClass("Grammar", GrammarCursor, {
  parent: MatchType,
  typeMethods: /* @__PURE__ */ grammarMethods(),
});

function grammarMethods(): MethodTable<Value> {
  return {
    ...builtinRules(),
    parse: parser(true, (text) => text),
    subparse: parser(false, (text) => text),
    parsefile: parser(true, readFile),
  };
}
