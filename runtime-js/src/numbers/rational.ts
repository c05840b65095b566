// A class that does Rational holds a Rat, so that all of Rat's methods serve it.
import { expectedButGot } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { buildAll } from "../objects/construct.ts";
import { adopt } from "../objects/representation.ts";
import { toInt } from "../protocols/numeric.ts";
import { IntType, Rational } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import type { Rat } from "../values/number.ts";
import { Boxed, Type, unbox } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Nameds, Value } from "../values/value.ts";
import { exactRat } from "./rat.ts";

class Fraction extends Boxed {
  get type(): Type {
    return Rational;
  }
}

/** The type of the numerator (0) or the denominator (1), as in `does Rational[UInt, UInt]`. */
function partType(self: Value, index: 0 | 1): Type {
  const given = [...typeOf(self).ancestors].find(({ base }) => base === Rational)?.arguments;
  return (given?.[index] ?? given?.[0] ?? IntType) as Type;
}

/** @method Rat:_.new @unthreaded */
export function newRat(self: Value, numerator: Value = 0, denominator: Value = 1): Rat {
  for (const [index, got] of [numerator, denominator].entries()) {
    const expected = partType(self, index as 0 | 1);
    if (expected.accepts(got) && !(got instanceof Type)) continue;
    const message = `Type check failed in binding to parameter '${index ? "de" : "nu"}'; ${expectedButGot(expected, got)}`;
    throwError("X::TypeCheck::Binding::Parameter", message, { expected, got });
  }
  return exactRat(toInt(numerator), toInt(denominator));
}

/** @method Rational:_.new */
export function newRational(this: Nameds, self: Value, numerator?: Value, denominator?: Value): Value {
  return buildAll(adopt(new Fraction(newRat(self, numerator, denominator)), typeOf(self)), this);
}

function part(self: Value, index: 0 | 1): Value {
  const rat = unbox(self) as Rat;
  const value = index === 0 ? rat.numerator : rat.denominator;
  const type = self instanceof Fraction ? partType(self, index) : IntType;
  return type.accepts(value) ? value : dot.new(type, value);
}

/** @method Rat.numerator */
export function numerator(self: Value): Value {
  return part(self, 0);
}

/** @method Rat.denominator */
export function denominator(self: Value): Value {
  return part(self, 1);
}

/** @method Rat.nude */
export function nude(self: Value): RakuList {
  return new RakuList([part(self, 0), part(self, 1)]);
}

/** @method Rat.norm */
export function norm(self: Value): Value {
  return self;
}
