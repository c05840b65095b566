// The built-in traits as subs, for a program's own traits to call. Where they are written, the compiler applies them.
import { callable } from "../dispatch/arguments.ts";
import { throwError } from "../errors/throw.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { namedEntries } from "../values/capture.ts";
import { Nil } from "../values/core-types.ts";
import { Pair } from "../values/hash.ts";
import { Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Nameds, Value } from "../values/value.ts";
import { Attribute } from "./attribute.ts";
import { addHandles, attributeReader } from "./delegation.ts";
import { addAnyParent } from "./inherit.ts";
import { membersOf } from "./members.ts";
import { mixInto } from "./mixin.ts";
import { addRole } from "./role-composition.ts";

function unknownTrait(type: string, subtype: string, target: Value): never {
  const declaring =
    target instanceof Type ? target.kind : typeOf(target).name.replace(/\+.*/, "").toLowerCase();
  const message = `Can't use unknown trait '${type}' -> '${subtype}' in ${/^[aeiou]/.test(declaring) ? "an" : "a"} ${declaring} declaration.`;
  return throwError("X::Comp::Trait::Unknown", message, { type, subtype, declaring });
}

function applyToAttribute(attribute: Attribute, name: string, value: Value): void {
  if (name === "rw" || name === "readonly") attribute.rw = name === "rw";
  else if (name === "required") attribute.required = value;
  else if (name === "default")
    attribute.spec = Object.assign(Object.create(attribute.spec) as Attribute["spec"], { default: value });
  else if (name === "built")
    Object.assign(attribute, { built: truthy(value), bindsOnBuild: value instanceof Pair });
  else unknownTrait("is", name, attribute);
}

/** @sub trait_mod:<is> */
export function isTrait(this: Nameds, target: Value, ...types: Value[]): Value {
  if (types.length === 1 && target instanceof Type) addAnyParent(target, types[0]);
  else if (types.length > 0) unknownTrait("is", typeOf(types[0]).name, target);
  for (const [name, value] of namedEntries(this)) {
    if (target instanceof Attribute) applyToAttribute(target, name, value);
    else if (!(target instanceof Type)) unknownTrait("is", name, target);
    else if (name === "rw" || name === "hidden") membersOf(target)[name] = true;
    else if (name === "repr") membersOf(target).repr = str(value);
    else {
      const message = `'${target.name}' cannot inherit from '${name}' because it is unknown.`;
      throwError("X::Inheritance::UnknownParent", message, { child: target.name, parent: name });
    }
  }
  return Nil;
}

/** @sub trait_mod:<does> */
export function doesTrait(target: Value, role: Value): Value {
  if (target instanceof Type) addRole(target, role);
  else mixInto(target, role);
  return Nil;
}

/** @sub trait_mod:<handles> */
export function handlesTrait(target: Value, thunk: Value): Value {
  if (!(target instanceof Attribute)) unknownTrait("handles", "", target);
  addHandles(target.package, attributeReader(target), val(callable(thunk)()));
  return Nil;
}
