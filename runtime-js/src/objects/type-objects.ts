// How a type object shows itself, and what it gives, with a warning, where a value was needed.
import { warning } from "../control/warn.ts";
import { methodNotFound } from "../dispatch/missing.ts";
import { immutable } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import {
  Associative,
  Callable,
  IntType,
  Mu,
  Nil,
  Numeric,
  NumType,
  Positional,
  RatType,
} from "../values/core-types.ts";
import { Num, Rat } from "../values/number.ts";
import { methodsOf, type Type, unbox } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";

/** @method Type.gist */
export function typeGist(self: Type): string {
  // Nil and IterationEnd are used as values.
  if (self === Nil || self.name === "IterationEnd") return self.name;
  return `(${shortName(self)})`;
}

export function shortName(type: Type): string {
  return type.name.replace(/[\w'-]+::/g, "");
}

/** @method Type.raku */
export function typeRaku(self: Type): string {
  return self.name;
}

/** @method Type.Str */
export function typeStr(self: Type): string {
  if (self.name === "IterationEnd") return self.name;
  warning(
    self === Nil
      ? "Use of Nil in string context"
      : `Use of uninitialized value of type ${self.name} in string context.\n` +
          "Methods .^name, .raku, .gist, or .say can be used to stringify it to something meaningful.",
  );
  return "";
}

/** @method Type.Numeric @method Type.Real */
export function typeNumeric(self: Type): Value {
  if (self === Mu) throwError("X::Multi::NoMatch", "Cannot resolve caller Numeric(Mu:U); Mu is not a number");
  warning(`Use of ${self === Nil ? "Nil" : `uninitialized value of type ${self.name}`} in numeric context`);
  // The rarer kinds of number, and a program's own, make their zero.
  const make = Numeric.accepts(self) ? methodsOf(self).$new : undefined;
  if (make && self.kind === "class") return unbox(val(make(self)));
  if (self === NumType) return new Num(0);
  return self === RatType ? new Rat(0, 1) : 0;
}

/** @method Type.Int */
export function typeInt(self: Type): Value {
  if (self === IntType) return self;
  typeNumeric(self);
  return 0;
}

/** @method Type.Num */
export function typeNum(self: Type): Value {
  typeNumeric(self);
  return new Num(0);
}

/** @method Type.Rat */
export function typeRat(self: Type): Value {
  typeNumeric(self);
  return new Rat(0, 1);
}

/** @method Type.Bool */
export function typeBool(_self: Type): boolean {
  return false;
}

/** @method Type.of */
export function typeOfElements(self: Type): Value {
  const isContainerRole = [Positional, Associative, Callable].some((role) => self.ancestors.has(role));
  return isContainerRole ? (self.arguments?.[0] ?? Mu) : self === Nil ? Nil : methodNotFound("of", self);
}

/** @method Type.ACCEPTS */
export function typeAccepts(self: Type, topic: Value): boolean {
  return self.accepts(topic);
}

/** @method Type.STORE */
export function typeStore(self: Type, ..._values: Value[]): never {
  return immutable(self);
}
