import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { compareStrings } from "../strings/compare.ts";
import { normalize } from "../strings/concat.ts";

function codesOf(text: string): number[] {
  return Array.from(text, (char) => char.codePointAt(0) ?? 0);
}

/** Every string from `from` to `to`, which are as long as each other. Each position runs between its two ends. */
function* eachPosition(from: number[], to: number[]): Generator<string> {
  const codes = from.slice();
  for (;;) {
    yield codes.length === 1 && codes[0] < 0x300
      ? String.fromCharCode(codes[0])
      : normalize(String.fromCodePoint(...codes));
    let at = codes.length - 1;
    for (; at >= 0 && codes[at] === to[at]; at--) codes[at] = from[at];
    if (at < 0) return;
    codes[at] += Math.sign(to[at] - from[at]);
  }
}

/** The strings from `from` to `to`, both included, going down if `to` comes first. */
export function* stringsBetween(from: string, to: string): Generator<string> {
  const [first, last] = [codesOf(from), codesOf(to)];
  if (first.length === last.length) return yield* eachPosition(first, last);
  if (compareStrings(from, to) > 0) {
    for (let text = from; compareStrings(text, to) >= 0; text = str(dot.pred(text))) yield text;
    return;
  }
  for (let text = from; codesOf(text).length <= last.length && compareStrings(text, to) <= 0;) {
    yield text;
    const next = str(dot.succ(text));
    if (next === text) return;
    text = next;
  }
}
