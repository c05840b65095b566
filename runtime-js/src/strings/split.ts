import { throwError } from "../errors/throw.ts";
import { valuesOf } from "../lists/elements.ts";
import { firstMatch, scanMatches } from "../regex/search.ts";
import { str } from "../protocols/coerce.ts";
import { Pair } from "../values/hash.ts";
import { RakuList, type Seq, seqOf } from "../values/list.ts";
import { methodsOf } from "../values/object.ts";
import { isIterable, isRegex } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Nameds, Value } from "../values/value.ts";
import { flag, limitOf, needleOf } from "./arguments.ts";
import { charToUnitIndex, graphemeEnd, isSimple, unitToCharIndex } from "./graphemes.ts";
import { findText } from "./search.ts";

/** A delimiter that was found, between two offsets. `key` says which of several it was. */
interface Cut {
  from: number;
  to: number;
  key: number;
  value: Value;
}

type Cutter = () => Cut | undefined;

function cutOf(
  text: string,
  match: (Value & { from: number; to: number }) | undefined,
  key: number,
): Cut | undefined {
  return (
    match && {
      from: charToUnitIndex(text, match.from),
      to: charToUnitIndex(text, match.to),
      key,
      value: match,
    }
  );
}

function findCut(text: string, delimiter: Value, key: number, offset: number): Cut | undefined {
  if (offset > text.length) return undefined;
  if (isRegex(delimiter)) return cutOf(text, firstMatch(delimiter, text, unitToCharIndex(text, offset)), key);
  const value = needleOf("split", text, delimiter);
  const from = findText(text, value, offset);
  return from < 0 ? undefined : { from, to: from + value.length, key, value };
}

/** The earliest of the delimiters wins, and then the longest. */
function cutAtAny(text: string, delimiters: Value[], skipsEmpty: boolean): Cutter {
  let cuts = delimiters.map((delimiter, key) =>
    skipsEmpty && delimiter === "" ? undefined : findCut(text, delimiter, key, 0),
  );
  let offset = 0;
  return () => {
    cuts = cuts.map((cut, key) =>
      cut && cut.from < offset ? findCut(text, delimiters[key], key, offset) : cut,
    );
    let best: Cut | undefined;
    for (const cut of cuts)
      if (cut && (!best || cut.from < best.from || (cut.from === best.from && cut.to > best.to))) best = cut;
    if (best) offset = best.to > best.from ? best.to : graphemeEnd(text, best.to);
    return best;
  };
}

function cutterFor(text: string, delimiter: Value): Cutter {
  if (isRegex(delimiter)) {
    const scanner = scanMatches(delimiter, text);
    return () => cutOf(text, scanner.next(), 0);
  }
  return isIterable(delimiter)
    ? cutAtAny(text, valuesOf(delimiter), true)
    : cutAtAny(text, [delimiter], false);
}

/** Which of `:k :v :kv :p` says how to report each delimiter. */
function reportOf(named: Nameds): string | undefined {
  const given = ["k", "v", "kv", "p"].filter((name) => flag(named, name));
  if (given.length < 2) return given[0];
  return throwError(
    "X::Adverb",
    `Unsupported combination of adverbs ('${given.join("', '")}') passed to split on 'Str'.`,
    {
      what: "split",
      source: "Str",
      nogo: new RakuList(given),
    },
  );
}

/** @method Cool.split */
export function split(this: Nameds, self: Value, delimiter: Value, limit?: Value): Seq {
  const text = str(self);
  if (!this && limit === undefined && typeof delimiter === "string" && delimiter !== "" && isSimple(text)) {
    return seqOf(text.split(delimiter));
  }
  const given = reportOf(this);
  const report = delimiter === "" ? undefined : given;
  const keepsEmpty = !flag(this, "skip-empty");
  let remaining = limitOf(limit);
  const parts: Value[] = [];
  if (remaining <= 0 || (text === "" && delimiter === "")) return seqOf(parts);
  const nextCut = cutterFor(text, delimiter);
  let offset = 0;
  for (let cut; --remaining > 0 && (cut = nextCut()); offset = cut.to) {
    if (keepsEmpty || cut.from > offset) parts.push(text.slice(offset, cut.from));
    if (report === "p") parts.push(new Pair(cut.key, cut.value));
    if (report === "k" || report === "kv") parts.push(cut.key);
    if (report === "v" || report === "kv") parts.push(cut.value);
  }
  if (keepsEmpty || offset < text.length) parts.push(text.slice(offset));
  return seqOf(parts);
}

/** @sub split @threads */
export function splitSub(this: Nameds, delimiter: Value, input: Value, limit?: Value): Value {
  const own = methodsOf(input).$split;
  if (own === undefined) return split.call(this, input, delimiter, limit);
  return val(
    limit === undefined ? own.call(this, input, delimiter) : own.call(this, input, delimiter, limit),
  );
}
