// Adding elements to the ends of an array, and taking them off.
import { immutable } from "../errors/containers.ts";
import { failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import { RakuArray, RakuList } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { Range } from "../values/range.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import { Backlog, shortenFront } from "./backlog.ts";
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

/** The JS array that ends with the array's last element. */
function lastSlots(self: RakuArray): Item[] {
  return self.pending instanceof Backlog && self.pending.remaining > 0 ? self.pending.slots : self.reify();
}

function addLast(self: RakuArray, slots: Item[], action: string): RakuArray {
  if (self.lazy) throwLazy(action);
  const items = lastSlots(self);
  for (const slot of slots) items.push(slot);
  return self;
}

function addFirst(self: RakuArray, slots: Item[]): RakuArray {
  shortenFront(self);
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
  const slots = lastSlots(self);
  if (slots.length === 0) return failWith(...emptyProblem("pop", self.type.name));
  return slotItem(slots.pop() ?? self.spec.default);
}

/** @method Array.shift @sub shift */
export function shift(self: RakuArray): Item {
  shortenFront(self);
  if (self.reify(1).length === 0) return failWith(...emptyProblem("shift", self.type.name));
  return slotItem(self.items.shift() ?? self.spec.default);
}

/** For anything but an array. An undefined container has become an Array before it gets here. */
function cannotChange(self: Value, method: string): never {
  const typename = typeOf(self).name;
  if (self instanceof RakuList || self instanceof Range) {
    throwError("X::Immutable", `Cannot call '${method}' on an immutable '${typename}'`, { typename, method });
  }
  if (self instanceof Type) return immutable(self);
  return throwError(
    "X::Multi::NoMatch",
    `Cannot resolve caller ${method}(${typename}:D); none of its signatures matches`,
  );
}

/** @method Any.push @sub push */
export function cannotPush(self: Value, ..._args: Value[]): never {
  return cannotChange(self, "push");
}

/** @method Any.append @sub append */
export function cannotAppend(self: Value, ..._args: Value[]): never {
  return cannotChange(self, "append");
}

/** @method Any.unshift @sub unshift */
export function cannotUnshift(self: Value, ..._args: Value[]): never {
  return cannotChange(self, "unshift");
}

/** @method Any.prepend @sub prepend */
export function cannotPrepend(self: Value, ..._args: Value[]): never {
  return cannotChange(self, "prepend");
}

/** @method List.splice @sub splice */
export function cannotSplice(self: Value, ..._args: Value[]): never {
  return cannotChange(self, "splice");
}

/** @method List.pop @method Range.pop */
export function cannotPop(self: Value, ..._args: Value[]): never {
  return cannotChange(self, "pop");
}

/** @method List.shift @method Range.shift */
export function cannotShift(self: Value, ..._args: Value[]): never {
  return cannotChange(self, "shift");
}
