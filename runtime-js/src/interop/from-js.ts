// JavaScript values as Raku sees them. The type that is wanted steers the conversion; the binder then checks it.
import { normalize } from "../strings/concat.ts";
import {
  Any,
  Associative,
  Callable,
  ListType,
  Mu,
  NumType,
  PairType,
  Positional,
  SeqType,
} from "../values/core-types.ts";
import { Pair, RakuHash } from "../values/hash.ts";
import { RakuArray, Seq, seqOf } from "../values/list.ts";
import { normalizeInt, Num, type Rat } from "../values/number.ts";
import type { Type } from "../values/object.ts";
import { ContainerSpec, UNTYPED } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { type Crossing, isCore, isPlainObject, rakuValues } from "./crossing.ts";
import { foreignFunction, foreignObject } from "./foreign.ts";
import { decimalOf } from "./rational.ts";
import { JavaScriptIter } from "./streams.ts";

/** A variable or a parameter. With `@` or `%`, `type` is that of each element. */
export interface Wanted {
  sigil?: string;
  type?: Type;
}

/** Converts the objects that become rarer Raku types. Only code that can be given one ships it. */
export const rareTypes: {
  convert?: (value: object, crossing: Crossing, type: Type) => Value | undefined;
  supply?: (value: object, crossing: Crossing) => Value | undefined;
} = {};

/** The class that a subset, a definite type or a coercion asks for. */
function nominal(type: Type = Mu): Type {
  if (type.kind === "coercion") return nominal((type as Type & { from: Type }).from);
  return type.kind === "subset" || type.kind === "definite" ? nominal(type.base) : type;
}

/** The type of the value as a whole. */
export function wholeType({ sigil, type }: Wanted): Type {
  if (sigil === "@") return Positional;
  return sigil === "%" ? Associative : sigil === "&" ? Callable : nominal(type);
}

function numberFromJs(number: number | bigint, type: Type): Value {
  if (type.ancestors.has(NumType)) return new Num(Number(number));
  const isFinite = typeof number === "bigint" || Number.isFinite(number);
  if (isFinite && isCore(type, "Rational")) {
    const rat = decimalOf(number);
    if (!isCore(type, "FatRat")) return rat;
    return new (type.representation as typeof Rat)(rat.numerator, rat.denominator);
  }
  if (typeof number === "bigint") return normalizeInt(number);
  return Number.isSafeInteger(number) ? number + 0 : new Num(number);
}

export function fromJs(
  value: unknown,
  crossing: Crossing,
  wanted: Wanted = {},
  copies?: Map<object, Value>,
): Value {
  const type = wholeType(wanted);
  if (value === null || value === undefined) return type === Mu ? Any : type;
  if (typeof value === "string") return normalize(value);
  if (typeof value === "boolean") return value;
  if (typeof value === "number" || typeof value === "bigint") return numberFromJs(value, type);
  if (typeof value === "symbol") return foreignObject(Object(value));
  const known = rakuValues.get(value) ?? copies?.get(value);
  if (known !== undefined) return known;
  if (typeof value === "function") return foreignFunction(value as () => unknown, crossing);
  return objectFromJs(value, crossing, wanted, copies ?? new Map());
}

function objectFromJs(value: object, crossing: Crossing, wanted: Wanted, copies: Map<object, Value>): Value {
  const { sigil, type: written } = wanted;
  const type = wholeType(wanted);
  const of = (sigil === "@" || sigil === "%" ? written : (type.arguments?.[0] as Type)) ?? Mu;
  const spec = of === Mu ? UNTYPED : new ContainerSpec("element", of);
  const element = (item: unknown): Value => spec.admit(fromJs(item, crossing, { type: of }, copies));
  const isUntyped = type === Mu || type === Any;

  if (
    Array.isArray(value) ||
    (Symbol.iterator in value && (type === Positional || type.ancestors.has(ListType)))
  ) {
    const array = new RakuArray([], spec);
    copies.set(value, array);
    if (!Array.isArray(value)) array.pending = new JavaScriptIter(value as Iterable<unknown>, crossing);
    else for (const item of value) array.items.push(element(item));
    if (type === PairType && array.items.length === 2)
      return new Pair(array.items[0] as Value, array.items[1]);
    return type === SeqType ? seqOf(array.items) : array;
  }
  const rare = rareTypes.convert?.(value, crossing, type);
  if (rare !== undefined) return rare;
  if (crossing.foreign && isUntyped) return foreignObject(value);

  const isMap = value instanceof Map && [...value.keys()].every((key) => typeof key === "string");
  if (!isMap && Symbol.iterator in value && (type === SeqType || isPlainObject(value) || "next" in value))
    return new Seq(new JavaScriptIter(value as Iterable<unknown>, crossing));
  if (!isMap && !isPlainObject(value)) return foreignObject(value);
  const hash = new RakuHash(undefined, spec);
  copies.set(value, hash);
  for (const [key, item] of isMap ? value : Object.entries(value))
    hash.entries.set(normalize(key), element(item));
  return hash;
}
