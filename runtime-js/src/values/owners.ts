// The types that a `@method` tag can name, each with the test for its values.
// Where several define a method, the one that is last in this file wins.
import { Attribute } from "../objects/attribute.ts";
import { ContainerView } from "../objects/container-view.ts";
import { EnumType, EnumValue } from "../objects/enum.ts";
import { MetaObject } from "../objects/meta/meta-object.ts";
import { Capture } from "./capture.ts";
import * as types from "./core-types.ts";
import { Pair, RakuHash, RakuMap } from "./hash.ts";
import { Iter } from "./iterator.ts";
import { RakuArray, RakuList, Seq, Slip } from "./list.ts";
import { Num, Rat } from "./number.ts";
import { Boxed, Type, unbox } from "./object.ts";
import { Range } from "./range.ts";
import type { Code, Value } from "./value.ts";

/** @owner Mu */
export function isMu(_value: Value): boolean {
  return true;
}

/** Everything but a Junction, which threads instead. @owner Any */
export function isAny(value: Value): boolean {
  return typeof value !== "object" || !value.junctive;
}

/** Type objects too. @owner Cool */
export function isCool(value: Value): boolean {
  return typeof value === "object" ? types.Cool.accepts(value) : typeof value !== "function";
}

/** Any type object: `Mu:U`. @owner Type */
export function isType(value: Value): value is Type {
  return value instanceof Type;
}

// `List:_` and its kin are for the type object and instances alike, subclasses too: `@method List:_.new`.

/** @owner Str:_ */
export function isStrOrType(value: Value): boolean {
  return types.StrType.accepts(value);
}

/** @owner Num:_ */
export function isNumOrType(value: Value): boolean {
  return types.NumType.accepts(value);
}

/** @owner Rat:_ */
export function isRatOrType(value: Value): boolean {
  return types.RatType.accepts(value);
}

/** @owner Int:_ */
export function isIntOrType(value: Value): boolean {
  return types.IntType.accepts(value);
}

/** @owner Bool:_ */
export function isBoolOrType(value: Value): boolean {
  return types.BoolType.accepts(value);
}

/** @owner Capture:_ */
export function isCaptureOrType(value: Value): boolean {
  return types.CaptureType.accepts(value);
}

/** @owner Pair:_ */
export function isPairOrType(value: Value): boolean {
  return types.PairType.accepts(value);
}

/** @owner Map:_ */
export function isMapOrType(value: Value): boolean {
  return types.MapType.accepts(value);
}

/** @owner Hash:_ */
export function isHashOrType(value: Value): boolean {
  return types.HashType.accepts(value);
}

/** @owner Range:_ */
export function isRangeOrType(value: Value): boolean {
  return types.RangeType.accepts(value);
}

/** @owner Seq:_ */
export function isSeqOrType(value: Value): boolean {
  return types.SeqType.accepts(value);
}

/** @owner List:_ */
export function isListOrType(value: Value): boolean {
  return types.ListType.accepts(value);
}

/** @owner Slip:_ */
export function isSlipOrType(value: Value): boolean {
  return types.SlipType.accepts(value);
}

/** @owner Array:_ */
export function isArrayOrType(value: Value): boolean {
  return types.ArrayType.accepts(value);
}

/** This and all below are for instances only. An allomorph is both a Str and a number. @owner Str */
export function isStr(value: Value): boolean {
  return typeof value === "string" || (value instanceof Boxed && types.StrType.accepts(value));
}

/** @owner Numeric */
export function isNumeric(value: Value): boolean {
  return typeof value === "object" ? !isType(value) && types.Numeric.accepts(value) : isInt(value);
}

/** @owner Real */
export function isReal(value: Value): boolean {
  return typeof value === "object" ? !isType(value) && types.Real.accepts(value) : isInt(value);
}

/** @owner Num */
export function isNum(value: Value): boolean {
  return unbox(value) instanceof Num;
}

/** @owner Rat */
export function isRat(value: Value): boolean {
  return unbox(value) instanceof Rat;
}

/** @owner Int */
export function isInt(value: Value): boolean {
  const kind = typeof unbox(value);
  return kind === "number" || kind === "bigint" || kind === "boolean";
}

/** @owner Bool */
export function isBool(value: Value): boolean {
  return typeof unbox(value) === "boolean";
}

/** @owner Code */
export function isCode(value: Value): value is Code {
  return typeof value === "function";
}

/** @owner Regex */
export function isRegex(value: Value): value is Code {
  return typeof value === "function" && value.info?.kind === "Regex";
}

/** @owner Whatever */
export function isWhatever(value: Value): boolean {
  return typeof value === "object" && value.type === types.WhateverType && value !== types.WhateverType;
}

/** @owner Iterable */
export function isIterable(value: Value): boolean {
  return typeof value === "object" && value.iterable;
}

/** @owner Iterator */
export function isIterator(value: Value): boolean {
  return value instanceof Iter || (!isType(value) && types.IteratorType.accepts(value));
}

/** @owner Capture */
export function isCapture(value: Value): value is Capture {
  return value instanceof Capture;
}

/** @owner Pair */
export function isPair(value: Value): value is Pair {
  return value instanceof Pair;
}

/** @owner Map */
export function isMap(value: Value): value is RakuMap {
  return value instanceof RakuMap;
}

/** @owner Hash */
export function isHash(value: Value): value is RakuHash {
  return value instanceof RakuHash;
}

/** @owner Range */
export function isRange(value: Value): value is Range {
  return value instanceof Range;
}

/** @owner Seq */
export function isSeq(value: Value): value is Seq {
  return value instanceof Seq;
}

/** @owner List */
export function isList(value: Value): value is RakuList {
  return value instanceof RakuList;
}

/** @owner Slip */
export function isSlip(value: Value): value is Slip {
  return value instanceof Slip;
}

/** @owner Array */
export function isArray(value: Value): value is RakuArray {
  return value instanceof RakuArray;
}

/** An enum's type object, or Bool's. @owner EnumType */
export function isEnumType(value: Value): value is Type {
  return value instanceof EnumType || value === types.BoolType;
}

/** @owner Enum */
export function isEnumValue(value: Value): value is EnumValue {
  return value instanceof EnumValue;
}

/** @owner Attribute:_ */
export function isAttributeOrType(value: Value): boolean {
  return types.AttributeType.accepts(value);
}

/** @owner Attribute */
export function isAttribute(value: Value): value is Attribute {
  return value instanceof Attribute;
}

/** @owner HOW:_ */
export function isMetaObjectOrType(value: Value): boolean {
  return (
    value instanceof MetaObject || (isType(value) && value.representation?.prototype instanceof MetaObject)
  );
}

/** Any of the Metamodel's classes. @owner HOW */
export function isMetaObject(value: Value): value is MetaObject {
  return value instanceof MetaObject;
}

/** What `.VAR` gives for a `$` container. @owner Scalar */
export function isContainerView(value: Value): value is ContainerView {
  return value instanceof ContainerView;
}
