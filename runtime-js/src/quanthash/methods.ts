// The methods of all six QuantHash types.
import { valuesOf } from "../lists/elements.ts";
import { compareNumbers } from "../compare/numeric.ts";
import { immutable } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { hashOf } from "../hashes/store.ts";
import { newHash } from "../hashes/typed.ts";
import { collect, iterate, iterateArguments } from "../lists/iterate.ts";
import { gist, str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { compareStrings } from "../strings/compare.ts";
import type { MethodTable } from "../values/core-class.ts";
import { Any, Mu, Nil } from "../values/core-types.ts";
import { options } from "../values/capture.ts";
import { isIterable } from "../values/owners.ts";
import { Pair } from "../values/hash.ts";
import { ItemsIter } from "../values/iterator.ts";
import { RakuList, seqOf } from "../values/list.ts";
import type { Type } from "../values/object.ts";
import { ContainerSpec, Itemized, val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { addContents, addPairs } from "./fill.ts";
import { type Entry, MIX, type QuantHash, SET, slotOf, Weight } from "./quant-hash.ts";
import { elementDraw, entryDraw, sample } from "./sampling.ts";
import { emptyOf, LEVEL_NAMES, valueTypeOf } from "./types.ts";

function each<Result>(self: QuantHash, make: (entry: Entry) => Result): Result[] {
  return Array.from(self.entries.values(), make);
}

/** In a mutable one, a container. */
function weightItem(self: QuantHash, { element, weight }: Entry): Item {
  return self.mutable ? new Weight(self, element) : self.show(weight);
}

function pairsOf(self: QuantHash): Pair[] {
  return each(self, (entry) => new Pair(entry.element, weightItem(self, entry)));
}

function plainPair(self: QuantHash, { element, weight }: Entry): Pair {
  return new Pair(element, self.show(weight));
}

function antipairs(self: QuantHash): Value {
  return seqOf(each(self, ({ element, weight }) => new Pair(self.show(weight), element)));
}

function extremePairs(self: QuantHash, direction: 1 | -1): Value {
  if (self.level === SET) return dot.pairs(self);
  let best: Entry[] = [];
  for (const entry of self.entries.values()) {
    const order = best.length === 0 ? 1 : compareNumbers(entry.weight, best[0].weight) * direction;
    if (order > 0) best = [entry];
    else if (order === 0) best.push(entry);
  }
  return seqOf(best.map((entry) => plainPair(self, entry)));
}

const showing = /* @__PURE__ */ new Set<QuantHash>();

/** Each element as text. One that holds itself stops at the second visit. */
function describe(self: QuantHash, show: (entry: Entry) => string): string[] {
  if (showing.has(self)) return ["..."];
  showing.add(self);
  try {
    return each(self, show);
  } finally {
    showing.delete(self);
  }
}

function withWeights(self: QuantHash): string[] {
  return describe(self, ({ element, weight }) => {
    if (self.level === SET) return gist(element);
    return compareNumbers(weight, 1) === 0 ? gist(element) : `${gist(element)}(${str(weight)})`;
  });
}

function toRaku(self: QuantHash): string {
  const { name } = self.type;
  const source = (value: Value): string => str(dot.raku(value));
  if (name === LEVEL_NAMES[self.level] && self.entries.size === 0) return `${name.toLowerCase()}()`;
  if (self.level === SET) {
    // Brackets keep a Pair from reading as a named argument.
    const show = ({ element }: Entry): string =>
      element instanceof Pair ? `(${source(element)})` : source(element);
    return `${name}.new(${describe(self, show).join(",")})`;
  }
  const pairs = describe(self, ({ element, weight }) => {
    return `${element instanceof Pair || !dot.defined(element) ? `(${source(element)})` : source(element)}=>${source(weight)}`;
  }).join(",");
  return /^(Bag|Mix)(Hash)?$/.test(name) ? `(${pairs}).${name}` : `${name}.new-from-pairs(${pairs})`;
}

function toHash(self: QuantHash, valueType: Type): Value {
  const hash = newHash(new ContainerSpec("element", valueType), self.keyType === Mu ? Any : self.keyType);
  for (const { element, weight } of self.entries.values())
    hash.entries.set(hash.claimSlot(element), self.show(weight));
  return hash;
}

function withTextKeys(self: QuantHash): Value {
  return hashOf(each(self, ({ element, weight }) => [str(element), self.show(weight)]));
}

export function requireMutable(self: QuantHash, method: string): void {
  if (self.mutable) return;
  const typename = self.type.name;
  throwError("X::Immutable", `Cannot call '${method}' on an immutable '${typename}'`, { method, typename });
}

function refuseMix(self: QuantHash, method: string): void {
  if (self.level !== MIX) return;
  throwError("X::AdHoc", `.${method} is not supported on a ${self.type.name}, maybe use .roll instead?`);
}

export function commonMethods(): MethodTable<QuantHash> {
  return {
    elems: (self) => self.entries.size,
    total: (self) => self.total(),
    Bool: (self) => self.entries.size > 0,
    Numeric: (self) => self.total(),
    Real: (self) => self.total(),
    Int: (self) => dot.Int(self.total()),
    Num: (self) => dot.Num(self.total()),
    default: (self) => self.show(0),
    item: (self) => new Itemized(self),

    keys: (self) => seqOf(each(self, ({ element }) => element)),
    // Each weight can be assigned to, but not the Seq as a whole.
    values: (self) =>
      Object.assign(seqOf(each(self, (entry) => weightItem(self, entry))), { $STORE: immutable }),
    kv: (self) => seqOf(each(self, (entry) => [entry.element, weightItem(self, entry)]).flat()),
    pairs: (self) => seqOf(pairsOf(self)),
    list: (self) => new RakuList(pairsOf(self)),
    iterator: (self) => new ItemsIter(pairsOf(self)),
    antipairs,
    invert: antipairs,
    minpairs: (self) => extremePairs(self, -1),
    maxpairs: (self) => extremePairs(self, 1),
    kxxv(self) {
      refuseMix(self, "kxxv");
      return seqOf(
        each(self, ({ element, weight }) => new Array<Value>(toIndex(weight)).fill(element)).flat(),
      );
    },

    hash: (self) => toHash(self, valueTypeOf(self.level)),
    Hash: (self) => toHash(self, Any),
    Map: (self) => dot.Map(withTextKeys(self)),
    Capture: (self) => dot.Capture(withTextKeys(self)),

    Str: (self) =>
      (self.level === SET ? describe(self, ({ element }) => str(element)) : withWeights(self)).join(" "),
    gist: (self) => `${self.type.name}(${withWeights(self).sort(compareStrings).join(" ")})`,
    raku: toRaku,
    fmt(self, format: Value = "%s\t%s", separator: Value = "\n") {
      const keysOnly = str(format).replaceAll("%%", "").split("%").length === 2;
      const show = (entry: Entry): Value =>
        dot.fmt(keysOnly ? new RakuList([entry.element]) : plainPair(self, entry), format);
      return each(self, (entry) => str(show(entry))).join(str(separator));
    },

    ACCEPTS: (self, other: Value) => self.equivalent(addContents(emptyOf(self.level, false), other)),
    clone(self) {
      const copy = Object.assign(Object.create(Object.getPrototypeOf(self) as object) as QuantHash, self);
      copy.entries = new Map(Array.from(self.entries, ([slot, entry]) => [slot, { ...entry }]));
      return copy;
    },

    "AT-KEY"(self, key: Value) {
      const element = self.admit(key);
      return self.mutable ? new Weight(self, element) : self.show(self.weightAt(slotOf(element)));
    },
    "EXISTS-KEY": (self, key: Value) => self.entries.has(slotOf(self.admit(key))),
    "ASSIGN-KEY": (self, key: Value, value: Value) =>
      self.mutable ? new Weight(self, self.admit(key)).set(value) : immutable(self),
    "BIND-KEY": (self) =>
      throwError("X::Bind", `Cannot bind to ${self.type.name}`, { target: self.type.name }),
    "DELETE-KEY"(self, key: Value) {
      if (!self.mutable) immutable(self);
      const slot = slotOf(self.admit(key));
      const weight = self.weightAt(slot);
      self.entries.delete(slot);
      return self.show(weight);
    },
    STORE(self, ...sources: Value[]) {
      if (!self.mutable && self.filled && options(this).$INITIALIZE !== true) immutable(self);
      // The source may be the target itself.
      const fresh = Object.assign(emptyOf(self.level, self.mutable), { keyType: self.keyType });
      const [first, weights] = sources;
      if (sources.length === 1) addContents(fresh, first);
      else if (sources.length === 2 && isIterable(first) && isIterable(weights)) {
        const values = valuesOf(weights);
        addPairs(
          fresh,
          new ItemsIter(valuesOf(first).map((key, index) => new Pair(key, values[index] ?? Any))),
        );
      } else addPairs(fresh, iterateArguments(sources));
      return Object.assign(self, { entries: fresh.entries, filled: true });
    },

    roll: (self, count?: Value) => sample(elementDraw(self, "replace"), count, self.total(), true),
    pick(self, count?: Value) {
      refuseMix(self, "pick");
      return sample(elementDraw(self, "keep"), count, self.total());
    },
    pickpairs: (self, count?: Value) =>
      sample(
        entryDraw(self, (entry) => plainPair(self, entry)),
        count,
        self.entries.size,
      ),
    grab(self, count?: Value) {
      requireMutable(self, "grab");
      refuseMix(self, "grab");
      return eagerly(sample(elementDraw(self, "remove"), count, self.total()), count);
    },
    grabpairs(self, count?: Value) {
      requireMutable(self, "grabpairs");
      const draw = entryDraw(self, (entry) => {
        self.entries.delete(slotOf(entry.element));
        return plainPair(self, entry);
      });
      return eagerly(sample(draw, count, self.entries.size), count);
    },
  };
}

function eagerly(drawn: Value, count: Value | undefined): Value {
  return count === undefined ? drawn : seqOf(collect(iterate(drawn)));
}

/** Changes the weight of each of `elements`, as `.set`, `.unset`, `.add` and `.remove` do. */
export function adjust(self: QuantHash, elements: Value, change: 1 | -1): Value {
  for (const element of collect(iterate(elements))) self.addWeight(val(element), change);
  return Nil;
}
