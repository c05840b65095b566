// `.match`, `m//`, and what sets `$/` besides.
import * as dot from "../generated/dot.ts";
import { valuesOf } from "../lists/elements.ts";
import { defined, truthy } from "../protocols/coerce.ts";
import { smartmatch } from "../protocols/smartmatch.ts";
import { Nil, StrType } from "../values/core-types.ts";
import { isJunction } from "../values/junction.ts";
import { RakuList } from "../values/list.ts";
import { isRegex } from "../values/owners.ts";
import type { Code, Item, Named, Nameds, Value } from "../values/value.ts";
import { type MatchSetter, takeMatchSetter } from "./match-variable.ts";
import { regexAccepts } from "./regex-methods.ts";
import { patternOf, type RegexCode } from "./search.ts";
import { nthOf, scannerFor, select, selectionValue } from "./select.ts";

/** @method Cool.match */
export function match(this: Nameds, self: Value, pattern: Value): Value {
  const setter = takeMatchSetter();
  const result = matchWith(self, pattern, this ?? undefined);
  setter?.(result);
  return result;
}

/** @helper */
export function matchWith(target: Value, pattern: Value, named: Named | undefined): Value {
  if (isJunction(target)) return target.thread((state) => matchWith(state, pattern, named));
  if (named === undefined) return scannerFor(pattern, target).next() ?? Nil;
  const chosen = (nth: Value | undefined): Value => {
    if (isJunction(nth)) return nth.thread(chosen);
    const selection = select(scannerFor(pattern, target), named, nth);
    if (named.$as !== StrType || selection === undefined) return selectionValue(selection);
    return Array.isArray(selection) ? new RakuList(selection.map(({ text }) => text)) : selection.text;
  };
  return chosen(nthOf(named));
}

/** Where `:c` and `:p` start when they have no value: at the end of `$/`. @helper */
export function endOfLastMatch(last: Value): Value {
  const end = defined(last) ? dot.to(last) : 0;
  return typeof end === "number" ? end : 0;
}

/** @method List.from */
export function listFrom(self: RakuList): Value {
  const [first] = valuesOf(self);
  return first === undefined ? Nil : dot.from(first);
}

/** @method List.to */
export function listTo(self: RakuList): Value {
  const last = valuesOf(self).at(-1);
  return last === undefined ? Nil : dot.to(last);
}

/** `topic ~~ matcher`, where the matcher may turn out to be a Regex. @helper */
export function smartmatchSetting(topic: Value, matcher: Value, setter?: MatchSetter): Value {
  const result = smartmatch(topic, matcher);
  if (isRegex(matcher)) setter?.(result);
  return result;
}

/** What `~~` gives when its right side is `m//` or `s///`. @helper */
export function smartmatchResult(result: Value): Value {
  return result === Nil || isJunction(result) ? truthy(result) : result;
}

/** `topic ~~ /regex/` @helper */
export function matchRegex(topic: Value, regex: Code): Value {
  return isJunction(topic) ? topic.thread((state) => matchRegex(state, regex)) : regexAccepts(regex, topic);
}

/** A regex literal that may be used as a Bool, when it matches against the `$_` where it was written. @helper */
export function withTopic(regex: Code, topic: () => Value, setter?: MatchSetter): Code {
  const bound = ((cursor: Item) => regex(cursor)) as RegexCode;
  bound.info = regex.info;
  bound.pattern = patternOf(regex);
  bound.matchTopic = () => {
    const subject = topic();
    const result = defined(subject) ? matchRegex(subject, regex) : Nil;
    setter?.(result);
    return result;
  };
  return bound;
}
