// The methods that every value has, unless its own type says otherwise.
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";

import { defined, str, truthy } from "../protocols/coerce.ts";
import { stashOf } from "../units/stash.ts";
import { Capture } from "../values/capture.ts";
import { methodsOf, Type } from "../values/object.ts";
import { item, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Named, Value } from "../values/value.ts";
import { attributesOf } from "./members.ts";

const addresses = /* @__PURE__ */ new WeakMap<object, number>();
let lastAddress = 0x10000000;

/** A number that tells an object from every other. @method Mu.WHERE */
export function addressOf(self: Value): number {
  if (typeof self !== "object" && typeof self !== "function") {
    return [...String(self)].reduce((hash, char) => (hash * 31 + char.codePointAt(0)!) % 0x10000000, 7);
  }
  let address = addresses.get(self);
  if (address === undefined) addresses.set(self, (address = lastAddress += 8));
  return address;
}

/** @method Mu.defined */
export function isDefined(self: Value): boolean {
  return !(self instanceof Type);
}

/** @method Mu.DEFINITE */
export function isDefinite(self: Value): boolean {
  return !(self instanceof Type);
}

/** @method Mu.Bool */
export function objectBool(self: Value): boolean {
  return defined(self);
}

/** @method Mu.so */
export function soMethod(self: Value): boolean {
  return truthy(self);
}

/** @method Mu.not */
export function notMethod(self: Value): boolean {
  return !truthy(self);
}

/** @method Mu.WHAT @sub WHAT */
export function what(self: Value): Type {
  return typeOf(self);
}

/** `.^name`. @helper */
export function nameOfType(self: Value): string {
  const type = typeOf(self);
  const custom = type.how && methodsOf(type.how).$name;
  return custom ? str(val(custom(type.how!, self))) : type.name;
}

/** @method Mu.REPR */
export function representationName(self: Value): string {
  const type = typeOf(self);
  if (type.kind === "native")
    return /^u?int|^byte|^atomic/.test(type.name) ? "P6int" : `P6${type.name.slice(0, 3)}`;
  return (
    type.members?.repr ?? (type.kind === "class" || type.kind === "enum" ? "P6opaque" : "Uninstantiable")
  );
}

/** @method Mu.self */
export function itself(self: Value): Value {
  return self;
}

/** @method Mu.item */
export function asItem(self: Value): Item {
  return item(self);
}

/** @method Mu.ACCEPTS */
export function objectAccepts(self: Value, topic: Value): boolean {
  if (self === topic) return true;
  return methodsOf(self).$WHICH !== undefined && str(dot.WHICH(self)) === str(dot.WHICH(topic));
}

/** @method Mu.Str */
export function objectStr(self: Value): string {
  return `${typeOf(self).name}<${addressOf(self)}>`;
}

/** @method Mu.Stringy */
export function objectStringy(self: Value): Value {
  return dot.Str(self);
}

/** @method Mu.Numeric @method Mu.Real */
export function objectNumeric(self: Value): never {
  return throwError(
    "X::Multi::NoMatch",
    `Cannot resolve caller Numeric(${typeOf(self).name}:D: ); none of these signatures matches:\n    (Mu:U \\v: *%_)`,
  );
}

/** @method Mu.Capture */
export function objectCapture(self: Value): Capture {
  const named: Named = {};
  for (const { isPublic, shortName } of attributesOf(typeOf(self))) {
    const accessor = isPublic && methodsOf(self)[`$${shortName}`];
    if (accessor) named[`$${shortName}`] ??= val(accessor(self));
  }
  return new Capture([], named);
}

/** @method Mu.WHO @sub WHO */
export function who(self: Value): Value {
  return stashOf(self);
}
