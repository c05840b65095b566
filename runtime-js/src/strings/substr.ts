import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { Range } from "../values/range.ts";
import { Scalar, setItem, val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { limitOf, outOfRange } from "./arguments.ts";
import { joinText } from "./normal-form.ts";
import { charCount, layoutOf, sliceChars } from "./graphemes.ts";

/** A position, which code such as `*-1` computes from the length. */
export function positionOf(position: Value, length: number): number {
  return toIndex(typeof position === "function" ? val(position(length)) : position);
}

/** The indexes of a Range's first element and of the one after its last. */
export function boundsOf(range: Range): [from: number, to: number] {
  return [toIndex(range.min) + Number(range.excludesMin), limitOf(range.max) + Number(!range.excludesMax)];
}

function relativeHint(got: number): string | undefined {
  return got < 0 ? `use *${got} if you want to index relative to the end` : undefined;
}

/** The indexes that the arguments of `substr` select, or a Failure. */
function spanOf(length: number, start: Value, want?: Value): [from: number, to: number] | Value {
  let from: number;
  let to: number;
  if (start instanceof Range) [from, to] = boundsOf(start);
  else {
    from = positionOf(start, length);
    to = from + (typeof want === "function" ? limitOf(val(want(length - from))) : limitOf(want));
  }
  if (from < 0 || from > length)
    return outOfRange("Start argument to substr", from, `0..${length}`, relativeHint(from));
  if (to >= from || start instanceof Range) return [from, Math.max(from, to)];
  return outOfRange("Number of characters argument to substr", to - from, "0..^Inf", relativeHint(to - from));
}

/** @method Cool.substr @sub substr */
export function substr(self: Value, start: Value = 0, want?: Value): Value {
  const text = str(self);
  if (typeof start === "number" && start >= 0 && start <= text.length && layoutOf(text) === undefined) {
    if (want === 1) return text.charAt(start);
    if (want === undefined) return sliceChars(text, start, text.length);
    if (typeof want === "number" && want >= 0) return sliceChars(text, start, start + want);
  }
  const span = spanOf(charCount(text), start, want);
  return Array.isArray(span) ? sliceChars(text, span[0], span[1]) : span;
}

/** Part of the string in another container. It covers whatever was last assigned to it. */
class Substring extends Scalar {
  readonly #whole: Item;
  readonly #from: number;
  #to: number;

  constructor(whole: Item, from: number, to: number) {
    super();
    this.#whole = whole;
    this.#from = from;
    this.#to = to;
  }

  get(): Value {
    return sliceChars(str(val(this.#whole)), this.#from, this.#to);
  }

  set(value: Value): Value {
    const text = str(val(this.#whole));
    const part = str(value);
    setItem(
      this.#whole,
      joinText(joinText(sliceChars(text, 0, this.#from), part), sliceChars(text, this.#to)),
    );
    this.#to = this.#from + charCount(part);
    return part;
  }
}

/** @sub substr-rw @raw @rw */
export function substrRw(target: Item, start: Item = 0, want?: Item): Item {
  const span = spanOf(charCount(str(val(target))), val(start), want === undefined ? want : val(want));
  return Array.isArray(span) ? new Substring(target, span[0], span[1]) : dot.sink(span);
}
