import { type RakuList } from "./list.ts";
import { type Value } from "./value.ts";
import { val } from "./scalar.ts";
import { IteratorType } from "./core-types.ts";
import { Obj, type Type } from "./object.ts";
import type { Int, Item } from "./value.ts";

/** A core iterator. `pull` is `pull-one`, with `undefined` for IterationEnd. */
export abstract class Iter extends Obj {
  /** An element that is an item comes in a Scalar when it is iterable. Keeps giving `undefined` once ended. */
  abstract pull(): Item | undefined;

  /** Adds to the list that it is the source of, until that has `count` elements. */
  feed(list: RakuList, count: number): void {
    while (list.pending === this && list.items.length < count) {
      const next = this.pull();
      if (next === undefined) list.pending = undefined;
      else list.items.push(list.admit(next));
    }
  }

  /** Runs it to its end, for the effects alone. */
  discard(): void {
    while (this.pull() !== undefined);
  }

  /** Passes over one element, and tells whether there was one. */
  skip(): boolean {
    return this.pull() !== undefined;
  }

  /** Pulls everything that is left, into a new JS array. */
  drain(): Item[] {
    const items: Item[] = [];
    for (let next; (next = this.pull()) !== undefined;) items.push(next);
    return items;
  }

  /** The same, with each value taken out of its container before the next is produced. */
  drainValues(): Value[] {
    const values: Value[] = [];
    for (let next; (next = this.pull()) !== undefined;) values.push(val(next));
    return values;
  }

  /** `.is-lazy` */
  get lazy(): boolean {
    return false;
  }

  /**
   * Asks, before the first pull, for elements' own containers, so that the consumer can assign to them.
   * An iterator that passes its source's elements on forwards the request.
   */
  alias(): void {}

  /** How many elements are left, when that is known without producing them. */
  get remaining(): Int | undefined {
    return undefined;
  }

  // Only an iterator that can predict has these two methods.
  get "$count-only"(): (() => Item) | undefined {
    const count = this.remaining;
    return count === undefined ? count : () => count;
  }

  get "$bool-only"(): (() => Item) | undefined {
    const count = this.remaining;
    return count === undefined ? count : () => count > 0;
  }

  get type(): Type {
    return IteratorType;
  }
}

/** An iterator whose `pull` is a closure. Given the iterator that it reads from, it is as lazy as that. */
export class StepIter extends Iter {
  step: (() => Item | undefined) | undefined;
  readonly source: Iter | boolean;

  constructor(step: () => Item | undefined, source: Iter | boolean = false) {
    super();
    this.step = step;
    this.source = source;
  }

  pull(): Item | undefined {
    const next = this.step?.();
    if (next === undefined) this.step = undefined;
    return next;
  }

  override get lazy(): boolean {
    return typeof this.source === "boolean" ? this.source : this.source.lazy;
  }

  override alias(): void {
    if (typeof this.source !== "boolean") this.source.alias();
  }
}

/** Iterates over a JS array that has no holes. */
export class ItemsIter extends Iter {
  items: readonly Item[];
  index = 0;

  constructor(items: readonly Item[]) {
    super();
    this.items = items;
  }

  pull(): Item | undefined {
    return this.index < this.items.length ? this.items[this.index++] : undefined;
  }

  override drain(): Item[] {
    const rest = this.items.slice(this.index);
    this.index = this.items.length;
    return rest;
  }

  override drainValues(): Value[] {
    const rest = this.drain();
    for (let at = 0; at < rest.length; at++) if (typeof rest[at] === "object") rest[at] = val(rest[at]);
    return rest as Value[];
  }

  override get remaining(): number {
    return this.items.length - this.index;
  }
}
