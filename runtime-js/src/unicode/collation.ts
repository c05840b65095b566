// Ordering by the Unicode Collation Algorithm, with the engine's root collation table.
import { compare, orderOf } from "../compare/order.ts";
import { dynamic } from "../control/dynamic-variables.ts";
import { valuesOf } from "../lists/elements.ts";
import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { compareStrings } from "../strings/compare.ts";
import { options } from "../values/capture.ts";
import { coreClass } from "../values/core-class.ts";
import { isJunction, threadBinary } from "../values/junction.ts";
import { type Seq, seqOf } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import { isCool } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";

const LEVELS = ["primary", "secondary", "tertiary", "quaternary"];
const collators: Record<string, Intl.Collator | undefined> = {};

/** The engine makes U+FFFE least and U+FFFF greatest. The standard puts them after U+FFF8, the unassigned one before. */
function withoutSentinels(text: string): string {
  return text.replace(/[\ufffe\uffff]/g, (char) =>
    char === "\ufffe" ? "\ufff8\u{10fffe}" : "\ufff8\u{10ffff}",
  );
}

function compareAt(sensitivity: "base" | "accent" | "case" | "variant", left: string, right: string): number {
  const collator = (collators[sensitivity] ??= new Intl.Collator("en", { sensitivity }));
  return collator.compare(withoutSentinels(left), withoutSentinels(right));
}

class Collation extends Obj {
  /** For letters, accents, case and code points: 1 ascends, -1 descends and 0 ignores. */
  directions = [1, 1, 1, 1];

  get type(): Type {
    return CollationType;
  }

  get level(): number {
    return this.directions.reduce(
      (sum, direction, at) => sum + ((direction < 0 ? 2 : direction) << (2 * at)),
      0,
    );
  }

  compare(left: string, right: string): number {
    const [letters, accents, cases, points] = this.directions;
    const byLetters = compareAt("base", left, right);
    // The engine tells accents and case apart only between the same letters.
    if (byLetters !== 0) return letters * byLetters || points * compareStrings(left, right);
    return (
      accents * compareAt("accent", left, right) ||
      cases * compareAt(accents ? "variant" : "case", left, right) ||
      points * compareStrings(left, right)
    );
  }
}

/** @type Collation */
export const CollationType: Type = /* @__PURE__ */ coreClass("Collation", Collation, {
  typeMethods: { new: () => new Collation() },
  methods: {
    set(self) {
      self.directions = LEVELS.map((name, at) =>
        Math.sign(toIndex(options(this)[`$${name}`] ?? self.directions[at])),
      );
      return self;
    },
    primary: (self) => self.directions[0],
    secondary: (self) => self.directions[1],
    tertiary: (self) => self.directions[2],
    quaternary: (self) => self.directions[3],
    "collation-level": (self) => self.level,
    raku: (self) => `Collation.new(collation-level => ${self.level})`,
    gist: (self) =>
      `collation-level => ${self.level}, Country => International, Language => None, ` +
      LEVELS.map((name, at) => `${name} => ${self.directions[at]}`).join(", "),
  },
});

/** @dynamic $*COLLATION */
export function defaultCollation(): Value {
  return new Collation();
}

function compareCollated(left: Value, right: Value): number {
  if (!isCool(left) || !isCool(right)) return compare(left, right);
  const current = val(dynamic("$*COLLATION", defaultCollation));
  return (current instanceof Collation ? current : new Collation()).compare(str(left), str(right));
}

/** @sub infix:<unicmp> */
export function unicmp(left: Value, right: Value): Value {
  if (isJunction(left) || isJunction(right)) return threadBinary(unicmp, left, right);
  return orderOf(new Collation().compare(str(left), str(right)));
}

/** @sub infix:<coll> */
export function coll(left: Value, right: Value): Value {
  if (isJunction(left) || isJunction(right)) return threadBinary(coll, left, right);
  return orderOf(compareCollated(left, right));
}

/** @method Any.collate */
export function collate(self: Value): Seq {
  return seqOf([...valuesOf(self)].sort(compareCollated));
}
