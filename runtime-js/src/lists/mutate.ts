// Adding elements to the ends of an array, and taking them off.
import { failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import { $append, $prepend, $push, $unshift } from "../generated/methods.ts";
import { vivifyArray } from "../subscripts/positions.ts";
import { applyCode } from "../values/code.ts";
import { RakuArray, type RakuList } from "../values/list.ts";
import { ownMethod, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { emptyProblem, failLazy, throwLazy } from "./errors.ts";
import { collect, iterateArguments, list, slipIn } from "./iterate.ts";
import { slotItem } from "./slots.ts";

/** The slots for new elements, all checked before any is added. */
function admitted(self: RakuArray, elements: Item[]): Item[] {
  return elements.map((element) => self.admit(element));
}

function separately(self: RakuArray, args: Item[], action: string): Item[] {
  const elements = list(args);
  return elements.lazy ? throwLazy(action, self.type.name) : admitted(self, elements.reify());
}

function bySingleArgumentRule(self: RakuArray, args: Item[], action: string): Item[] {
  const source = iterateArguments(args);
  return source.lazy ? throwLazy(action, self.type.name) : admitted(self, collect(source));
}

function addLast(self: RakuArray, slots: Item[], action: string): RakuArray {
  if (self.lazy) throwLazy(action);
  const items = self.reify();
  for (const slot of slots) items.push(slot);
  return self;
}

function addFirst(self: RakuArray, slots: Item[]): RakuArray {
  if (slots.length === 1) self.items.unshift(slots[0]);
  else self.items = slots.concat(self.items);
  return self;
}

/** @method Array.push @raw */
export function push(self: RakuArray, ...args: Item[]): RakuArray {
  if (args.length !== 1 || self.pending !== undefined || slipIn(args[0])) {
    return addLast(self, separately(self, args, "push"), "push to");
  }
  self.items.push(self.admit(args[0]));
  return self;
}

/** @method Array.append @raw */
export function append(self: RakuArray, ...args: Item[]): RakuArray {
  return addLast(self, bySingleArgumentRule(self, args, "push"), "append to");
}

/** @method Array.unshift @raw */
export function unshift(self: RakuArray, ...args: Item[]): RakuArray {
  return addFirst(self, separately(self, args, "unshift"));
}

/** @method Array.prepend @raw */
export function prepend(self: RakuArray, ...args: Item[]): RakuArray {
  return addFirst(self, bySingleArgumentRule(self, args, "prepend"));
}

/** @method Array.pop @sub pop */
export function pop(self: RakuArray): Item {
  if (self.lazy) return failLazy("pop from");
  if (self.reify().length === 0) return failWith(...emptyProblem("pop", self.type.name));
  return slotItem(self.items.pop() ?? self.spec.default);
}

/** @method Array.shift @sub shift */
export function shift(self: RakuArray): Item {
  if (self.reify(1).length === 0) return failWith(...emptyProblem("shift", self.type.name));
  return slotItem(self.items.shift() ?? self.spec.default);
}

function immutableList(self: RakuList, method: string): never {
  const typename = self.type.name;
  return throwError("X::Immutable", `Cannot call '${method}' on an immutable '${typename}'`, { typename, method });
}

/** @method List.push */
export function listPush(self: RakuList, ..._args: Value[]): never {
  return immutableList(self, "push");
}

/** @method List.append */
export function listAppend(self: RakuList, ..._args: Value[]): never {
  return immutableList(self, "append");
}

/** @method List.unshift */
export function listUnshift(self: RakuList, ..._args: Value[]): never {
  return immutableList(self, "unshift");
}

/** @method List.prepend */
export function listPrepend(self: RakuList, ..._args: Value[]): never {
  return immutableList(self, "prepend");
}

/** @method List.pop */
export function listPop(self: RakuList): never {
  return immutableList(self, "pop");
}

/** @method List.shift */
export function listShift(self: RakuList): never {
  return immutableList(self, "shift");
}

/** The sub forms call the method, on an Array that they make if the target is undefined. */
function addTo(target: Item, name: string, core: (self: Value, ...args: Item[]) => Item, args: Item[]): Item {
  const self = val(target) instanceof Type ? vivifyArray(target) : val(target);
  const own = ownMethod(self, name);
  return own === undefined ? core(self, ...args) : applyCode(own, undefined, [self, ...args]);
}

/** @sub push @raw */
export function pushSub(target: Item, ...args: Item[]): Item {
  return addTo(target, "push", $push, args);
}

/** @sub append @raw */
export function appendSub(target: Item, ...args: Item[]): Item {
  return addTo(target, "append", $append, args);
}

/** @sub unshift @raw */
export function unshiftSub(target: Item, ...args: Item[]): Item {
  return addTo(target, "unshift", $unshift, args);
}

/** @sub prepend @raw */
export function prependSub(target: Item, ...args: Item[]): Item {
  return addTo(target, "prepend", $prepend, args);
}
