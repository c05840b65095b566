// Values that are a number and a string at once, such as `<42>`.
import * as dot from "../generated/dot.ts";
import { compare } from "../compare/order.ts";
import { which } from "../compare/identity.ts";
import { warning } from "../control/warn.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { compareStrings } from "../strings/compare.ts";
import { options } from "../values/capture.ts";
import { coreClass, installMethods } from "../values/core-class.ts";
import { IntType, NumType, RatType, StrType } from "../values/core-types.ts";
import { Pair } from "../values/hash.ts";
import { RakuList, Slip } from "../values/list.ts";
import { Num, Rat } from "../values/number.ts";
import { Boxed, Type } from "../values/object.ts";
import { isNumeric } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { ComplexType } from "./complex.ts";
import type { OperatorHooks } from "./hooks.ts";
import { isBareInt } from "./integer.ts";
import { toNumber } from "./operands.ts";
import { numberOrFailure, parseNumber } from "./parse.ts";

export class Allomorph extends Boxed implements OperatorHooks {
  readonly text: string;

  constructor(value: Value, text: string) {
    super(value);
    this.text = text;
  }

  get type(): Type {
    const { value } = this;
    if (isBareInt(value)) return IntStrType;
    return value instanceof Rat ? RatStrType : value instanceof Num ? NumStrType : ComplexStrType;
  }

  compareTo(other: Value, symbol: string): number | undefined {
    if (symbol !== "cmp" || !(other instanceof Allomorph)) return undefined;
    return compare(this.value, other.value) || compareStrings(this.text, other.text);
  }

  identity(): string {
    return `${which(this.value)}|Str|${this.text}`;
  }
}

/** @type Allomorph */
export const AllomorphType: Type = /* @__PURE__ */ coreClass("Allomorph", Allomorph, {
  parent: StrType,
  typeMethods: { Real: (self) => dot.Real(toNumber(self)) },
  methods: {
    Str: (self) => self.text,
    gist: (self) => self.text,
    raku: (self) => `${self.type.name}.new(${str(dot.raku(self.value))}, ${str(dot.raku(self.text))})`,
    Numeric: (self) => self.value,

    Bool: (self) => truthy(self.value),
    ACCEPTS(self, topic: Value) {
      if (isNumeric(topic)) return dot.ACCEPTS(self.value, topic);
      const isSameText = truthy(dot.ACCEPTS(self.text, topic));
      return StrType.accepts(topic) ? isSameText : isSameText && dot.ACCEPTS(self.value, topic);
    },
  },
});

function allomorphType(name: string, numberType: Type, zero: string): Type {
  const type = new Type(name);
  type.inherit([AllomorphType, numberType], [], [type, AllomorphType, StrType, ...numberType.mro]);
  type.representation = Allomorph;
  type.methods.set(
    "new",
    (_self: Item, number: Item = zero, text: Item = zero) =>
      new Allomorph(toNumber(val(number)), str(val(text))),
  );
  installMethods(type, undefined);
  return type;
}

/** @type IntStr */
export const IntStrType: Type = /* @__PURE__ */ allomorphType("IntStr", IntType, "0");
/** @type RatStr */
export const RatStrType: Type = /* @__PURE__ */ allomorphType("RatStr", RatType, "0.0");
/** @type NumStr */
export const NumStrType: Type = /* @__PURE__ */ allomorphType("NumStr", NumType, "0e0");
/** @type ComplexStr */
export const ComplexStrType: Type = /* @__PURE__ */ allomorphType("ComplexStr", ComplexType, "0i");

/** An allomorph if `text` spells a number, and otherwise `text`. @helper */
export function allomorph(text: string): Value {
  // A vulgar fraction decomposes into its digits around a fraction slash.
  const spelled = /^\s*[+−-]?\p{No}\s*$/u.test(text)
    ? text
        .normalize("NFKD")
        .replace(/^[^⁄]*$/, "?")
        .replace("⁄", "/")
    : text;
  const number = text !== "" && text.trim() === "" ? undefined : parseNumber(spelled);
  return number === undefined ? text : new Allomorph(number, text);
}

/** @sub val */
export function valSub(this: Nameds, value: Value): Value {
  if (typeof value === "string") {
    const result = allomorph(value);
    return result === value && truthy(options(this)["$val-or-fail"] ?? false)
      ? numberOrFailure(value)
      : result;
  }
  if (value instanceof RakuList) {
    const items = value.reify().map((element) => valSub(val(element)));
    return value instanceof Slip ? new Slip(items) : new RakuList(items);
  }
  if (!(value instanceof Pair || value instanceof Allomorph)) {
    warning(`Value of type ${typeOf(value).name} uselessly passed to val()`);
  }
  return value;
}
