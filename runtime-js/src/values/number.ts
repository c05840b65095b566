import { NumType, RatType } from "./core-types.ts";
import { Obj, type Type } from "./object.ts";
import type { Int } from "./value.ts";

/** A double. It is boxed because a bare `number` is an Int. @helper */
export class Num extends Obj {
  readonly value: number;

  constructor(value: number) {
    super();
    this.value = value;
  }

  get type(): Type {
    return NumType;
  }

  override get iterable(): boolean {
    return false;
  }
}

/** In lowest terms, with the sign on the numerator. FatRat extends it. @helper */
export class Rat extends Obj {
  readonly numerator: Int;
  readonly denominator: Int;

  constructor(numerator: Int, denominator: Int) {
    super();
    this.numerator = numerator;
    this.denominator = denominator;
  }

  get type(): Type {
    return RatType;
  }

  /** Whether its denominator can grow without limit. */
  get fat(): boolean {
    return false;
  }
}

/** The one form of an integer. */
export function normalizeInt(value: bigint): Int {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}
