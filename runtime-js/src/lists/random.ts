import * as dot from "../generated/dot.ts";
import { add } from "../numbers/arithmetic.ts";
import { randomBelow } from "../numbers/random.ts";
import { Nil } from "../values/core-types.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { RakuArray, RakuList, seqFrom } from "../values/list.ts";
import { isInt } from "../values/owners.ts";
import { Range } from "../values/range.ts";
import { val } from "../values/scalar.ts";
import type { Int, Item, Value } from "../values/value.ts";
import { HYPER_WHATEVER } from "../values/whatever.ts";
import { isSettled, itemsOf } from "./elements.ts";
import { failLazy, throwLazy } from "./errors.ts";
import { isLazy, iterates, singleArgument } from "./iterate.ts";
import { slotItem } from "./slots.ts";
import { amount } from "./windows.ts";

/** Elements to choose among by index. A range of integers needs none of them made. */
interface Pool {
  size: Int;
  at(index: Int): Item;
}

function poolOf(self: Value, action: string, once = false): Pool {
  if (self instanceof Range && isInt(self.min) && isInt(self.max)) {
    const first = self.at(0) ?? 0;
    return { size: self.count(), at: (index) => add(first, index) };
  }
  if (once && self instanceof RakuArray && isSettled(self)) {
    return {
      size: self.items.length,
      at: (index) => slotItem(self.items[Number(index)] ?? self.spec.default),
    };
  }
  if (self instanceof RakuMap) {
    const entries = [...self.entries];
    return {
      size: entries.length,
      at: (index) => new Pair(self.keyAt(entries[Number(index)][0]), val(entries[Number(index)][1])),
    };
  }
  const elements = once && isSettled(self) ? self.items : itemsOf(self, action);
  return { size: elements.length, at: (index) => elements[Number(index)] };
}

function one(self: Value, action: string): Item {
  if (isLazy(self)) return self instanceof Range ? Nil : failLazy(action);
  const { size, at } = poolOf(self, action, true);
  return size === 0 ? Nil : at(randomBelow(size));
}

function wanted(count: Value, size: Int): number {
  return amount(typeof count === "function" ? val(count(size)) : count);
}

/** Gives each element once, in random order. It shuffles indices only as far as it is asked to. */
function shuffler({ size, at }: Pool): () => Item | undefined {
  const moved = new Map<Int, Int>();
  let left = size;
  return () => {
    if (left === 0) return undefined;
    const index = randomBelow(left);
    left = add(left, -1) as Int;
    const chosen = moved.get(index) ?? index;
    moved.set(index, moved.get(left) ?? left);
    return at(chosen);
  };
}

/** @method Any.pick */
export function pick(self: Value, count?: Value): Item {
  if (count === undefined) return one(self, ".pick from");
  const pool = poolOf(self, ".pick from");
  let draw = shuffler(pool);
  if (count === HYPER_WHATEVER) return seqFrom(() => draw() ?? (draw = shuffler(pool))(), true);
  let left = wanted(count, pool.size);
  return seqFrom(() => (left-- > 0 ? draw() : undefined));
}

/** @method Any.roll */
export function roll(self: Value, count?: Value): Item {
  if (count === undefined) return one(self, ".roll from");
  const { size, at } = poolOf(self, ".roll from");
  let left = size === 0 ? 0 : wanted(count, size);
  return seqFrom(() => (left-- > 0 ? at(randomBelow(size)) : undefined), left === Infinity);
}

function choices(args: Item[]): Value {
  const source = singleArgument(args);
  return iterates(source) ? source : new RakuList([source]);
}

/** @sub pick @raw */
export function pickSub(count: Item, ...args: Item[]): Value {
  return dot.pick(choices(args), val(count));
}

/** @sub roll @raw */
export function rollSub(count: Item, ...args: Item[]): Value {
  return dot.roll(choices(args), val(count));
}

/** @method Array.grab */
export function grab(self: RakuArray, count?: Value): Item {
  if (self.lazy) throwLazy("grab from");
  const take = (): Item | undefined => {
    const items = self.reify();
    if (items.length === 0) return undefined;
    return slotItem(items.splice(Number(randomBelow(items.length)), 1)[0] ?? self.spec.default);
  };
  if (count === undefined) return take() ?? Nil;
  let left = wanted(count, self.reify().length);
  return seqFrom(() => (left-- > 0 ? take() : undefined));
}
