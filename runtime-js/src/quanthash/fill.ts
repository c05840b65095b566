// Puts elements into a QuantHash from anything else.
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { iterate } from "../lists/iterate.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { ItemsIter, type Iter } from "../values/iterator.ts";
import { Seq } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { isIterable } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { orThrow, QuantHash } from "./quant-hash.ts";

function refuseLazy(target: QuantHash, source: Iter): void {
  if (!source.lazy) return;
  const what = target.type.name;
  throwError("X::Cannot::Lazy", `Cannot coerce a lazy list onto a ${what}`, { action: "coerce", what });
}

/** Each item counts once, a Pair too. */
export function addElements(target: QuantHash, source: Iter): QuantHash {
  refuseLazy(target, source);
  for (let next; (next = source.pull()) !== undefined;) target.addWeight(val(next), 1);
  return target;
}

function addWeighted(target: QuantHash, element: Value, value: Value): void {
  const weight = target.weightFor(value);
  if (target.keeps(weight)) target.addWeight(element, weight);
}

/** A Pair is an element and its weight; anything else counts once. */
export function addPairs(target: QuantHash, source: Iter): QuantHash {
  refuseLazy(target, source);
  for (let next; (next = source.pull()) !== undefined;) {
    const value = val(next);
    if (value instanceof Pair) addWeighted(target, value.key, val(value.value));
    else target.addWeight(value, 1);
  }
  return target;
}

/** What `.Set`, `.Bag` and `.Mix` do. */
export function addContents(target: QuantHash, source: Value): QuantHash {
  if (source instanceof QuantHash) {
    for (const { element, weight } of source.entries.values()) {
      if (target.level >= source.level) target.addWeight(element, weight);
      else if (dot.sign(weight) === 1) addWeighted(target, element, weight);
    }
    return target;
  }
  if (source instanceof RakuMap) {
    for (const [slot, held] of source.entries) addWeighted(target, source.keyAt(slot), val(held));
    return target;
  }
  if (source instanceof Type || typeof source !== "object") return addPairs(target, new ItemsIter([source]));
  // An operator may read the same Seq again.
  const list =
    source instanceof Seq ? source.cache() : isIterable(source) ? source : dot.list(orThrow(source));
  return addPairs(target, iterate(dot.flat(list)));
}
