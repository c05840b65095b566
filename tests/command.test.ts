import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, node, outputOf, rakujs, root, run } from "./support/command.ts";

test.concurrent.for<[string[], string, string]>([
  [["-e", "say @*ARGS", "a", "-b"], "", "[a -b]\n"],
  [["run", "-e", "say $*PROGRAM-NAME"], "", "-e\n"],
  [["-"], "say 6 * 7", "42\n"],
  [[], "say 'piped'", "piped\n"],
  [["-c", "-e", "say 'not run'"], "", "Syntax OK\n"],
  [["-MTest", "-e", "use v6.d; plan 1; pass 'x'"], "", "1..1\nok 1 - x\n"],
  [["-ne", ".flip.say"], "ab\ncd\n", "ba\ndc\n"],
  [["-pe", "$_ .= uc"], "ab\ncd\n", "AB\nCD\n"],
  [["--doc", "-e", "=head1 Title\n"], "", "Title\n"],
])("rakujs %j", async ([args, input, output]) => {
  expect(await outputOf(rakujs(args, { input }))).toBe(output);
});

test.concurrent("--help and --version", async () => {
  expect(await outputOf(rakujs(["build", "--help"]))).toContain("--bundle");
  expect(await outputOf(rakujs(["--version"]))).toMatch(/^rakujs \d+\.\d+\.\d+/);
});

test.concurrent.for<[string[], number, string]>([
  [["--wrong"], 2, "Illegal option --wrong"],
  [["-I"], 2, "Option -I needs a value"],
  [["build", "--ints", "big", "a.raku"], 2, "--ints takes"],
  [["build"], 2, "Nothing to build"],
  [["check"], 2, "needs at least one file"],
  [["missing.raku"], 1, "Could not open missing.raku: no such file or directory"],
  [["folder"], 1, "Could not open folder: it is a directory"],
  [["latin1.raku"], 1, "latin1.raku:2:6: error: Malformed UTF-8"],
  [["-I.", "-e", "use A"], 1, "Circular module loading detected: A uses B uses A"],
  [["-e", "exit 3"], 3, ""],
  [
    ["build", "a.raku", "-o", "a.raku/out"],
    1,
    "Could not write to a.raku/out: a part of the path is not a directory",
  ],
])("rakujs %j fails with its cause", async ([args, code, message]) => {
  const cwd = folderWith({
    "a.raku": "1",
    "folder/a": "",
    "latin1.raku": Buffer.from("1;\nsay '\xe9'", "latin1"),
    "A.rakumod": "use B;",
    "B.rakumod": "use A;",
  });
  expect(await rakujs(args, { cwd })).toEqual({ code, stdout: "", stderr: expect.stringContaining(message) });
});

test.concurrent("check reports on every file, and runs none", async () => {
  const cwd = folderWith({ "bad.raku": "say $x", "good.raku": "die" });
  expect(await rakujs(["check", "bad.raku", "good.raku"], { cwd })).toEqual({
    code: 1,
    stdout: "good.raku: Syntax OK\n",
    stderr: expect.stringContaining("bad.raku:1:5"),
  });
});

const SOURCE =
  "#!/usr/bin/env raku\n=begin pod\nx\n=end pod\nprint q:to/END/;\n  caf\u00e9\n  END\nsay '\u00e9'.ords;\ndie 'here';\n";

test.concurrent.for<[string, string | Buffer]>([
  ["a byte-order mark", `\ufeff${SOURCE}`],
  ["CRLF", SOURCE.replaceAll("\n", "\r\n")],
  ["UTF-16LE", Buffer.from(`\ufeff${SOURCE}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${SOURCE}`, "utf16le").swap16()],
  ["decomposed accents", SOURCE.normalize("NFD")],
  ["no-break spaces", SOURCE.replace(/(?<=say|die|print) /g, "\u00a0")],
  ["tabs, and no final newline", SOURCE.replaceAll("  ", "\t").trimEnd()],
])("a source with %s is the same program, under any name", async ([, source]) => {
  const name = "a b#c%20\u00e9?";
  const cwd = folderWith({ [`${name}/${name}.raku`]: source });
  await outputOf(rakujs(["build", `${name}/${name}.raku`, "-o", `${name} out`, "--bundle"], { cwd }));
  for (const outcome of [
    rakujs([`${name}/${name}.raku`], { cwd }),
    node([`${name} out/${name}.js`], { cwd }),
  ]) {
    expect(await outcome).toEqual({
      code: 1,
      stdout: "caf\u00e9\n(233)\n",
      stderr: expect.stringContaining(`${name}.raku line 9`),
    });
  }
});

