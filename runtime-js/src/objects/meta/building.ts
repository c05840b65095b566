// The metamodel's methods that change a type. Calls see a change at once.
import { callable } from "../../dispatch/arguments.ts";
import { throwError } from "../../errors/throw.ts";
import { $new } from "../../generated/methods.ts";
import { str, truthy } from "../../protocols/coerce.ts";
import { options } from "../../values/capture.ts";
import { Nil } from "../../values/core-types.ts";
import type { Type } from "../../values/object.ts";
import { val } from "../../values/scalar.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Code, Nameds, Value } from "../../values/value.ts";
import { Attribute } from "../attribute.ts";
import { addAttribute, addMethod, addPrivateMethod, compose, refresh } from "../declare.ts";
import { addFallback } from "../delegation.ts";
import { addAnyParent, hideParent } from "../inherit.ts";
import { membersOf } from "../members.ts";
import { mixin } from "../mixin.ts";
import { addMultiMethod } from "../multi-methods.ts";
import { addRole } from "../role-composition.ts";
import { parameterize } from "../type-forms.ts";
import type { MetaObject } from "./meta-object.ts";

export function changed(type: Type): void {
  if (type.kind !== "role" && (type.members?.composed || !type.members?.declared)) refresh(type);
}

/** @method HOW.add_method */
export function howAddMethod(_how: MetaObject, subject: Value, name: Value, method: Value): Value {
  const type = typeOf(subject);
  if (type.methods.has(str(name))) {
    const message = `Package '${type.name}' already has a method '${str(name)}' (did you mean to declare a multi method?)`;
    throwError("X::Method::Duplicate", message, {
      method: name,
      typename: type.name,
      "method-type": "method",
    });
  }
  addMethod(type, str(name), callable(method));
  changed(type);
  return method;
}

/** @method HOW.add_multi_method */
export function howAddMultiMethod(_how: MetaObject, subject: Value, name: Value, method: Value): Value {
  addMultiMethod(typeOf(subject), str(name), "multi", callable(method));
  changed(typeOf(subject));
  return method;
}

/** @method HOW.add_private_method */
export function howAddPrivateMethod(_how: MetaObject, subject: Value, name: Value, method: Value): Value {
  return addPrivateMethod(typeOf(subject), str(name), callable(method));
}

/** @method HOW.add_attribute */
export function howAddAttribute(_how: MetaObject, subject: Value, attribute: Value): Value {
  if (!(attribute instanceof Attribute))
    throwError("X::AdHoc", `Expected an Attribute but got ${typeOf(attribute).name}`);
  return addAttribute(typeOf(subject), attribute);
}

/** @method HOW.add_parent */
export function howAddParent(this: Nameds, _how: MetaObject, subject: Value, parent: Value): Value {
  if (truthy(options(this).$hides ?? false)) hideParent(typeOf(subject), typeOf(parent));
  else addAnyParent(typeOf(subject), parent, $new as Code);
  return parent;
}

/** @method HOW.add_role */
export function howAddRole(_how: MetaObject, subject: Value, role: Value): Value {
  addRole(typeOf(subject), role);
  return role;
}

/** @method HOW.add_trustee */
export function howAddTrustee(_how: MetaObject, subject: Value, trustee: Value): Value {
  (membersOf(typeOf(subject)).trusts ??= []).push(typeOf(trustee));
  return trustee;
}

/** @method HOW.add_fallback */
export function howAddFallback(_how: MetaObject, subject: Value, condition: Value, calculator: Value): Value {
  const [applies, methodFor] = [callable(condition), callable(calculator)];
  const type = typeOf(subject);
  addFallback(type, (self, name) =>
    truthy(val(applies(self, name))) ? callable(val(methodFor(self, name))) : undefined,
  );
  changed(type);
  return Nil;
}

/** @method HOW.compose */
export function howCompose(_how: MetaObject, subject: Value): Value {
  const type = typeOf(subject);
  return type.kind === "class" ? compose(type) : type;
}

/** @method HOW.publish_method_cache @method HOW.invalidate_method_caches */
export function howPublishMethods(_how: MetaObject, subject: Value): Value {
  changed(typeOf(subject));
  return Nil;
}

/** @method HOW.set_name */
export function howSetName(_how: MetaObject, subject: Value, name: Value): Value {
  return (typeOf(subject).name = str(name));
}

function setAdverb(subject: Value, name: string, value: Value): Value {
  return ((membersOf(typeOf(subject)).adverbs ??= {})[name] = value);
}

/** @method HOW.set_ver */
export function howSetVer(_how: MetaObject, subject: Value, value: Value): Value {
  return setAdverb(subject, "ver", value);
}

/** @method HOW.set_auth */
export function howSetAuth(_how: MetaObject, subject: Value, value: Value): Value {
  return setAdverb(subject, "auth", value);
}

/** @method HOW.set_api */
export function howSetApi(_how: MetaObject, subject: Value, value: Value): Value {
  return setAdverb(subject, "api", value);
}

/** @method HOW.set_rw */
export function howSetRw(_how: MetaObject, subject: Value): Value {
  return (membersOf(typeOf(subject)).rw = true);
}

/** @method HOW.set_hidden */
export function howSetHidden(_how: MetaObject, subject: Value): Value {
  return (membersOf(typeOf(subject)).hidden = true);
}

/** @method HOW.mixin */
export function howMixin(_how: MetaObject, subject: Value, ...roles: Value[]): Value {
  return mixin(subject, roles.map(typeOf));
}

/** @method HOW.parameterize */
export function howParameterize(this: Nameds, _how: MetaObject, subject: Value, ...args: Value[]): Type {
  return parameterize(typeOf(subject), args, this);
}
