// What the core roles give a class that does them. Core types have these methods as separate exports instead.
import * as dot from "../generated/dot.ts";
import { iterate } from "../lists/iterate.ts";
import { gist, str } from "../protocols/coerce.ts";
import { code } from "../values/code.ts";
import {
  Any,
  Associative,
  Enumeration,
  IteratorType,
  Mu,
  Positional,
  PositionalBindFailover,
  Sequence,
  StrType,
} from "../values/core-types.ts";
import { Pair } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import { Attribute } from "./attribute.ts";
import { addAccessors, addAttribute } from "./declare.ts";
import { membersOf } from "./members.ts";
import { coercionType } from "./type-forms.ts";
import { typeGist, typeStr } from "./type-objects.ts";

function provide(role: Type, methods: Record<string, (self: Value) => Item>): void {
  for (const name in methods) {
    if (!role.methods.has(name))
      role.methods.set(name, code(methods[name], { kind: "Method", name, arity: 1, count: 1 }));
  }
}

/** @helper */
export function equipIterator(): void {
  provide(IteratorType, { "is-lazy": () => false });
  membersOf(IteratorType).requirements.set("pull-one", [IteratorType]);
}

function argumentOf(self: Value, role: Type, index: number): Value | undefined {
  return [...typeOf(self).ancestors].find(({ base }) => base === role)?.arguments?.[index];
}

/** @helper */
export function equipPositional(): void {
  provide(Positional, { of: (self) => argumentOf(self, Positional, 0) ?? Mu });
}

/** @helper */
export function equipAssociative(): void {
  provide(Associative, {
    of: (self) => argumentOf(self, Associative, 0) ?? Mu,
    keyof: (self) => argumentOf(self, Associative, 1) ?? coercionType(StrType, Any),
  });
}

/** @helper */
export function equipEnumeration(): void {
  Enumeration.specialize = () => {
    const role = new Type("Enumeration", "role").inherit([], [Enumeration]);
    const [key, value] = ["$!key", "$!value"].map((name) =>
      addAttribute(role, new Attribute(name, `Enumeration.${name}`, { isPublic: true })),
    );
    addAccessors(role);
    provide(role, {
      kv: (self) => new RakuList([key.get(self), value.get(self)]),
      pair: (self) => new Pair(val(key.get(self)), value.get(self)),
      gist: (self) => (self instanceof Type ? `(${self.name})` : gist(key.get(self))),
      raku: (self) => (self instanceof Type ? self.name : `${typeOf(self).name}::${str(val(key.get(self)))}`),
      Numeric: (self) => dot.Numeric(val(value.get(self))),
      Int: (self) => dot.Int(val(value.get(self))),
      Real: (self) => dot.Real(val(value.get(self))),
    });
    return role;
  };
}

const caches = /* @__PURE__ */ new WeakMap<object, RakuList>();

function cacheOf(self: Value): RakuList {
  if (!caches.has(self as object)) caches.set(self as object, new RakuList([], iterate(self)));
  return caches.get(self as object)!;
}

const SEQUENCE_METHODS = {
  cache: cacheOf,
  list: (self: Value) => caches.get(self as object) ?? new RakuList([], iterate(self)),
};

/** @helper */
export function equipPositionalBindFailover(): void {
  provide(PositionalBindFailover, SEQUENCE_METHODS);
}

/** @helper */
export function equipSequence(): void {
  provide(Sequence, {
    ...SEQUENCE_METHODS,
    Str: (self) => (self instanceof Type ? typeStr(self) : str(cacheOf(self))),
    gist: (self) => (self instanceof Type ? typeGist(self) : gist(cacheOf(self))),
    Numeric: (self) => dot.elems(cacheOf(self)),
  });
}
