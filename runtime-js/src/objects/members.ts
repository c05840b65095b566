import { throwError } from "../errors/throw.ts";
import type { Representation, Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Named, Value } from "../values/value.ts";
import type { Attribute } from "./attribute.ts";

/** Gives a value only to end construction early. */
export type BuildStep = (self: Value, named: Named) => Value | void;

export type Fallback = (self: Value, name: string) => Code | undefined;

/** The multi methods of one name that a type declares. */
export interface MultiMethod {
  candidates: Code[];
  /** A role's candidates that a class must implement. */
  stubs: Code[];
  proto?: Code;
  /** In a core class that is augmented: the method that it had. */
  original?: Code;
  /** The core method of that name, which is the last resort. */
  core?: { method: Code; can: (self: Value) => boolean };
}

/** What a program has declared in a class or a role, beyond the public methods. */
export class Members {
  attributes: Attribute[] = [];
  privateMethods = new Map<string, Code>();
  multis = new Map<string, MultiMethod>();
  /** The roles that the next composition applies. */
  pendingRoles: Type[] = [];
  /** Each role that was applied, directly or not, with what its body declared for this type. */
  concretizations = new Map<Type, Type>();
  /** The names of a role's stubs, with the roles that declare them. */
  requirements = new Map<string, Type[]>();
  /** Method names that several of a role's roles supply, which a class must resolve. */
  collisions = new Map<string, Type[]>();
  /** The types to update when its methods change. */
  dependents = new Set<Type>();
  /** For objects that were made as something else first: their new prototype, by the one they had. */
  prototypes = new Map<object, object>();
  /** False for a core type, which has members only once it is augmented or inherited from. */
  declared = false;
  composed = false;
  /** It overrides `bless`. */
  blessesItself = false;
  /** The steps that initialise an instance. Made on first use. */
  plan: BuildStep[] | undefined = undefined;

  /** Compiled code: a JS class with a field for each `compiled` attribute. */
  declare fields?: (base: Representation) => Representation;
  /** Compiled code: initialises the `inlined` attributes from named arguments. */
  declare assign?: BuildStep;
  /** Features register their part of composition, so that a class ships only those that it uses. */
  declare applyRoles?: (type: Type) => void;
  declare makeDispatchers?: (type: Type) => void;
  declare takeMultis?: (type: Type, roles: Type[], isClass: boolean) => void;
  declare inheritCore?: (type: Type) => Representation | undefined;
  /** For a child of a core type: that type's `new`, giving an instance of the invocant's type. */
  declare adoptingNew?: Code;
  declare coreNew?: Code;
  declare assignCore?: BuildStep;
  /** Its parents that redispatch skips. */
  declare hides?: Type[];
  declare hidden?: boolean;
  declare rw?: boolean;
  declare isMixin?: boolean;
  declare punOf?: Type;
  /** From Raku 6.e, roles keep their submethods, and construction runs each BUILD and TWEAK. */
  declare rolesKeepSubmethods?: boolean;
  declare repr?: string;
  declare trusts?: Type[];
  declare fallbacks?: Fallback[];
  /** The FALLBACK that consults them. */
  declare fallback?: Code;
  declare adverbs?: Partial<Record<string, Value>>;
}

/** @helper */
export function membersOf(type: Type): Members {
  return (type.members ??= new Members());
}

/** A type's attributes, its own first. */
export function attributesOf(type: Type): Attribute[] {
  return type.mro.flatMap((owner) => owner.members?.attributes ?? []);
}

/** An attribute that a type declares or has from a role, by a name such as `$!x`. @helper */
export function findAttribute(type: Type, name: string): Attribute {
  return (
    type.members?.attributes.find((attribute) => attribute.name === name) ??
    throwError("X::AdHoc", `No ${name} attribute in ${type.name}`)
  );
}

/** The attribute that `$!x` means in code that was not compiled with its class, such as an EVAL. @helper */
export function attributeOfObject(self: Value, name: string): Attribute {
  const type = typeOf(self);
  return attributesOf(type).find((attribute) => attribute.name === name) ?? findAttribute(type, name);
}
