// Accessors as JavaScript properties. An array or a hash that one gives is a live view.
import type { Attribute } from "../objects/attribute.ts";
import { assignEntry } from "../lists/slots.ts";
import { str } from "../protocols/coerce.ts";
import { RakuHash } from "../values/hash.ts";
import { RakuArray } from "../values/list.ts";
import { ownMethod, type Type } from "../values/object.ts";
import { Scalar, setItem, val } from "../values/scalar.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { enterRaku } from "./calls.ts";
import { type Crossing, defineData, INSPECT, rakuValues } from "./crossing.ts";
import { fromJs } from "./from-js.ts";
import { toJs } from "./to-js.ts";

/** An attribute's accessor, written or generated, and any `is rw` method without parameters. */
export function isProperty({ info }: Code, attribute: Attribute | undefined): boolean {
  return info?.count === 1 && !info.candidates && (attribute !== undefined || info.rw === true);
}

export function propertyFor(
  name: string,
  code: Code,
  attribute: Attribute | undefined,
  crossing: Crossing,
): PropertyDescriptor {
  function get(this: object): unknown {
    const self = rakuValues.get(this);
    if (self === undefined) return undefined;
    const accessor = ownMethod(self, name) ?? code;
    return enterRaku(crossing, () => liveToJs(accessor(self), crossing, attribute?.spec.of));
  }
  function set(this: object, value: unknown): void {
    const self = rakuValues.get(this)!;
    const accessor = ownMethod(self, name) ?? code;
    enterRaku(crossing, () => {
      if (attribute?.fresh && accessor === attribute.accessor)
        return attribute.assign(
          self,
          fromJs(value, crossing, { sigil: attribute.name[0], type: attribute.spec.of }),
        );
      const container = (accessor.ref ?? accessor)(self);
      const declared = accessor.info?.signature?.().returns as Type | undefined;
      const type =
        declared ?? attribute?.spec.of ?? (container instanceof Scalar ? container.spec.of : undefined);
      return setItem(container, fromJs(value, crossing, { type }));
    });
  }
  return { get, set: code.info?.rw ? set : undefined, configurable: true };
}

const views = /* @__PURE__ */ new WeakMap<object, object>();

export function liveToJs(item: Item, crossing: Crossing, declared?: Type): unknown {
  const value = val(item);
  const isLive = (value instanceof RakuArray && !value.lazy) || value instanceof RakuHash;
  if (!isLive || value.type.members?.declared) return toJs(value, crossing, declared);
  if (!views.has(value)) {
    const view = value instanceof RakuArray ? arrayView(value, crossing) : hashView(value, crossing);
    views.set(value, view);
    rakuValues.set(view, value);
  }
  return views.get(value);
}

interface Slots {
  keys(): string[];
  read(key: string): Item | undefined;
  write(key: string, value: Value): void;
  remove(key: string): void;
}

/** The traps that show `slots` as an object's own properties. */
function trapsFor<Target extends object>(source: RakuArray | RakuHash, slots: Slots, crossing: Crossing) {
  const { of } = source.spec;
  const read = (key: string | symbol): Item | undefined =>
    typeof key === "string" ? slots.read(key) : undefined;
  const show = (item: Item): unknown => enterRaku(crossing, () => liveToJs(item, crossing, of));
  const write = (key: string | symbol, value: unknown): boolean =>
    typeof key === "string" &&
    enterRaku(crossing, () => (slots.write(key, fromJs(value, crossing, { type: of })), true));
  return {
    get(target, key): unknown {
      const item = read(key);
      return item === undefined ? Reflect.get(target, key) : show(item);
    },
    set: (_target, key, value): boolean => write(key, value),
    defineProperty: (_target, key, { value }) => write(key, value),
    has: (target, key) => read(key) !== undefined || key in target,
    deleteProperty: (_target, key) => (typeof key === "string" && slots.remove(key), true),
    ownKeys: (): string[] => slots.keys(),
    getOwnPropertyDescriptor(_target, key): PropertyDescriptor | undefined {
      const item = read(key);
      return item === undefined
        ? undefined
        : { value: show(item), writable: true, enumerable: true, configurable: true };
    },
    preventExtensions: () => false,
  } satisfies ProxyHandler<Target>;
}

/** Node's `console.log` looks past a proxy's traps, at its target. */
function shownAs<Target extends object>(target: Target, source: Value, crossing: Crossing): Target {
  defineData(target, INSPECT, () => toJs(source, crossing), false);
  return target;
}

function hashView(hash: RakuHash, crossing: Crossing): object {
  const slots: Slots = {
    keys: () => [...hash.entries.keys()].map((slot) => str(hash.keyAt(slot))),
    read: (key) => hash.entries.get(hash.slotFor(key)),
    write: (key, value) => assignEntry(hash, hash.claimSlot(key), value),
    remove: (key) => hash.entries.delete(hash.slotFor(key)),
  };
  return new Proxy(shownAs({}, hash, crossing), trapsFor(hash, slots, crossing));
}

function arrayView(array: RakuArray, crossing: Crossing): unknown[] {
  const isIndex = (key: string | symbol): boolean => typeof key === "string" && /^(0|[1-9]\d*)$/.test(key);
  const slots: Slots = {
    keys: () => [...Array.from(array.reify().keys(), String), "length"],
    read: (key) =>
      isIndex(key) && +key < array.reify().length ? (array.items[+key] ?? array.spec.default) : undefined,
    write(key, value) {
      const slot = array.reify()[+key];
      if (slot instanceof Scalar) slot.set(value);
      else array.items[+key] = array.spec.admit(value);
    },
    remove: (key) => delete array.reify()[+key],
  };
  const traps = trapsFor<unknown[]>(array, slots, crossing);
  return new Proxy(shownAs<unknown[]>([], array, crossing), {
    ...traps,
    get(target, key, view) {
      if (key === "length") return array.reify().length;
      if (key !== "push" && key !== "unshift" && key !== "splice") return traps.get(target, key);
      // These move elements about, so the new ones are checked before anything changes.
      return (...args: unknown[]): unknown => {
        enterRaku(crossing, () =>
          fromJs(args.slice(key === "splice" ? 2 : 0), crossing, { sigil: "@", type: array.spec.of }),
        );
        return Reflect.apply(target[key], view, args);
      };
    },
    set(target, key, value) {
      if (key === "length") array.reify().length = value;
      return key === "length" || (isIndex(key) && traps.set(target, key, value));
    },
    getOwnPropertyDescriptor: (target, key) =>
      key === "length"
        ? { value: array.reify().length, writable: true }
        : traps.getOwnPropertyDescriptor(target, key),
  });
}
