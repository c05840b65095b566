// A native variable always holds a value of its type, and a `num` need not hold it in a box.
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import type { Local } from "../variables/locals.ts";
import { type Kind, unbox } from "./kinds.ts";

function nativeTypeName({ binding }: Local): string {
  const { declaration } = binding;
  if (declaration?.kind !== "VariableDeclaration" && declaration?.kind !== "Parameter") return "";
  const { type, sigil } = declaration;
  return sigil === "$" && type && !type.binding && !type.coerceFrom ? type.name : "";
}

export function nativeKind(local: Local): Kind | undefined {
  const name = nativeTypeName(local);
  if (/^num(32|64)?$/.test(name)) return "Num";
  if (/^uint(64)?$/.test(name)) return "uint";
  return /^(u?int\d*|byte|atomicint)$/.test(name) ? "int" : undefined;
}

/** Whether its JS variable holds a raw double. Call it in a `later`. */
export function holdsDouble(cx: Context, local: Local): boolean {
  const isPlain = local.form === "variable" && !local.boxed && !local.rebound && !local.external;
  const isDeclared = local.binding.declaration?.kind === "VariableDeclaration";
  return cx.optimize && isPlain && isDeclared && /^num(64)?$/.test(nativeTypeName(local));
}

/** What a native variable stores for `value`, unless its spec must decide that. Call it in a `later`. */
export function admittedNative(cx: Context, local: Local, value: js.Expression): js.Expression | undefined {
  const name = nativeTypeName(local);
  if (!cx.optimize) return undefined;
  if (holdsDouble(cx, local)) return value.numeric === "Num" ? unbox(cx, value) : cx.call("nativeDouble", value);
  if (/^num(64)?$/.test(name)) return value.numeric === "Num" ? value : undefined;
  if (!/^int(64)?$/.test(name)) return undefined;
  const fits = value.numeric === "int" || (value.type === "Literal" && typeof value.value === "number");
  return fits ? value : cx.call("nativeInt", value);
}
