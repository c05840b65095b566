import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, node, outputOf, rakujs } from "./support/command.ts";
import { projectWith, STRICT, tsc } from "./support/project.ts";

const module = (source: string): string[] => ["--input-type=module", "-e", source];

test.concurrent.for([[], ["--bundle", "--minify"]])(
  "each row of the table holds, in the types and when run: %j",
  async (flags) => {
    const cwd = projectWith({}, "interop");
    await outputOf(rakujs(["build", "lib/Sample.rakumod", "-I", "lib", "-o", "dist", ...flags], { cwd }));
    await tsc(cwd, ...STRICT, "--types", "node", "consumer.ts");
    expect(await outputOf(node(["--test-reporter=tap", "consumer.js"], { cwd }))).toMatch(
      /^# pass 18\n# fail 0$/m,
    );
  },
);

test.concurrent("the TypeScript example builds from its META6.json and runs", async () => {
  const cwd = projectWith({}, "apps/shop");
  await outputOf(rakujs(["build"], { cwd }));
  await tsc(cwd);
  expect(await outputOf(node(["build/main.js"], { cwd }))).toBe(
    "exactly 0.3\nwith the lamp it would be 15.3\nThat is 10.3 over budget (103/10)\n" +
      "lamp      15.00\nmilk       0.20\nbread      0.10\n",
  );
});

test.concurrent.for([
  ["number", "4", "RangeError"],
  ["bigint", "4n", "18446744073709551616n"],
])("--ints %s narrows the type", async ([ints, small, large]) => {
  const cwd = folderWith({ "Power.rakumod": "sub two-to(Int $n --> Int) is export { 2 ** $n }" });
  await outputOf(rakujs(["build", "Power.rakumod", "--bundle", "--ints", ints], { cwd }));
  expect(readFileSync(join(cwd, "dist/Power.d.ts"), "utf8")).toContain(`twoTo(n: ${ints}): ${ints};`);
  const script = `import { twoTo } from "./dist/Power.js";
    console.log(twoTo(2));
    try { console.log(twoTo(64)) } catch (error) { console.log(error.name) }`;
  expect(await outputOf(node(module(script), { cwd }))).toBe(`${small}\n${large}\n`);
});

test.concurrent("declarations hold up against awkward names and overrides", async () => {
  const cwd = folderWith({
    "Awkward.rakumod": `unit module Awkward;
      class Promise is export { method then(Int $class, $options, :$x) { } }
      my class Hidden { has Str $.name }
      class Base is export { method size(--> Int) { 1 }; method make(--> ::?CLASS) { self.new } }
      class Child is Base is export { method size(Str $unit --> Str) { $unit } }
      class Oops is Exception is export { has Int $.name; method message { 'oops' } }
      sub hidden(--> Hidden) is export { Hidden.new }
      sub default(Str $a?, :$b!, *%rest) is export { sleep 0 }
      our @list is export = 1, 2;
      constant list is export = 'clash';
      sub described(
          Int $first, #= The first.
          :$second,   #= The second.
      ) is export { }`,
    "use.ts": `import run, { Child, hidden, "@list" as list } from "./Awkward.js";
      const text: string = new Child().size("m") + hidden().name + list.length;
      const promised: Promise<unknown> = run(undefined, { b: text, more: 1 });`,
  });
  await outputOf(rakujs(["build", "Awkward.rakumod", "-o", "."], { cwd }));
  expect(await tsc(cwd, "--strict", "--noEmit", "use.ts")).toBe("");
});

const CALLS_JAVASCRIPT = {
  "helper.mjs": `export class Counter {
      static start = 5;
      #count = Counter.start;
      get count() { return this.#count }
      set count(value) { this.#count = value }
      addUp(by, { twiceOver = false } = {}) { return (this.#count += twiceOver ? 2 * by : by) }
    }
    export const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
    export function refuse() { throw new TypeError("refused") }
    export async function* numbers() { yield* [1, 2] }`,
  "main.raku": `use path:from<node.js>;
    use helper:from<JavaScript>:specifier<./helper.mjs> <Counter &later>;
    use globalThis:from<JavaScript> <JSON>;
    say path.join('a', 'b');
    my $counter = Counter.new;
    $counter.count = 10;
    say $counter.add-up(2, :twice-over), ' ', $counter<count>, ' ', helper.Counter.start;
    say JSON.stringify({ list => [1, 0.5, 'x', Nil] }), ' ', JSON.parse('{"a":[1,2]}')<a>.sum;
    say globalThis.Array.from(1..3, -> $n { $n * 2 });
    say globalThis.Map.new([['k', 'v'],]).get('k');
    try helper.refuse;
    say $!.message;
    say await later('kept');
    react { whenever helper.numbers { .say } }
    my &shout = EVAL '(text) => text.toUpperCase()', :lang<JavaScript>;
    my $Date = 'no clash';
    say shout('inline'), ' ', EVAL('typeof Date.now()', :lang<JavaScript>);`,
};

test.concurrent.for([[], ["--bundle", "--minify"], undefined])("Raku calls JavaScript: %j", async (flags) => {
  const cwd = folderWith(CALLS_JAVASCRIPT);
  if (flags) await outputOf(rakujs(["build", "main.raku", "-o", "out", ...flags], { cwd }));
  expect(await outputOf(flags ? node(["out/main.js"], { cwd }) : rakujs(["main.raku"], { cwd }))).toBe(
    'a/b\n14 14 5\n{"list":[1,0.5,"x",null]} 3\n[2 4 6]\nv\nrefused\nkept\n1\n2\nINLINE number\n',
  );
});

test.concurrent.for([
  ["EVAL '1 +', :lang<JavaScript>", "Invalid JavaScript"],
  ["use MONKEY; my $code = '1'; EVAL $code, :lang<JavaScript>", "needs a literal string"],
  ["use nowhere:from<JavaScript>", "Could not import 'nowhere'"],
  ["use fs:from<JavaScript> <&nothing>; nothing", "has no export named 'nothing'"],
  ["use globalThis:from<JavaScript>; globalThis.Math.nothing", "No such method 'nothing'"],
])("%s is an error", async ([code, message]) => {
  expect(await rakujs(["-e", code])).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
});
