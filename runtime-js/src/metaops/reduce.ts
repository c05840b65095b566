import { loopControl } from "../control/loop-control.ts";
import { throwError } from "../errors/throw.ts";
import { iterateElements } from "../lists/elements.ts";
import { throwLazy } from "../lists/errors.ts";
import { collect, iterate, iterateArguments, list, pullSome, SlippingIter } from "../lists/iterate.ts";
import { truthy } from "../protocols/coerce.ts";
import { numeric } from "../protocols/numeric.ts";
import { applyCode, arityOf, countOf, pass } from "../values/code.ts";
import { Nil } from "../values/core-types.ts";
import { ItemsIter, type Iter } from "../values/iterator.ts";
import { Seq, seqOver } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { detach, val } from "../values/scalar.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { reversedOperator } from "./derived.ts";
import { Thunk } from "./thunks.ts";

/** An operator that has an identity also knows what to make of a single operand. */
function alone(op: Code, operand: Item): Item {
  // Division has none, but still wants a number.
  if (/^infix:<[/÷%]>$/.test(op.info?.name ?? "")) return numeric(val(operand));
  return arityOf(op) <= 1 || "identity" in op ? op(pass(op, operand)) : operand;
}

/** How many new operands each application takes. */
function stride(op: Code): number {
  const count = countOf(op);
  return count > 2 && count < Infinity ? count - 1 : 1;
}

/** One step of a fold, or `undefined` when the block says `last`. */
function combine(op: Code, total: Item, next: Item, source: Iter, width: number): Item | undefined {
  try {
    if (width === 1) return op.raw === true ? op(total, next) : op(val(total), val(next));
    return applyCode(op, undefined, [total, next, ...pullSome(source, width - 1)]);
  } catch (thrown) {
    return loopControl(thrown) === "last" ? undefined : total;
  }
}

function foldLeft(op: Code, source: Iter): Item {
  let total = source.pull();
  if (total === undefined) return op();
  let next = source.pull();
  if (next === undefined) return alone(op, total);
  for (const width = stride(op); next !== undefined; next = source.pull()) {
    const result = combine(op, total, next, source, width);
    if (result === undefined) break;
    total = result;
  }
  return total;
}

function* partialFolds(op: Code, source: Iter): Generator<Item> {
  const width = stride(op);
  for (let total = source.pull(); total !== undefined;) {
    yield detach(total);
    const next = source.pull();
    total = next === undefined ? next : combine(op, total, next, source, width);
  }
}

/** Folding from the right is folding the reversed operands from the left, with the operator reversed. */
function mirrored(op: Code, source: Iter): [Code, Iter] {
  return [reversedOperator(op), new ItemsIter(everything(source).reverse())];
}

function everything(source: Iter): Item[] {
  return source.lazy ? throwLazy("reduce") : collect(source);
}

function* partialChains(op: Code, source: Iter): Generator<Item> {
  let holds = true;
  for (let previous, next; (next = source.pull()) !== undefined; previous = next) {
    if (holds && previous !== undefined) holds = truthy(val(op(pass(op, previous), pass(op, next))));
    yield holds;
  }
}

function chainHolds(op: Code, source: Iter): boolean {
  for (const holds of partialChains(op, source)) if (!holds) return false;
  return true;
}

/** A list-associative operator sees through items, so that `[Z] @rows` zips the rows. */
function operand(op: Code, element: Item): Item {
  return element instanceof Thunk || op.info?.name === "infix:<,>" ? element : val(element);
}

function* partialLists(op: Code, source: Iter): Generator<Item> {
  const operands: Item[] = [];
  for (let next; (next = source.pull()) !== undefined;) {
    operands.push(operand(op, next));
    yield op(...operands);
  }
}

/** The most operands that are passed in one call; the stack would not hold many more. */
const MOST_OPERANDS = 20_000;

function applyToAll(op: Code, source: Iter): Item {
  const operands = everything(source).map((element) => operand(op, element));
  if (operands.length > MOST_OPERANDS && op.info?.name === "infix:<,>") return list(operands);
  let total = op(...operands.slice(0, MOST_OPERANDS));
  for (let at = MOST_OPERANDS; at < operands.length; at += MOST_OPERANDS) {
    total = op(val(total), ...operands.slice(at, at + MOST_OPERANDS));
  }
  return total;
}

/** A list-associative operator gets all its operands at once, unless it is a block of two. */
function takesAll(op: Code, associativity: string): boolean {
  return associativity === "list" && (op.info?.kind === "Sub" || countOf(op) !== 2);
}

export function reduceOver(op: Code, associativity: string, source: Iter): Item {
  if (associativity === "chain") return chainHolds(op, source);
  if (takesAll(op, associativity)) return applyToAll(op, source);
  return associativity === "right" ? foldLeft(...mirrored(op, source)) : foldLeft(op, source);
}

function produceOver(op: Code, associativity: string, source: Iter): Seq {
  if (associativity === "right") [op, source] = mirrored(op, source);
  const partials =
    associativity === "chain" ? partialChains : takesAll(op, associativity) ? partialLists : partialFolds;
  return new Seq(new SlippingIter(seqOver(partials(op, source), source.lazy).consume()));
}

/** `[op] args` and `[\op] args` @helper */
export function reduceWith(op: Code, associativity: string, triangular: boolean, args: Item[]): Item {
  // `[+]` is `sum` and `[~]` is `join`, which see into a single item. `sum` also adds up a Blob.
  const name = triangular || args.length > 1 ? undefined : op.info?.name;
  const operands = name === "infix:<+>" || name === "infix:<~>" ? args.map(val) : args;
  const source = (name === "infix:<+>" ? iterateElements : iterateArguments)(operands);
  return (triangular ? produceOver : reduceOver)(op, associativity, source);
}

function reducer(op: Value): [Code, string] {
  if (typeof op !== "function") return throwError("X::AdHoc", "A reduction needs a Callable to combine with");
  return [op, associativityOf(op)];
}

/** @method Any.reduce */
export function reduce(self: Value, op: Value): Item {
  if (self instanceof Type) return Nil;
  return reduceOver(...reducer(op), iterate(self));
}

/** @sub reduce @raw */
export function reduceSub(op: Item, ...args: Item[]): Item {
  return reduceOver(...reducer(val(op)), iterateArguments(args));
}

/** @method Any.produce */
export function produce(self: Value, op: Value): Value {
  return self instanceof Type ? Nil : produceOver(...reducer(op), iterate(self));
}

/** @sub produce @raw */
export function produceSub(op: Item, ...args: Item[]): Seq {
  return produceOver(...reducer(val(op)), iterateArguments(args));
}

/** How an operator that is used as a value associates. */
export function associativityOf(op: Code): string {
  if (op.info?.associativity !== undefined) return op.info.associativity;
  const symbol = /^infix:.(.+).$/.exec(op.info?.name ?? "")?.[1] ?? "";
  if (/^(\*\*|=>)$/.test(symbol)) return "right";
  if (/^([=!<>]=|[<>≤≥≠]|===|=:=|eq|ne|lt|le|gt|ge|eqv|before|after)$/.test(symbol)) return "chain";
  return /^([,ZX|&^]|\^\^|xor)$/.test(symbol) ? "list" : "left";
}
