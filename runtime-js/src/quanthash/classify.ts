import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { itemsOf } from "../lists/elements.ts";
import { singleArgument } from "../lists/iterate.ts";
import { Positional } from "../values/core-types.ts";
import { isIterable } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { requireMutable } from "./methods.ts";
import type { QuantHash } from "./quant-hash.ts";

function keyFor(mapper: Value, value: Value): Value {
  if (typeof mapper === "function") return val(mapper(value));
  return Positional.accepts(mapper) ? dot.AT_POS(mapper, value) : dot.AT_KEY(mapper, value);
}

function refuseNesting(self: QuantHash, method: string, several: boolean): never {
  const value = several ? "a nested Iterable item" : "an Iterable item";
  const reason = `${self.type.name} does not support multi-level ${several ? "categorization" : "classification"}`;
  const message = `mapper on ${method} computed to ${value}, which cannot be used because ${reason}`;
  return throwError("X::Invalid::ComputedValue", message, { name: "mapper", method, value, reason });
}

/** `classify-list` and `categorize-list` on a BagHash or MixHash count the values under each key. */
export function countBy(self: QuantHash, mapper: Value, values: Value[], several: boolean): Value {
  const action = several ? "categorize" : "classify";
  requireMutable(self, `${action}-list`);
  for (const held of itemsOf(val(singleArgument(values)), action)) {
    const found = keyFor(mapper, val(held));
    for (const key of several ? itemsOf(found, action).map(val) : [found]) {
      if (isIterable(key)) refuseNesting(self, `${action}-list`, several);
      self.addWeight(key, 1);
    }
  }
  return self;
}
