import { str } from "../protocols/coerce.ts";
import { coreClass } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import { Obj, ownMethod, type Type } from "../values/object.ts";
import type { Named, Value } from "../values/value.ts";
import { enterJavaScript, enterRaku } from "./calls.ts";
import { classToJs } from "./classes.ts";
import { type Crossing, defineData, rakuValues } from "./crossing.ts";
import { fromJs } from "./from-js.ts";
import { matchToJs } from "./match.ts";
import { camelCase } from "./names.ts";
import { toJs } from "./to-js.ts";

/** A JavaScript object whose methods are a grammar's actions. */
class Actions extends Obj {
  constructor(
    readonly methods: Record<string, unknown>,
    readonly crossing: Crossing,
  ) {
    super();
  }

  get type(): Type {
    return ActionsType;
  }
}

const ActionsType: Type = /* @__PURE__ */ coreClass("JavaScript::Actions", Actions, {
  methods: {
    FALLBACK({ methods, crossing }, rule: Value, match: Value) {
      const name = [str(rule), camelCase(str(rule))].find(
        (key) => key in methods && !(key in Object.prototype),
      );
      const action = name && methods[name];
      if (typeof action !== "function") return Nil;
      const argument = matchToJs(match as Obj, crossing)!;
      const made = enterJavaScript(() => action.call(methods, argument));
      if (made !== undefined) argument.make(made);
      return Nil;
    },
  },
});

interface ParseOptions {
  actions?: object;
  rule?: string;
}

/** A grammar's class, whose `parse` and `subparse` take JavaScript's options. @helper */
export function exportGrammar(grammar: Type, crossing: Crossing): object {
  const made = classToJs(grammar, crossing);
  for (const name of ["parse", "subparse"]) {
    const parse = (text: string, { actions, rule }: ParseOptions = {}): unknown =>
      enterRaku(crossing, () => {
        const named: Named = {};
        if (actions)
          named.$actions = rakuValues.get(actions) ?? new Actions(actions as Actions["methods"], crossing);
        if (rule !== undefined) named.$rule = rule;
        return toJs(ownMethod(grammar, name)!.call(named, grammar, fromJs(text, crossing)), crossing);
      });
    defineData(made, name, parse, false);
  }
  return made;
}
