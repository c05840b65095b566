// The ever-present types. Their methods are separate exports, so that a program ships only those it calls.
import { Type } from "./object.ts";

function coreType(name: string, parent?: Type, ...roles: Type[]): Type {
  return new Type(name).inherit(parent ? [parent] : [], roles);
}

/** A role whose methods, if it has any, are separate exports. */
export function coreRole(name: string, ...roles: Type[]): Type {
  const role = new Type(name, "role").inherit([], roles);
  role.isIterable ||= name === "Iterable";
  // A role's type object passes a check against Any.
  role.ancestors.add(Any).add(Mu);
  return role;
}

/** @type Mu */
export const Mu = /* @__PURE__ */ coreType("Mu");
/** @type Any */
export const Any = /* @__PURE__ */ coreType("Any", Mu);
/** @type Cool */
export const Cool = /* @__PURE__ */ coreType("Cool", Any);
/** @type Nil */
export const Nil = /* @__PURE__ */ coreType("Nil", Cool);
/** @type Numeric */
export const Numeric = /* @__PURE__ */ coreRole("Numeric");
/** @type Real */
export const Real = /* @__PURE__ */ coreRole("Real", Numeric);
/** @type Rational */
export const Rational = /* @__PURE__ */ coreRole("Rational", Real);
/** @type Stringy */
export const Stringy = /* @__PURE__ */ coreRole("Stringy");
/** @type Iterable */
export const IterableType = /* @__PURE__ */ coreRole("Iterable");
/** @type Iterator */
export const IteratorType = /* @__PURE__ */ coreRole("Iterator");
/** @type Positional */
export const Positional = /* @__PURE__ */ coreRole("Positional");
/** @type Associative */
export const Associative = /* @__PURE__ */ coreRole("Associative");
/** @type Callable */
export const Callable = /* @__PURE__ */ coreRole("Callable");
/** @type PositionalBindFailover */
export const PositionalBindFailover = /* @__PURE__ */ coreRole("PositionalBindFailover");
/** @type Sequence */
export const Sequence = /* @__PURE__ */ coreRole("Sequence", PositionalBindFailover);
/** @type Enumeration */
export const Enumeration = /* @__PURE__ */ coreRole("Enumeration");
/** @type Int */
export const IntType = /* @__PURE__ */ coreType("Int", Cool, Real);
/** @type Bool */
export const BoolType = /* @__PURE__ */ coreType("Bool", IntType);
/** @type Num */
export const NumType = /* @__PURE__ */ coreType("Num", Cool, Real);
/** @type Rat */
export const RatType = /* @__PURE__ */ coreType("Rat", Cool, Rational);
/** @type Str */
export const StrType = /* @__PURE__ */ coreType("Str", Cool, Stringy);
/** @type List */
export const ListType = /* @__PURE__ */ coreType("List", Cool, Positional, IterableType);
/** @type Array */
export const ArrayType = /* @__PURE__ */ coreType("Array", ListType);
/** @type Slip */
export const SlipType = /* @__PURE__ */ coreType("Slip", ListType);
/** @type Seq */
export const SeqType = /* @__PURE__ */ coreType("Seq", Cool, Sequence, IterableType);
/** @type Range */
export const RangeType = /* @__PURE__ */ coreType("Range", Cool, Positional, IterableType);
/** @type Map */
export const MapType = /* @__PURE__ */ coreType("Map", Cool, Associative, IterableType);
/** @type Hash */
export const HashType = /* @__PURE__ */ coreType("Hash", MapType);
/** @type Pair */
export const PairType = /* @__PURE__ */ coreType("Pair", Any, Associative);
/** @type Capture */
export const CaptureType = /* @__PURE__ */ coreType("Capture", Any);
/** @type Scalar */
export const ScalarType = /* @__PURE__ */ coreType("Scalar", Any);
/** @type Whatever */
export const WhateverType = /* @__PURE__ */ coreType("Whatever", Any);
/** @type HyperWhatever */
export const HyperWhateverType = /* @__PURE__ */ coreType("HyperWhatever", Any);
/** @type Code */
export const CodeType = /* @__PURE__ */ coreType("Code", Any, Callable);
/** @type Block */
export const BlockType = /* @__PURE__ */ coreType("Block", CodeType);
/** @type WhateverCode */
export const WhateverCodeType = /* @__PURE__ */ coreType("WhateverCode", CodeType);
/** @type Routine */
export const RoutineType = /* @__PURE__ */ coreType("Routine", BlockType);
/** @type Sub */
export const SubType = /* @__PURE__ */ coreType("Sub", RoutineType);
/** @type Method */
export const MethodType = /* @__PURE__ */ coreType("Method", RoutineType);
/** @type Submethod */
export const SubmethodType = /* @__PURE__ */ coreType("Submethod", RoutineType);
/** @type Regex */
export const RegexType = /* @__PURE__ */ coreType("Regex", MethodType);
/** @type Attribute */
export const AttributeType = /* @__PURE__ */ coreType("Attribute", Any);
