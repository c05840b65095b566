// The methods of exceptions that few programs call. The rest are in the class table, which every program ships.

import * as dot from "../generated/dot.ts";
import { Failure } from "./failure.ts";
import { objectRaku } from "../objects/show.ts";
import { str } from "../protocols/coerce.ts";
import type { Value } from "../values/value.ts";
import { die } from "./die.ts";
import type { RakuException } from "./exception.ts";

/** @method Exception.die */
export function dieWith(self: RakuException): Value {
  return die(self);
}

/** @method Exception.Failure @method Exception.fail */
export function toFailure(self: RakuException): Failure {
  return new Failure(self);
}

/** @method Exception.is-compile-time */
export function isCompileTime(self: RakuException): boolean {
  return [...self.type.ancestors].some((type) => type.name === "X::Comp");
}

/** @method Exception.raku */
export function exceptionRaku(self: RakuException): string {
  const pairs = Object.entries(self.attributes ?? {}).map(
    ([name, value]) => `${name} => ${str(dot.raku(value))}`,
  );
  return pairs.length === 0 ? objectRaku(self) : `${self.type.name}.new(${pairs.join(", ")})`;
}
