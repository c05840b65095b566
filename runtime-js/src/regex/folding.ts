// What `:i` and `:m` ignore.
import { graphemes } from "../strings/graphemes.ts";

export const IGNORE_CASE = 1;
export const IGNORE_MARK = 2;

/** A grapheme's base follows any prepended signs, unless it has nothing else but marks. */
const BASE = /[^\p{Cf}\p{M}]|^[^](?=[\p{Cf}\p{M}]*$)/u;

/** Each grapheme's base character. */
export function withoutMarks(text: string): string {
  const baseOf = (grapheme: string) =>
    /^\p{sc=Hangul}/u.test(grapheme) ? grapheme : BASE.exec(grapheme.normalize("NFD"))![0];
  return graphemes(text).map(baseOf).join("");
}

/** The form in which texts are compared. One character may fold to several. */
export function fold(text: string, folding: number): string {
  const base = folding & IGNORE_MARK ? withoutMarks(text) : text;
  return folding & IGNORE_CASE ? base.toLowerCase().toUpperCase() : base;
}
