// Equivalence: the same type, and the same contents all the way down.
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { iterate } from "../lists/iterate.ts";
import { hooksOf } from "../numbers/hooks.ts";
import { str } from "../protocols/coerce.ts";
import { Capture, namedEntries, options } from "../values/capture.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { isJunction, threadBinary } from "../values/junction.ts";
import { RakuList, Seq } from "../values/list.ts";
import { Num, Rat } from "../values/number.ts";
import { Boxed, Type } from "../values/object.ts";
import { Range } from "../values/range.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import { truthy } from "../protocols/coerce.ts";

/** `eqv`, with any Junction collapsed. */
export function eqv(a: Value, b: Value): boolean {
  if (isJunction(a) || isJunction(b)) return truthy(eqvOperator(a, b));
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object") return typeof a === "function" && isSameSource(a, b);
  if (a instanceof Type || b instanceof Type) return false;
  if (a.type !== b.type) return hooksOf(a).equivalentOfOtherType?.(b) ?? false;
  if (a instanceof Num) return Object.is(a.value, (b as Num).value);
  if (a instanceof Rat)
    return a.numerator === (b as Rat).numerator && a.denominator === (b as Rat).denominator;
  const hooks = hooksOf(a);
  if (hooks.equivalent) return hooks.equivalent(b);
  const identity = hooks.identity?.();
  if (identity !== undefined) return identity === hooksOf(b).identity?.();
  if (a instanceof RakuList) return listsEqv(a, b as RakuList);
  if (a instanceof Seq) return listsEqv(a.cache(), (b as Seq).cache(), "Seq");
  if (a instanceof RakuMap) return mapsEqv(a, b as RakuMap);
  if (a instanceof Pair) return eqv(a.key, (b as Pair).key) && itemsEqv(a.value, (b as Pair).value);
  if (a instanceof Range) return rangesEqv(a, b as Range);
  if (a instanceof Capture) return capturesEqv(a, b as Capture);
  return a instanceof Boxed ? eqv(a.value, (b as Boxed).value) : isSameSource(a, b);
}

/** @sub infix:<eqv> @identity true */
export function eqvOperator(a: Value, b: Value): Value {
  return isJunction(a) || isJunction(b) ? threadBinary(eqvOperator, a, b) : eqv(a, b);
}

function itemsEqv(a: Item, b: Item | undefined): boolean {
  return b !== undefined && eqv(val(a), val(b));
}

function isSameSource(a: Value, b: Value): boolean {
  if (typeof a === "function" && a.info?.kind !== "Regex") return false;
  return typeOf(a) === typeOf(b) && str(dot.raku(a)) === str(dot.raku(b));
}

function listsEqv(a: RakuList, b: RakuList, what = a.type.name): boolean {
  const [left, right] = [iterate(a), iterate(b)];
  if (left.lazy !== right.lazy) return false;
  if (left.lazy) throwError("X::Cannot::Lazy", `Cannot eqv lazy ${what}s`, { action: "eqv", what });
  for (let next; (next = left.pull()) !== undefined;) if (!itemsEqv(next, right.pull())) return false;
  return right.pull() === undefined;
}

function mapsEqv(a: RakuMap, b: RakuMap): boolean {
  if (a.entries.size !== b.entries.size) return false;
  for (const [slot, held] of a.entries) if (!itemsEqv(held, b.entries.get(slot))) return false;
  return true;
}

function rangesEqv(a: Range, b: Range): boolean {
  return (
    a.excludesMin === b.excludesMin &&
    a.excludesMax === b.excludesMax &&
    eqv(a.min, b.min) &&
    eqv(a.max, b.max)
  );
}

function capturesEqv(a: Capture, b: Capture): boolean {
  const named = namedEntries(a.named);
  return (
    a.positionals.length === b.positionals.length &&
    named.length === namedEntries(b.named).length &&
    a.positionals.every((held, index) => itemsEqv(held, b.positionals[index])) &&
    named.every(([name, value]) => itemsEqv(value, options(b.named)[`$${name}`]))
  );
}
