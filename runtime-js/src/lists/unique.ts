import { identical, which } from "../compare/identity.ts";
import { truthy } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { pass } from "../values/code.ts";
import { Seq, seqFrom } from "../values/list.ts";
import { val } from "../values/scalar.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { iterate, iterateArguments } from "./iterate.ts";

/** The elements for which `keep` is true of their key, which `:as` gives. */
function filterByKey(named: Nameds, self: Value, keep: (key: Value) => boolean): Seq {
  const { $as: keyOf } = options(named);
  const source = iterate(self);
  return seqFrom(() => {
    for (let next; (next = source.pull()) !== undefined;) {
      if (keep(val(typeof keyOf === "function" ? keyOf(pass(keyOf, next)) : next))) return next;
    }
    return undefined;
  }, source);
}

function sameness(named: Nameds): ((a: Value, b: Value) => boolean) | undefined {
  const { $with: same } = options(named);
  return typeof same === "function" ? (a, b) => truthy(val(same(a, b))) : undefined;
}

/** A test of whether a key is new, which remembers each key that it is given. */
function novelty(named: Nameds): (key: Value) => boolean {
  const same = sameness(named);
  if (same !== undefined) {
    const seen: Value[] = [];
    return (key) => !seen.some((earlier) => same(key, earlier)) && seen.push(key) > 0;
  }
  const seen = new Set<string | number>();
  return (key) => seen.size < seen.add(typeof key === "number" ? key : which(key)).size;
}

/** @method Any.unique */
export function unique(this: Nameds, self: Value): Seq {
  return filterByKey(this, self, novelty(this));
}

/** @method Any.repeated */
export function repeated(this: Nameds, self: Value): Seq {
  const isNew = novelty(this);
  return filterByKey(this, self, (key) => !isNew(key));
}

/** @method Any.squish */
export function squish(this: Nameds, self: Value): Seq {
  const same = sameness(this) ?? identical;
  let previous: Value | undefined;
  return filterByKey(this, self, (key) => {
    const differs = previous === undefined || !same(previous, key);
    previous = key;
    return differs;
  });
}

/** @sub unique @raw */
export function uniqueSub(this: Nameds, ...args: Item[]): Seq {
  return unique.call(this, new Seq(iterateArguments(args)));
}

/** @sub repeated @raw */
export function repeatedSub(this: Nameds, ...args: Item[]): Seq {
  return repeated.call(this, new Seq(iterateArguments(args)));
}

/** @sub squish @raw */
export function squishSub(this: Nameds, ...args: Item[]): Seq {
  return squish.call(this, new Seq(iterateArguments(args)));
}
