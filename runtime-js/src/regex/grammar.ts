import { methodNotFound } from "../dispatch/missing.ts";
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { Capture, options } from "../values/capture.ts";
import { applyCode } from "../values/code.ts";
import { coreClass, type MethodTable } from "../values/core-class.ts";
import { Any, Mu, Nil } from "../values/core-types.ts";
import { Pair } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { ownMethod, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Named, Nameds, Value } from "../values/value.ts";
import { buildAll } from "../objects/construct.ts";
import { addParent } from "../objects/inherit.ts";
import { attributesOf, membersOf } from "../objects/members.ts";
import { allocate } from "../objects/representation.ts";
import { builtinRules } from "./builtin-rules.ts";
import { CURSOR, OWN_CURSOR } from "./marks.ts";
import { FAILED_POS, Match } from "./match.ts";
import { buildMatch } from "./match-text.ts";
import { MatchType } from "./match-type.ts";
import { takeMatchSetter } from "./match-variable.ts";
import { subruleResult } from "./rule.ts";
import { Subject } from "./subject.ts";

/** The JS class of a grammar's cursors. What its rules give are plain Matches that report its type. */
class GrammarCursor extends Match {
  override get type(): Type {
    return GrammarType;
  }

  get parses(): boolean {
    return true;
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
  cursor.key = attributesOf(type).length > 0 ? OWN_CURSOR : CURSOR;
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

/** `:args` is a Capture or a list. */
function argumentsOf(args: Value): Capture {
  if (args instanceof Capture) return args;
  const items = args instanceof RakuList ? args.reify() : [args];
  const pairs = items.filter((item) => item instanceof Pair);
  const named = Object.fromEntries(pairs.map(({ key, value }) => ["$" + str(key), val(value)]));
  return new Capture(
    items.filter((item) => !(item instanceof Pair)),
    named,
  );
}

function run(grammar: Value, target: Value, named: Named, toEnd: boolean): Match {
  const cursor = cursorFor(grammar, target, named.$actions);
  const { length } = cursor.subject;
  const name = str(named.$rule ?? "TOP");
  const rule = ownMethod(cursor, name) ?? methodNotFound(name, cursor);
  const args = named.$args === undefined ? undefined : argumentsOf(named.$args);
  const scanFrom = named.$c ?? named.$continue;
  const start = Math.max(0, parseInt(str(named.$pos ?? named.$p ?? scanFrom ?? 0)));
  for (let pos = start; pos <= (scanFrom === undefined ? Math.min(start, length) : length); pos++) {
    cursor.from = cursor.pos = pos;
    let match = subruleResult(applyCode(rule, args?.named, [cursor, ...(args?.positionals ?? [])]));
    while (toEnd && match.pos !== length && match.retry) match = match.retry(-1);
    if (toEnd ? match.pos === length : match.pos >= 0) return match;
  }
  return new Match(cursor.subject, start, FAILED_POS);
}

/** `failure` gives the result when the rule does not match. */
export function parser(toEnd: boolean, failure: (failed: Match, again: () => Match) => Value) {
  return function (this: Nameds, self: Value, target: Value = ""): Value {
    const setter = takeMatchSetter();
    const named = options(this);
    const match = run(self, target, named, toEnd);
    const result =
      match.pos >= 0
        ? match
        : failure(match, () => run(self, target, { ...named, $actions: undefined }, false));
    setter?.(result);
    return result;
  };
}

/** @method Grammar.parsefile */
export function parseFile(this: Nameds, self: Value, path: Value): Value {
  const setter = takeMatchSetter();
  const { $enc } = options(this);
  const file = dot.IO(path);
  const text = val(ownMethod(file, "slurp")!.call($enc === undefined ? undefined : { $enc }, file));
  const parse = ownMethod(self, "parse")!;
  const result = val(parse.call(this, self, text));
  setter?.(result);
  return result;
}

/** What the `grammar` keyword inherits from. It ships far less than inheriting from any core type does. @helper */
export function addGrammarParent(type: Type, parent: Type = GrammarType): void {
  addParent(type, parent);
  membersOf(type).inheritCore = () => GrammarCursor;
}

/** @type Grammar @helper */
export const GrammarType: Type = /* @__PURE__ */ coreClass("Grammar", GrammarCursor, {
  parent: MatchType,
  typeMethods: /* @__PURE__ */ grammarMethods(),
});

function grammarMethods(): MethodTable<Value> {
  return {
    ...builtinRules(),
    new(this: Nameds, self: Value) {
      return buildAll(buildMatch(allocate(typeOf(self)) as Match, options(this)), this);
    },
    parse: parser(true, () => Nil),
    subparse: parser(false, (failed) => failed),
  };
}
