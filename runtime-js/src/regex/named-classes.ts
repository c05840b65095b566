// The predefined classes, as JavaScript patterns that match at the start of a grapheme. The compiler reads them too.

export const WORD = "[\\p{L}\\p{Nd}_]";
export const ALPHA = "[\\p{L}_]";
export const DIGIT = "\\p{Nd}";
export const SPACE = "\\p{White_Space}";
export const HORIZONTAL = "[\\t\\p{Zs}\\u180e]";
export const VERTICAL = "[\\n-\\r\\x85\\u2028\\u2029]";

export const NAMED_CLASSES: Record<string, string> = {
  alpha: ALPHA,
  digit: DIGIT,
  alnum: WORD,
  space: SPACE,
  upper: "\\p{Lu}",
  lower: "\\p{Ll}",
  xdigit: "[\\da-fA-F]$",
  blank: "[\\t\\p{Zs}]",
  cntrl: "\\p{Cc}",
  punct: "\\p{P}",
  graph: "[\\p{L}\\p{Nd}\\p{P}]",
  print: "\\P{Cc}",
};
