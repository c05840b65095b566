// What a HOW can say of its type. Each method's first argument is the type, or an instance of it.
import { methodNotFound } from "../../dispatch/missing.ts";
import { throwError } from "../../errors/throw.ts";
import { str, truthy } from "../../protocols/coerce.ts";
import { options } from "../../values/capture.ts";
import { Any, Cool, Mu } from "../../values/core-types.ts";
import { RakuHash } from "../../values/hash.ts";
import { RakuArray, RakuList } from "../../values/list.ts";
import { Type } from "../../values/object.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Nameds, Value } from "../../values/value.ts";
import { findAttribute } from "../members.ts";
import { isa } from "../method-calls.ts";
import { Role, RoleVariant, runBody } from "../role.ts";
import { nominalType } from "../type-forms.ts";
import { shortName } from "../type-objects.ts";
import type { MetaObject } from "./meta-object.ts";

export function flag(named: Nameds, name: string, otherwise = false): boolean {
  const given = options(named)[`$${name}`];
  return given === undefined ? otherwise : truthy(given);
}

const generic = /* @__PURE__ */ new WeakMap<Type, Type>();

/** The type that holds a subject's declarations. For a role, that means running its body once. @helper */
export function declarationsOf(subject: Value): Type {
  const type = typeOf(subject);
  if (!type.specialize && !(type instanceof RoleVariant)) return type;
  if (!generic.has(type)) {
    const group = type instanceof Role ? type : (type.base as Role);
    const variant =
      type instanceof RoleVariant
        ? type
        : (group.variants.find(({ body }) => !body.info?.arity) ?? group.variants[0]);
    // A parameter that has no argument yet stands for its own type.
    const parameters = variant?.body.info?.signature?.().parameters ?? [];
    const args = Array.from(
      { length: variant?.body.info?.arity ?? 0 },
      (_, index) => parameters[index]?.type ?? Any,
    );
    const target = new Type(type.name, "role");
    generic.set(
      type,
      type.arguments
        ? type.specialize!(target)
        : runBody(group, type, target, args, undefined, variant?.body),
    );
  }
  return generic.get(type)!;
}

export function isCommonAncestor(type: Type): boolean {
  return type === Any || type === Mu || type === Cool;
}

/** @method HOW.name */
export function howName(how: MetaObject, subject?: Value): string {
  return (subject === undefined ? (how.subject ?? how.type) : typeOf(subject)).name;
}

/** @method HOW.shortname */
export function howShortname(_how: MetaObject, subject: Value): string {
  return shortName(typeOf(subject));
}

function adverb(how: MetaObject, subject: Value, name: string, otherwise: Value): Value {
  const type = typeOf(subject);
  if (type.kind === "package") methodNotFound(name, how);
  const declared = type instanceof Role ? type.variants[0] : ((type as { variant?: Type }).variant ?? type);
  return declared?.members?.adverbs?.[name] ?? otherwise;
}

/** @method HOW.ver */
export function howVer(how: MetaObject, subject: Value): Value {
  return adverb(how, subject, "ver", Mu);
}

/** @method HOW.auth */
export function howAuth(how: MetaObject, subject: Value): Value {
  return adverb(how, subject, "auth", "");
}

/** @method HOW.api */
export function howApi(how: MetaObject, subject: Value): Value {
  return adverb(how, subject, "api", "");
}

/** @method HOW.mro */
export function howMro(this: Nameds, _how: MetaObject, subject: Value): RakuList {
  return listMro(nominalType(typeOf(subject)).mro, this);
}

/** @method HOW.mro_unhidden */
export function howMroUnhidden(this: Nameds, _how: MetaObject, subject: Value): RakuList {
  const { mro } = typeOf(subject);
  const hidden = mro.flatMap(({ members }) => members?.hides ?? []);
  return listMro(
    mro.filter((type) => !type.members?.hidden && !hidden.includes(type)),
    this,
  );
}

function listMro(classes: Type[], named: Nameds): RakuList {
  const isConcrete = flag(named, "concretizations");
  const shown = (type: Type, role: Type): Type =>
    isConcrete ? (type.members?.concretizations.get(role) ?? role) : role.arguments ? role.base! : role;
  const rolesOf = (type: Type) => (isConcrete || flag(named, "roles") ? allRoles(type) : []);
  return new RakuList(classes.flatMap((type) => [type, ...rolesOf(type).map((role) => shown(type, role))]));
}

/** @method HOW.parents */
export function howParents(this: Nameds, _how: MetaObject, subject: Value): RakuList {
  const type = declarationsOf(subject);
  if (flag(this, "local") || type.kind === "role") return new RakuList(type.parents.slice());
  if (flag(this, "tree")) {
    const tree = (parent: Type): RakuArray => new RakuArray([parent, ...parent.parents.map(tree)]);
    return type.parents.length === 1 ? tree(type.parents[0]) : new RakuList(type.parents.map(tree));
  }
  return new RakuList(type.mro.slice(1).filter((parent) => flag(this, "all") || !isCommonAncestor(parent)));
}

function allRoles(type: Type): Type[] {
  const concrete = (role: Type) => type.members?.concretizations.get(role) ?? role;
  return [...new Set(type.roles.flatMap((role) => [role, ...allRoles(concrete(role))]))];
}

