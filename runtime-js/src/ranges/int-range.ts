import type { Iter } from "../values/iterator.ts";
import type { Int, Value } from "../values/value.ts";
import { CountingIter } from "./counting.ts";
import { OrderedRange } from "./ordered-range.ts";

/** The common range: from a small integer to another, or to infinity. */
export class IntRange extends OrderedRange {
  get first(): number {
    return (this.min as number) + (this.excludesMin ? 1 : 0);
  }

  get last(): number {
    return typeof this.max === "number" ? this.max - (this.excludesMax ? 1 : 0) : Infinity;
  }

  override iterator(): Iter {
    return new CountingIter(this.first, this.last, 1);
  }

  override count(): Int {
    const count = Math.max(0, this.last - this.first + 1);
    return count > Number.MAX_SAFE_INTEGER ? super.count() : count;
  }

  override at(index: number): Value | undefined {
    const element = this.first + index;
    return element <= this.last ? element : undefined;
  }

  override contains(topic: Value): boolean {
    return typeof topic === "number" ? topic >= this.first && topic <= this.last : super.contains(topic);
  }
}
