import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { flatValues } from "../lists/flatten.ts";
import { str } from "../protocols/coerce.ts";
import { code } from "../values/code.ts";
import { installMethods } from "../values/core-class.ts";
import { IntType } from "../values/core-types.ts";
import { Pair, type RakuMap } from "../values/hash.ts";
import { Type, unbox } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import { Attribute } from "./attribute.ts";
import { buildSteps } from "./construct.ts";
import { addAccessors, addAttribute, compose } from "./declare.ts";
import { type EnumType, EnumValue } from "./enum.ts";
import { enums } from "./enum-methods.ts";
import { addRole } from "./role-composition.ts";
import { adopt } from "./representation.ts";
import { shortName } from "./type-objects.ts";

/** Defines an enum from keys and pairs. A key alone takes the successor of the value before it. @helper */
export function defineEnum(type: EnumType, source: Item, declared?: Type): EnumType {
  const keys: string[] = [];
  const values: Value[] = [];
  for (const element of flatValues([source])) {
    const isPair = element instanceof Pair;
    keys.push(str(isPair ? element.key : element));
    const value = isPair ? val(element.value) : values.length === 0 ? 0 : dot.succ(values.at(-1)!);
    values.push(value instanceof EnumValue || declared === IntType ? unbox(value) : value);
  }
  const base = declared ?? (values.length === 0 ? IntType : typeOf(values[0]));
  for (const value of values) {
    if (base.accepts(value)) continue;
    const message = `Type error in enum. Got '${typeOf(value).name}' Expected: '${base.name}'`;
    throwError("X::TypeCheck", message, { got: value, expected: base, operation: "enum" });
  }
  type.define(keys, values, base);
  // The members of an enum of objects have those objects' methods and attributes.
  if (base.members?.declared) {
    installMethods(type, undefined);
    for (const member of type.values) adopt(Object.assign(member, member.value), type);
  }
  return type;
}

/** `enum E does Role`. @helper */
export function addEnumRoles(type: EnumType, roles: Type[]): void {
  for (const role of roles) addRole(type, role);
  compose(type);
  for (const member of type.values) {
    adopt(member, type);
    for (const step of buildSteps(type)) step(member, {});
  }
}

/** The value of an enum's declaration. @helper */
export function enumMap(type: EnumType): RakuMap {
  return enums(type);
}

/** An enum as a role: an attribute that holds a member, and a method for each key that tests it. @helper */
export function enumRole(enumeration: EnumType): Type {
  const role = new Type(enumeration.name, "role");
  const name = `$!${shortName(enumeration)}`;
  const held = addAttribute(role, new Attribute(name, `${role.name}.${name}`, { isPublic: true, rw: true }));
  addAccessors(role);
  for (const member of enumeration.values) {
    const test = (self: Value): boolean => val(held.field(self)) === member;
    role.methods.set(member.key, code(test, { kind: "Method", name: member.key, arity: 1, count: 1 }));
  }
  return role;
}
