import { forced } from "../metaops/thunks.ts";
import { Nil } from "../values/core-types.ts";
import { StepIter } from "../values/iterator.ts";
import { Seq, seqOf } from "../values/list.ts";
import { detach, val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { collect, slipIn, SlippingIter } from "./iterate.ts";
import { amount } from "./windows.ts";

/** `thunk xx count`. A finite repetition happens at once. @helper */
export function repeatList(thunk: () => Item, count: Value): Seq {
  let left = amount(count);
  const repetitions = new StepIter(() => {
    if (left-- <= 0) return undefined;
    const element = detach(thunk());
    // Repeating nothing for ever would never produce anything.
    if (left === Infinity && slipIn(element)?.reify(1).length === 0) return Nil;
    return element instanceof Seq ? element.cache() : element;
  }, left === Infinity);
  const source = new SlippingIter(repetitions);
  return left > MOST_EAGER ? new Seq(source) : seqOf(collect(source));
}

/** Beyond this, memory would run out first, so the elements are left until they are asked for. */
const MOST_EAGER = 2 ** 27;

/** @sub infix:<xx> @raw */
export function repeatValue(element: Item, count: Item): Seq {
  return repeatList(typeof element === "function" ? () => element() : () => forced(element), val(count));
}
