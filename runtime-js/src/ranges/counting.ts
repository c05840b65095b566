import { Iter } from "../values/iterator.ts";

/** Counts from `next` to `last`, by one in either direction. */
export class CountingIter extends Iter {
  next: number;
  readonly last: number;
  readonly step: 1 | -1;

  constructor(first: number, last: number, step: 1 | -1) {
    super();
    this.next = first;
    this.last = last;
    this.step = step;
  }

  pull(): number | undefined {
    const { next, step } = this;
    if (step > 0 ? next > this.last : next < this.last) return undefined;
    this.next = next + step;
    return next;
  }

  override get lazy(): boolean {
    return this.last === Infinity;
  }

  override get remaining(): number | undefined {
    return this.lazy ? undefined : Math.max(0, (this.last - this.next) * this.step + 1);
  }
}
