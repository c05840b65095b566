import { throwError } from "../errors/throw.ts";
import { options } from "../values/capture.ts";
import { code } from "../values/code.ts";
import { RakuMap } from "../values/hash.ts";
import { RakuList, Slip } from "../values/list.ts";
import { type Obj, Type } from "../values/object.ts";
import { Scalar, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Named, Nameds, Value } from "../values/value.ts";
import { buildSteps } from "./construct.ts";
import { compose, declareClass } from "./declare.ts";
import { EnumValue } from "./enum.ts";
import { addAnyParent, boxed } from "./inherit.ts";
import { membersOf } from "./members.ts";
import { adopt, copyOf } from "./representation.ts";
import { addRole } from "./role-composition.ts";
import { derivedType } from "./type-forms.ts";

/** The child of `base` that does `roles`. */
function mixinType(base: Type, roles: Type[]): Type {
  const make = () => {
    const type = declareClass(`${base.name}+{${roles.map(({ name }) => name).join(",")}}`);
    addAnyParent(type, base);
    for (const role of roles) addRole(type, role);
    membersOf(type).isMixin = true;
    return compose(type);
  };
  return roles.some((role) => role instanceof ValueRole) ? make() : derivedType(base, ["+", ...roles], make);
}

/** Mixes roles into an object in place. A type object, number or string cannot change, so use the result. */
export function mixin(value: Value, roles: Type[], initial?: Value): Value {
  const type = mixinType(typeOf(value), roles);
  if (value instanceof Type) return type;
  const named: Named = {};
  const settable = membersOf(type).attributes.filter(({ isPublic }) => isPublic);
  if (initial !== undefined && settable.length !== 1) {
    throwError(
      "X::Role::Initialization",
      "Can only supply an initialization value for a role if it has a single public attribute, " +
        `but this is not the case for '${roles[0].name}'`,
      { role: roles[0] },
    );
  }
  if (initial !== undefined) named[`$${settable[0].shortName}`] = initial;
  const object = adopt(boxed(value), type);
  for (const step of buildSteps(type)) step(object, named);
  return object;
}

let valueRoles = 0;

/** What `but 42` mixes in: a method that is named after the value's type and gives the value. */
class ValueRole extends Type {
  constructor(value: Value, target: Value) {
    const isEnum = value instanceof EnumValue;
    super(isEnum ? value.type.name : typeof value === "boolean" ? "Bool" : `<anon|${++valueRoles}>`, "role");
    const define = (name: string, result: Value) =>
      this.methods.set(
        name,
        code(() => result, { kind: "Method", name, arity: 1, count: 1 }),
      );
    define(typeOf(value).name.replace(/.*::/, ""), value);
    // A Bool shows its truth, which this role decides.
    if (typeof value === "boolean" && typeof target === "boolean") {
      for (const name of ["Str", "gist"]) define(name, value ? "True" : "False");
    }
    if (isEnum) {
      for (const member of value.enumeration.values) define(member.key, member === value);
      this.ancestors.add(value.enumeration);
    }
  }
}

function rolesIn(operand: Value, target: Value): Type[] {
  // The compiler makes a Slip of a list that is written out. Any other list is a value, unless it holds only types.
  const elements = operand instanceof RakuList && !operand.pending?.lazy ? operand.reify().map(val) : [];
  const areRoles = elements.length > 0 && elements.every((each) => each instanceof Type);
  const operands = areRoles || operand instanceof Slip ? elements : [operand];
  return operands.map((each) => {
    if (!(each instanceof Type)) return new ValueRole(each, target);
    if (each.kind === "role" || each.specialize) return each;
    const message = `Cannot mix in non-composable type ${each.name} into object of type ${typeOf(target).name}`;
    return throwError("X::Mixin::NotComposable", message, { target, rolish: each });
  });
}

/** `does`, with the initial value of `Role(value)`. A number or a string is replaced in its container. @helper */
export function mixInto(container: Item, operand: Value, initial?: Value): Value {
  const target = val(container);
  if (target instanceof Type) {
    throwError("X::Does::TypeObject", `Cannot use 'does' operator on a type object ${target.name}.`, {
      type: target,
    });
  }
  const mixed = mixin(target, rolesIn(operand, target), initial);
  if (mixed !== target && container instanceof Scalar && container.writable) container.set(mixed);
  return mixed;
}

/** `but`, with the initial value of `Role(value)`. @helper */
export function mixIntoCopy(target: Value, operand: Value, initial?: Value): Value {
  return mixin(duplicate(target), rolesIn(operand, target), initial);
}

/** @sub infix:<does> */
export function doesOperator(this: Nameds, target: Value, operand: Value): Value {
  return mixInto(target, operand, options(this).$value);
}

/** @sub infix:<but> */
export function butOperator(this: Nameds, target: Value, operand: Value): Value {
  return mixIntoCopy(target, operand, options(this).$value);
}

function duplicate(value: Value): Value {
  if (typeof value === "function") {
    const copy = function (this: Nameds, ...args: Item[]): Item {
      return Reflect.apply(value, this, args);
    };
    return Object.assign(Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object) as Code, value);
  }
  if (typeof value !== "object" || value instanceof Type) return value;
  // A copy must not share an iterator, so the list produces all that it can first.
  if (value instanceof RakuList && !value.pending?.lazy) value.reify();
  const copy: Obj = copyOf(value);
  if (copy instanceof RakuList) copy.items = copy.items.slice();
  if (copy instanceof RakuMap) copy.entries = new Map(copy.entries);
  return copy;
}
