import type { Members } from "../objects/members.ts";
import { typeOf } from "./type-of.ts";
import type { Code, Nameds, Value } from "./value.ts";

/**
 * The base of every Raku object. A Raku method `name` is the prototype's `$name`.
 * @helper
 */
export abstract class Obj {
  abstract get type(): Type;

  /** Whether it flattens and iterates, and so whether being an item makes a difference. */
  get iterable(): boolean {
    return this.type !== (this as Obj) && this.type.isIterable;
  }

  /** A flag rather than `instanceof`, so that asking does not ship Junction. */
  get junctive(): boolean {
    return false;
  }
}

let typeCount = 0;

export type Representation = abstract new (...args: never[]) => Obj;

export type TypeKind =
  "class" | "role" | "enum" | "subset" | "definite" | "coercion" | "native" | "module" | "package";

/**
 * A type object. It is never an instance of its type's JS class, so `instanceof RakuList` means a real list.
 * @helper
 */
export class Type extends Obj {
  /** Indexes dispatch caches. */
  readonly id = typeCount++;
  name: string;
  kind: TypeKind;
  parents: Type[] = [];
  roles: Type[] = [];
  mro: Type[] = [this];
  /** Itself, and every class and role that it inherits or does. */
  ancestors = new Set<Type>([this]);
  isIterable = false;
  /** Its own methods and those composed from roles. The ever-present types keep theirs as separate exports. */
  methods = new Map<string, Code>();
  /** The JS class of its instances. */
  representation: Representation | undefined = undefined;
  /** What a subset, a definite type, a coercion or a parameterisation is made from. */
  base: Type | undefined = undefined;
  /** The `Int` of `Array[Int]`. */
  arguments: Value[] | undefined = undefined;
  /** What a program declared in it. */
  members: Members | undefined = undefined;
  /** Its meta-object, once something has asked for it. */
  how: Obj | undefined = undefined;

  constructor(name: string, kind: TypeKind = "class") {
    super();
    this.name = name;
    this.kind = kind;
  }

  get type(): Type {
    return this;
  }

  /** The type check. Subsets, definite types and parameterised types refine it. */
  accepts(value: Value): boolean {
    const type = typeOf(value);
    return type === this || type.ancestors.has(this);
  }

  /** For a role that a program declared: the class that stands in for it. */
  pun?(): Type;

  /** For a role that a program declared: runs its body for `target`, and gives what that declared. */
  specialize?(target: Type): Type;

  /** Makes `Type[args]`, for a type that does not do that in the usual way. */
  parameterized?(args: Value[], named: Nameds): Type;

  /** Sets what it inherits and does. `mro` is needed only with several parents. */
  inherit(parents: Type[], roles: Type[], mro: Type[] = [this, ...(parents[0]?.mro ?? [])]): this {
    this.parents = parents;
    this.roles = roles;
    this.mro = mro;
    for (const base of [...parents, ...roles]) {
      for (const ancestor of base.ancestors) this.ancestors.add(ancestor);
      this.isIterable ||= base.isIterable;
    }
    return this;
  }
}

/**
 * An Int, Str, Bool, Num or Rat with a type of its own: an enum value, an allomorph, a mixin, a subclass.
 * @helper
 */
export abstract class Boxed extends Obj {
  value: Value;

  constructor(value: Value) {
    super();
    this.value = value;
  }
}

export function unbox(value: Value): Value {
  return value instanceof Boxed ? value.value : value;
}

/** The method that the value's own class gives it, if any. Core methods of ever-present types are not found. */
export function ownMethod(value: Value, name: string): Code | undefined {
  return (value as unknown as Record<string, Code | undefined>)["$" + name];
}

/** A typed view of a value's `$name` properties, for hot paths that `ownMethod`'s computed key would slow. */
export function methodsOf(value: Value): Record<`$${string}`, Code | undefined> {
  return value as unknown as Record<`$${string}`, Code | undefined>;
}
