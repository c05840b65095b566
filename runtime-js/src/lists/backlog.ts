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
    if (end - this.next > LONG) list.items = list.items.concat(slots.slice(this.next, end));
    else for (let at = this.next; at < end; at++) list.items.push(slots[at]);
    this.next = end;
    if (end === slots.length) list.pending = undefined;
    else if (end > slots.length / 2) [this.slots, this.next] = [slots.slice(end), 0];
  }

  override get remaining(): number {
    return this.slots.length - this.next;
  }
}

/** Readies an array for a change at its front. */
export function shortenFront(array: RakuArray): void {
  if (array.items.length < LONG || !(array.pending === undefined || array.pending instanceof Backlog)) return;
  const { items, pending } = array;
  array.pending = new Backlog(pending ? items.concat(pending.slots.slice(pending.next)) : items);
  array.items = [];
}
