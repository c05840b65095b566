import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, outputOf, rakujs } from "./support/command.ts";

const CHARACTERS = [
  "a",
  "b",
  "c",
  "'ab'",
  "'1'",
  "','",
  "'é'",
  "\\w",
  "\\d",
  "\\s",
  ".",
  "<[ab]>",
  "<-[a]>",
  "<alpha>",
];
const ANCHORS = ["^", "$", "<<", ">>", "$$", "<!ww>", "<(", "$0"];
const GROUPS = ["[ # ]", "[ # ]", "( # )", "[ # ]:", "[:i # ]", "[:r # ]", "$<x>=[ # ]"];
const LOOKS = ["<?before # >", "<!before # >", "<?after # >", "<!after # >"];
const QUANTIFIERS = ["*", "+", "?", "*?", "+?", "??", "*:", " ** 2", " ** 1..2", " **? 1..3", " ** 2..*"];
const SEPARATORS = ["", "", "", " % ','", " %% ','", " % b?", " % [ \\W+ ]"];

/** Random regexes, and texts that they often match. */
function generate(seed: number, count: number): { regexes: string[]; texts: string[] } {
  const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = (choices: string[]): string => choices[below(choices.length)];
  const several = (most: number, make: () => string): string[] =>
    Array.from({ length: 1 + below(most) }, make);
  const term = (depth: number): string => {
    const kind = below(depth > 0 ? 12 : 8);
    if (kind === 7) return pick(ANCHORS);
    const atom =
      kind < 7 ? pick(CHARACTERS) : pick(kind === 8 ? LOOKS : GROUPS).replace("#", () => body(depth - 1));
    return kind === 8 || atom.endsWith(":") || below(2) === 0
      ? atom
      : atom + pick(QUANTIFIERS) + pick(SEPARATORS);
  };
  const body = (depth: number): string =>
    several(below(3) === 0 ? 3 : 1, () => several(3, () => term(depth)).join(" ")).join(
      pick([" | ", " | ", " || ", " & "]),
    );
  const texts = Array.from({ length: 16 }, () => several(8, () => pick([..."aaabbcA1,, é😀"])).join(""));
  return { regexes: Array.from({ length: count }, () => body(2)), texts };
}

test.each([1, 2])("regexes match alike with the optimisations on and off, seed %i", async (seed) => {
  const { regexes, texts } = generate(seed, 200);
  const show = (regex: string): string =>
    `say @texts.map({ .match(/ ${regex} /, :g).map({ .from ~ .gist }).join }).join('|').subst("\\n", '', :g);`;
  const program = [`my @texts = ${texts.map((text) => `'${text}'`)};`, ...regexes.map(show)].join("\n");
  const cwd = folderWith({ "generated.raku": program });
  const optimized = (await outputOf(rakujs(["generated.raku"], { cwd }))).split("\n");
  const general = (await outputOf(rakujs(["--optimize=off", "generated.raku"], { cwd }))).split("\n");
  regexes.forEach((regex, index) => expect(optimized[index], `${regex} on ${texts}`).toBe(general[index]));
  expect(general.filter((line) => line.includes("｢")).length).toBeGreaterThan(regexes.length / 2);
});

test.each([
  ["say /ab ; c/", "1:9", "Unrecognized regex metacharacter ;"],
  ["say /a | | b/", "1:10", "Null regex"],
  ["token t {\n  <[z..a]> }", "2:5", "reversed character range"],
  ["say /a \\q/", "1:8", "Unrecognized backslash sequence"],
  ["say /a [b/", "1:10", "couldn't find final ']'"],
])("%j is an error at %s", async (source, place, phrase) => {
  const { stderr } = await rakujs(["-e", source]);
  expect(stderr).toContain(`-e:${place}: error:`);
  expect(stderr).toContain(phrase);
});

test("code in an interpolated pattern is refused before any of it runs", async () => {
  const patterns = [
    '"{BEGIN say 1}"',
    "'\\qq[{BEGIN say 1}]'",
    "<::(BEGIN say 1)>",
    ":dba(BEGIN say 1) a",
    "a} say 1; {",
  ];
  const program = "for @*ARGS -> $text { try 'a' ~~ /<$text>/; say $! ~~ X::SecurityPolicy }";
  expect(await outputOf(rakujs(["-e", program, ...patterns]))).toBe("True\n".repeat(patterns.length));
});

test("only what a program uses of the engine is shipped", async () => {
  const cwd = folderWith({
    "none.raku": `say "a b".subst("b", "c").split(" ").map(*.comb).raku; say 1 ~~ Int`,
    "plain.raku": `my $word = /\\w+/; say "a" ~~ /<$word> | b/`,
  });
  await outputOf(rakujs(["build", "none.raku", "plain.raku", "--bundle"], { cwd }));
  const [none, plain] = ["none", "plain"].map((name) => readFileSync(join(cwd, `dist/${name}.js`), "utf8"));
  for (const part of ["RegexScanner", "CharClass", "#<failed match>"]) {
    expect(plain).toContain(part);
    expect(none).not.toContain(part);
  }
  expect(plain).not.toContain("PatternCache");
});
