// The six QuantHash types, and the ways to make one.
import { flatten } from "../lists/flatten.ts";
import { iterateArguments } from "../lists/iterate.ts";
import { UInt } from "../numbers/limits.ts";
import { adopt } from "../objects/representation.ts";
import { raw } from "../values/code.ts";
import { coreClass, type MethodTable } from "../values/core-class.ts";
import { Associative, BoolType, coreRole, Mu, Real } from "../values/core-types.ts";
import type { Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import { addContents, addElements, addPairs } from "./fill.ts";
import { countBy } from "./classify.ts";
import { adjust, commonMethods } from "./methods.ts";
import { BAG, type Level, MIX, QuantHash, SET } from "./quant-hash.ts";

export const LEVEL_NAMES = ["Set", "Bag", "Mix"];

/** @type QuantHash */
export const QuantHashType = /* @__PURE__ */ coreRole("QuantHash", Associative);
/** @type Setty */
export const Setty = /* @__PURE__ */ quantHashRole("Setty", QuantHashType, SET);
/** @type Baggy */
export const Baggy = /* @__PURE__ */ quantHashRole("Baggy", QuantHashType, BAG);
/** @type Mixy */
export const Mixy = /* @__PURE__ */ quantHashRole("Mixy", Baggy, MIX);

/** A user's class that does one of these is made like the immutable type of that level. */
function quantHashRole(name: string, parent: Type, level: Level): Type {
  const role = coreRole(name, parent);
  const construct = (self: Item, ...args: Item[]): Item =>
    addElements(instanceOf(typeOf(self as Value), level, false), iterateArguments(args));
  role.methods.set("new", raw(construct));
  return role;
}

export function valueTypeOf(level: Level): Type {
  return [BoolType, UInt, Real][level];
}

function typeFor(level: Level, mutable: boolean): Type {
  return (mutable ? [SetHashType, BagHashType, MixHashType] : [SetType, BagType, MixType])[level];
}

export function emptyOf(level: Level, mutable: boolean): QuantHash {
  const made = new (typeFor(level, mutable).representation as new () => QuantHash)();
  made.filled = true;
  return made;
}

/** One of the six, or a type that is derived from one. */
function instanceOf(type: Type, level: Level, mutable: boolean): QuantHash {
  const made = emptyOf(level, mutable);
  made.keyType = keyTypeOf(type);
  return type === made.type ? made : adopt(made, type);
}

function keyTypeOf(type: Type): Type {
  return (type.mro.find((owner) => owner.arguments)?.arguments?.[0] as Type | undefined) ?? Mu;
}

/** `.Set` and its kin. One that already has the type is given back as it is. */
export function convert(source: Value, level: Level, mutable: boolean): QuantHash {
  if (source instanceof QuantHash && source.level === level && source.mutable === mutable) return source;
  return shared(addContents(emptyOf(level, mutable), source));
}

const empties: QuantHash[] = [];

/** There is one empty Set, one empty Bag and one empty Mix. */
function shared(made: QuantHash): QuantHash {
  return made.mutable || made.entries.size > 0 ? made : (empties[made.level] ??= made);
}

function quantHashType(level: Level, mutable: boolean, own: MethodTable<QuantHash> = {}): Type {
  const sibling = (other: Level) => (self: Value) =>
    self instanceof QuantHash ? convert(self, other, mutable) : typeFor(other, mutable);
  class Representation extends QuantHash {
    get type(): Type {
      return type;
    }

    get level(): Level {
      return level;
    }

    get mutable(): boolean {
      return mutable;
    }
  }
  const type: Type = coreClass(LEVEL_NAMES[level] + (mutable ? "Hash" : ""), Representation, {
    roles: [[Setty, Baggy, Mixy][level]],
    methods: { ...commonMethods(), ...(level === SET ? {} : classifyingMethods()), ...own },
    typeMethods: {
      new: raw(function (self: Value, ...args: Item[]) {
        const made = instanceOf(typeOf(self), level, mutable);
        made.filled = args.length > 0;
        return addElements(made, iterateArguments(args));
      }),
      "new-from-pairs": raw(function (self: Value, ...args: Item[]) {
        return addPairs(instanceOf(typeOf(self), level, mutable), flatten(args));
      }),
      COERCE: (_self, source: Value) => convert(source, level, mutable),
      of: () => valueTypeOf(level),
      keyof: (self) => keyTypeOf(typeOf(self)),
      Setty: sibling(SET),
      Baggy: sibling(BAG),
      Mixy: sibling(MIX),
    },
  });
  return type;
}

function countingMethods(): MethodTable<QuantHash> {
  return {
    add: (self, elements: Value) => adjust(self, elements, 1),
    remove: (self, elements: Value) => adjust(self, elements, -1),
  };
}

function classifyingMethods(): MethodTable<QuantHash> {
  return {
    "classify-list": (self, mapper: Value, ...values: Value[]) => countBy(self, mapper, values, false),
    "categorize-list": (self, mapper: Value, ...values: Value[]) => countBy(self, mapper, values, true),
  };
}

/** @type Set */
export const SetType: Type = /* @__PURE__ */ quantHashType(SET, false);
/** @type Bag */
export const BagType: Type = /* @__PURE__ */ quantHashType(BAG, false);
/** @type Mix */
export const MixType: Type = /* @__PURE__ */ quantHashType(MIX, false);
/** @type SetHash */
export const SetHashType: Type = /* @__PURE__ */ quantHashType(SET, true, {
  set: (self, elements: Value) => adjust(self, elements, 1),
  unset: (self, elements: Value) => adjust(self, elements, -1),
});
/** @type BagHash */
export const BagHashType: Type = /* @__PURE__ */ quantHashType(BAG, true, /* @__PURE__ */ countingMethods());
/** @type MixHash */
export const MixHashType: Type = /* @__PURE__ */ quantHashType(MIX, true, /* @__PURE__ */ countingMethods());

/** @sub set @raw */
export function setOf(...args: Item[]): QuantHash {
  return shared(addElements(emptyOf(SET, false), flatten(args)));
}

/** @method Any.Set */
export function asSet(self: Value): QuantHash {
  return convert(self, SET, false);
}

/** @method Any.SetHash */
export function asSetHash(self: Value): QuantHash {
  return convert(self, SET, true);
}

/** @sub bag @raw */
export function bagOf(...args: Item[]): QuantHash {
  return shared(addElements(emptyOf(BAG, false), flatten(args)));
}

/** @method Any.Bag */
export function asBag(self: Value): QuantHash {
  return convert(self, BAG, false);
}

/** @method Any.BagHash */
export function asBagHash(self: Value): QuantHash {
  return convert(self, BAG, true);
}

/** @sub mix @raw */
export function mixOf(...args: Item[]): QuantHash {
  return shared(addElements(emptyOf(MIX, false), flatten(args)));
}

/** @method Any.Mix */
export function asMix(self: Value): QuantHash {
  return convert(self, MIX, false);
}

/** @method Any.MixHash */
export function asMixHash(self: Value): QuantHash {
  return convert(self, MIX, true);
}
