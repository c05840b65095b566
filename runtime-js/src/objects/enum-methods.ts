import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { BoolType, StrType } from "../values/core-types.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { RakuList, type Seq, seqOf } from "../values/list.ts";
import { ownMethod, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Value } from "../values/value.ts";
import { EnumType, EnumValue } from "./enum.ts";

function enumOf(self: Value): EnumType | undefined {
  return self instanceof EnumValue ? self.enumeration : self instanceof EnumType ? self : undefined;
}

/** An enum's members. Bool is an enum, though its members are JS booleans. */
export function membersOfEnum(self: Value): Value[] {
  return enumOf(self)?.values ?? [false, true];
}

/** @method Enum.key @method Bool.key @method Enum.gist */
export function enumKey(self: Value): string {
  return self instanceof EnumValue ? self.key : truthy(self) ? "True" : "False";
}

/** @method Enum.value @method Bool.value */
export function enumValue(self: Value): Value {
  return self instanceof EnumValue ? self.value : Number(truthy(self));
}

/** @method Enum.kv @method Bool.kv */
export function enumKv(self: Value): RakuList {
  return new RakuList([enumKey(self), enumValue(self)]);
}

/** @method Enum.pair @method Bool.pair */
export function enumPair(self: Value): Pair {
  return new Pair(enumKey(self), enumValue(self));
}

/** @method Enum.Str */
export function enumStr(self: EnumValue): string {
  return StrType.accepts(self) ? str(self.value) : self.key;
}

/** @method Enum.raku */
export function enumRaku(self: EnumValue): string {
  const { key, enumeration } = self;
  return `${enumeration.name}::${/^[\p{L}_][\p{L}\d_]*([-'][\p{L}_][\p{L}\d_]*)*$/u.test(key) ? key : `<${key}>`}`;
}

/** @method Enum.Numeric */
export function enumNumeric(self: EnumValue): Value {
  return dot.Numeric(self.value);
}

/** @method Enum.Int */
export function enumInt(self: EnumValue): Value {
  return dot.Int(self.value);
}

/** @method Enum.Real */
export function enumReal(self: EnumValue): Value {
  return dot.Real(self.value);
}

/** @method Enum.Bool */
export function enumBool(self: EnumValue): boolean {
  return truthy(self.value);
}

/** @method Enum.ACCEPTS */
export function enumAccepts(self: EnumValue, topic: Value): boolean {
  if (topic instanceof EnumValue && topic.enumeration === self.enumeration) return topic.index === self.index;
  // An object that has a member mixed in answers to the member's name.
  const mixed = typeOf(topic).ancestors.has(self.enumeration) && ownMethod(topic, self.key);
  return mixed ? truthy(val(mixed(topic))) : accepts(self.value, topic);
}

/** @method Enum.succ */
export function enumSucc(self: EnumValue): Value {
  return self.enumeration.values[self.index + 1] ?? self;
}

/** @method Enum.pred */
export function enumPred(self: EnumValue): Value {
  return self.enumeration.values[self.index - 1] ?? self;
}

/** @method EnumType.enums @method Enum.enums @method Bool.enums @method EnumType.Map */
export function enums(self: Value): RakuMap {
  return new RakuMap(new Map(membersOfEnum(self).map((member) => [enumKey(member), enumValue(member)])));
}

/** @method EnumType.keys */
export function enumKeys(self: Type): Seq {
  return seqOf(membersOfEnum(self).map(enumKey));
}

/** @method EnumType.values */
export function enumValues(self: Type): Seq {
  return seqOf(membersOfEnum(self).map(enumValue));
}

/** @method EnumType.kv */
export function enumKeysAndValues(self: Type): Seq {
  return seqOf(membersOfEnum(self).flatMap((member) => [enumKey(member), enumValue(member)]));
}

/** @method EnumType.pairs */
export function enumPairs(self: Type): Seq {
  return seqOf(membersOfEnum(self).map(enumPair));
}

/** @method EnumType.antipairs */
export function enumAntipairs(self: Type): Seq {
  return seqOf(membersOfEnum(self).map((member) => new Pair(enumValue(member), enumKey(member))));
}

/** @method EnumType.elems */
export function enumElems(self: Type): number {
  return self === BoolType ? 1 : membersOfEnum(self).length;
}

/** @method EnumType.pick */
export function enumPick(self: Type, count?: Value): Value {
  const members = new RakuList(membersOfEnum(self).slice());
  return count === undefined ? dot.pick(members) : dot.pick(members, count);
}

/** @method EnumType.roll */
export function enumRoll(self: Type, count?: Value): Value {
  const members = new RakuList(membersOfEnum(self).slice());
  return count === undefined ? dot.roll(members) : dot.roll(members, count);
}

/** @method EnumType.invert */
export function enumInvert(self: Type): Value {
  return dot.invert(enums(self));
}

/** @method EnumType.new */
export function enumNew(self: Type, ..._ignored: Value[]): never {
  const message = `Enum '${self.name}' is insufficiently type-like to be instantiated.  Did you mean 'class'?`;
  return throwError("X::Constructor::BadType", message, { type: self });
}
