// The set operators. Their operands become the same kind of QuantHash: the one with the most general weights.

import { Mu } from "../values/core-types.ts";
import { identical } from "../compare/identity.ts";
import { compareNumbers } from "../compare/numeric.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { iterate } from "../lists/iterate.ts";
import { add, multiply, subtract } from "../numbers/arithmetic.ts";
import { isBareInt } from "../numbers/integer.ts";
import { truthy } from "../protocols/coerce.ts";
import { RakuMap } from "../values/hash.ts";
import { Seq } from "../values/list.ts";
import { isIterable, isStr } from "../values/owners.ts";
import { Range } from "../values/range.ts";
import { val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { BAG, type Level, MIX, orThrow, QuantHash, SET, slotOf } from "./quant-hash.ts";
import { convert, emptyOf, Mixy } from "./types.ts";

function commonLevel(operands: Value[], least: Level): Level {
  for (const operand of operands)
    least = Math.max(least, operand instanceof QuantHash ? operand.level : SET) as Level;
  return least;
}

/** A QuantHash of a lower level needs no conversion: its weights are valid at any higher one. */
function atLevel(operand: Value, level: Level): QuantHash {
  if (operand instanceof QuantHash) return operand;
  return (
    level === SET
      ? dot.Set(orThrow(operand))
      : level === BAG
        ? dot.Bag(orThrow(operand))
        : dot.Mix(orThrow(operand))
  ) as QuantHash;
}

/** A result is mutable if the first operand is. */
function emptyLike(first: Value | undefined, level: Level): QuantHash {
  const result = emptyOf(level, first instanceof QuantHash && first.mutable);
  // A subclass keeps its type, but a parameterised type may not suit the other operands' elements.
  if (first instanceof QuantHash && first.level === level && first.keyType === Mu)
    Object.setPrototypeOf(result, Object.getPrototypeOf(first) as object);
  return result;
}

/** Gives an element's weight in the result from its weights in the operands, where a missing one is 0. */
type Weigh = (weights: Value[]) => Value;

/** With `within` 1, only the first operand's elements can be in the result. */
function combine(operands: Value[], least: Level, weigh: Weigh, within = Infinity): QuantHash {
  const level = commonLevel(operands, least);
  const parts = operands.map((operand) => atLevel(operand, level));
  const result = emptyLike(operands[0], level);
  for (const part of parts.slice(0, within)) {
    for (const [slot, { element }] of part.entries) {
      if (!result.entries.has(slot))
        result.setWeight(slot, element, weigh(parts.map((each) => each.weightAt(slot))));
    }
  }
  return result;
}

/** An operator that has only one operand gives an immutable result. */
function frozenIfAlone(operands: Value[], result: QuantHash): QuantHash {
  return operands.length === 1 ? convert(result, result.level, false) : result;
}

const smaller = (a: Value, b: Value): Value => (b === 0 || (a !== 0 && compareNumbers(b, a) < 0) ? b : a);

/** @sub infix:<(|)> @sub infix:<∪> */
export function union(...operands: Value[]): QuantHash {
  const level = commonLevel(operands, SET);
  const result = emptyLike(operands[0], level);
  const { entries } = result;
  for (const operand of operands) {
    for (const [slot, entry] of atLevel(operand, level).entries) {
      const known = entries.get(slot);
      // A set's entries never change, so sets can share them.
      if (known === undefined) entries.set(slot, level === SET ? entry : { ...entry });
      else if (compareNumbers(entry.weight, known.weight) > 0) known.weight = entry.weight;
    }
  }
  return result;
}

/** @sub infix:<(&)> @sub infix:<∩> */
export function intersection(...operands: Value[]): QuantHash {
  return combine(operands, SET, (weights) => weights.reduce(smaller), 1);
}

/** @sub infix:<(-)> @sub infix:<∖> */
export function difference(...operands: Value[]): QuantHash {
  // In a longer run, an operand is read at the level of those before it.
  const parts =
    operands.length > 2
      ? operands.map((each, index) => atLevel(each, commonLevel(operands.slice(0, index), SET)))
      : operands;
  return frozenIfAlone(
    operands,
    combine(parts, SET, (weights) => weights.reduce(subtract)),
  );
}

/** The largest weight less the next largest. @sub infix:<(^)> @sub infix:<⊖> */
export function symmetricDifference(...operands: Value[]): QuantHash {
  const result = combine(operands, SET, (weights) => {
    const [first, second = 0] = weights.sort((a, b) => compareNumbers(b, a));
    return subtract(first, second);
  });
  const isMixed = result.level === SET && !operands.every((operand) => operand instanceof QuantHash);
  return isMixed ? convert(result, SET, false) : result;
}

/** @sub infix:<(+)> @sub infix:<⊎> */
export function baggyAddition(...operands: Value[]): QuantHash {
  const least = operands.some((operand) => Mixy.accepts(operand)) ? MIX : BAG;
  return frozenIfAlone(
    operands,
    combine(operands, least, (weights) => weights.reduce(add)),
  );
}

/** @sub infix:<(.)> @sub infix:<⊍> */
export function baggyMultiplication(...operands: Value[]): QuantHash {
  return combine(operands, BAG, (weights) => weights.reduce(multiply), 1);
}

/** -1 when `a` is a proper subset of `b`, 1 for the reverse, 0 when they are equal, and otherwise NaN. */
function inclusion(a: Value, b: Value): number {
  const level = commonLevel([a, b], SET);
  const [left, right] = [atLevel(a, level), atLevel(b, level)];
  let order = 0;
  for (const { entries } of [left, right]) {
    for (const slot of entries.keys()) {
      const here = compareNumbers(left.weightAt(slot), right.weightAt(slot));
      if (here * order < 0) return NaN;
      order ||= here;
    }
  }
  return order;
}

function has(collection: Value, element: Value): boolean {
  if (collection instanceof QuantHash) return collection.entries.has(slotOf(element));
  if (collection instanceof RakuMap) {
    const slot = collection.slotFor(element);
    const held = collection.entries.get(slot);
    return held !== undefined && identical(collection.keyAt(slot), element) && truthy(val(held));
  }
  if (collection instanceof Range && isBareInt(collection.min) && !isStr(collection.max)) {
    return isBareInt(element) && truthy(dot.ACCEPTS(collection, element));
  }
  if (!isIterable(collection)) return has(atLevel(collection, SET), element);
  const source = iterate(collection instanceof Seq ? collection.cache() : collection);
  if (source.lazy) throwError("X::Cannot::Lazy", "Cannot (elem) a lazy list", { action: "(elem)" });
  for (let next; (next = source.pull()) !== undefined;) if (identical(val(next), element)) return true;
  return false;
}

/** @sub infix:<(elem)> @sub infix:<∈> @sub infix:<∊> @identity true @threads */
export function isElement(a: Value, b: Value): boolean {
  return has(b, orThrow(a));
}

/** @sub infix:<∉> @identity true @threads */
export function isNotElement(a: Value, b: Value): boolean {
  return !has(b, orThrow(a));
}

/** @sub infix:<(cont)> @sub infix:<∋> @sub infix:<∍> @identity true @threads */
export function hasElement(a: Value, b: Value): boolean {
  return has(a, orThrow(b));
}

/** @sub infix:<∌> @identity true @threads */
export function lacksElement(a: Value, b: Value): boolean {
  return !has(a, orThrow(b));
}

/** @sub infix:<(==)> @sub infix:<≡> @identity true @threads */
export function isSameSet(a: Value, b: Value): boolean {
  return inclusion(a, b) === 0;
}

/** @sub infix:<≢> @identity true @threads */
export function isOtherSet(a: Value, b: Value): boolean {
  return inclusion(a, b) !== 0;
}

/** @sub infix:«(<=)» @sub infix:<⊆> @identity true @threads */
export function isSubset(a: Value, b: Value): boolean {
  return inclusion(a, b) <= 0;
}

/** @sub infix:<⊈> @identity true @threads */
export function isNotSubset(a: Value, b: Value): boolean {
  return !isSubset(a, b);
}

/** @sub infix:«(<)» @sub infix:<⊂> @identity true @threads */
export function isProperSubset(a: Value, b: Value): boolean {
  return inclusion(a, b) < 0;
}

/** @sub infix:<⊄> @identity true @threads */
export function isNotProperSubset(a: Value, b: Value): boolean {
  return !isProperSubset(a, b);
}

/** @sub infix:«(>=)» @sub infix:<⊇> @identity true @threads */
export function isSuperset(a: Value, b: Value): boolean {
  return isSubset(b, a);
}

/** @sub infix:<⊉> @identity true @threads */
export function isNotSuperset(a: Value, b: Value): boolean {
  return !isSubset(b, a);
}

/** @sub infix:«(>)» @sub infix:<⊃> @identity true @threads */
export function isProperSuperset(a: Value, b: Value): boolean {
  return isProperSubset(b, a);
}

/** @sub infix:<⊅> @identity true @threads */
export function isNotProperSuperset(a: Value, b: Value): boolean {
  return !isProperSubset(b, a);
}

/** A subset by weight, from Raku 6.c. @sub infix:«(<+)» @sub infix:<≼> @identity true @threads */
export function precedes(a: Value, b: Value): boolean {
  return isSubset(atLevel(a, BAG), atLevel(b, BAG));
}

/** @sub infix:«(>+)» @sub infix:<≽> @identity true @threads */
export function succeeds(a: Value, b: Value): boolean {
  return precedes(b, a);
}
