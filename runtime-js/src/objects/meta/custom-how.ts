// Declaring a package whose meta-class a module supplies.

import { ownMethod, type Type } from "../../values/object.ts";
import { val } from "../../values/scalar.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Code, Value } from "../../values/value.ts";
import { howOf, newType } from "./how.ts";

/** @helper */
export function declareWithMetaclass(metaclass: Value, name: string): Type {
  const make = ownMethod(metaclass, "new_type") ?? (newType as Code);
  return typeOf(val(make.call({ $name: name }, metaclass)));
}

/** One step of the declaration: the meta-class's method of that name, or else `core`. Gives the last argument. @helper */
export function askMetaclass(type: Type, step: string, core: Code, ...args: Value[]): Value {
  const how = howOf(type);
  (ownMethod(how, step) ?? core)(how, type, ...args);
  return args[args.length - 1];
}
