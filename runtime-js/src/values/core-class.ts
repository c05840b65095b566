import { Any } from "./core-types.ts";
import { methodsOf, type Representation, Type } from "./object.ts";
import type { Code, Item, Nameds, Value } from "./value.ts";

// Declared as a method so that its parameters compare bivariantly, and a table can narrow them.
export type TableMethod<Self> = { call(this: Nameds, self: Self, ...args: Value[]): Item }["call"];
export type MethodTable<Self> = Record<string, TableMethod<Self>>;

export interface CoreClass<Self> {
  /** `Any` unless given. Its tables are inherited. */
  parent?: Type;
  roles?: Type[];
  /** For instances. On a type object, the core method of that name runs instead, or the call is an error. */
  methods?: MethodTable<Self>;
  /** For the type object and instances alike, such as `new`. */
  typeMethods?: MethodTable<Value>;
}

/**
 * Declares a core type that only some programs need; its methods arrive with it.
 * The JS class must name the result in its `type` getter, or a bundler would keep the class and drop its methods.
 */
export function coreClass<Class extends Representation>(
  name: string,
  representation: Class | undefined,
  { parent = Any, roles = [], methods = {}, typeMethods = {} }: CoreClass<InstanceType<Class>>,
): Type {
  const type = new Type(name).inherit([parent], roles);
  type.representation = representation;
  for (const key in methods)
    type.methods.set(key, Object.assign(methods[key] as Code, { needsInstance: true }));
  for (const key in typeMethods) type.methods.set(key, typeMethods[key] as Code);
  installMethods(type, representation?.prototype);
  return type;
}

/** Puts the methods that calls should find, inherited ones too, on a type object and its instances' prototype. */
export function installMethods(type: Type, prototype: object | undefined): void {
  const found = new Map<string, Code | undefined>();
  for (const owner of type.mro) {
    for (const [name, method] of owner.methods) {
      // An explicit `undefined` hides the parent's submethod, which the prototype chain would show.
      const visible = owner === type || method.info?.kind !== "Submethod";
      found.set(name, found.get(name) ?? (visible ? method : undefined));
    }
    const construct = owner.members?.adoptingNew;
    if (construct) found.set("new", found.get("new") ?? construct);
    if (owner.members?.fallback) found.set("FALLBACK", owner.members.fallback);
  }
  for (const [name, method] of found) {
    if (prototype) methodsOf(prototype as Value)[`$${name}`] = method;
    if (!method?.needsInstance) methodsOf(type)[`$${name}`] = method;
  }
}
