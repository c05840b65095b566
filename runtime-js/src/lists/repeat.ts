import { forced } from "../metaops/thunks.ts";
import { Nil } from "../values/core-types.ts";
import { Iter, StepIter } from "../values/iterator.ts";
import { Seq, seqOf } from "../values/list.ts";
import { val } from "../values/scalar.ts";
import type { Int, Item, Value } from "../values/value.ts";
import { list, slipIn, SlippingIter } from "./iterate.ts";
import { amount } from "./windows.ts";

/** `thunk xx count`. A finite repetition happens at once. @helper */
export function repeatList(thunk: () => Item, count: Value): Seq {
  let left = amount(count);
  if (left <= MOST_EAGER) {
    const elements: Item[] = [];
    for (; left > 0; left--) elements.push(repetition(thunk));
    return seqOf(list(elements).reify());
  }
  const step = (): Item | undefined => {
    if (left-- <= 0) return undefined;
    const element = repetition(thunk);
    // Repeating nothing for ever would never produce anything.
    return slipIn(element)?.reify(1).length === 0 ? Nil : element;
  };
  return new Seq(new SlippingIter(new StepIter(step, left === Infinity)));
}

function repetition(thunk: () => Item): Value {
  const element = thunk();
  if (typeof element !== "object") return element;
  const value = val(element);
  return value instanceof Seq ? value.cache() : value;
}

/** Beyond this, memory would run out first, so the elements are left until they are asked for. */
const MOST_EAGER = 2 ** 27;

/** @sub infix:<xx> @raw */
export function repeatValue(element: Item, count: Item): Seq {
  return repeatList(typeof element === "function" ? () => element() : () => forced(element), val(count));
}

/** One value again and again, which is no work to count or to throw away. */
class ConstantIter extends Iter {
  readonly value: Value;
  left: number;
  readonly total: Int | undefined;

  constructor(value: Value, count: Value) {
    super();
    this.value = value;
    this.left = Math.max(0, amount(count));
    this.total = typeof count === "bigint" && count > 0 ? count : undefined;
  }

  pull(): Item | undefined {
    return this.left > 0 ? (this.left--, this.value) : undefined;
  }

  override drainValues(): Value[] {
    const values: Value[] = [];
    for (let { left } = this; left > 0; left--) values.push(this.value);
    this.left = 0;
    return values;
  }

  override discard(): void {
    this.left = 0;
  }

  override get lazy(): boolean {
    return this.left === Infinity;
  }

  override get remaining(): Int | undefined {
    return this.lazy ? undefined : (this.total ?? this.left);
  }
}

class ConstantSeq extends Seq {
  $sink(): Value {
    return Nil;
  }
}

/** `xx` with a literal on its left. @helper */
export function repeatLiteral(value: Value, count: Value): Seq {
  return new ConstantSeq(new ConstantIter(value, count));
}
