// The metamodel's view of methods. Looking one up by name ships every core method.
import { str } from "../../protocols/coerce.ts";
import { Mu } from "../../values/core-types.ts";
import { RakuHash } from "../../values/hash.ts";
import { RakuList } from "../../values/list.ts";
import type { Type } from "../../values/object.ts";
import type { Code, Nameds, Value } from "../../values/value.ts";
import { can, coreMethods, findCoreMethod, findMethod } from "../find-method.ts";
import { declaredMethod } from "../method-calls.ts";
import { declarationsOf, flag, isCommonAncestor } from "./introspection.ts";
import type { MetaObject } from "./meta-object.ts";

/** The `@method` owners whose methods count as a type's own. */
function isOwnerOf(type: Type, owner: string): boolean {
  const name = owner.replace(":_", "");
  return (
    name === type.name ||
    (name === "Type" && type === Mu) ||
    type.roles.some((role) => isOwnerOf(role, owner))
  );
}

function ownMethods(type: Type): Map<string, Code> {
  const { attributes = [], declared } = type.members ?? {};
  const found = new Map<string, Code>();
  // Accessors come first, in the order of their attributes.
  for (const { accessor, shortName } of attributes) {
    if (accessor && type.methods.get(shortName) === accessor) found.set(shortName, accessor);
  }
  for (const [name, method] of type.methods) {
    method.info ??= { kind: "Method", name, arity: 1, count: Infinity, package: type };
    found.set(name, method);
  }
  for (const [name, { owners }] of declared ? [] : coreMethods()) {
    const method = owners.some(([owner]) => isOwnerOf(type, owner)) && findCoreMethod(type, name);
    if (method && !found.has(name)) found.set(name, method);
  }
  return found;
}

/** @method HOW.methods */
export function howMethods(this: Nameds, _how: MetaObject, subject: Value): RakuList {
  const type = declarationsOf(subject);
  const owners = flag(this, "local")
    ? [type]
    : type.mro.filter((owner) => flag(this, "all") || owner === type || !isCommonAncestor(owner));
  return new RakuList(owners.flatMap((owner) => [...ownMethods(owner).values()]));
}

function tableOf(subject: Value, submethods: boolean): RakuHash {
  const methods = [...ownMethods(declarationsOf(subject))];
  return new RakuHash(new Map(methods.filter(([, { info }]) => (info?.kind === "Submethod") === submethods)));
}

/** @method HOW.method_table */
export function howMethodTable(_how: MetaObject, subject: Value): RakuHash {
  return tableOf(subject, false);
}

/** @method HOW.submethod_table */
export function howSubmethodTable(_how: MetaObject, subject: Value): RakuHash {
  return tableOf(subject, true);
}

/** @method HOW.method_names */
export function howMethodNames(_how: MetaObject, subject: Value): RakuList {
  return new RakuList([...ownMethods(declarationsOf(subject)).keys()]);
}

/** @method HOW.declares_method */
export function howDeclaresMethod(_how: MetaObject, subject: Value, name: Value): number {
  return Number(ownMethods(declarationsOf(subject)).has(str(name)));
}

/** @method HOW.lookup @method HOW.find_method */
export function howLookup(_how: MetaObject, subject: Value, name: Value): Value {
  const method = declaredMethod(declarationsOf(subject), str(name)) ?? findMethod(subject, str(name));
  if (method) method.info ??= { kind: "Method", name: str(name), arity: 1, count: Infinity };
  return method ?? Mu;
}

/** @method HOW.can */
export function howCan(how: MetaObject, subject: Value, name?: Value): RakuList {
  return name === undefined ? can(how, subject) : can(subject, name);
}

/** @method HOW.private_method_table */
export function howPrivateMethodTable(_how: MetaObject, subject: Value): RakuHash {
  return new RakuHash(new Map(declarationsOf(subject).members?.privateMethods));
}

/** @method HOW.private_methods */
export function howPrivateMethods(_how: MetaObject, subject: Value): RakuList {
  return new RakuList([...(declarationsOf(subject).members?.privateMethods.values() ?? [])]);
}

/** @method HOW.private_method_names */
export function howPrivateMethodNames(_how: MetaObject, subject: Value): RakuList {
  return new RakuList([...(declarationsOf(subject).members?.privateMethods.keys() ?? [])]);
}

/** @method HOW.find_private_method */
export function howFindPrivateMethod(_how: MetaObject, subject: Value, name: Value): Value {
  return declarationsOf(subject).members?.privateMethods.get(str(name)) ?? Mu;
}
