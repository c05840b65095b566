// What a compiled module calls to make its JavaScript exports.
import type { EnumType } from "../objects/enum.ts";
import { ownMethod, type Type } from "../values/object.ts";
import type { Code, Item } from "../values/value.ts";
import { enterRaku, waitingRoutines } from "./calls.ts";
import { classToJs } from "./classes.ts";
import { type Crossing, rakuValues } from "./crossing.ts";
import { fromJs } from "./from-js.ts";
import { liveToJs } from "./properties.ts";
import { toJs } from "./to-js.ts";

/** `prepare` is `acceptRareTypes` for an export that needs it, so that it ships only with such an export. @helper */
export function crossing(ints?: Crossing["ints"], prepare?: () => void): Crossing {
  prepare?.();
  return { ints };
}

/** @helper */
export function exportValue(value: Item, crossing: Crossing): unknown {
  return enterRaku(crossing, () => toJs(value, crossing));
}

/** Makes a routine give JavaScript a Promise, even from a call that did not have to wait. @helper */
export function promising(code: Code): Code {
  waitingRoutines.add(code);
  return code;
}

/** The same for the named methods of a class. @helper */
export function promisingMethods(type: Type, names: string[]): Type {
  for (const name of names) promising(type.methods.get(name) ?? ownMethod(type, name)!);
  return type;
}

/** @helper */
export function exportClass(type: Type, crossing: Crossing): object {
  return classToJs(type, crossing);
}

/** @helper */
export function exportEnum(type: EnumType, crossing: Crossing): object {
  const members = Object.fromEntries(type.values.map((member) => [member.key, toJs(member, crossing)]));
  rakuValues.set(members, type);
  return Object.freeze(members);
}

/** A subset is a test. @helper */
export function exportSubset(type: Type, crossing: Crossing): (value: unknown) => boolean {
  return (value) => enterRaku(crossing, () => type.accepts(fromJs(value, crossing, { type })));
}

/** An array or a hash is a live view. A scalar is its value once the module has loaded. @helper */
export function exportVariable(value: Item, crossing: Crossing): unknown {
  return enterRaku(crossing, () => liveToJs(value, crossing));
}
