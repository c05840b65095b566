import { toDouble, toIndex } from "../protocols/numeric.ts";
import { makeRange } from "../ranges/make.ts";
import { Iter } from "../values/iterator.ts";
import { RakuList, Seq } from "../values/list.ts";
import { normalizeInt } from "../values/number.ts";
import { Range } from "../values/range.ts";
import type { Int, Item, Value } from "../values/value.ts";
import { itemsOf } from "./elements.ts";
import { iterates } from "./iterate.ts";
import { amount } from "./windows.ts";

/** Lists of the elements at `indices`, which `advance` changes in place until it has no more. */
abstract class ArrangementIter extends Iter {
  readonly elements: Item[];
  indices: number[] | undefined;
  produced = 0;

  constructor(elements: Item[], size: number | undefined) {
    super();
    this.elements = elements;
    this.indices = size === undefined ? size : firstIndices(size);
  }

  abstract advance(indices: number[]): number[] | undefined;

  abstract get total(): bigint;

  pull(): Item | undefined {
    const { indices, elements } = this;
    if (indices === undefined) return undefined;
    const arrangement = new RakuList(indices.map((index) => elements[index]));
    this.indices = this.advance(indices);
    this.produced++;
    return arrangement;
  }

  override get remaining(): Int {
    return normalizeInt(this.total - BigInt(this.produced));
  }
}

function firstIndices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** `n * (n - 1) * ...`, to `count` factors. */
function fallingFactorial(n: number, count: number): bigint {
  let product = 1n;
  for (let factor = n - count + 1; factor <= n; factor++) product *= BigInt(factor);
  return product;
}

class PermutationIter extends ArrangementIter {
  advance(indices: number[]): number[] | undefined {
    let pivot = indices.length - 2;
    while (pivot >= 0 && indices[pivot] > indices[pivot + 1]) pivot--;
    if (pivot < 0) return undefined;
    let successor = indices.length - 1;
    while (indices[successor] < indices[pivot]) successor--;
    swap(indices, pivot, successor);
    for (let low = pivot + 1, high = indices.length - 1; low < high; low++, high--) swap(indices, low, high);
    return indices;
  }

  get total(): bigint {
    return fallingFactorial(this.elements.length, this.elements.length);
  }
}

function swap(indices: number[], a: number, b: number): void {
  const held = indices[a];
  indices[a] = indices[b];
  indices[b] = held;
}

class CombinationIter extends ArrangementIter {
  readonly least: number;
  readonly most: number;

  constructor(elements: Item[], least: number, most: number) {
    super(elements, least <= most ? least : undefined);
    this.least = least;
    this.most = most;
  }

  advance(indices: number[]): number[] | undefined {
    const size = indices.length;
    let at = size - 1;
    while (at >= 0 && indices[at] === this.elements.length - size + at) at--;
    if (at < 0) return size < this.most ? firstIndices(size + 1) : undefined;
    for (indices[at++]++; at < size; at++) indices[at] = indices[at - 1] + 1;
    return indices;
  }

  get total(): bigint {
    let total = 0n;
    for (let size = this.least; size <= this.most; size++) {
      total += fallingFactorial(this.elements.length, size) / fallingFactorial(size, size);
    }
    return total;
  }
}

/** @method Any.permutations */
export function permutations(self: Value): Seq {
  const elements = itemsOf(self, ".permutations");
  return new Seq(new PermutationIter(elements, elements.length));
}

/** @method Any.combinations */
export function combinations(self: Value, sizes?: Value): Seq {
  const elements = itemsOf(self, ".combinations");
  let [least, most] = [0, Infinity];
  if (sizes instanceof Range) {
    [least, most] = [
      Math.floor(toDouble(sizes.min)) + Number(sizes.excludesMin),
      Math.floor(toDouble(sizes.max)) - Number(sizes.excludesMax),
    ];
  } else if (sizes !== undefined) least = most = amount(sizes);
  return new Seq(new CombinationIter(elements, Math.max(least, 0), Math.min(most, elements.length)));
}

/** A number stands for that many indices. */
function elementsFor(source: Value): Value {
  return iterates(source) ? source : makeRange(0, toIndex(source), false, true);
}

/** @sub permutations */
export function permutationsSub(source: Value): Seq {
  return permutations(elementsFor(source));
}

/** @sub combinations */
export function combinationsSub(source: Value, sizes?: Value): Seq {
  return combinations(elementsFor(source), sizes);
}
