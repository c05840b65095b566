// Colours by token shape. Only the compiler can really read Raku, and colours need not be exact.
import { StreamLanguage } from "@codemirror/language";

type Rule = [pattern: RegExp, style: string | null];

/** What ends the string or comment that is open. */
interface Open {
  until?: RegExp;
  style?: string;
}

function language(rules: Rule[], spans: [opener: RegExp, until: RegExp, style: string][], line: string) {
  return StreamLanguage.define<Open>({
    languageData: { commentTokens: { line } },
    startState: () => ({}),
    token(stream, open) {
      if (!open.until) {
        [, open.until, open.style] = spans.find(([opener]) => stream.match(opener)) ?? [];
        if (!open.until) {
          const rule = rules.find(([pattern]) => stream.match(pattern));
          if (!rule) stream.next();
          return rule?.[1] ?? null;
        }
      }
      if (stream.match(open.until)) open.until = undefined;
      else stream.skipToEnd();
      return open.style ?? null;
    },
  });
}

const words = (list: string): RegExp => new RegExp(`^(?:${list.replaceAll(" ", "|")})(?![\\w-])`);

const DOUBLE_QUOTED = /^(?:[^"\\]|\\.)*"/;
const NUMBER: Rule = [/^(?:0[xob][\da-f_]+|\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?)/i, "number"];

export const raku = language(
  [
    [/^#.*/, "comment"],
    [/^'(?:[^'\\]|\\.)*'/, "string"],
    [/^[$@%&][*!.^:?]?[\p{L}_](?:[\p{L}\w]|[-']\p{L})*|^\$[/!]|^\$<[\w-]+>/u, "variableName"],
    NUMBER,
    [/^\.\p{L}(?:[\p{L}\w]|-\p{L})*/u, null],
    [
      words("my our has state constant sub method submethod multi proto class role grammar module enum"),
      "keyword",
    ],
    [
      words("subset token rule regex use need unit is does where if elsif else unless with without for"),
      "keyword",
    ],
    [
      words("while until loop repeat given when default return next last gather take try do start await"),
      "keyword",
    ],
    [words("react whenever supply emit self and or not so BEGIN END CATCH LEAVE"), "keyword"],
    [/^\p{Lu}(?:[\p{L}\w]|(?:-|::)\p{L})*/u, "typeName"],
    [/^[\p{L}_](?:[\p{L}\w]|[-']\p{L})*/u, null],
  ],
  [
    [/^"/, DOUBLE_QUOTED, "string"],
    [/^=begin\b/, /^\s*=end\b.*/, "comment"],
  ],
  "#",
);

export const javascript = language(
  [
    [/^\/\/.*/, "comment"],
    NUMBER,
    [
      words("import export from as const let function class extends new return if else for while try"),
      "keyword",
    ],
    [
      words("catch finally throw break continue yield this declare interface type readonly namespace"),
      "keyword",
    ],
    [/^[\w$]+/, null],
  ],
  [
    [/^"/, DOUBLE_QUOTED, "string"],
    [/^\/\*/, /^.*?\*\//, "comment"],
  ],
  "//",
);
