import { noMethod } from "../dispatch/missing.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { Capture, options } from "../values/capture.ts";
import { Associative, Mu } from "../values/core-types.ts";
import { Pair } from "../values/hash.ts";
import { type Seq, seqOf } from "../values/list.ts";
import { ownMethod, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";

/** @sub infix:«=>» @sub infix:<⇒> @sub pair @raw @rw */
export function makePair(key: Item, value: Item): Pair {
  return new Pair(val(key), value);
}

/** @method Pair:_.new @raw */
export function newPair(this: Nameds, _self: Value, key?: Item, value?: Item): Pair {
  const { $key = Mu, $value = Mu } = options(this);
  if (key === undefined) return new Pair($key, $value);
  return makePair(key, value ?? throwError("X::Multi::NoMatch", "Pair.new takes a key and a value"));
}

/** @method Pair.key */
export function pairKey(self: Pair): Value {
  return self.key;
}

/** @method Pair.value */
export function pairValue(self: Pair): Item {
  return self.value;
}

/** @method Pair.keys */
export function pairKeys(self: Pair): Seq {
  return seqOf([self.key]);
}

/** @method Pair.values */
export function pairValues(self: Pair): Seq {
  return seqOf([self.value]);
}

/** @method Pair.kv */
export function pairKv(self: Pair): Seq {
  return seqOf([self.key, self.value]);
}

/** @method Pair.pairs */
export function pairPairs(self: Pair): Seq {
  return seqOf([self]);
}

/** @method Pair.antipair */
export function antipair(self: Pair): Pair {
  return new Pair(val(self.value), self.key);
}

/** @method Pair.antipairs */
export function pairAntipairs(self: Pair): Seq {
  return seqOf([antipair(self)]);
}

/** @method Pair:_.Pair */
export function asPair(self: Value): Value {
  return self;
}

/** @method Pair.freeze */
export function freeze(self: Pair): Item {
  return (self.value = val(self.value));
}

/** @method Pair.clone */
export function clonePair(this: Nameds, self: Pair): Pair {
  const { $key = self.key, $value = self.value } = options(this);
  return new Pair($key, $value);
}

/** @method Pair.Capture */
export function pairCapture(self: Pair): Capture {
  return new Capture([], { $key: self.key, $value: val(self.value) });
}

/** The core methods that a program names in pairs such as `:is-prime`, which it may smartmatch against. */
const testMethods = /* @__PURE__ */ new Map<string, Code>();

/** `:name` or `:!name`, where `method` is the core method of that name. @helper */
export function methodPair(name: string, value: boolean, method: Code): Pair {
  testMethods.set(name, method);
  return new Pair(name, value);
}

/** Anything but a pair or a map is asked the method that the key names. @method Pair.ACCEPTS */
export function pairAccepts(self: Pair, topic: Value): boolean {
  const value = val(self.value);
  if (topic instanceof Pair) return accepts(self.key, topic.key) && accepts(value, val(topic.value));
  if (Associative.accepts(topic) && !(topic instanceof Type))
    return accepts(value, dot.AT_KEY(topic, self.key));
  const name = str(self.key);
  const method = ownMethod(topic, name) ?? testMethods.get(name) ?? noMethod(name);
  return truthy(val(method(topic))) === truthy(value);
}
