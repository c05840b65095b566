import { loopControl } from "../control/loop-control.ts";
import { throwError } from "../errors/throw.ts";
import { gist } from "../protocols/coerce.ts";
import { applyCode, code, countOf, raw } from "../values/code.ts";
import { RakuMap } from "../values/hash.ts";
import { Iter } from "../values/iterator.ts";
import { Seq } from "../values/list.ts";
import { methodsOf } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { flat } from "./flatten.ts";
import { iterate, iterateArguments, listIterator, pullSome, slipIn } from "./iterate.ts";

/** Whether a block may assign to what it is given, and so needs elements' own containers. */
export function writesArguments(block: Code): boolean {
  return block.raw === true && block.readsOnly !== true;
}

/** Runs a block as a loop's body over its source, one element at a time. */
export abstract class BlockIter extends Iter {
  readonly source: Iter;
  readonly block: Code;
  /** How many elements the block takes at once. */
  readonly width: number;
  /** What is left of a result that had several elements. */
  slipping: Iter | undefined = undefined;
  started = false;
  ended = false;

  constructor(source: Iter, block: Code) {
    super();
    this.source = source;
    this.block = block;
    const count = countOf(block);
    this.width = count > 1 && count < Infinity ? count : 1;
    if (writesArguments(block)) source.alias();
  }

  /** One turn of the loop. It gives `undefined` if `next` or `last` cut the turn short. */
  turn(element: Item, group?: Item[]): Item | undefined {
    const { block } = this;
    this.started = true;
    for (;;) {
      let result: Item | undefined;
      try {
        if (group !== undefined) result = applyCode(block, undefined, group);
        else result = block(typeof element !== "object" || block.raw === true ? element : val(element));
      } catch (thrown) {
        const verb = loopControl(thrown);
        if (verb === "last") return this.end();
        if (verb === "redo") continue;
      }
      // A block sets its phasers as it runs.
      block.phasers?.next?.();
      return result;
    }
  }

  /** The elements of this turn, for a block that takes several. */
  group(first: Item): Item[] | undefined {
    return this.width > 1 ? [first, ...pullSome(this.source, this.width - 1)] : undefined;
  }

  end(): undefined {
    const isDue = this.started && !this.ended;
    this.ended = true;
    if (isDue) this.block.phasers?.last?.();
  }

  override get lazy(): boolean {
    return this.source.lazy;
  }
}

class MapIter extends BlockIter {
  pull(): Item | undefined {
    const { source } = this;
    for (;;) {
      if (this.slipping !== undefined) {
        const slipped = this.slipping.pull();
        if (slipped !== undefined) return slipped;
        this.slipping = undefined;
      }
      const element = this.ended ? undefined : source.pull();
      if (element === undefined) return this.end();
      const result = this.turn(element, this.group(element));
      if (result === undefined) continue;
      const slip = slipIn(result);
      if (slip === undefined) return result;
      this.slipping = listIterator(slip);
    }
  }
}

/** A function for anything that can be called. */
function callable(value: Value): Code | undefined {
  if (typeof value === "function") return value;
  const callMe = methodsOf(value)["$CALL-ME"];
  return callMe && ((argument) => callMe(value, argument));
}

function cannotMap(source: Value, using: Value): never {
  const what = typeOf(source).name;
  const isHash = using instanceof RakuMap;
  const shown = isHash ? "a Hash" : `'${gist(using)}'`;
  const suggestion = isHash
    ? "Did you mean to add a stub ({ ... }) or did you mean to .classify?"
    : "Did a * (Whatever) get absorbed by a list?";
  return throwError("X::Cannot::Map", `Cannot map a ${what} using ${shown}\n${suggestion}`, {
    what,
    using: shown,
    suggestion,
  });
}

/** @method Any.map */
export function map(self: Value, block: Value): Seq {
  const mapper = callable(block) ?? cannotMap(self, block);
  return new Seq(new MapIter(iterate(self), mapper));
}

/** @sub map @raw @rw */
export function mapSub(block: Item, ...args: Item[]): Seq {
  return map(new Seq(iterateArguments(args)), val(block));
}

/** @method Any.flatmap */
export function flatmap(self: Value, block: Value): Seq {
  return flat(map(self, block));
}

/** `**` in an expression makes a block that applies the expression to each of its arguments. @helper */
export function hyperWhatever(block: Code): Code {
  const mapped = raw((...args: Item[]) => map(new Seq(iterateArguments(args)), block));
  return code(mapped, { kind: "WhateverCode", arity: 0, count: Infinity });
}
