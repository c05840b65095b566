import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { normalize } from "../strings/concat.ts";
import { formatText } from "../strings/sprintf.ts";
import { Pair, type RakuMap } from "../values/hash.ts";
import { autothread, isJunction } from "../values/junction.ts";
import { RakuArray, RakuList, Seq } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { valuesOf } from "./elements.ts";
import { flatten } from "./flatten.ts";
import { isLazy, iterate, pullSome } from "./iterate.ts";

function joinValues(values: Value[], separator: string): Value {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === "string" || typeof value === "number") continue;
    if (isJunction(value)) return autothread(values, (states) => joinValues(states as Value[], separator));
    values[index] = str(value);
  }
  return normalize((values as (string | number)[]).join(separator));
}

/** What a lazy list has produced so far, and then `...`. */
function producedSoFar(self: Value): Value[] {
  const known = self instanceof RakuList ? pullSome(iterate(self), self.items.length) : [];
  return [...known.map(val), "..."];
}

/** @method Any.join */
export function join(self: Value, separator: Value = ""): Value {
  if (isJunction(separator)) return separator.thread((state) => join(self, state));
  const values = isLazy(self) ? producedSoFar(self) : valuesOf(self);
  if (self instanceof RakuArray && self.spec.default instanceof Type) {
    // An element that does not exist is empty, without a warning.
    for (let index = 0; index < self.items.length; index++)
      if (self.items[index] === undefined) values[index] = "";
  }
  return joinValues(values, str(separator));
}

/** @sub join @raw */
export function joinSub(separator: Item = "", ...args: Item[]): Value {
  return join(new Seq(flatten(args)), val(separator));
}

/** @method List.fmt @method Seq.fmt @method Range.fmt */
export function listFormat(self: Value, format: Value = "%s", separator: Value = " "): Value {
  const formatted = valuesOf(self, ".fmt").map((element) =>
    element instanceof RakuList ? dot.fmt(element, format, separator) : dot.fmt(element, format),
  );
  return joinValues(formatted, str(separator));
}

/** @method Pair.fmt */
export function pairFormat(self: Pair, format: Value = "%s\t%s"): string {
  return formatText(str(format), [self.key, val(self.value)]);
}

/** A format with one directive shows only the keys. @method Map.fmt */
export function mapFormat(self: RakuMap, format: Value = "%s\t%s", separator: Value = "\n"): Value {
  const directives = str(format).replaceAll("%%", "").split("%").length - 1;
  const formatted = valuesOf(self).map((pair) =>
    directives === 1 ? formatText(str(format), [(pair as Pair).key]) : pairFormat(pair as Pair, format),
  );
  return joinValues(formatted, str(separator));
}
