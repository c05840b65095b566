// Setting the `$/` of the code that asks for a match.
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { specialVariable } from "../variables/implicit.ts";
import { readLocal, writeLocal } from "../variables/locals.ts";

export function readMatch(cx: Context): js.Expression {
  return readLocal(cx, specialVariable(cx, "$/"), "value");
}

/** A `$/` that cannot be assigned to, as in an action method, is left as it is. */
export function writeMatch(cx: Context, value: js.Expression): js.Expression {
  const local = specialVariable(cx, "$/");
  return local.form === "value" ? value : writeLocal(cx, local, value);
}

/** `use(setter)` if something reads this `$/` and it can be assigned to, and otherwise `plain`. */
export function withMatchSetter(
  cx: Context,
  plain: js.Expression,
  use: (setter: js.Expression) => js.Expression,
): js.Expression {
  const { mentions } = cx.facts;
  if (!["$/", "make", "EVAL"].some((name) => mentions.has(name))) return plain;
  const local = specialVariable(cx, "$/");
  // The `$/` around an EVAL may be read by code that is not in this unit.
  const isOuter = cx.unit.padScopes?.has(local.binding.scope) ?? false;
  if (local.form !== "variable" && !isOuter) return plain;
  const match = cx.name("match");
  const setting = use(js.arrow([match], writeLocal(cx, local, match)));
  return cx.later(() => (local.escapes || isOuter ? setting : plain));
}

/** A function that sets `$/`, or `undefined` if there is no need. */
export function matchSetter(cx: Context): js.Expression {
  return withMatchSetter(cx, js.undefinedValue(), (setter) => setter);
}

/** A function that sets `$/`, and dies if that is readonly. */
export function strictMatchSetter(cx: Context): js.Expression {
  const match = cx.name("match");
  return js.arrow([match], writeLocal(cx, specialVariable(cx, "$/"), match));
}
