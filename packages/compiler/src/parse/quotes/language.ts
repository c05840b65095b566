/** What the adverbs of a quote have turned on. */
export interface QuoteLanguage {
  /** Only `\\` and the delimiters can be escaped. */
  single?: boolean;
  backslash?: boolean;
  scalar?: boolean;
  array?: boolean;
  hash?: boolean;
  function?: boolean;
  closure?: boolean;
  words?: boolean;
  quotewords?: boolean;
  val?: boolean;
  exec?: boolean;
  heredoc?: boolean;
  format?: boolean;
}

export const raw: QuoteLanguage = {};
export const singleQuoted: QuoteLanguage = { single: true };
export const doubleQuoted: QuoteLanguage = {
  backslash: true,
  scalar: true,
  array: true,
  hash: true,
  function: true,
  closure: true,
};

const shortNames: Record<string, keyof QuoteLanguage> = {
  q: "single",
  b: "backslash",
  s: "scalar",
  a: "array",
  h: "hash",
  f: "function",
  c: "closure",
  w: "words",
  ww: "quotewords",
  v: "val",
  x: "exec",
  to: "heredoc",
  o: "format",
};

/** The language with an adverb applied, or undefined if there is no such adverb. */
export function withAdverb(language: QuoteLanguage, name: string, on: boolean): QuoteLanguage | undefined {
  if (name === "qq" || name === "double") return on ? { ...language, ...doubleQuoted } : language;
  const feature = Object.hasOwn(shortNames, name)
    ? shortNames[name]
    : Object.values(shortNames).find((long) => long === name);
  return feature && { ...language, [feature]: on };
}
