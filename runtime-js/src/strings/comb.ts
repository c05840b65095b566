import { scanMatches } from "../regex/search.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { Pair } from "../values/hash.ts";
import { Iter } from "../values/iterator.ts";
import { Seq, seqOf } from "../values/list.ts";
import { methodsOf } from "../values/object.ts";
import { isInt, isRegex } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { flag, limitOf, needleOf } from "./arguments.ts";
import { charCount, graphemeEnd, graphemes, sliceChars } from "./graphemes.ts";
import { findText } from "./search.ts";
import { isNewline, isSpace, skipSpace } from "./whitespace.ts";

/** Gives what `next` finds, on demand, up to a limit. */
class Pieces extends Iter {
  readonly next: () => Value | undefined;
  allowed: number;

  constructor(next: () => Value | undefined, limit: number) {
    super();
    this.next = next;
    this.allowed = limit;
  }

  pull(): Item | undefined {
    const piece = this.allowed-- > 0 ? this.next() : undefined;
    if (piece === undefined) this.allowed = 0;
    return piece;
  }
}

function piecesOf(limit: Value | undefined, next: () => Value | undefined): Seq {
  return new Seq(new Pieces(next, limitOf(limit)));
}

function chunks(text: string, size: number, gap: number, partial: boolean, limit?: Value): Seq {
  const last = charCount(text) - (partial ? 1 : size);
  const step = Math.max(size + gap, 1);
  let from = -step;
  return piecesOf(limit, () => ((from += step) <= last ? sliceChars(text, from, from + size) : undefined));
}

/** @method Cool.comb */
export function comb(this: Nameds, self: Value, matcher?: Value, limit?: Value): Seq {
  const text = str(self);
  if (matcher === undefined) return seqOf(graphemes(text));
  if (isRegex(matcher)) {
    const scanner = scanMatches(matcher, text);
    return piecesOf(limit, flag(this, "match") ? () => scanner.next() : () => scanner.next()?.text);
  }
  if (matcher instanceof Pair) {
    return chunks(
      text,
      Math.max(toIndex(matcher.key), 1),
      toIndex(val(matcher.value)),
      flag(this, "partial"),
      limit,
    );
  }
  if (matcher === "" || isInt(matcher))
    return chunks(text, Math.max(matcher === "" ? 1 : toIndex(matcher), 1), 0, true, limit);
  const needle = needleOf("comb", self, matcher);
  let offset = 0;
  return piecesOf(limit, () => {
    const found = findText(text, needle, offset);
    offset = found + needle.length;
    return found < 0 ? undefined : needle;
  });
}

/** @sub comb @threads */
export function combSub(this: Nameds, matcher: Value, input: Value, limit?: Value): Value {
  const own = methodsOf(input).$comb;
  if (own === undefined) return comb.call(this, input, matcher, limit);
  return val(limit === undefined ? own.call(this, input, matcher) : own.call(this, input, matcher, limit));
}

/** @method Cool.words */
export function words(self: Value, limit?: Value): Seq {
  const text = str(self);
  let end = 0;
  return piecesOf(limit, () => {
    const start = skipSpace(text, end);
    end = start;
    while (end < text.length && !isSpace(text.charCodeAt(end))) end++;
    return start < end ? text.slice(start, end) : undefined;
  });
}

/** @method Cool.lines */
export function lines(this: Nameds, self: Value, limit?: Value): Value {
  const text = str(self);
  const chomps = truthy(options(this).$chomp ?? true);
  let offset = 0;
  const next = (): string | undefined => {
    const start = offset;
    if (start >= text.length) return undefined;
    let end = start;
    while (end < text.length && !isNewline(text.charCodeAt(end))) end++;
    offset = graphemeEnd(text, end);
    return text.slice(start, chomps ? end : offset);
  };
  if (!flag(this, "count")) return piecesOf(limit, next);
  let count = 0;
  while (next() !== undefined) count++;
  return count;
}
