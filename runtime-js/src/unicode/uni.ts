import { flatValues } from "../lists/flatten.ts";
import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { outOfRange } from "../strings/arguments.ts";
import { characterOf, codePointsOf } from "../strings/basics.ts";
import { compareStrings } from "../strings/compare.ts";
import { normalize } from "../strings/normal-form.ts";
import { raw } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Positional, Stringy } from "../values/core-types.ts";
import { ItemsIter } from "../values/iterator.ts";
import { seqOf } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import type { Item, Value } from "../values/value.ts";

type Form = "NFC" | "NFD" | "NFKC" | "NFKD";

/** A string of code points, which stays in whatever form it was given. */
class Uni extends Obj {
  readonly points: number[];
  readonly form: Form | undefined;

  constructor(points: number[], form?: Form) {
    super();
    this.points = points;
    this.form = form;
  }

  get type(): Type {
    return this.form ? { NFC, NFD, NFKC, NFKD }[this.form] : UniType;
  }

  get text(): string {
    return this.points.map(characterOf).join("");
  }

  compareTo(other: Value, symbol: string): number | undefined {
    return symbol === "cmp" && other instanceof Uni ? compareStrings(this.text, other.text) : undefined;
  }

  equivalent(other: Value): boolean {
    return this.compareTo(other, "cmp") === 0;
  }

  get hex(): string[] {
    return this.points.map((point) => point.toString(16).padStart(4, "0"));
  }
}

function normalized(text: string, form: Form): Uni {
  return new Uni(codePointsOf(text.normalize(form)), form);
}

function count(self: Uni): number {
  return self.points.length;
}

/** @type Uni */
export const UniType: Type = /* @__PURE__ */ coreClass("Uni", Uni, {
  roles: [Stringy, Positional],
  typeMethods: {
    new: /* @__PURE__ */ raw((_self: Value, ...points: Item[]) => new Uni(flatValues(points).map(toIndex))),
  },
  methods: {
    NFC: (self) => normalized(self.text, "NFC"),
    NFD: (self) => normalized(self.text, "NFD"),
    NFKC: (self) => normalized(self.text, "NFKC"),
    NFKD: (self) => normalized(self.text, "NFKD"),
    ACCEPTS: (self, topic: Value) => self.equivalent(topic),
    Uni: (self) => self,
    Str: (self) => normalize(self.text),
    Bool: (self) => count(self) > 0,
    codes: count,
    elems: count,
    Numeric: count,
    Int: count,
    list: (self) => seqOf(self.points),
    iterator: (self) => new ItemsIter(self.points),
    "AT-POS": (self, index: Value) =>
      self.points[toIndex(index)] ?? outOfRange("Index", index, `0..${count(self) - 1}`),
    "EXISTS-POS": (self, index: Value) => toIndex(index) in self.points,
    gist: (self) => `${self.type.name}:0x<${self.hex.join(" ")}>`,
    raku: (self) =>
      `Uni.new(${self.hex.map((hex) => "0x" + hex).join(", ")})${self.form ? "." + self.form : ""}`,
  },
});

/** @type NFC */
export const NFC: Type = /* @__PURE__ */ coreClass("NFC", undefined, { parent: UniType });
/** @type NFD */
export const NFD: Type = /* @__PURE__ */ coreClass("NFD", undefined, { parent: UniType });
/** @type NFKC */
export const NFKC: Type = /* @__PURE__ */ coreClass("NFKC", undefined, { parent: UniType });
/** @type NFKD */
export const NFKD: Type = /* @__PURE__ */ coreClass("NFKD", undefined, { parent: UniType });

/** @method Cool.NFC */
export function toNFC(self: Value): Value {
  return normalized(str(self), "NFC");
}

/** @method Cool.NFD */
export function toNFD(self: Value): Value {
  return normalized(str(self), "NFD");
}

/** @method Cool.NFKC */
export function toNFKC(self: Value): Value {
  return normalized(str(self), "NFKC");
}

/** @method Cool.NFKD */
export function toNFKD(self: Value): Value {
  return normalized(str(self), "NFKD");
}
