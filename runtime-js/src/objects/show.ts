import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import { attributesOf } from "./members.ts";
import { addressOf } from "./mu.ts";

/** The objects that are being shown, and whether each has turned up inside itself. */
const showing = /* @__PURE__ */ new Map<Value, boolean>();

/** @method Mu.raku */
export function objectRaku(self: Value): string {
  const type = typeOf(self);
  const label = () => `${type.name}_${addressOf(self)}`;
  if (showing.has(self)) {
    showing.set(self, true);
    return label();
  }
  showing.set(self, false);
  try {
    const pairs = attributesOf(type)
      .filter(({ built, isPublic }) => built ?? isPublic)
      .map((attribute) => `${attribute.shortName} => ${itemRaku(attribute.get(self))}`);
    const shown = `${type.name}.new${pairs.length > 0 ? `(${pairs.join(", ")})` : ""}`;
    return showing.get(self) ? `(my \\${label()} = ${shown})` : shown;
  } finally {
    showing.delete(self);
  }
}

function itemRaku(held: Item): string {
  const value = val(held);
  const shown = str(dot.raku(value));
  if (held === value) return shown;
  return /^[[{]|^\(.*\)$/s.test(shown) ? `$${shown}` : /^(\(|Map\.)/.test(shown) ? `$(${shown})` : shown;
}

/** @method Mu.gist */
export function objectGist(self: Value): Value {
  return dot.raku(self);
}

/** @method Mu.perl @method Mu.DUMP */
export function perl(self: Value): Value {
  return dot.raku(self);
}
