// How a core method sets its caller's `$/`. Only code that mentions `$/` pays for it.
import type { Code, Item, Nameds, Value } from "../values/value.ts";

export type MatchSetter = (match: Value) => void;

let offered: MatchSetter | undefined;

/** `method`, called so that it can set a `$/` through `setter`. @helper */
export function settingMatch(setter: MatchSetter, method: Code): Code {
  // A method that is written in Raku has a `$/` of its own.
  if (method.info?.signature !== undefined || method.info?.package !== undefined || method.twin || method.raw)
    return method;
  return function (this: Nameds, ...args: Item[]) {
    offered = setter;
    try {
      return Reflect.apply(method, this, args);
    } finally {
      offered = undefined;
    }
  };
}

/** The setter of the caller's `$/`. A method takes it before it runs any other Raku code. */
export function takeMatchSetter(): MatchSetter | undefined {
  const setter = offered;
  offered = undefined;
  return setter;
}
