// Replacing literal text, which needs no Match.
import { missing } from "../dispatch/missing.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { joinText, normalize } from "../strings/concat.ts";
import { graphemes, isBoundary } from "../strings/graphemes.ts";
import { options } from "../values/capture.ts";
import { isCool } from "../values/owners.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";

/** The UTF-16 offset of the next `needle` that is made of whole graphemes, or -1. */
export function indexOfText(text: string, needle: string, from: number): number {
  let offset = text.indexOf(needle, from);
  while (offset >= 0 && !(isBoundary(text, offset) && isBoundary(text, offset + needle.length))) {
    offset = text.indexOf(needle, offset + 1);
  }
  return offset;
}

/** `.subst` of one string by another, with no adverb but `:g`. @helper */
export function substText(this: Nameds, self: Value, needle: string, replacement: string): Item {
  if (!isCool(self)) return missing("subst", this, self, [needle, replacement], substText as Code);
  const { $g, $global } = options(this);
  const isGlobal = truthy($g ?? $global ?? false);
  const text = str(self);
  if (needle === "")
    return isGlobal ? normalize(graphemes(text).join(replacement)) : joinText(replacement, text);
  let result = "";
  let copied = 0;
  for (let offset; (isGlobal || copied === 0) && (offset = indexOfText(text, needle, copied)) >= 0;) {
    result = joinText(joinText(result, text.slice(copied, offset)), replacement);
    copied = offset + needle.length;
  }
  return joinText(result, text.slice(copied));
}