/** @method HOW.roles */
export function howRoles(this: Nameds, _how: MetaObject, subject: Value): RakuList {
  const type = typeOf(subject);
  const owners = flag(this, "local") ? [type] : type.mro;
  const transitive = flag(this, "transitive", true);
  return new RakuList(owners.flatMap((owner) => (transitive ? allRoles(owner) : owner.roles)));
}

/** @method HOW.roles_to_compose */
export function howRolesToCompose(_how: MetaObject, subject: Value): RakuList {
  return new RakuList(typeOf(subject).members?.pendingRoles.slice());
}

/** @method HOW.concretizations */
export function howConcretizations(_how: MetaObject, subject: Value): RakuList {
  return new RakuList(
    typeOf(subject).mro.flatMap(({ members }) => [...(members?.concretizations.values() ?? [])]),
  );
}

/** @method HOW.concretization */
export function howConcretization(_how: MetaObject, subject: Value, role: Value): Value {
  const found = typeOf(subject)
    .mro.map(({ members }) => members?.concretizations.get(typeOf(role)))
    .find(Boolean);
  return found ?? throwError("X::AdHoc", `No concretization found for ${typeOf(role).name}`);
}

/** @method HOW.attributes */
export function howAttributes(this: Nameds, _how: MetaObject, subject: Value): RakuList {
  const type = declarationsOf(subject);
  const owners = flag(this, "local") ? [type] : type.mro;
  return new RakuList(owners.flatMap(({ members }) => members?.attributes ?? []));
}

/** @method HOW.attribute_table */
export function howAttributeTable(_how: MetaObject, subject: Value): RakuHash {
  const attributes = declarationsOf(subject).members?.attributes ?? [];
  return new RakuHash(new Map(attributes.map((attribute) => [attribute.name, attribute])));
}

/** @method HOW.get_attribute_for_usage */
export function howAttributeForUsage(_how: MetaObject, subject: Value, name: Value): Value {
  return findAttribute(declarationsOf(subject), str(name));
}

/** @method HOW.isa */
export function howIsa(how: MetaObject, subject: Value, type?: Value): boolean {
  return type === undefined ? isa(how, subject) : isa(subject, type);
}

/** @method HOW.does */
export function howDoes(how: MetaObject, subject: Value, type?: Value): boolean {
  return type === undefined ? typeOf(subject).accepts(how) : typeOf(type).accepts(subject);
}

/** @method HOW.type_check */
export function howTypeCheck(_how: MetaObject, subject: Value, type: Value): number {
  return Number(typeOf(type).accepts(subject));
}

/** @method HOW.accepts_type */
export function howAcceptsType(_how: MetaObject, subject: Value, value: Value): number {
  return Number(typeOf(subject).accepts(value));
}

/** @method HOW.is_composed */
export function howIsComposed(_how: MetaObject, subject: Value): number {
  const { members } = typeOf(subject);
  return Number(!members?.declared || members.composed);
}

/** @method HOW.is_mixin */
export function howIsMixin(_how: MetaObject, subject: Value): number {
  return Number(typeOf(subject).members?.isMixin ?? false);
}

/** @method HOW.is_pun */
export function howIsPun(_how: MetaObject, subject: Value): number {
  return Number(typeOf(subject).members?.punOf !== undefined);
}

/** @method HOW.pun_source */
export function howPunSource(_how: MetaObject, subject: Value): Value {
  return typeOf(subject).members?.punOf ?? Mu;
}

/** @method HOW.pun */
export function howPun(how: MetaObject, subject: Value): Value {
  return typeOf(subject).pun?.() ?? methodNotFound("pun", how);
}

/** @method HOW.rw */
export function howRw(_how: MetaObject, subject: Value): number {
  return Number(declarationsOf(subject).members?.rw ?? false);
}

/** @method HOW.hidden */
export function howHidden(_how: MetaObject, subject: Value): number {
  return Number(declarationsOf(subject).members?.hidden ?? false);
}

/** @method HOW.hides */
export function howHides(_how: MetaObject, subject: Value): RakuList {
  return new RakuList(declarationsOf(subject).members?.hides?.slice());
}

/** @method HOW.trusts */
export function howTrusts(_how: MetaObject, subject: Value): RakuList {
  return new RakuList(typeOf(subject).members?.trusts?.slice());
}

/** @method HOW.is_trusted */
export function howIsTrusted(_how: MetaObject, subject: Value, caller: Value): number {
  const type = typeOf(subject);
  return Number(type === typeOf(caller) || (type.members?.trusts?.includes(typeOf(caller)) ?? false));
}

/** @method HOW.candidates */
export function howCandidates(how: MetaObject, subject: Value): RakuList {
  if (subject instanceof Role) return new RakuList(subject.variants.flat());
  return typeOf(subject).kind === "role" ? new RakuList([subject]) : methodNotFound("candidates", how);
}

/** @method HOW.group @method HOW.curried_role */
export function howRoleGroup(_how: MetaObject, subject: Value): Value {
  return typeOf(subject).base ?? subject;
}

/** @method HOW.role_arguments */
export function howRoleArguments(_how: MetaObject, subject: Value): RakuList {
  return new RakuList(typeOf(subject).arguments?.slice());
}
