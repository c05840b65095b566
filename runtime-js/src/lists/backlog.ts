// A JS engine shifts a short array in constant time, but copies a long one. So a long Array that is used as a
// queue keeps only its front in `items`, and the rest waits here until something needs it.
import { Iter } from "../values/iterator.ts";
import type { RakuArray, RakuList } from "../values/list.ts";
import type { Item } from "../values/value.ts";

const FRONT = 1024;
const LONG = 8 * FRONT;

export class Backlog extends Iter {
  slots: Item[];
  next = 0;

  constructor(slots: Item[]) {
    super();
    this.slots = slots;
  }

  pull(): Item | undefined {
    return this.slots[this.next++];
  }

  /** It hands slots over as they are, holes and containers too. */
  override feed(list: RakuList, count: number): void {
    const { slots } = this;
    const end = Math.min(slots.length, this.next + Math.max(count - list.items.length, FRONT));
    while (this.next < end) list.items.push(slots[this.next++]);
    if (end === slots.length) list.pending = undefined;
    else if (end > slots.length / 2) [this.slots, this.next] = [slots.slice(end), 0];
  }

  override get remaining(): number {
    return this.slots.length - this.next;
  }
}

/** Readies an array for being shifted. */
export function shortenFront(array: RakuArray): void {
  if (array.items.length < LONG || array.pending !== undefined) return;
  array.pending = new Backlog(array.items);
  array.items = [];
}
