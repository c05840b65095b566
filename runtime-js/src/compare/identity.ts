// Object identity: `===` and `.WHICH`.
import * as dot from "../generated/dot.ts";
import { formatDouble } from "../numbers/format.ts";
import { hooksOf } from "../numbers/hooks.ts";
import { str } from "../protocols/coerce.ts";
import { Capture, namedEntries } from "../values/capture.ts";
import { coreClass } from "../values/core-class.ts";
import { Pair } from "../values/hash.ts";
import { isJunction, threadBinary } from "../values/junction.ts";
import { Num, Rat } from "../values/number.ts";
import { Boxed, methodsOf, Obj, Type } from "../values/object.ts";
import { Range } from "../values/range.ts";
import { Itemized, Scalar, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";

const serials = /* @__PURE__ */ new WeakMap<object, number>();
let lastSerial = 0;

/** A number that no other object has. */
function serialOf(object: object): number {
  let serial = serials.get(object);
  if (serial === undefined) serials.set(object, (serial = ++lastSerial));
  return serial;
}

function isValueType(held: Item): boolean {
  if (held instanceof Scalar && !(held instanceof Itemized)) return false;
  const value = val(held);
  const own = methodsOf(value).$WHICH;
  if (own) return ValueObjAtType.accepts(val(own(value)));
  return value instanceof Type || contentsOf(value) !== undefined;
}

/** What tells a value type's instances apart. Others have only their place in memory. */
function contentsOf(value: Value): string | undefined {
  if (typeof value === "function") return undefined;
  if (typeof value !== "object") return typeof value === "boolean" ? "" + +value : "" + value;
  if (value instanceof Num) return formatDouble(value.value);
  if (value instanceof Rat) return `${value.numerator}/${value.denominator}`;
  const hooked = hooksOf(value).identity?.();
  if (hooked !== undefined) return hooked;
  if (value instanceof Boxed) return contentsOf(value.value);
  if (value instanceof Pair) {
    return isValueType(value.value) ? joinIdentities([value.key, val(value.value)]) : undefined;
  }
  if (value instanceof Range) {
    return `${which(value.min)}${value.excludesMin ? "^" : ""}..${value.excludesMax ? "^" : ""}${which(value.max)}`;
  }
  if (value instanceof Capture && value.positionals.every((held) => !(held instanceof Scalar))) {
    const named = namedEntries(value.named).sort(([a], [b]) => (a < b ? -1 : 1));
    return `${joinIdentities(value.positionals as Value[])}|${joinIdentities(named.flat())}`;
  }
  return undefined;
}

/** The lengths keep one list of parts from reading as another. */
export function joinIdentities(parts: Value[]): string {
  return parts.map((part) => `${which(part).length}:${which(part)}`).join(",");
}

function coreWhich(value: Value): string {
  if (value instanceof Type) return `${value.name}|U${serialOf(value)}`;
  return `${typeOf(value).name}|${contentsOf(value) ?? serialOf(value as object)}`;
}

/** The text of the value's `.WHICH`. */
export function which(value: Value): string {
  if (typeof value === "string") return "Str|" + value;
  if (typeof value === "number") return "Int|" + value;
  const own = methodsOf(value).$WHICH;
  return own ? str(val(own(value))) : coreWhich(value);
}

/** `===` */
export function identical(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a instanceof Type || b instanceof Type) return false;
  return a.type === b.type && which(a) === which(b);
}

/** @sub infix:<===> @sub infix:<⩶> @identity true */
export function identicalOperator(a: Value, b: Value): Value {
  return isJunction(a) || isJunction(b) ? threadBinary(identicalOperator, a, b) : identical(a, b);
}

export class ObjAt extends Obj {
  readonly text: string;
  readonly ofValue: boolean;

  constructor(text: string, ofValue: boolean) {
    super();
    this.text = text;
    this.ofValue = ofValue;
  }

  get type(): Type {
    return this.ofValue ? ValueObjAtType : ObjAtType;
  }

  identity(): string {
    return this.text;
  }
}

/** @type ObjAt */
export const ObjAtType: Type = /* @__PURE__ */ coreClass("ObjAt", ObjAt, {
  typeMethods: { new: (self, text: Value) => new ObjAt(str(text), ValueObjAtType.accepts(self)) },
  methods: {
    Str: (self) => self.text,
    gist: (self) => self.text,
    raku: (self) => `${self.type.name}.new(${str(dot.raku(self.text))})`,
  },
});

/** @type ValueObjAt */
export const ValueObjAtType: Type = /* @__PURE__ */ coreClass("ValueObjAt", ObjAt, { parent: ObjAtType });

/** @method Mu.WHICH */
export function whichMethod(self: Value): ObjAt {
  return new ObjAt(coreWhich(self), self instanceof Type || contentsOf(self) !== undefined);
}
