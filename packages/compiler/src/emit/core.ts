import { coreSubs, coreTerms } from "@rakujs/runtime/generated/names.ts";
import type { Context } from "./context.ts";
import * as js from "./estree.ts";

/** A core type, constant or term. */
export function coreTerm(cx: Context, name: string): js.Expression {
  if (name === "True" || name === "Bool::True") return js.literal(true);
  if (name === "False" || name === "Bool::False") return js.literal(false);
  const term = coreTerms.get(name);
  if (term) return term.kind === "call" ? js.call(cx.runtime(term.export)) : cx.runtime(term.export);
  if (/^C?X::/.test(name)) return cx.constant(name, name, () => cx.call("coreException", js.literal(name)));
  // An enum's value may be qualified by the enum.
  const [, owner, key] = /^(.*)::(.*)$/.exec(name) ?? [];
  if (coreTerms.has(owner) && coreTerms.get(key)?.kind === "constant") return coreTerm(cx, key);
  return cx.notImplemented(name);
}

/** A core sub as a Raku value. */
export function coreCode(cx: Context, name: string): js.Expression | undefined {
  const sub = coreSubs.get(name);
  return sub && cx.constant(`&${name}`, `${sub.export}Code`, () => js.call(cx.runtime(sub.code)));
}
