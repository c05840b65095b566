// Where a method call goes when neither the invocant's class nor the core library has the method.
import { closest } from "../errors/suggest.ts";
import { throwError } from "../errors/throw.ts";
import { applyCode, raw } from "../values/code.ts";
import { Nil } from "../values/core-types.ts";
import { autothread, isJunction } from "../values/junction.ts";
import { methodsOf, ownMethod, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";

/** A row of the whole method table. */
export interface CoreMethodEntry {
  call: Code;
  can: (self: Value) => boolean;
  /** Each owner's name, with the least and the most positionals that its method takes. */
  owners: [string, number, number][];
}

export function missing(name: string, named: Nameds, self: Value, args: Item[], core?: Code): Item {
  const type = typeOf(self);
  // A method that was added to an ever-present type is on no prototype.
  for (const owner of type.mro) {
    const method = owner.methods.get(name);
    if (method?.needsInstance && self instanceof Type) return needsInstance(name, self);
    if (method && (owner === type || method.info?.kind !== "Submethod")) {
      return applyCode(method, named, [self, ...args]);
    }
  }
  if (isJunction(self)) {
    return self.thread((state) =>
      val(applyCode(ownMethod(state, name) ?? core ?? noMethod(name), named, [state, ...args])),
    );
  }
  const fallback = methodsOf(self).$FALLBACK ?? methodsOf(type).$FALLBACK;
  if (fallback) return applyCode(fallback, named, [self, name, ...args]);
  return self === Nil ? Nil : methodNotFound(name, self);
}

/** Stands in for a method that the core library does not have. @helper */
export function noMethod(name: string): Code {
  return raw(function (this: Nameds, self: Item, ...args: Item[]) {
    return missing(name, this, val(self), args);
  });
}

export function methodNotFound(name: string, self: Value): never {
  const { name: typename, mro } = typeOf(self);
  const suggestion = closest(
    name,
    mro.flatMap((owner) => [...owner.methods.keys()]),
  );
  const hint = suggestion ? `. Did you mean '${suggestion}'?` : "";
  return throwError(
    "X::Method::NotFound",
    `No such method '${name}' for invocant of type '${typename}'${hint}`,
    {
      method: name,
      typename,
      invocant: self,
      private: false,
    },
  );
}

/** @helper */
export function needsInstance(routine: string, type: Type): never {
  return throwError(
    "X::Parameter::InvalidConcreteness",
    `Invocant of method '${routine}' must be an object instance of type '${type.name}', ` +
      `not a type object of type '${type.name}'.  Did you forget a '.new'?`,
    { routine, expected: type.name, got: type.name, "should-be-concrete": true, "param-is-invocant": true },
  );
}

/** @helper */
export function wrongArity(got: number, min: number, max: number): never {
  const plural = min === 1 ? "argument" : "arguments";
  let expected = `${min} ${max === min + 1 ? "or" : "to"} ${max} arguments but got`;
  if (min === max) expected = `${min} ${plural} but got`;
  if (max === Infinity) expected = `at least ${min} ${plural} but got only`;
  return throwError(
    "X::AdHoc",
    `Too ${got < min ? "few" : "many"} positionals passed; expected ${expected} ${got}`,
  );
}

export function hasJunction(args: Item[]): boolean {
  for (let index = 0; index < args.length; index++) if (isJunction(args[index])) return true;
  return false;
}

export function threadCall(callee: Code, named: Nameds, args: Item[]): Value {
  return autothread(args, (threaded) => val(Reflect.apply(callee, named, threaded)));
}
