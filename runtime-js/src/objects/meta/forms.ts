// What a HOW can say of a subset, a definite type, a coercion or an enum.
import { methodNotFound } from "../../dispatch/missing.ts";
import { coreClass } from "../../values/core-class.ts";
import { Any, BoolType, Mu, Nil } from "../../values/core-types.ts";
import { RakuHash } from "../../values/hash.ts";
import { RakuList } from "../../values/list.ts";
import { Obj, Type } from "../../values/object.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Value } from "../../values/value.ts";
import { coerce, impossible } from "../coercion.ts";
import { enumKey, enumValue, membersOfEnum } from "../enum-methods.ts";
import { Coercion, Definite, nominalType, Subset } from "../type-forms.ts";
import type { MetaObject } from "./meta-object.ts";

/** @method HOW.refinee @method HOW.base_type @method HOW.target_type */
export function howBase(how: MetaObject, subject: Value): Type {
  const type = typeOf(subject);
  return type.base ?? (type.kind === "enum" ? type.parents[0] : methodNotFound("base_type", how));
}

/** @method HOW.refinement */
export function howRefinement(how: MetaObject, subject: Value): Value {
  return subject instanceof Subset ? (subject.refinement ?? Nil) : methodNotFound("refinement", how);
}

/** @method HOW.nominalize @method HOW.nominal_target */
export function howNominalize(_how: MetaObject, subject: Value): Type {
  return nominalType(typeOf(subject));
}

/** The form of this class that a type is, or wraps. */
function wrapped<Form extends Type>(type: Type, form: new (...args: never[]) => Form): Form | undefined {
  return type instanceof form ? type : nominalType(type) === type ? undefined : wrapped(type.base!, form);
}

/** @method HOW.definite */
export function howDefinite(_how: MetaObject, subject: Value): number {
  return Number(wrapped(typeOf(subject), Definite)?.definite ?? false);
}

/** @method HOW.constraint_type */
export function howConstraintType(how: MetaObject, subject: Value): Type {
  return wrapped(typeOf(subject), Coercion)?.from ?? methodNotFound("constraint_type", how);
}

/** @method HOW.coerce */
export function howCoerce(_how: MetaObject, subject: Value, value: Value): Value {
  const type = typeOf(subject);
  return type.accepts(value)
    ? coerce(type, value)
    : impossible(nominalType(type), value, "value is of an unacceptable type");
}

/** @method HOW.enum_values */
export function howEnumValues(_how: MetaObject, subject: Value): RakuHash {
  return new RakuHash(new Map(membersOfEnum(subject).map((member) => [enumKey(member), enumValue(member)])));
}

/** @method HOW.enum_value_list */
export function howEnumValueList(_how: MetaObject, subject: Value): RakuList {
  return new RakuList(membersOfEnum(subject).slice());
}

/** @method HOW.enum_from_value */
export function howEnumFromValue(_how: MetaObject, subject: Value, value: Value): Value {
  return membersOfEnum(subject).find((member) => enumValue(member) === value) ?? Mu;
}

/** @method HOW.elems */
export function howElems(_how: MetaObject, subject?: Value): number {
  return subject === undefined ? 1 : membersOfEnum(subject).length;
}

class Archetypes extends Obj {
  readonly subject: Type;

  constructor(subject: Type) {
    super();
    this.subject = subject;
  }

  get type(): Type {
    return ArchetypesType;
  }
}

const ArchetypesType: Type = /* @__PURE__ */ coreClass("Perl6::Metamodel::Archetypes", Archetypes, {
  methods: {
    nominal: ({ subject }) =>
      Number(nominalType(subject) === subject && !/module|package/.test(subject.kind)),
    nominalizable: ({ subject }) => Number(nominalType(subject) !== subject),
    inheritable: ({ subject }) => Number(subject.kind === "class"),
    inheritalizable: ({ subject }) => Number(subject.kind === "role"),
    composable: ({ subject }) => Number(subject.kind === "role"),
    composalizable: ({ subject }) => Number(subject.kind === "enum" || subject === BoolType),
    parametric: ({ subject }) => Number(subject.kind === "role"),
    augmentable: ({ subject }) => Number(subject.kind === "class" || subject.kind === "enum"),
    definite: ({ subject }) => Number(wrapped(subject, Definite) !== undefined),
    coercive: ({ subject }) => Number(wrapped(subject, Coercion) !== undefined),
    // A type parameter is always bound by the time that a program can hold it.
    generic: () => 0,
  },
});

/** @method HOW.archetypes */
export function howArchetypes(how: MetaObject, subject?: Value): Value {
  return new Archetypes(subject === undefined ? (how.subject ?? Any) : typeOf(subject));
}
