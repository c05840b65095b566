import { Nil } from "../values/core-types.ts";
import type { Value } from "../values/value.ts";

/** The state of one `ff` or `fff`. @helper */
export class FlipFlop {
  readonly waits: boolean;
  readonly excludesFirst: boolean;
  readonly excludesLast: boolean;
  /** How many times it has been evaluated since it came on; -1 while it is off. */
  count = -1;

  constructor(waits: boolean, excludesFirst: boolean, excludesLast: boolean) {
    this.waits = waits;
    this.excludesFirst = excludesFirst;
    this.excludesLast = excludesLast;
  }

  isOn(): boolean {
    return this.count >= 0;
  }

  start(): boolean {
    this.count = 0;
    return true;
  }

  mayStop(): boolean {
    return !this.waits || this.count > 0;
  }

  step(stops: boolean): Value {
    const count = ++this.count;
    if (stops) this.count = -1;
    return (count === 1 && this.excludesFirst) || (stops && this.excludesLast) ? this.off() : count;
  }

  off(): Value {
    return Nil;
  }
}
