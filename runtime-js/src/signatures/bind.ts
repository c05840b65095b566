// What compiled signatures call for their less common steps.
import { aliasing } from "../control/loops.ts";
import { sink } from "../control/sink.ts";
import { valuesOf } from "../lists/elements.ts";
import { BoundValue } from "../lists/slots.ts";
import type { NativeType } from "../numbers/native.ts";
import { coerce } from "../objects/coercion.ts";
import * as dot from "../generated/dot.ts";
import { flatten, flatValues } from "../lists/flatten.ts";
import { collect, iterate, iterateItem, list } from "../lists/iterate.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { Capture, options } from "../values/capture.ts";

import { Any, Mu, Nil } from "../values/core-types.ts";
import { Pair, RakuHash } from "../values/hash.ts";
import type { Iter } from "../values/iterator.ts";
import { autothread, isJunction } from "../values/junction.ts";
import { RakuArray, RakuList, Seq } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import { isIterable } from "../values/owners.ts";
import { orAny, Scalar, val } from "../values/scalar.ts";
import { isConcrete, typeOf } from "../values/type-of.ts";
import type { Code, Item, Named, Nameds, Value } from "../values/value.ts";
import { returnFailed } from "./errors.ts";

/** The check of a routine's untyped parameter. @helper */
export function isAnyValue(value: Value): boolean {
  return typeof value !== "object" || (!value.junctive && value !== Mu);
}

/** Calls a routine for each state of the Junctions that its parameters refused. @helper */
export function threadArguments(
  routine: Code,
  named: Nameds,
  args: Item[],
  takesJunction: boolean[],
  threadedKeys: string[] = [],
): Value {
  const keys = threadedKeys.filter((key) => isJunction(options(named)[key as "$"])) as "$"[];
  const namedValues = keys.map((key) => options(named)[key] as Value);
  const among = args.map((arg, index) => ((takesJunction[index] ?? true) ? false : val(arg)));
  const call = (all: Item[]): Value => {
    const states = Object.fromEntries(keys.map((key, index) => [key, all[args.length + index]]));
    return val(Reflect.apply(routine, named && { ...named, ...states }, all.slice(0, args.length)));
  };
  return autothread([...args, ...namedValues], call, [...among, ...namedValues]);
}

/** @helper */
export function otherNamed(named: Nameds, known: string[]): Named | undefined {
  let others: Named | undefined;
  for (const key in named as Named) {
    if (!known.includes(key)) (others ??= {})[key as "$"] = (named as Named)[key as "$"];
  }
  return others;
}

/** @helper */
export function hasOtherNamed(named: Nameds, known: string[]): boolean {
  for (const key in named as Named) if (!known.includes(key)) return true;
  return false;
}

/** A list that was passed by name. It is no item in the slurpy hash, until something is assigned over it. */
class NamedList extends BoundValue {
  readonly hash: RakuHash;
  readonly key: string;

  constructor(value: Value, hash: RakuHash, key: string) {
    super(value);
    this.hash = hash;
    this.key = key;
  }

  override set(value: Value): Value {
    this.hash.entries.set(this.key, orAny(value));
    return orAny(value);
  }
}

/** `*%rest` @helper */
export function slurpNamed(named: Nameds, known: string[]): RakuHash {
  const hash = new RakuHash();
  for (const key in named as Named) {
    if (known.includes(key)) continue;
    const [name, value] = [key.slice(1), (named as Named)[key as "$"] as Value];
    hash.entries.set(name, isIterable(value) ? new NamedList(value, hash, name) : orAny(value));
  }
  return hash;
}

function slurped(source: Iter, isRaw: boolean): RakuList {
  if (isRaw) source.alias();
  const result = isRaw ? new RakuList() : new RakuArray();
  result.pending = source;
  if (!source.lazy) result.reify();
  return result;
}

/** `*@rest` @helper */
export function slurpFlat(args: Item[], isRaw = false): RakuList {
  return slurped(flatten(args), isRaw);
}

/** `**@rest` @helper */
export function slurpEach(args: Item[], isRaw = false): RakuList {
  return slurped(iterate(list(args)), isRaw);
}

/** `+@rest`. Without a sigil, or raw, it keeps a lone Seq as it is. @helper */
export function slurpSingle(args: Item[], isRaw = false): Value {
  const [only] = args;
  if (args.length !== 1) return slurpEach(args, isRaw);
  if (isRaw && (only instanceof Seq || only instanceof RakuList)) return only;
  return slurped(iterateItem(only), isRaw || only instanceof Seq);
}

/** What a value unpacks as. @helper */
export function captureOf(value: Value, isAliased = false): Capture {
  if (value instanceof Capture) return value;
  // The elements of a list stay its own containers, and usually none is a pair.
  if (value instanceof RakuList && value.pending === undefined && value.type.kind === "class") {
    const elements = collect(isAliased ? aliasing(iterate(value)) : iterate(value));
    if (!elements.some((each) => val(each) instanceof Pair)) return new Capture(elements);
  }
  const capture = dot.Capture(value) as Capture;
  return hasOtherNamed(capture.named, []) ? capture : new Capture(capture.positionals);
}

/** The same while a multi is being chosen, where a value that cannot unpack only fails to match. @helper */
export function captureIfAny(value: Value, isAliased = false): Capture {
  const refuses = !(value instanceof Obj) || !isConcrete(value);
  return refuses ? new Capture([], { "$(cannot unpack)": true }) : captureOf(value, isAliased);
}

/** What an optional parameter that was not passed unpacks as. @helper */
export function blankCapture(count: number): Capture {
  return new Capture(new Array<Item>(count).fill(Any));
}

/** @helper */
export function countPresent(...args: (Item | undefined)[]): number {
  return args.filter((arg) => arg !== undefined).length;
}

/** @helper */
export function hasShape(value: Value, written: Value[]): boolean {
  const [shape, dimensions] = [valuesOf(dot.shape(value)), flatValues(written)];
  return (
    shape.length === dimensions.length && dimensions.every((length, index) => accepts(length, shape[index]))
  );
}

/** @helper */
export function hasSignature(value: Value, expected: Value): boolean {
  return !isConcrete(value) || (value as Code).isForeign === true || accepts(expected, dot.signature(value));
}

/** `Int &code` @helper */
export function returnsType(value: Value, expected: Type): boolean {
  return (
    typeof value !== "function" ||
    value.isForeign === true ||
    expected.accepts(value.info?.signature?.().returns ?? Mu)
  );
}

/** Nil and a Failure pass any return type. @helper */
export function checkReturn(result: Item, type: Type): Item {
  const value = result instanceof Scalar ? result.get() : result;
  if (typeOf(value) === (type.kind === "native" ? (type as NativeType).boxed : type)) return result;
  if (Nil.accepts(value)) return result;
  const boxed = type.kind === "native" ? (type as NativeType).boxed : type;
  if (!boxed.accepts(value)) returnFailed(type, value);
  return type.kind === "coercion" ? coerce(type, value) : result;
}

/** For `--> Nil` and other constants, which replace the body's own result. @helper */
export function constantResult(dropped: Item, constant: Value): Item {
  if (dropped instanceof Obj && Nil.accepts(dropped) && dropped !== Nil) return dropped;
  sink(dropped);
  return constant;
}
