// What both directions share: how values cross, and which object on one side stands for which on the other.
import type { Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";

export interface Crossing {
  /** The one JS type of every Int. Without it, an Int is a `bigint` only when it must be. */
  ints?: "number" | "bigint";
  /** Raku is calling a JavaScript API: objects come in by reference, and a Rat goes out as a number. */
  foreign?: boolean;
}

export const FOREIGN: Crossing = { foreign: true };

export const rakuValues = /* @__PURE__ */ new WeakMap<object, Value>();
const jsValues = /* @__PURE__ */ new WeakMap<object, object>();

export function pairUp(raku: Value & object, js: object): void {
  rakuValues.set(js, raku);
  jsValues.set(raku, js);
}

export function knownJsValue(raku: object): object | undefined {
  return jsValues.get(raku);
}

/** The one JS object that stands for `raku`. */
export function jsCounterpart<Made extends object>(raku: Value & object, make: () => Made): Made {
  if (!jsValues.has(raku)) pairUp(raku, make());
  return jsValues.get(raku) as Made;
}

/** The one Raku object that stands for `js`. */
export function rakuCounterpart(js: object, make: () => Value & object): Value {
  if (!rakuValues.has(js)) pairUp(make(), js);
  return rakuValues.get(js)!;
}

/** Tests for a core type by name, since naming its type object would ship it. */
export function isCore(type: Type, ...names: string[]): boolean {
  for (const { name, members } of type.ancestors) if (names.includes(name) && !members?.declared) return true;
  return false;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null || rakuValues.has(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** Defines rather than assigns, so that a key such as `__proto__` stays data. */
export function defineData(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** The key under which Node's `console.log` looks for an object's own display. */
export const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
