// The steps of a class's declaration. Compiled code and the metamodel both use them.
import { abbreviated } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import { code } from "../values/code.ts";
import { installMethods } from "../values/core-class.ts";
import { Any } from "../values/core-types.ts";
import { ownMethod, type Representation, Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item } from "../values/value.ts";
import { type Attribute, makeAccessor } from "./attribute.ts";
import { type BuildStep, membersOf } from "./members.ts";
import { makeRepresentation } from "./representation.ts";

/** A class that has yet to be composed. @helper */
export function declareClass(name: string): Type {
  const type = new Type(name).inherit([Any], []);
  type.parents = [];
  membersOf(type).declared = true;
  return type;
}

/** @helper */
export function addAttribute(type: Type, attribute: Attribute): Attribute {
  const members = membersOf(type);
  if (members.attributes.some(({ name }) => name === attribute.name)) {
    const message = `Package '${type.name}' already has an attribute named '${attribute.name}'`;
    throwError("X::Redeclaration", message, { symbol: attribute.name, what: "attribute" });
  }
  attribute.package = type;
  attribute.rw ??= members.rw;
  members.attributes.push(attribute);
  return attribute;
}

/** @helper */
export function addMethod(type: Type, name: string, method: Code): Code {
  type.methods.set(name, method);
  return method;
}

/** @helper */
export function addPrivateMethod(type: Type, name: string, method: Code): Code {
  membersOf(type).privateMethods.set(name, method);
  return method;
}

/** Gives a class the compiled forms of its fields and of their initialisation. @helper */
export function addFields(
  type: Type,
  fields: (base: Representation) => Representation,
  assign?: BuildStep,
): void {
  Object.assign(membersOf(type), { fields, assign });
}

export function addAccessors(type: Type): void {
  const { attributes, multis } = membersOf(type);
  for (const attribute of attributes) {
    const name = attribute.shortName;
    if (attribute.isPublic && !type.methods.has(name) && !multis.has(name)) {
      type.methods.set(name, makeAccessor(attribute));
    }
  }
}

/** Ends an `augment`. Instances that already exist do not get its attributes. @helper */
export function endAugment(type: Type, addsAttributes: boolean): void {
  if (addsAttributes) type.representation = undefined;
  compose(type);
}

/** Ends a declaration, through the `compose` of a role that was mixed into the HOW if there is one. @helper */
export function endClass(type: Type): Type {
  const custom = type.how && ownMethod(type.how, "compose");
  if (custom) custom(type.how!, type);
  else compose(type);
  return type;
}

export function compose(type: Type): Type {
  const members = membersOf(type);
  addAccessors(type);
  members.applyRoles?.(type);
  if (members.declared) {
    if (type.parents.length === 0) type.parents = [Any];
    linkParents(type);
    type.representation ??= makeRepresentation(type);
  } else type.inherit(type.parents, type.roles, type.mro);
  members.composed = true;
  refresh(type);
  return type;
}

function linkParents(type: Type): void {
  const { parents, roles } = type;
  if (!parents.includes(Any)) type.ancestors.delete(Any);
  type.inherit(parents, roles, parents.length > 1 ? linearize(type) : undefined);
  for (const parent of parents) if (parent !== Any) membersOf(parent).dependents.add(type);
}

/** Makes calls see a type's methods as they are now, in its descendants too. @helper */
export function refresh(type: Type): void {
  const members = membersOf(type);
  members.plan = undefined;
  members.makeDispatchers?.(type);
  installMethods(type, type.representation?.prototype);
  for (const prototype of members.prototypes.values()) installMethods(type, prototype);
  members.dependents.forEach(refresh);
}

/** The C3 order of a class and its ancestors. */
function linearize(type: Type): Type[] {
  const order = [type];
  let lines = [...type.parents.map(({ mro }) => mro), type.parents];
  while (lines.length > 0) {
    const next =
      lines.map(([head]) => head).find((head) => lines.every((line) => line.indexOf(head) <= 0)) ??
      throwError("X::AdHoc", `Could not build C3 linearization for ${type.name}: ambiguous hierarchy`);
    order.push(next);
    lines = lines.map((line) => line.filter((owner) => owner !== next)).filter((line) => line.length > 0);
  }
  return order;
}

/** @helper */
export function addSharedAccessor(type: Type, name: string, container: () => Item): void {
  if (!type.methods.has(name))
    addMethod(type, name, code(container, { kind: "Method", name, arity: 1, count: 1, rw: true }));
}

/** Refuses a literal default that the attribute could never hold. @helper */
export function checkDefault({ name, spec: { of }, initial: got }: Attribute): void {
  if (got === undefined || of.kind === "native" || of.kind === "subset" || of.accepts(got)) return;
  const message = `Can never assign default value ${typeOf(got).name} (${abbreviated(got)}) to attribute '${name}', it expects: ${of.name}`;
  throwError("X::TypeCheck::Attribute::Default", message, { name, operation: "assign", expected: of, got });
}
