// An untyped variable in float code has a shadow: while the variable is `undefined`, its value is the Num whose
// double is in the shadow. So a result that only other float code reads is never boxed.
import type { Binding } from "../../ast/scope.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { homeOf, identifierOf, type Local, localOf } from "../variables/locals.ts";
import { box, isNum } from "./kinds.ts";

declare module "estree" {
  interface BaseNodeWithoutComments {
    /** The variable whose value it is. */
    reads?: Binding;
    /** On code that may give a Num: the same code, which hands the double to `keep` instead of boxing it. */
    diverted?: (keep: (double: js.Expression) => js.Expression) => js.Expression;
  }
}

const shadows = new WeakMap<Local, js.Identifier>();

/** Call it in a `later`: a variable whose container escapes cannot have one. */
function shadowOf(local: Local): js.Identifier | undefined {
  const shadow =
    local.boxed || local.rebound || local.external || local.spec ? undefined : shadows.get(local);
  return shadow && { ...shadow };
}

/** Gives a variable a shadow if it can have one, with the test that it holds a Num, and that Num's double. */
export function readShadowed(
  cx: Context,
  binding: Binding,
  read: js.Expression,
): [js.Expression, js.Expression] | undefined {
  const { declaration } = binding;
  if (declaration?.kind !== "VariableDeclaration" || !/^\$\p{L}/u.test(binding.name)) return undefined;
  if (declaration.declarator !== "my" || declaration.traits.length > 0 || !cx.blocks.has(binding.scope))
    return undefined;
  const [local, home] = [localOf(cx, binding), homeOf(cx, binding)];
  const name = shadows.get(local) ?? js.id(home.fn.names.fresh(`${local.name}$double`));
  shadows.set(local, name);
  if (!home.declared.has(name)) {
    home.declared.add(name);
    home.prologue.unshift(
      cx.later(() => (shadowOf(local) ? js.letVariable(name, js.literal(0)) : js.empty())),
    );
  }

  const test = cx.later(() => {
    const [shadow, variable] = [shadowOf(local), identifierOf(local)];
    if (!shadow) return isNum(cx, read);
    const load = js.sequence(js.assign(shadow, js.member(variable, "value")), js.literal(true));
    return js.logical(js.isUndefined(variable), "||", js.logical(isNum(cx, variable), "&&", load));
  });
  return [test, cx.later(() => shadowOf(local) ?? js.member(read, "value"))];
}

/** The Raku value, given code for what the JS variable holds. Call it in a `later`. */
export function withShadow(cx: Context, local: Local, held: js.Expression): js.Expression {
  const shadow = shadowOf(local);
  return shadow ? js.logical(held, "??", box(cx, shadow)) : held;
}

/** What the JS variable holds for `value`, if its double can go to the shadow. Call it in a `later`. */
export function admittedToShadow(local: Local, value: js.Expression): js.Expression | undefined {
  const shadow = shadowOf(local);
  if (!shadow) return undefined;
  const keep = (double: js.Expression): js.Expression =>
    js.sequence(js.assign(shadow, double), js.undefinedValue());
  return value.unboxed ? keep(value.unboxed) : value.diverted?.(keep);
}
