import type * as Raku from "../../ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { callSub, isUserSub } from "../calls/sub-call.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";

/** Calls the user's `trait_mod` for each of `traits`. `declaring` names the kind of target, for the error. */
export function applyTraits(
  cx: Context,
  traits: Raku.Trait[],
  target: () => js.Expression,
  declaring: string,
): js.Statement[] {
  return traits.map((trait) => {
    const { verb, name, type, argument, from, to } = trait;
    const handler = `trait_mod:<${verb}>`;
    const subtype = name ?? type?.name ?? "";
    if (!isUserSub(cx, handler)) throw unknownTrait(trait, verb, subtype, declaring);
    const value: Raku.Expression = argument ?? { kind: "Term", name: "True", from, to };
    const args: Raku.Argument[] = type
      ? [type, ...(argument ? [argument] : [])]
      : [{ kind: "Pair", key: subtype, value, from, to }];
    return js.at(
      js.statement(callSub(cx, handler, [emitted(target(), trait), ...args], trait, "item")),
      trait,
    );
  });
}

export function unknownTrait(
  span: Raku.Span,
  verb: string,
  subtype: string,
  declaring: string,
): CompileError {
  const article = /^[aeiou]/.test(declaring) ? "an" : "a";
  const message = `Can't use unknown trait '${verb}' -> '${subtype}' in ${article} ${declaring} declaration.`;
  return new CompileError(span, "X::Comp::Trait::Unknown", message, { type: verb, subtype, declaring });
}

const PARAMETER_TRAITS = new Set([
  "readonly",
  "required",
  "optional",
  "default",
  "dynamic",
  "item",
  "encoded",
]);

export function emitParameterTraits(
  cx: Context,
  signature: Raku.Signature | undefined,
  code: () => js.Expression,
): js.Statement[] {
  return (signature?.parameters ?? []).flatMap((parameter, index, all) => {
    const custom = parameter.traits.filter(
      ({ verb, name }) => verb === "is" && !PARAMETER_TRAITS.has(name ?? ""),
    );
    const target = (): js.Expression => cx.call("parameterFromEnd", code(), js.literal(all.length - index));
    return applyTraits(cx, custom, target, "parameter");
  });
}
