import { IteratorType } from "./core-types.ts";
import { Obj, type Type } from "./object.ts";
import type { Item } from "./value.ts";

/** A core iterator. `pull` is `pull-one`, with `undefined` for IterationEnd. */
export abstract class Iter extends Obj {
  /** An element that is an item comes in a Scalar when it is iterable. Keeps giving `undefined` once ended. */
  abstract pull(): Item | undefined;

  /** `.is-lazy` */
  get lazy(): boolean {
    return false;
  }

  /**
   * Asks, before the first pull, for elements' own containers, so that the consumer can assign to them.
   * An iterator that passes its source's elements on forwards the request.
   */
  alias(): void {}

  get type(): Type {
    return IteratorType;
  }
}

/** Iterates over a JS array that has no holes. */
export class ItemsIter extends Iter {
  readonly items: readonly Item[];
  index = 0;

  constructor(items: readonly Item[]) {
    super();
    this.items = items;
  }

  pull(): Item | undefined {
    return this.index < this.items.length ? this.items[this.index++] : undefined;
  }
}
