import { failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import { truthy } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { options } from "../values/capture.ts";
import { pass } from "../values/code.ts";
import { Nil } from "../values/core-types.ts";
import { ItemsIter, type Iter } from "../values/iterator.ts";
import { RakuArray, RakuList, Seq } from "../values/list.ts";
import { isRegex } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { type Report, report, reportAsked, reportOne } from "./adverbs.ts";
import { isSettled, itemsOf } from "./elements.ts";
import type { Problem } from "./errors.ts";
import { iterate, iterateArguments } from "./iterate.ts";
import { BlockIter } from "./map.ts";
import { aliasPosition } from "./slots.ts";

class GrepIter extends BlockIter {
  readonly form: Report;
  index = -1;

  constructor(source: Iter, block: Code, form: Report) {
    super(source, block);
    this.form = form;
  }

  pull(): Item | undefined {
    const { source } = this;
    const slipped = this.slipping?.pull();
    if (slipped !== undefined) return slipped;
    for (;;) {
      let element = this.ended ? undefined : source.pull();
      if (element === undefined) return this.end();
      this.index++;
      const group = this.group(element);
      const verdict = this.turn(element, group);
      if (group !== undefined) element = new RakuList(group);
      if (verdict === false || verdict === undefined || !passes(val(verdict), element)) continue;
      if (this.form === "v") return element;
      return (this.slipping = new ItemsIter(report(this.form, this.index, element))).pull();
    }
  }

  override alias(): void {
    this.source.alias();
  }
}

/** A block that gives a regex has that regex tried on the element. */
function passes(verdict: Value, element: Item): boolean {
  return isRegex(verdict) ? accepts(verdict, val(element)) : truthy(verdict);
}

/** A matcher as a block. */
export function testOf(matcher: Value): Code {
  if (typeof matcher === "function" && !isRegex(matcher as Value)) return matcher;
  return (element) => accepts(matcher, element as Value);
}

function boolMatcher(type: string): Problem {
  return [
    "X::Match::Bool",
    `Cannot use Bool as Matcher with '${type}'.  Did you mean to use $_ inside a block?`,
    { type },
  ];
}

/** @method Any.grep */
export function grep(this: Nameds, self: Value, matcher: Value): Seq {
  if (typeof matcher === "boolean") throwError(...boolMatcher(".grep"));
  const form = reportAsked(this, "grep", self);
  return new Seq(new GrepIter(iterate(self), testOf(matcher), form));
}

/** @sub grep @raw @rw */
export function grepSub(this: Nameds, matcher: Item, ...args: Item[]): Seq {
  return grep.call(this, new Seq(iterateArguments(args)), val(matcher));
}

/** @method Any.first */
export function first(this: Nameds, self: Value, matcher?: Value): Item {
  if (typeof matcher === "boolean") return failWith(...boolMatcher(".first"));
  const form = reportAsked(this, "first", self, ["end"]);
  const test = matcher === undefined ? () => true : testOf(matcher);
  if (truthy(options(this).$end ?? false)) {
    const elements = itemsOf(self, ".first");
    const index = elements.findLastIndex((element) => passes(val(test(pass(test, element))), element));
    return index < 0 ? Nil : reportOne(form, index, elements[index]);
  }
  const search = new GrepIter(iterate(self), test, "v");
  const found = search.pull();
  if (found === undefined) return Nil;
  const isSlot =
    self instanceof RakuArray &&
    isSettled(self) &&
    search.width === 1 &&
    self.items[search.index] === val(found);
  return reportOne(form, search.index, isSlot ? aliasPosition(self, search.index) : found);
}

/** @sub first @raw */
export function firstSub(this: Nameds, matcher: Item, ...args: Item[]): Item {
  return first.call(this, new Seq(iterateArguments(args)), val(matcher));
}
