// `$*LANG`: how a module's EXPORT changes the grammar for the scope that imports it.
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { defined, str, truthy } from "../protocols/coerce.ts";
import { GrammarType } from "../regex/grammar.ts";
import { type Match, NO_MATCH } from "../regex/match.ts";
import { Pattern, regex } from "../regex/pattern.ts";
import { cursorOf, succeed } from "../regex/rule.ts";
import { coreClass, type MethodTable } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import { Obj, ownMethod, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Value } from "../values/value.ts";

/** What the parser is given. */
export interface Slang {
  /** Everything that the slang's grammar and actions define. */
  rules: string[];
  /** Runs a rule at the start of `text`: gives its `$<sym>`, and where the rest of the statement starts. */
  match(rule: string, text: string): { word: string; length: number } | undefined;
}

let defining: Slang | undefined;
/** Where the running rule first asked for a part of the statement that is the parser's to read. */
let handedOverAt: number | undefined;

function zeroWidthRule(name: string, test: (cursor: Match) => boolean): Code {
  const pattern = new Pattern(`token ${name} { ... }`, { prefix: () => null });
  const rule = (self: Item): Match => {
    const cursor = cursorOf(self as Value);
    return test(cursor) ? succeed(cursor, pattern, cursor.pos, cursor.pos) : NO_MATCH;
  };
  return regex(Object.assign(rule, { info: { kind: "Regex" as const, name, arity: 1, count: 2 } }), pattern);
}

function mainRules(): MethodTable<Value> {
  const rules: MethodTable<Value> = {};
  for (const name of ["kok", "end_keyword"]) {
    rules[name] = zeroWidthRule(name, ({ subject, pos }) => /^[\s#]?$/.test(subject.slice(pos, pos + 1)));
  }
  for (const name of ["xblock", "pblock", "block", "EXPR"]) {
    rules[name] = zeroWidthRule(name, ({ pos }) => ((handedOverAt ??= pos), true));
  }
  return rules;
}

const MainGrammar: Type = /* @__PURE__ */ coreClass("Raku::Grammar", undefined, {
  parent: GrammarType,
  typeMethods: /* @__PURE__ */ mainRules(),
});
const MainActions: Type = /* @__PURE__ */ coreClass("Raku::Actions", undefined, {});

function addedMethods(value: Value, base: Type): string[] {
  const { mro } = (value as Obj).type;
  return mro.slice(0, Math.max(0, mro.indexOf(base))).flatMap((type) => [...type.methods.keys()]);
}

function slangOf(grammar: Value, actions: Value): Slang {
  return {
    rules: [
      ...addedMethods(grammar, MainGrammar),
      ...addedMethods(actions, MainActions).map((name) => `${name} (an action)`),
    ],
    match(rule, text) {
      handedOverAt = undefined;
      const match = val(ownMethod(grammar, "subparse")!.call({ $rule: rule }, grammar, text)) as Match;
      if (!truthy(match)) return undefined;
      const sym = dot.AT_KEY(match, "sym");
      return { word: defined(sym) ? str(dot.Str(sym)) : "", length: handedOverAt ?? match.pos };
    },
  };
}

function checkMain(name: Value): void {
  if (str(name) !== "MAIN")
    throwError("X::AdHoc", `The ${str(name)} slang cannot be overridden; only MAIN can`);
}

class NamedSlang extends Obj {
  readonly name: string;

  constructor(name: string) {
    super();
    this.name = name;
  }

  get type(): Type {
    return SlangType;
  }
}

/** `$~MAIN` and its kin. @type Slang */
export const SlangType: Type = /* @__PURE__ */ coreClass("Slang", NamedSlang, {
  methods: {
    grammar: ({ name }) => (checkMain(name), MainGrammar),
    actions: ({ name }) => (checkMain(name), MainActions),
  },
});

class Language extends Obj {
  get type(): Type {
    return LanguageType;
  }
}

const LanguageType: Type = /* @__PURE__ */ coreClass("Raku::Language", Language, {
  methods: {
    slang_grammar: (_self, name: Value) => (checkMain(name), MainGrammar),
    slang_actions: (_self, name: Value) => (checkMain(name), MainActions),
    actions: () => MainActions,
    slang: (_self, name: Value) =>
      /^(MAIN|Quote|Regex|P5Regex|Pod)$/.test(str(name)) ? new NamedSlang(str(name)) : Nil,
    define_slang(self, name: Value, grammar: Value, actions: Value = MainActions) {
      checkMain(name);
      defining = slangOf(grammar, actions);
      return self;
    },
  },
});

/** @dynamic $*LANG */
export function language(): Value {
  return new Language();
}

/** The slang that has been defined since the last call. @helper */
export function takeSlang(): Slang | undefined {
  const slang = defining;
  defining = undefined;
  return slang;
}
