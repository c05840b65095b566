// Method calls other than the plain one. `core` is the core method of the name, which the compiler supplies.
import { methodNotFound, noMethod } from "../dispatch/missing.ts";
import { throwError } from "../errors/throw.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { applyCode, raw } from "../values/code.ts";
import { Any, Mu, Nil } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { methodsOf, ownMethod, type Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { defaultNew } from "./construct.ts";
import { EnumValue } from "./enum.ts";

type Can = (self: Value) => boolean;

/** The method that a type declares or inherits, apart from the core methods of ever-present types. */
export function declaredMethod(type: Type, name: string): Code | undefined {
  return methodsAlong(type, name)[0];
}

/** Each method of a name that a type has, in the order of dispatch. */
export function methodsAlong(type: Type, name: string, core?: Code, withSubmethods = false): Code[] {
  const found: Code[] = [];
  const hidden = type.mro.flatMap((owner) => owner.members?.hides ?? []);
  for (const owner of type.mro) {
    const method = owner.methods.get(name);
    const isHidden = found.length > 0 && (owner.members?.hidden || hidden.includes(owner));
    const isVisible = owner === type || withSubmethods || method?.info?.kind !== "Submethod";
    if (method && isVisible && !isHidden) found.push(method);
    if (name === "new" && owner.members?.adoptingNew) return [...found, owner.members.adoptingNew];
  }
  return core ? [...found, core] : found;
}

/** The method that `callsame` in `current` reaches next, if that is not the core one. */
export function methodAfter(self: Value, current: Code, name: string): Code | undefined {
  const methods = methodsAlong(typeOf(self), name, undefined, true);
  const position = methods.findLastIndex(
    (each) => each === current || each.info?.candidates?.includes(current),
  );
  // A dispatcher has already tried the candidates of those after it.
  const isMulti = methods[position] !== current;
  const rest = position < 0 ? [] : methods.slice(position + 1);
  return rest.find(({ info }) => info?.kind !== "Submethod" && !(isMulti && info?.candidates));
}

/** Looks at what `augment` has added to an ever-present type before going to the core method. @helper */
export function augmentedMethod(self: Value, name: string, core: Code): Code {
  const added = declaredMethod(typeOf(self), name);
  return ownMethod(self, name) ?? (added && !added.needsInstance ? added : core);
}

/** What `.?name` calls. @helper */
export function optionalMethod(self: Value, name: string, core?: Code, can?: Can): Code {
  const found =
    ownMethod(self, name) ?? (can?.(self) === false ? undefined : core) ?? declaredMethod(typeOf(self), name);
  return found ?? (methodsOf(self).$FALLBACK && !Nil.accepts(self) ? noMethod(name) : () => Nil);
}

/** What `.*name` and `.+name` call. @helper */
export function everyMethod(self: Value, name: string, required: boolean, core?: Code, can?: Can): Code {
  const methods = methodsAlong(typeOf(self), name, can?.(self) === false ? undefined : core, true);
  if (required && methods.length === 0) methodNotFound(name, self);
  return raw(function (this: Nameds, ...args: Item[]): Item {
    return new RakuList(methods.map((method) => applyCode(method, this, args)));
  });
}

/** What `.Type::name` calls. `caller` is the package that the call is written in. @helper */
export function qualifiedMethod(
  self: Value,
  qualifier: Type,
  name: string,
  core?: Code,
  caller?: Type,
): Code {
  const type = typeOf(self);
  if (!type.ancestors.has(qualifier)) {
    throwError(
      "X::Method::InvalidQualifier",
      `Cannot dispatch to method ${name} on ${qualifier.name} because it is not inherited or done by ${type.name}`,
      { method: name, invocant: self, "qualifier-type": qualifier },
    );
  }
  if (name === "new" && (qualifier === Mu || qualifier === Any)) return defaultNew as Code;
  if (name === "new" && !qualifier.members?.declared) {
    const adopting = type.mro.find(({ parents }) => parents.includes(qualifier))?.members?.adoptingNew;
    if (adopting) return adopting;
  }
  const owner = qualifier.specialize
    ? concretizationOf(qualifier, caller ? [caller, ...type.mro] : type.mro)
    : qualifier;
  owner.members?.makeDispatchers?.(owner);
  return declaredMethod(owner, name) ?? core ?? methodNotFound(name, qualifier);
}

/** A role's name may leave out its arguments. The roles that an owner does directly come first. */
function concretizationOf(role: Type, owners: Type[]): Type {
  for (const { roles, members } of owners) {
    for (const named of [roles, [...(members?.concretizations.keys() ?? [])]]) {
      const found = named.includes(role) ? [role] : named.filter(({ base }) => base === role);
      if (found.length > 1) throwError("X::AdHoc", `Ambiguous concretization lookup for ${role.name}`);
      const concrete = members?.concretizations.get(found[0]);
      if (concrete) return concrete;
    }
  }
  return role.pun?.() ?? role;
}

/** What `self!name` calls. @helper */
export function privateMethod(owner: Type, name: string, self: Value): Code {
  const found = owner.members?.privateMethods.get(name);
  if (found) return found;
  const typename = typeOf(self).name;
  return throwError(
    "X::Method::NotFound",
    `No such private method '!${name}' for invocant of type '${typename}'`,
    {
      method: name,
      typename,
      invocant: self,
      private: true,
    },
  );
}

/** @method Mu.isa */
export function isa(self: Value, type: Value): boolean {
  const { mro } = typeOf(self);
  if (typeof type === "string") return mro.some(({ name }) => name === type);
  const wanted = typeOf(type);
  const inheritsThroughRole =
    mro[0].kind === "role" && wanted.kind === "class" && mro[0].ancestors.has(wanted);
  return mro.includes(wanted) || inheritsThroughRole;
}

/** @method Mu.does */
export function does(self: Value, type: Value): boolean {
  return type instanceof EnumValue ? accepts(type, self) : typeOf(type).accepts(self);
}
