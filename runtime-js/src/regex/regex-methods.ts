// Nearly every program ships some of these, so they reach the engine only through the regex itself.
import { warning } from "../control/warn.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { iterate } from "../lists/iterate.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { Nil } from "../values/core-types.ts";
import { RakuMap } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { isIterable } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Code, Value } from "../values/value.ts";
import type { Match } from "./match.ts";
import { firstMatch, patternOf, type RegexCode } from "./search.ts";

/** A list matches if an element does, and a hash if a key does. @method Regex.ACCEPTS */
export function regexAccepts(self: Code, topic: Value): Value {
  if (!isIterable(topic)) return firstMatch(self, topic) ?? Nil;
  const candidates = iterate(topic instanceof RakuMap ? new RakuList([...topic.entries.keys()]) : topic);
  for (let candidate; (candidate = candidates.pull()) !== undefined;) {
    const match = firstMatch(self, val(candidate));
    if (match !== undefined) return match;
  }
  return Nil;
}

/** @method Regex.Bool */
export function regexBool(self: Code): boolean {
  const { matchTopic } = self as RegexCode;
  return matchTopic !== undefined && truthy(matchTopic());
}

/** @method Regex.gist @method Regex.raku */
export function regexSource(self: Code): string {
  return patternOf(self).source;
}

/** @method Regex.Str */
export function regexStr(_self: Code): string {
  warning("Regex object coerced to string (please use .gist or .raku to do that)");
  return "";
}

/** The compiler gives `make` the caller's `$/`, which a call through `&make` does not have. @sub make */
export function make(_value: Value): never {
  return throwError("X::NYI", "Calling make indirectly is not implemented; call $/.make", {
    feature: "&make",
  });
}

/** @method Match.raku */
export function matchRaku(self: Match): string {
  return self.source((value) => str(dot.raku(value)));
}
