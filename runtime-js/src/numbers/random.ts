// The one source of randomness, which `srand` makes repeatable.
import { toInt } from "../protocols/numeric.ts";
import { Num, normalizeInt } from "../values/number.ts";
import type { Int, Value } from "../values/value.ts";
import { bitLength } from "./integer.ts";
import { doubleOf, toReal } from "./operands.ts";

let seeded: Int32Array | undefined;

/** One step of the sfc32 generator. */
function nextWord(state: Int32Array): number {
  const word = (state[0] + state[1] + state[3]++) | 0;
  state[0] = state[1] ^ (state[1] >>> 9);
  state[1] = state[2] + (state[2] << 3);
  state[2] = ((state[2] << 21) | (state[2] >>> 11)) + word;
  return word;
}

/** A double from 0 up to but not including 1. */
export function random(): number {
  if (seeded === undefined) return Math.random();
  return ((nextWord(seeded) >>> 5) * 0x4000000 + (nextWord(seeded) >>> 6)) / 0x20000000000000;
}

/** An Int from 0 up to but not including `limit`, however large that is. */
export function randomBelow(limit: Int): Int {
  if (limit < 2 ** 40) return Math.floor(random() * Number(limit));
  let bits = 0n;
  for (let left = bitLength(BigInt(limit)) + 32; left > 0; left -= 32) {
    bits = (bits << 32n) | BigInt(Math.floor(random() * 0x100000000));
  }
  return normalizeInt(bits % BigInt(limit));
}

/** @sub rand @term rand */
export function rand(): Num {
  return new Num(random());
}

/** @method Cool.rand @method Real.rand */
export function randUpTo(self: Value): Num {
  return new Num(random() * doubleOf(toReal(self)));
}

/** @sub srand */
export function srand(seed: Value): Int {
  const bits = BigInt(toInt(seed));
  seeded = Int32Array.of(0, Number(BigInt.asIntN(32, bits)), Number(BigInt.asIntN(32, bits >> 32n)), 1);
  for (let round = 0; round < 12; round++) nextWord(seeded);
  return normalizeInt(bits);
}
