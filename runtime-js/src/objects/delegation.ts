// `handles`, and the fallbacks that its wildcards and `.^add_fallback` share.
import { methodNotFound, noMethod } from "../dispatch/missing.ts";
import { str } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { applyCode, code, raw } from "../values/code.ts";
import { Pair } from "../values/hash.ts";
import { RakuList, Seq } from "../values/list.ts";
import { ownMethod, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { HYPER_WHATEVER, WHATEVER } from "../values/whatever.ts";
import type { Attribute } from "./attribute.ts";
import { addMethod } from "./declare.ts";
import { findMethod, methodNamed } from "./find-method.ts";
import { type Fallback, membersOf } from "./members.ts";
import { declaredMethod } from "./method-calls.ts";

/** Gives the object that an instance delegates to. */
type Delegate = (self: Value) => Item;

function forwarder(name: string, delegate: Delegate, methodOf: (target: Value) => Code): Code {
  const forward = (choose: (method: Code) => Code) =>
    raw(function (this: Nameds, self: Item, ...args: Item[]): Item {
      const target = val(delegate(val(self)));
      return applyCode(choose(methodOf(target)), this, [target, ...args]);
    });
  const method = code(
    forward((found) => found),
    { kind: "Method", name, arity: 1, count: Infinity, rw: true },
  );
  method.ref = forward((found) => found.ref ?? found);
  return method;
}

/** Makes the method `name` call `remote` on the delegate. `core` is the core method of that name. @helper */
export function addDelegation(
  type: Type,
  delegate: Delegate,
  name: string,
  remote: string,
  core?: Code,
): void {
  const otherwise = core ?? noMethod(remote);
  if (type.methods.has(name)) return;
  addMethod(
    type,
    name,
    forwarder(name, delegate, (target) => ownMethod(target, remote) ?? otherwise),
  );
}

/** `handles` with any term: names, pairs, a type, a pattern or a star. @helper */
export function addHandles(type: Type, delegate: Delegate, handled: Value): void {
  const named = (name: string, remote: string) =>
    type.methods.has(name) ||
    addMethod(
      type,
      name,
      forwarder(name, delegate, (target) => methodNamed(target, remote)),
    );
  if (typeof handled === "string") named(handled, handled);
  else if (handled instanceof Pair) named(str(handled.key), str(val(handled.value)));
  else if (handled instanceof RakuList || handled instanceof Seq) {
    const list = handled instanceof Seq ? handled.cache() : handled;
    for (const each of list.reify()) addHandles(type, delegate, val(each));
  } else {
    addFallback(type, (self, name) => {
      const applies =
        handled === HYPER_WHATEVER ||
        (handled === WHATEVER
          ? findMethod(val(delegate(self)), name)
          : handled instanceof Type
            ? findMethod(handled, name)
            : accepts(handled, name));
      return applies ? forwarder(name, delegate, (target) => methodNamed(target, name)) : undefined;
    });
  }
}

/** Adds a way to find the methods that a type lacks. Those that were added earlier are asked first. */
export function addFallback(type: Type, find: Fallback): void {
  const members = Object.assign(membersOf(type), { fallback: raw(fallback) as Code });
  members.fallbacks = [...(members.fallbacks ?? []), find];
}

/** Stands in for FALLBACK, and leaves a declared one until last. */
function fallback(this: Nameds, invocant: Item, name: Item, ...args: Item[]): Item {
  const self = val(invocant);
  const type = typeOf(self);
  for (const find of type.mro.flatMap(({ members }) => members?.fallbacks ?? [])) {
    const method = find(self, str(val(name)));
    if (method) return applyCode(method.ref ?? method, this, [self, ...args]);
  }
  const declared = declaredMethod(type, "FALLBACK");
  return declared ? applyCode(declared, this, [self, name, ...args]) : methodNotFound(str(val(name)), self);
}

/** @helper */
export function attributeReader(attribute: Attribute): Delegate {
  return (self) => attribute.get(self);
}
