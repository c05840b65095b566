// Raku values as JavaScript sees them. docs/interop.md has the table.
import type { RakuBlob } from "../buffers/blob.ts";
import { toNativePromise } from "../concurrency/native-promise.ts";
import type { RakuPromise } from "../concurrency/promise.ts";
import type { Supply } from "../concurrency/supply/supply.ts";
import type { Failure } from "../errors/failure.ts";
import { throwException } from "../errors/throw.ts";
import { iterate } from "../lists/iterate.ts";
import { str } from "../protocols/coerce.ts";
import type { QuantHash } from "../quanthash/quant-hash.ts";
import { Nil, RangeType, StrType } from "../values/core-types.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { RakuList, Seq } from "../values/list.ts";
import { Num, Rat } from "../values/number.ts";
import { Boxed, type Obj, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Int, Item, Value } from "../values/value.ts";
import { enterRaku, errorFor, functionToJs } from "./calls.ts";
import { instanceToJs } from "./classes.ts";
import { type Crossing, defineData, isCore, jsCounterpart, knownJsValue } from "./crossing.ts";
import { matchToJs } from "./match.ts";
import { ratToJs } from "./rational.ts";
import { iterableToJs, supplyToJs } from "./streams.ts";

/** The copies made so far, by which a structure that holds itself keeps its shape. */
type Copies = Map<Obj, unknown>;

export function intToJs(int: Int, { ints }: Crossing): number | bigint {
  if (ints === "number" && typeof int === "bigint")
    throw new RangeError(`The Int ${int} is too large for a JavaScript number`);
  return ints === "bigint" ? BigInt(int) : int;
}

/** `declared` is the type that JavaScript was promised, which settles whether an allomorph is text or a number. */
export function toJs(item: Item, crossing: Crossing, declared?: Value, copies?: Copies): unknown {
  const value = val(item);
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "function") return functionToJs(value, crossing);
  if (typeof value !== "object") return intToJs(value, crossing);
  if (value instanceof Type) return null;
  if (value instanceof Num) return value.value;
  if (value instanceof Rat) return ratToJs(value, crossing);
  if (value instanceof Boxed && value.type.kind !== "enum") {
    const wantsText = declared instanceof Type && declared.ancestors.has(StrType);
    return wantsText ? str(value) : toJs(value.value, crossing);
  }
  // A grammar's matches have the grammar as their type.
  if (isCore(value.type, "Match")) return matchToJs(value, crossing);
  const { members } = value.type;
  if (members?.declared && !members.isMixin) return instanceToJs(value, crossing);
  return (
    copies?.get(value) ?? knownJsValue(value) ?? coreToJs(value, crossing, declared, copies ?? new Map())
  );
}

function coreToJs(value: Obj, crossing: Crossing, declared: Value | undefined, copies: Copies): unknown {
  const { type } = value;
  const of = (value as { spec?: { of: Type } }).spec?.of ?? (declared as Type | undefined)?.arguments?.[0];
  const convert = (item: Item): unknown => toJs(item, crossing, of, copies);

  if (value instanceof RakuList || value instanceof Seq || type === RangeType) {
    const isEager = value instanceof RakuList || crossing.foreign;
    const elements = isEager ? iterate(value instanceof Seq ? value.cache() : value) : undefined;
    if (!elements || elements.lazy) return iterableToJs(value, crossing);
    const array: unknown[] = [];
    copies.set(value, array);
    for (let next; (next = elements.pull()) !== undefined;) array.push(convert(next));
    return array;
  }
  if (value instanceof RakuMap) {
    const object = {};
    copies.set(value, object);
    for (const [slot, item] of value.entries) defineData(object, str(value.keyAt(slot)), convert(item));
    return object;
  }
  if (value instanceof Pair) return [convert(value.key), convert(value.value)];
  if (type.ancestors.has(Nil))
    return throwException(Object.assign(value as Failure, { handled: true }).exception);
  if (isCore(type, "QuantHash")) {
    const entries = [...(value as QuantHash).entries.values()];
    if (isCore(type, "Setty")) return new Set(entries.map(({ element }) => convert(element)));
    const map = new Map(entries.map(({ element, weight }) => [convert(element), convert(weight)]));
    weightedTypes.set(map, type);
    return map;
  }
  if (isCore(type, "Blob")) return (value as RakuBlob).storage.bytes().slice();
  if (isCore(type, "Supply")) return jsCounterpart(value, () => supplyToJs(value as Supply, crossing));
  if (isCore(type, "Promise")) {
    const settle = (result: Value): unknown => enterRaku(crossing, () => toJs(result, crossing));
    return jsCounterpart(value, () =>
      toNativePromise(value as RakuPromise, settle, (cause) => errorFor(cause, crossing)),
    );
  }
  return instanceToJs(value, crossing);
}

/** The Maps that were made of a Bag or a Mix, which they become again. */
export const weightedTypes = /* @__PURE__ */ new WeakMap<object, Type>();