test.concurrent(
  "modules are found through RAKULIB, META6.json, older extensions and installations",
  async () => {
    const exporting = (name: string): string => `sub ${name} is export { '${name}' }`;
    const installed = (ver: string, file: string): string =>
      JSON.stringify({
        ver,
        provides: { D: { "lib/D.rakumod": { file } } },
        files: { "resources/a.txt": "ID.txt" },
      });
    const cwd = folderWith({
      "env/A.rakumod": exporting("a"),
      "env/Old/B.pm6": exporting("b"),
      "dist/META6.json": '{ "provides": { "C": "elsewhere/file.rakumod" } }',
      "dist/elsewhere/file.rakumod": exporting("c"),
      ".raku/dist/1": installed("1.9", "OLD"),
      ".raku/dist/2": installed("1.10", "NEW"),
      ".raku/sources/NEW": "sub d is export { %?RESOURCES<a.txt>.slurp }",
      ".raku/resources/ID.txt": "d",
    });
    const args = ["-I", "dist", "-e", "use A; use Old::B; use C; use D; say a, b, c, d"];
    expect(
      await outputOf(rakujs(args, { cwd, env: { RAKULIB: "nowhere,env", HOME: cwd, XDG_CACHE_HOME: "" } })),
    ).toBe("abcd\n");
  },
);

test.concurrent.for([join(root, "scripts/rakujs"), join(root, "dist/rakujs.cjs")])(
  "recursion goes 100,000 deep: %#",
  async (command) => {
    const code = "multi depth(0) { 0 }; multi depth($n) { 1 + depth($n - 1) }; say depth(100_000); exit 4";
    expect(await run(command, ["-e", code])).toEqual({ code: 4, stdout: "100000\n", stderr: "" });
  },
);

test.concurrent("runaway recursion is an exception with a short backtrace", async () => {
  const { stdout, stderr } = await rakujs(["-e", "sub f { 1 + f }; try f; say $!.message; f"]);
  expect(stdout).toMatch(/recursion/);
  expect(stderr.split("\n").length).toBeLessThan(15);
});

test.concurrent("a closed pipe ends a program quietly, and a slow one loses nothing", async () => {
  const piped = (code: string, reader: string) =>
    run("sh", ["-c", `"$0" -e "$1" | ${reader}`, join(root, "scripts/rakujs"), code]);
  expect(await piped("loop { say 'y' }", "head -n 1")).toEqual({ code: 0, stdout: "y\n", stderr: "" });
  expect((await outputOf(piped("say 'x' x 999 for ^1000; exit", "(sleep 1; wc -c)"))).trim()).toBe("1000000");
});

test.concurrent("the REPL keeps variables, subs and operators, and goes on after an error", async () => {
  const lines = [
    "my $x = 20",
    "sub infix:<up>($a, $b) {",
    "  $a + $b",
    "}",
    "die 'oops'",
    "say $nothing",
    "say 'printed'",
    "$x up 22",
  ];
  const env = { RAKUJS_HISTORY: join(folderWith(), "history") };
  const { stdout, stderr } = await rakujs(["--repl-mode=interactive"], { input: lines.join("\n"), env });
  expect(stdout.replace(/.*\n/, "")).toBe("> 20\n> * * &infix:<up>\n> > > printed\n> 42\n> \n");
  expect(stderr).toMatch(/^oops\n./);
});
