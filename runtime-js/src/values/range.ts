import { RangeType } from "./core-types.ts";
import type { Iter } from "./iterator.ts";
import { Obj, type Type } from "./object.ts";
import type { Int, Value } from "./value.ts";

/**
 * An endpoint written as `*` is stored as an infinite Num. It is abstract so that its behaviour ships only with
 * `makeRange`, and not with every program that iterates or prints something.
 */
export abstract class Range extends Obj {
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

  abstract get infinite(): boolean;

  abstract iterator(): Iter;

  /** How many elements it has, or Infinity. */
  abstract count(): Int;

  /** The element at an index that is not negative. */
  abstract at(index: number): Value | undefined;

  abstract contains(topic: Value): boolean;

  /** `.raku` */
  abstract format(): string;

  /** `.Str` */
  abstract text(): string;
}
