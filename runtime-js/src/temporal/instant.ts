// Points and spans of atomic time, in seconds. Each is a Rat with a type of its own.
import { compareNumbers } from "../compare/numeric.ts";
import { throwError } from "../errors/throw.ts";
import { toDouble } from "../protocols/numeric.ts";
import { add, divide, multiply, negate, power, subtract } from "../numbers/arithmetic.ts";
import { ratOf } from "../numbers/convert.ts";
import { modulo } from "../numbers/division.ts";
import { ratRaku, realStr } from "../numbers/format.ts";
import type { ArithmeticSymbol, OperatorHooks } from "../numbers/hooks.ts";
import { toReal } from "../numbers/operands.ts";
import { exactRat } from "../numbers/rat.ts";
import { round } from "../numbers/rounding.ts";
import { truthy } from "../protocols/coerce.ts";
import { coreClass } from "../values/core-class.ts";
import { Cool, Real } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { Num, type Rat } from "../values/number.ts";
import { Boxed, type Type } from "../values/object.ts";
import { isReal } from "../values/owners.ts";
import type { Int, Value } from "../values/value.ts";
import { leapSecondEnds } from "./calendar.ts";

/** A Num is kept to the nanosecond. */
export function secondsOf(value: Value): Rat {
  const real = toReal(value);
  if (!(real instanceof Num) || !Number.isFinite(real.value)) return ratOf(real, undefined);
  return exactRat(round(multiply(real, 1e9)) as Int, 1e9);
}

/** Atomic time was this far ahead before the first leap second. */
const INITIAL_OFFSET = 10;

export class Instant extends Boxed implements OperatorHooks {
  constructor(tai: Value) {
    super(secondsOf(tai));
  }

  get type(): Type {
    return InstantType;
  }

  takeOperator(symbol: ArithmeticSymbol, left: Value, right: Value): Value | undefined {
    if (!isReal(left) || !isReal(right)) return undefined;
    const both = left instanceof Instant && right instanceof Instant;
    if (symbol === "+" && both) {
      throwError(
        "X::AdHoc",
        "Adding two Instant values has no meaning. Did you mean to subtract? Perhaps you need to convert to .Numeric first?",
      );
    }
    if (symbol === "+") return new Instant(add(secondsOf(left), secondsOf(right)));
    if (symbol !== "-" || !(left instanceof Instant)) return inexactly(symbol, left, right);
    return new (both ? Duration : Instant)(subtract(left.value, secondsOf(right)));
  }

  /** The POSIX time, and whether this is within a leap second, which shares that time with the next second. */
  toPosix(): [Value, boolean] {
    let offset = INITIAL_OFFSET;
    for (const end of leapSecondEnds()) {
      if (compareNumbers(this.value, end + offset) < 0) break;
      if (compareNumbers(this.value, end + offset + 1) < 0) return [subtract(this.value, offset), true];
      offset++;
    }
    return [subtract(this.value, offset), false];
  }
}

export function instantFromPosix(posix: Value, preferLeapSecond = false): Instant {
  const passed = leapSecondEnds().filter((end) => compareNumbers(posix, end + +preferLeapSecond) >= 0);
  return new Instant(add(secondsOf(posix), INITIAL_OFFSET + passed.length));
}

export class Duration extends Boxed implements OperatorHooks {
  constructor(seconds: Value) {
    super(secondsOf(seconds));
  }

  get type(): Type {
    return DurationType;
  }

  takeOperator(symbol: ArithmeticSymbol, left: Value, right: Value): Value | undefined {
    if (!isReal(left) || !isReal(right) || right instanceof Instant) return undefined;
    if (symbol === "+") return new Duration(add(secondsOf(left), secondsOf(right)));
    if (left !== this || (symbol !== "-" && symbol !== "%")) return inexactly(symbol, left, right);
    return new Duration((symbol === "-" ? subtract : modulo)(this.value, secondsOf(right)));
  }

  negated(): Value {
    return new Duration(negate(this.value));
  }
}

/** Any other arithmetic is that of a Real in general, which goes through Num. */
function inexactly(symbol: ArithmeticSymbol, left: Value, right: Value): Value {
  const operator = { "+": add, "-": subtract, "*": multiply, "/": divide, "%": modulo, "**": power }[symbol];
  return operator(new Num(toDouble(left)), new Num(toDouble(right)));
}

/** @type Instant */
export const InstantType: Type = /* @__PURE__ */ coreClass("Instant", Instant, {
  parent: Cool,
  roles: [Real],
  typeMethods: {
    new: (self) => throwError("X::Cannot::New", "Cannot make a Instant object using .new", { class: self }),
    "from-posix": (_self, posix: Value, prefer: Value = false) => instantFromPosix(posix, truthy(prefer)),
    Instant: (self) => self,
  },
  methods: {
    tai: (self) => self.value,
    "to-posix": (self) => new RakuList(self.toPosix()),
    Str: (self) => `Instant:${realStr(self.value)}`,
    raku(self) {
      const [posix, isLeapSecond] = self.toPosix();
      return `Instant.from-posix(${ratRaku(posix)}${isLeapSecond ? ",True" : ""})`;
    },
  },
});

/** @type Duration */
export const DurationType: Type = /* @__PURE__ */ coreClass("Duration", Duration, {
  parent: Cool,
  roles: [Real],
  typeMethods: { new: (_self, seconds: Value = 0) => new Duration(seconds) },
  methods: {
    tai: (self) => self.value,
    raku: (self) => `Duration.new(${ratRaku(self.value)})`,
  },
});

function instantAt(milliseconds: number): Instant {
  return instantFromPosix(exactRat(Math.round(milliseconds * 1000), 1e6));
}

/** @term now */
export function now(): Instant {
  const [fine, wall] = [performance.timeOrigin + performance.now(), Date.now()];
  // The finer clock can drift from the wall clock, which `time` reads.
  return instantAt(Math.min(Math.max(fine, wall), wall + 0.999));
}

/** @term time */
export function time(): number {
  return Math.floor(Date.now() / 1000);
}

/** @dynamic $*INIT-INSTANT */
export function initInstant(): Instant {
  return instantAt(performance.timeOrigin);
}
