// What a `for` iterates over.
import { iterate, iterateItem } from "../lists/iterate.ts";
import { numeric } from "../protocols/numeric.ts";
import { makeRange } from "../ranges/make.ts";
import { plainLength } from "../subscripts/positions.ts";
import { Iter } from "../values/iterator.ts";
import { Obj, Type } from "../values/object.ts";
import type { Item, Value } from "../values/value.ts";

class Counter extends Iter {
  next: number;
  readonly last: number;

  constructor(first: number, last: number) {
    super();
    this.next = first;
    this.last = last;
  }

  pull(): Item | undefined {
    return this.next <= this.last ? this.next++ : undefined;
  }
}

/** `for $min .. $max`, which needs no Range when both are small integers. @helper */
export function countRange(min: Value, max: Value, excludesMin: boolean, excludesMax: boolean): Iter {
  if (typeof min !== "number" || typeof max !== "number")
    return iterate(makeRange(min, max, excludesMin, excludesMax));
  return new Counter(excludesMin ? min + 1 : min, excludesMax ? max - 1 : max);
}

/** `for ^$count` @helper */
export function countUpTo(count: Value): Iter {
  return countRange(
    0,
    typeof count === "number" ? count : (plainLength(count) ?? numeric(count)),
    false,
    true,
  );
}

/** Anything that is not in a container is iterated, whether or not it is Iterable. @helper */
export function loopOver(source: Item): Iter {
  return source instanceof Obj && !(source instanceof Type) ? iterate(source) : iterateItem(source);
}

/** @helper */
export function aliasing(source: Iter): Iter {
  source.alias();
  return source;
}
