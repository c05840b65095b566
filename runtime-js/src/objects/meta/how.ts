// Meta-objects are made when a program first asks for one.
import { str } from "../../protocols/coerce.ts";
import { addGrammarParent } from "../../regex/grammar.ts";
import { options } from "../../values/capture.ts";
import { coreClass } from "../../values/core-class.ts";
import { Any, BoolType } from "../../values/core-types.ts";
import { Type, type TypeKind } from "../../values/object.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Code, Nameds, Value } from "../../values/value.ts";
import { buildAll, create } from "../construct.ts";
import { declareClass } from "../declare.ts";
import { EnumType } from "../enum.ts";

import { membersOf } from "../members.ts";
import { mixin } from "../mixin.ts";
import { Subset } from "../type-forms.ts";
import { MetaObject } from "./meta-object.ts";

const kinds = /* @__PURE__ */ new Map<Type, TypeKind>();

function howClass(name: string, kind: TypeKind, parent: Type = Any): Type {
  class How extends MetaObject {
    get type(): Type {
      return type;
    }
  }
  const type: Type = coreClass(`Perl6::Metamodel::${name}`, How, { parent });
  kinds.set(type, kind);
  return type;
}

let anonymousTypes = 0;

/** @method HOW:_.new_type */
export function newType(this: Nameds, metaclass: Value): Type {
  const { $name, $ver, $auth, $api, $repr, $refinee, $refinement, $base_type } = options(this);
  const kind =
    typeOf(metaclass)
      .mro.map((owner) => kinds.get(owner))
      .find(Boolean) ?? "class";
  const name = $name === undefined ? `<anon|${++anonymousTypes}>` : str($name);
  let type: Type;
  if (kind === "class") type = declareClass(name);
  else if (kind === "enum") type = new EnumType(name).define([], [], typeOf($base_type ?? 0));
  else if (kind === "subset") type = new Subset(name, typeOf($refinee ?? Any)).where($refinement);
  else if (kind === "role") type = roleWithoutBody(name);
  else type = new Type(name, kind);
  Object.assign(membersOf(type), {
    adverbs: { ver: $ver, auth: $auth, api: $api },
    repr: $repr && str($repr),
  });
  attachHow(type, metaclass);
  if (GrammarHOW.accepts(metaclass)) addGrammarParent(type);
  return type;
}

/** A role whose methods are added to it one by one. */
function roleWithoutBody(name: string): Type {
  const role = new Type(name, "role");
  Any.mro.forEach((ancestor) => role.ancestors.add(ancestor));
  return role;
}

/** Makes an instance of `metaclass` the type's HOW. */
function attachHow(type: Type, metaclass: Value): void {
  const how = buildAll(create(metaclass), undefined) as MetaObject;
  how.subject = type;
  type.how = how;
}

/** @type Metamodel::ClassHOW */
export const ClassHOW = /* @__PURE__ */ howClass("ClassHOW", "class");
/** @type Metamodel::GrammarHOW */
export const GrammarHOW = /* @__PURE__ */ howClass("GrammarHOW", "class", ClassHOW);
/** @type Metamodel::ParametricRoleGroupHOW */
export const RoleGroupHOW = /* @__PURE__ */ howClass("ParametricRoleGroupHOW", "role");
/** @type Metamodel::ParametricRoleHOW */
export const RoleHOW = /* @__PURE__ */ howClass("ParametricRoleHOW", "role");
/** @type Metamodel::CurriedRoleHOW */
export const CurriedRoleHOW = /* @__PURE__ */ howClass("CurriedRoleHOW", "role");
/** @type Metamodel::ConcreteRoleHOW */
export const ConcreteRoleHOW = /* @__PURE__ */ howClass("ConcreteRoleHOW", "role");
/** @type Metamodel::EnumHOW */
export const EnumHOW = /* @__PURE__ */ howClass("EnumHOW", "enum");
/** @type Metamodel::SubsetHOW */
export const SubsetHOW = /* @__PURE__ */ howClass("SubsetHOW", "subset");
/** @type Metamodel::DefiniteHOW */
export const DefiniteHOW = /* @__PURE__ */ howClass("DefiniteHOW", "definite");
/** @type Metamodel::CoercionHOW */
export const CoercionHOW = /* @__PURE__ */ howClass("CoercionHOW", "coercion");
/** @type Metamodel::NativeHOW */
export const NativeHOW = /* @__PURE__ */ howClass("NativeHOW", "native");
/** @type Metamodel::ModuleHOW */
export const ModuleHOW = /* @__PURE__ */ howClass("ModuleHOW", "module");
/** @type Metamodel::PackageHOW */
export const PackageHOW = /* @__PURE__ */ howClass("PackageHOW", "package");

function metaclassOf(type: Type): Type {
  switch (type.kind) {
    case "class":
      if (type === BoolType) return EnumHOW;
      return type.mro.some(({ name }) => name === "Grammar") ? GrammarHOW : ClassHOW;
    case "role":
      return type.arguments ? CurriedRoleHOW : type.base ? RoleHOW : RoleGroupHOW;
    case "enum":
      return EnumHOW;
    case "subset":
      return SubsetHOW;
    case "definite":
      return DefiniteHOW;
    case "coercion":
      return CoercionHOW;
    case "native":
      return NativeHOW;
    case "module":
      return ModuleHOW;
    case "package":
      return PackageHOW;
  }
}

/** @method Mu.HOW @sub HOW @helper */
export function howOf(self: Value): MetaObject {
  const type = typeOf(self);
  // Inside a role's body, the package being declared shares the HOW of that declaration.
  const { variant } = type as { variant?: Type };
  if (variant) return howOf(variant);
  if (!type.how) attachHow(type, metaclassOf(type));
  return type.how as MetaObject;
}

/** `method ^name`. @helper */
export function addMetaMethod(type: Type, name: string, method: Code): Code {
  const role = new Type(`<anon|${++anonymousTypes}>`, "role");
  role.methods.set(name, method);
  mixin(howOf(type), [role]);
  return method;
}
