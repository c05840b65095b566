// Generated programs must print the same with the optimisations on and off.
import { expect, test } from "vitest";
import { folderWith, outputOf, rakujs } from "./support/command.ts";

const CASES = 100;

class Generator {
  constructor(private seed: number) {}

  below(limit: number): number {
    return (this.seed = (this.seed * 48271) % 2147483647) % limit;
  }

  pick<Choice>(choices: Choice[]): Choice {
    return choices[this.below(choices.length)];
  }

  /** Each `#` in a form becomes another expression. */
  expression(leaves: string[], forms: string[], depth: number): string {
    if (depth === 0 || this.below(6) === 0) return this.pick(leaves);
    return this.pick(forms).replaceAll("#", () => this.expression(leaves, forms, depth - 1));
  }
}

const INTS = ["0", "1", "2", "(-3)", "7", "2147483648", "9007199254740991", "(-9007199254740992)", "(2**64)"];
const NUMS = ["0e0", "(-0e0)", "1.5e0", "(-2e0)", "1e300", "1e-200", "Inf", "NaN", "pi"];
const OTHERS = ["0.25", "(1/3)", "True", "'12'", "<2e0>", "(1+2i)"];

const FLOATING = [
  "(# + #)",
  "(# - #)",
  "(# * #)",
  "(# * #)",
  "(# / #)",
  "(-#)",
  "(# ** 2)",
  "sqrt(#)",
  "#.abs",
];
const INTEGRAL = [
  "(# + #)",
  "(# - #)",
  "(# * #)",
  "(-#)",
  "(# div 3)",
  "(# % 7)",
  "(# % #)",
  "(# +& #)",
  "(# +^ #)",
  "(# +< 31)",
  "(# +> 2)",
];
const COMPARISONS = ["<", "<=", "==", "!=", ">", ">="];

function arithmeticCase(random: Generator): string {
  const isIntegral = random.below(3) === 0;
  const pool = isIntegral ? INTS : random.pick([NUMS, NUMS, [...INTS, ...NUMS, ...OTHERS]]);
  const natives = isIntegral ? ["$i", "$j", "$u", "$k"] : ["$x", "$y", "$i", "$k"];
  const leaves = [
    ...random.pick([natives, ["$a", "$b", "@c[0]", "$k"], [...natives, "$a"]]),
    random.pick(pool),
  ];
  const expression = (): string => random.expression(leaves, isIntegral ? INTEGRAL : FLOATING, 3);
  const small = INTS.slice(0, -1);
  return `
    my ($a, $b, @c) = ${random.pick(pool)}, ${random.pick(pool)}, ${random.pick(pool)};
    my num $x = ${random.pick(NUMS)}; my num $y = ${random.pick(NUMS)};
    my int $i = ${random.pick(small)}; my int8 $j = ${random.pick(small)}; my uint $u = ${random.pick(small)};
    for ^2 -> $k {
      show { ${expression()} };
      show { ${expression()} ${random.pick(COMPARISONS)} ${expression()} ?? 'yes' !! 'no' };
      show { ${random.pick(["$a", "$x", "$i", "$u", "@c[0]"])} ${random.pick(["=", "+=", "-=", "*="])} ${expression()}; $a, $x, $i++, $u, @c };
    }`;
}

const LISTS = [
  "@a",
  "@b",
  "(1..5)",
  "(^$n)",
  "($n^..^6)",
  "(3, $n, 1)",
  "()",
  "(0.5..3)",
  "(1..*).head(4)",
  "%h.keys.sort",
];
const LIST_FORMS = [
  "#.map(* + 1)",
  "#.map({ $_ * $n })",
  "#.map({ slip $_, $_ })",
  "#.map({ next if $_ == 2; last if $_ > 8; $_ })",
  "#.grep(* %% 2)",
  "#.grep({ $_ == 1 | 3 | $n })",
  "#.grep(1..3)",
  "#.reverse",
  "#.sort(-*)",
  "#.head(3)",
  "#.kv",
  "(# Z+ #)",
  "flat(#, #)",
  "[#.list]",
  "(do for #.list -> $v { $v - 1 })",
  "(gather for #.list { take $_ if $_ > 1 })",
];
const LIST_ENDS = [
  "#.List",
  "#.sum",
  "#.elems",
  "#.join('-')",
  "#[0]",
  "#[*-1]",
  "([+] #)",
  "([max] #)",
  "#.first(* > 2)",
  "(my $t = 0; $t += $_ for #.list; $t).tail",
];

function listCase(random: Generator): string {
  const digits = (): string => Array.from({ length: 1 + random.below(5) }, () => random.below(9)).join(", ");
  const list = (): string => random.expression(LISTS, LIST_FORMS, 3);
  return `
    my @a = ${digits()}; my @b = ${digits()}; my $n = ${random.below(5)}; my %h = 1 => 2, 3 => 4;
    show { ${random.pick(LIST_ENDS).replace("#", list)} };
    show { $_ += $n for @a; @b[$n] = @a[0]; @b[1]++; @a.push: |${list()}; @a, @b };`;
}

const PRELUDE = `sub show(&code) { say (try quietly code().raku) // $!.^name }\n`;

for (const [name, makeCase] of Object.entries({ arithmetic: arithmeticCase, lists: listCase })) {
  test.concurrent.each([1, 2])(`${name}, seed %i`, async (seed) => {
    const random = new Generator(seed);
    const cases = Array.from({ length: CASES }, (_, index) => `{ say '# ${index}'; ${makeCase(random)}\n}`);
    const cwd = folderWith({ "generated.raku": PRELUDE + cases.join("\n") });
    const optimized = await outputOf(rakujs(["generated.raku"], { cwd }));
    const general = await outputOf(rakujs(["--optimize=off", "generated.raku"], { cwd }));
    const [results, expected] = [optimized, general].map((output) => output.split(/^# \d+\n/m).slice(1));
    expect(results).toHaveLength(CASES);
    cases.forEach((source, index) => expect(results[index], source).toBe(expected[index]));
    // Errors are compared too, but must not be all that is.
    expect(general.match(/^X::/gm)?.length ?? 0).toBeLessThan(general.split("\n").length / 3);
  });
}
