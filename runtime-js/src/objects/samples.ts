import { makeRange } from "../ranges/make.ts";
import { Capture } from "../values/capture.ts";
import { code } from "../values/code.ts";
import * as types from "../values/core-types.ts";
import { Pair, RakuHash, RakuMap } from "../values/hash.ts";
import { RakuArray, RakuList, seqOf, Slip } from "../values/list.ts";
import { Num, Rat } from "../values/number.ts";
import type { Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { Attribute } from "./attribute.ts";

/** An instance of the nearest ever-present type, to ask the core methods whether they would take one. */
export function sampleOf(type: Type): Value {
  const samples = new Map<Type, Value>([
    [types.IntType, 0],
    [types.BoolType, true],
    [types.StrType, ""],
    [types.NumType, new Num(0)],
    [types.RatType, new Rat(0, 1)],
    [types.ListType, new RakuList()],
    [types.ArrayType, new RakuArray()],
    [types.SlipType, new Slip()],
    [types.SeqType, seqOf([])],
    [types.RangeType, makeRange(0, 0, false, false)],
    [types.MapType, new RakuMap()],
    [types.HashType, new RakuHash()],
    [types.PairType, new Pair(0, 0)],
    [types.CaptureType, new Capture([])],
    [types.AttributeType, new Attribute("$!a", "")],
    [types.CodeType, () => 0],
    [types.RegexType, code(() => 0, { kind: "Regex", arity: 1, count: 1 })],
  ]);
  return samples.get(type.mro.find((owner) => samples.has(owner)) ?? type) ?? type;
}
