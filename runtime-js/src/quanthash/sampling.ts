// Random elements of a QuantHash.
import { compareNumbers } from "../compare/numeric.ts";
import { add, multiply, subtract } from "../numbers/arithmetic.ts";
import { random, randomBelow } from "../numbers/random.ts";
import { toInt } from "../protocols/numeric.ts";
import { Nil } from "../values/core-types.ts";
import { Iter } from "../values/iterator.ts";
import { Seq } from "../values/list.ts";
import { Num } from "../values/number.ts";
import { isWhatever } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Int, Item, Value } from "../values/value.ts";
import { type Entry, MIX, type QuantHash, SET, slotOf } from "./quant-hash.ts";

/** Gives one draw at each call, and `undefined` when nothing is left. */
export type Draw = () => Value | undefined;

class Draws extends Iter {
  readonly draw: Draw;
  left: number;
  readonly endless: boolean;

  constructor(draw: Draw, count: number, endless: boolean) {
    super();
    this.draw = draw;
    this.left = count;
    this.endless = endless;
  }

  pull(): Item | undefined {
    return this.left-- > 0 ? this.draw() : undefined;
  }

  override get lazy(): boolean {
    return this.endless;
  }
}

/** One draw, or a Seq of `count`, which may be `*` or a function of how many are `available`. */
export function sample(draw: Draw, count: Value | undefined, available: Value, replaces = false): Value {
  if (count === undefined) return draw() ?? Nil;
  const wanted = typeof count === "function" ? val(count(available)) : count;
  const isAll = isWhatever(wanted) || (wanted instanceof Num && wanted.value === Infinity);
  const times = isAll ? Infinity : compareNumbers(wanted, 0) < 0 ? 0 : Number(toInt(wanted));
  return new Seq(new Draws(draw, times, isAll && replaces && available !== 0));
}

/** Draws whole entries, each once, with equal chances. */
export function entryDraw(source: QuantHash, taken: (entry: Entry) => Value): Draw {
  const pool = [...source.entries.values()];
  return () => {
    if (pool.length === 0) return undefined;
    const index = Math.floor(random() * pool.length);
    const entry = pool[index];
    pool[index] = pool[pool.length - 1];
    pool.pop();
    return taken(entry);
  };
}

/** Draws elements by weight. `replace` puts each back; `remove` takes it out of the source as well. */
export function elementDraw(source: QuantHash, mode: "replace" | "keep" | "remove"): Draw {
  const taken = ({ element }: Entry): Value => {
    const slot = slotOf(element);
    if (mode === "remove") source.setWeight(slot, element, subtract(source.weightAt(slot), 1));
    return element;
  };
  if (source.level === SET && mode !== "replace") return entryDraw(source, taken);
  const pool = [...source.entries.values()].filter(({ weight }) => compareNumbers(weight, 0) > 0);
  if (source.level === SET) return () => pool[Math.floor(random() * pool.length)]?.element;
  const weights = pool.map(({ weight }) => weight);
  let total = weights.reduce(add, 0);
  return () => {
    if (total === 0) return undefined;
    let point = source.level === MIX ? multiply(total, new Num(random())) : randomBelow(total as Int);
    let index = 0;
    while (index < pool.length - 1 && compareNumbers(point, weights[index]) >= 0)
      point = subtract(point, weights[index++]);
    if (mode !== "replace") [weights[index], total] = [subtract(weights[index], 1), subtract(total, 1)];
    return taken(pool[index]);
  };
}
