// `succ` and `pred` count in whichever alphabet each character belongs to, carrying to the left.
import { failWith } from "../errors/failure.ts";
import { digitValue } from "../unicode/digits.ts";
import type { Value } from "../values/value.ts";
import { codePointsOf, ownText } from "./basics.ts";

interface Alphabet {
  letters: string[];
  /** It starts at zero, so a carry out of the first place adds a one. */
  isDigits: boolean;
}

/** The first and last of each. */
const LETTER_RANGES = "azAZαωΑΩאתаяАЯａｚＡＺⅠⅫⅰⅻ①⑳⑴⒇⒜⒵ⒶⓏⓐⓩ❶❿⚀⚅▁█🍺🍻🐪🐫🕐🕛🕜🕧🌑🌘";
const alphabets = /* @__PURE__ */ new Map<string, Alphabet | undefined>();

function lettersBetween(first: number, last: number): string[] {
  const letters = Array.from({ length: last - first + 1 }, (_, step) => String.fromCodePoint(first + step));
  // The final sigma, and the gap where its capital would be.
  return letters.filter((letter) => letter !== "ς" && letter !== "\u03a2");
}

function findAlphabet(char: string): Alphabet | undefined {
  const [point] = codePointsOf(char);
  const digit = digitValue(point);
  if (digit !== undefined)
    return { letters: lettersBetween(point - digit, point - digit + 9), isDigits: true };
  const small = ["⁰¹²³⁴⁵⁶⁷⁸⁹", "₀₁₂₃₄₅₆₇₈₉"].find((digits) => digits.includes(char));
  if (small !== undefined) return { letters: [...small], isDigits: true };
  const ends = codePointsOf(LETTER_RANGES);
  for (let at = 0; at < ends.length; at += 2) {
    const letters = lettersBetween(ends[at], ends[at + 1]);
    if (letters.includes(char)) return { letters, isDigits: false };
  }
  return undefined;
}

function alphabetOf(char: string | undefined): Alphabet | undefined {
  if (char === undefined) return undefined;
  if (!alphabets.has(char)) alphabets.set(char, findAlphabet(char));
  return alphabets.get(char);
}

/** Steps what precedes the first dot, so that a file name keeps its extension. */
function step(text: string, by: 1 | -1): Value {
  const chars = [...text];
  const dot = chars.indexOf(".");
  let at = dot < 0 ? chars.length : dot;
  let carried: Alphabet | undefined;
  for (let alphabet; (alphabet = alphabetOf(chars[at - 1])); carried = alphabet) {
    const { letters } = alphabet;
    const next = letters.indexOf(chars[--at]) + by;
    chars[at] = letters[(next + letters.length) % letters.length];
    if (next >= 0 && next < letters.length) return chars.join("");
  }
  if (carried === undefined) return text;
  if (by < 0) return failWith("X::AdHoc", "Decrement out of range");
  chars.splice(at, 0, carried.letters[Number(carried.isDigits)]);
  return chars.join("");
}

/** @method Str.succ */
export function stringSucc(self: Value): Value {
  return step(ownText(self), 1);
}

/** @method Str.pred */
export function stringPred(self: Value): Value {
  return step(ownText(self), -1);
}
