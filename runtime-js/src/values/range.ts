import { RangeType } from "./core-types.ts";
import { Obj, type Type } from "./object.ts";
import type { Value } from "./value.ts";

/** An endpoint written as `*` is stored as an infinite Num. */
export class Range extends Obj {
  readonly min: Value;
  readonly max: Value;
  readonly excludesMin: boolean;
  readonly excludesMax: boolean;

  constructor(min: Value, max: Value, excludesMin: boolean, excludesMax: boolean) {
    super();
    this.min = min;
    this.max = max;
    this.excludesMin = excludesMin;
    this.excludesMax = excludesMax;
  }

  get type(): Type {
    return RangeType;
  }

  override get iterable(): boolean {
    return true;
  }
}
