import { throwError } from "../errors/throw.ts";
import { Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Value } from "../values/value.ts";
import { makeAccessor } from "./attribute.ts";
import { membersOf } from "./members.ts";

/** `does Role`. @helper */
export function addRole(type: Type, role: Value): void {
  if (!(role instanceof Type) || (role.kind !== "role" && !role.specialize)) {
    const message = `${typeOf(role).name} is not composable, so ${type.name} cannot compose it`;
    throwError("X::Composition::NotComposable", message, { "target-name": type.name, composer: role });
  }
  const members = membersOf(type);
  members.pendingRoles.push(role);
  members.applyRoles = applyRoles;
}

/** A role's method whose body is only `...`. @helper */
export function addStub(role: Type, name: string, method: Code): Code {
  membersOf(role).requirements.set(name, [role]);
  return method;
}

/** Composes the pending roles into a class, or into a role that is itself being composed into `target`. */
export function applyRoles(type: Type, target: Type = type): void {
  const members = membersOf(type);
  const pending = [...new Set(members.pendingRoles.splice(0))];
  const sources = pending.map((role) => concretize(role, target));
  type.roles = [...type.roles, ...pending];
  for (const source of sources) {
    for (const ancestor of source.ancestors) if (ancestor.kind === "role") type.ancestors.add(ancestor);
    type.isIterable ||= source.isIterable;
    for (const [role, concrete] of source.members?.concretizations ?? [])
      members.concretizations.set(role, concrete);
    takeParents(type, source);
    takeAttributes(type, source);
  }
  pending.forEach((role, index) => members.concretizations.set(role, sources[index]));
  const isClass = type === target;
  if (members.isMixin)
    members.rolesKeepSubmethods = sources.some((source) => source.members?.rolesKeepSubmethods);
  const keepsSubmethods = target.members?.rolesKeepSubmethods === true;
  takeMethods(type, sources, "", ({ methods }) => methods, keepsSubmethods);
  takeMethods(type, sources, "!", (source) => membersOf(source).privateMethods, false);
  for (const { members: from } of sources) {
    members.makeDispatchers ??= from?.makeDispatchers;
    members.takeMultis ??= from?.takeMultis;
    members.fallback ??= from?.fallback;
    if (from?.fallbacks) members.fallbacks = [...(members.fallbacks ?? []), ...from.fallbacks];
    if (from?.hides) members.hides = [...(members.hides ?? []), ...from.hides];
    if (from?.hidden && members.punOf) members.hidden = true;
  }
  members.takeMultis?.(type, sources, isClass);
  for (const source of sources) {
    for (const [name, roles] of source.members?.requirements ?? []) {
      members.requirements.set(name, [...new Set([...(members.requirements.get(name) ?? []), ...roles])]);
    }
  }
  if (isClass && type.kind !== "role") checkComposition(type);
}

/** A role's body runs once for a class, however many paths lead to it. */
function concretize(role: Type, target: Type): Type {
  const { concretizations } = membersOf(target);
  let concrete = concretizations.get(role);
  if (concrete === undefined) concretizations.set(role, (concrete = role.specialize?.(target) ?? role));
  return concrete;
}

function takeParents(type: Type, source: Type): void {
  for (const parent of source.parents) {
    if (!type.parents.includes(parent)) type.parents = [...type.parents, parent];
  }
  const members = membersOf(type);
  members.inheritCore ??= source.members?.inheritCore;
  members.coreNew ??= source.members?.coreNew;
}

function takeAttributes(type: Type, source: Type): void {
  const { attributes, rw } = membersOf(type);
  for (const attribute of source.members?.attributes ?? []) {
    const existing = attributes.find(({ name }) => name === attribute.name);
    if (existing === attribute) continue;
    if (existing) {
      const conflict =
        type.kind === "class" && !existing.fromRole
          ? `already exists in the class '${type.name}', but a role also wishes to compose it`
          : "conflicts in role composition";
      throwError("X::Role::Attribute::Conflicts", `Attribute '${attribute.name}' ${conflict}`, {
        target: type,
        attribute,
      });
    }
    if (rw && attribute.rw === undefined && attribute.accessor) {
      attribute.rw = true;
      source.methods.set(attribute.shortName, makeAccessor(attribute));
    }
    attributes.push(Object.assign(attribute, { package: type, fromRole: true }));
  }
}

function takeMethods(
  type: Type,
  sources: Type[],
  prefix: string,
  tableOf: (type: Type) => Map<string, Code>,
  skipSubmethods: boolean,
): void {
  const { collisions, multis, attributes } = membersOf(type);
  const table = tableOf(type);
  const own = new Set([...table.keys(), ...(prefix ? [] : multis.keys())]);
  const suppliers = new Map<string, Type>();
  const isAccessor = (method: Code) => attributes.some(({ accessor }) => accessor === method);
  for (const source of sources) {
    for (const [name, roles] of source.members?.collisions ?? []) {
      if (name.startsWith("!") === (prefix === "!") && !own.has(name.slice(prefix.length)))
        collisions.set(name, roles);
    }
    for (const [name, method] of tableOf(source)) {
      if (own.has(name) || (skipSubmethods && method.info?.kind === "Submethod")) continue;
      const rival = table.get(name);
      if (rival === undefined || isAccessor(rival)) {
        table.set(name, method);
        suppliers.set(name, source);
      } else if (rival !== method && !isAccessor(method)) {
        collisions.set(prefix + name, [...(collisions.get(prefix + name) ?? [suppliers.get(name)!]), source]);
      }
    }
  }
}

function checkComposition(type: Type): void {
  const { collisions, requirements, multis, privateMethods } = membersOf(type);
  for (const [key, roles] of collisions) {
    const isPrivate = key.startsWith("!");
    const name = key.slice(Number(isPrivate));
    throwError(
      isPrivate ? "X::Role::Unresolved::Private" : "X::Role::Unresolved::Method",
      `${isPrivate ? "Private method" : "Method"} '${name}' must be resolved by class ${type.name} ` +
        `because it exists in multiple roles (${roleNames(roles)})`,
      { method: name, target: type },
    );
  }
  const ancestry = [type, ...type.parents.flatMap(({ mro }) => mro)];
  for (const [name, roles] of requirements) {
    const isMet = name.startsWith("!")
      ? privateMethods.has(name.slice(1))
      : multis.has(name) ||
        ancestry.some(({ methods }) => methods.has(name)) ||
        inheritsCoreMethod(ancestry, name);
    if (!isMet) unimplemented(`Method '${name}'`, type, roles);
  }
  requirements.clear();
}

/** The core methods are not at hand, so a child of a core type is trusted, as are the methods of Mu and Any. */
function inheritsCoreMethod(ancestry: Type[], name: string): boolean {
  const common =
    /^(new|gist|raku|Str|Bool|defined|clone|ACCEPTS|WHICH|elems|list|keys|values|iterator|Numeric)$/;
  return common.test(name) || ancestry.some((owner) => owner.mro.length > 2 && !owner.members?.declared);
}

export function roleNames(roles: Type[]): string {
  return roles
    .map(({ name }) => name)
    .toReversed()
    .join(", ");
}

function unimplemented(what: string, type: Type, roles: Type[]): never {
  const message = `${what} must be implemented by ${type.name} because it is required by roles: ${roleNames(roles)}.`;
  return throwError("X::Comp::AdHoc", message, { payload: message });
}
