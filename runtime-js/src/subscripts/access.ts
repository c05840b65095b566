import { immutable } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import { truthy } from "../protocols/coerce.ts";
import { pass } from "../values/code.ts";
import { Associative, Positional } from "../values/core-types.ts";
import { RakuHash } from "../values/hash.ts";
import type { Iter } from "../values/iterator.ts";
import { RakuArray } from "../values/list.ts";
import { methodsOf, Type } from "../values/object.ts";
import { ContainerSpec, item, Scalar, setItem, UNTYPED, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";

/** What `[ ]` and `{ }` each do to one element. Each operation respects the target's own method. */
export interface Access {
  readonly positional: boolean;
  /** The key as the element operations want it. */
  key(index: Value): Value;
  at(target: Value, key: Value): Item;
  /** The element's container. Asking for it creates nothing. */
  container(target: Value, key: Value): Item;
  assign(target: Value, key: Value, value: Value): Item;
  bind(target: Value, key: Value, bound: Item): Item;
  exists(target: Value, key: Value): boolean;
  remove(target: Value, key: Value): Item;
  /** What `*` stands for. */
  allKeys(target: Value): Iter;
  /** The collection that an undefined container comes to hold. */
  create(): RakuArray | RakuHash;
}

/** The collection in a container, which is made now if the container holds a type object. */
export function vivify(access: Access, container: Item): Value {
  const value = val(container);
  if (!(value instanceof Type)) return value;
  return container instanceof Scalar ? container.set(filling(value, access.create())) : immutable(value);
}

/** What takes the place of a type object: an instance of it if it is a collection, and else `fresh`. @helper */
export function filling(vacant: Type, fresh: RakuArray | RakuHash): Value {
  if (!vacant.ancestors.has(fresh instanceof RakuArray ? Positional : Associative)) return fresh;
  const construct = methodsOf(vacant).$new;
  if (construct !== undefined && vacant.kind === "class") return val(construct(vacant));
  const of = vacant.arguments?.[0];
  if (of instanceof Type) fresh.spec = new ContainerSpec("element", of);
  return fresh;
}

/** The container of an element that does not exist yet. Assigning to it creates it, and its parents too. */
export class MissingElement extends Scalar {
  readonly access: Access;
  readonly parent: Item;
  readonly key: Value;
  created: Item | undefined = undefined;

  constructor(access: Access, parent: Item, key: Value) {
    super();
    this.access = access;
    this.parent = parent;
    this.key = key;
  }

  get(): Value {
    return val(this.created ?? this.access.at(val(this.parent), this.key));
  }

  set(value: Value): Value {
    if (this.created !== undefined) return setItem(this.created, value);
    const target = vivify(this.access, this.parent);
    const stored = val(this.access.assign(target, this.key, value));
    this.created = this.access.container(target, this.key);
    return stored;
  }

  override isSameAs(other: Item): boolean {
    if (!(other instanceof MissingElement) || this.created) return this === other || this.created === other;
    return this === other || (val(this.parent) === val(other.parent) && this.key === other.key);
  }

  override get spec(): ContainerSpec {
    const target = val(this.parent);
    return target instanceof RakuArray || target instanceof RakuHash ? target.spec : UNTYPED;
  }
}

/** An element's container, even where `target` is an undefined container that is yet to hold a collection. */
export function containerIn(access: Access, target: Item, key: Value): Item {
  const value = val(target);
  const isUnmade = value instanceof Type && target instanceof Scalar;
  return isUnmade ? new MissingElement(access, target, key) : access.container(value, key);
}

/** Puts a class's own `AT-POS` or `AT-KEY` and their kin before the core behaviour. */
export function respectingOwnMethods(core: Access, suffix: "POS" | "KEY"): Access {
  const [AT, ASSIGN, BIND, EXISTS, DELETE] = ["AT", "ASSIGN", "BIND", "EXISTS", "DELETE"].map(
    (verb) => `$${verb}-${suffix}` as const,
  );
  const overridable =
    (name: `$${string}`, fallback: (target: Value, key: Value) => Item) => (target: Value, key: Value) =>
      (methodsOf(target)[name] ?? fallback)(target, key);
  const exists = overridable(EXISTS, core.exists);
  return {
    ...core,
    at: overridable(AT, core.at),
    container: overridable(AT, core.container),
    remove: overridable(DELETE, core.remove),
    exists: (target, key) => truthy(val(exists(target, key))),
    assign(target, key, value) {
      const { [ASSIGN]: own, [AT]: ownAt } = methodsOf(target);
      if (own !== undefined) return own(target, key, value);
      return ownAt === undefined ? core.assign(target, key, value) : item(setItem(ownAt(target, key), value));
    },
    bind(target, key, bound) {
      const own = methodsOf(target)[BIND];
      return own === undefined ? core.bind(target, key, bound) : own(target, key, pass(own, bound));
    },
  };
}

export function cannotBind(target: Value): never {
  const { name } = typeOf(target);
  return throwError("X::Bind", `Cannot bind to ${name}`, { target: name });
}

export function cannotSubscript(brackets: string): never {
  return throwError(
    "X::Multi::NoMatch",
    `Cannot resolve caller postcircumfix:<${brackets}>(Mu:U); none of its signatures matches`,
  );
}

/** A subscript can neither bind nor delete an element of a native array. */
export function refuseNative(target: Value, action: "bind to" | "delete from"): void {
  if (!(target instanceof RakuArray) || target.hole === undefined) return;
  throwError("X::AdHoc", `Cannot ${action} a native ${target.spec.of.parents[0].name.toLowerCase()} array`);
}
