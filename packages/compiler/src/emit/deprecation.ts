import type * as Raku from "../ast/index.ts";
import type { Context } from "./context.ts";
import * as js from "./estree.ts";
import { emit } from "./expression.ts";

/** Applies `is DEPRECATED`, if the declaration has it. */
export function emitDeprecation(
  cx: Context,
  { traits }: { traits: Raku.Trait[] },
  helper: string,
  declared: () => js.Expression,
): js.Statement[] {
  const trait = traits.find(({ name }) => name === "DEPRECATED");
  if (trait === undefined) return [];
  return [js.statement(cx.call(helper, declared(), ...(trait.argument ? [emit(cx, trait.argument)] : [])))];
}
