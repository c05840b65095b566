// A native variable always holds a value of its type, and a `num` need not hold it in a box.
import { operatorName } from "../../ast/operator-name.ts";
import { placeOf } from "../variables/places.ts";
import type * as Raku from "../../ast/index.ts";
import { isUserSub } from "../calls/sub-call.ts";
import { emit } from "../expression.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import type { Local } from "../variables/locals.ts";
import { box, isIntKind, type Kind, ofKind, unbox } from "./kinds.ts";

function nativeTypeName({ binding: { declaration } }: Pick<Local, "binding">): string {
  if (declaration?.kind !== "VariableDeclaration" && declaration?.kind !== "Parameter") return "";
  const { type, sigil } = declaration;
  return sigil === "$" && type && !type.binding && !type.coerceFrom ? type.name : "";
}

export function nativeKind(local: Pick<Local, "binding">): Kind | undefined {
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
  if (holdsDouble(cx, local))
    return value.numeric === "Num" ? unbox(cx, value) : cx.call("nativeDouble", value);
  if (/^num(64)?$/.test(name)) return value.numeric === "Num" ? value : undefined;
  if (!/^int(64)?$/.test(name)) return undefined;
  const fits = value.numeric === "int" || (value.type === "Literal" && typeof value.value === "number");
  return fits ? value : cx.call("nativeInt", value);
}

/** `floor` and `ceiling` of a `num` variable give a Num, where those of any other number give an Int. */
export function emitNativeRounding(cx: Context, node: Raku.Expression): js.Expression | undefined {
  if (node.kind !== "Call" || !/^(floor|ceiling)$/.test(node.name) || node.arguments.length !== 1)
    return undefined;
  const [argument] = node.arguments;
  const named = argument.kind === "Assignment" ? argument.target : argument;
  const binding =
    named.kind === "Variable" || named.kind === "VariableDeclaration" ? named.binding : undefined;
  if (!binding || nativeKind({ binding }) !== "Num" || isUserSub(cx, node.name)) return undefined;
  return box(
    cx,
    js.method(js.id("Math"), node.name === "floor" ? "floor" : "ceil", unbox(cx, emit(cx, argument))),
  );
}

/** `++` and `--` on a native integer variable, which wrap around. */
export function emitNativeStep(
  cx: Context,
  node: Raku.Expression,
  isSunk: boolean,
): js.Expression | undefined {
  if ((node.kind !== "Prefix" && node.kind !== "Postfix") || !/^(\+\+|--)$/.test(node.symbol))
    return undefined;
  const { operand, symbol } = node;
  const binding = operand.kind === "Variable" && operand.name[1] !== "*" ? operand.binding : undefined;
  const kind = binding && nativeKind({ binding });
  if (!isIntKind(kind) || (node.kind === "Prefix" && node.hyper)) return undefined;
  if (isUserSub(cx, operatorName(node.kind.toLowerCase(), symbol))) return undefined;
  const place = placeOf(cx, operand);
  const step = (value: js.Expression): js.Expression => {
    const next = cx.call(symbol === "++" ? "add" : "subtract", value, js.literal(1));
    return place.write(ofKind(cx.call(kind === "int" ? "wrapSigned" : "wrapUnsigned", next), kind));
  };
  if (isSunk || node.kind === "Prefix") return ofKind(step(place.read()), kind);
  const [read, before] = cx.save(place.read());
  return ofKind(js.sequence(read, step(before), before), kind);
}
