import { spawn } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";
import { expect, test } from "vitest";
import { folderWith, node, outputOf, rakujs, root } from "./support/command.ts";

const PROJECT = {
  "main.raku": "use Greet::Polite;\nsay greet('Ann');\nfall-over();\n",
  "lib/Greet/Polite.rakumod":
    "sub greet($name) is export { %?RESOURCES<word>.slurp ~ $name }\nsub fall-over is export {\n  die 'ouch';\n}\n",
  "resources/word": "Hello, ",
};
const BUILD = ["build", "main.raku", "-I", "lib", "-o", "out"];

function contentsOf(folder: string): Record<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.\w+$/.test(name),
  );
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

test.concurrent.for([[], ["--minify"], ["--bundle"], ["--bundle", "--minify"]])(
  "the output stands alone, is the same wherever it is built, and maps to Raku: %j",
  async (flags) => {
    const [first, second, elsewhere] = [
      folderWith(PROJECT),
      folderWith(PROJECT),
      folderWith({ "package.json": '{ "type": "commonjs" }' }),
    ];
    for (const cwd of [first, second]) await outputOf(rakujs([...BUILD, ...flags], { cwd }));
    expect(contentsOf(join(first, "out"))).toEqual(contentsOf(join(second, "out")));

    cpSync(join(first, "out"), join(elsewhere, "out"), { recursive: true });
    rmSync(join(first, "resources"), { recursive: true });
    for (const nodeFlags of [[], ["--enable-source-maps"]]) {
      expect(await node([...nodeFlags, "out/main.js"], { cwd: elsewhere })).toEqual({
        code: 1,
        stdout: "Hello, Ann\n",
        stderr: expect.stringMatching(
          /^ouch\n {2}in sub fall-over at .*Polite.rakumod line 3\n {2}in block (<unit>)? at .*main.raku line 3\n/,
        ),
      });
    }
  },
);

test.concurrent("a map has its sources, their names, and the runtime on its ignore list", async () => {
  const cwd = folderWith(PROJECT);
  await outputOf(rakujs([...BUILD, "--bundle", "--minify"], { cwd }));
  const map = JSON.parse(readFileSync(join(cwd, "out/main.js.map"), "utf8"));
  expect(map.sources).toEqual([
    "rakujs-runtime.js",
    "rakujs-links.js",
    "../lib/Greet/Polite.rakumod",
    "../main.raku",
  ]);
  expect([map.sourcesContent[3], map.ignoreList]).toEqual([PROJECT["main.raku"], [0, 1]]);
  expect(map.names).toContain("$name");
});

test.concurrent("a module keeps its path under a library folder", async () => {
  const cwd = folderWith(PROJECT);
  await outputOf(rakujs(["build", "lib/Greet/Polite.rakumod", "-I", "lib"], { cwd }));
  await outputOf(rakujs(["build", "lib/Greet/Polite.rakumod"], { cwd }));
  for (const name of ["Greet/Polite.js", "Greet/Polite.d.ts", "Polite.js.map"])
    expect(existsSync(join(cwd, "dist", name))).toBe(true);
});

test.concurrent("a failed build changes nothing, and no build overwrites another's file", async () => {
  const cwd = folderWith({ ...PROJECT, "mine/main.js": "// Mine.\n", "other/main.raku": "1" });
  await Promise.all([1, 2].map(() => outputOf(rakujs(BUILD, { cwd }))));
  const before = contentsOf(join(cwd, "out"));
  expect((await rakujs([...BUILD, "other/main.raku"], { cwd })).stderr).toContain(
    "would be written to main.js",
  );
  expect((await rakujs([...BUILD, "-o", "mine"], { cwd })).stderr).toContain(
    "Will not overwrite mine/main.js",
  );
  expect(contentsOf(join(cwd, "mine"))).toEqual({ "main.js": "// Mine.\n" });

  writeFileSync(join(cwd, "lib/Greet/Polite.rakumod"), "sub greet($) is export { }");
  expect(await rakujs(BUILD, { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("main.raku:3:1"),
  });
  expect(contentsOf(join(cwd, "out"))).toEqual(before);
});

const HOSTILE = "*/ </script> <!-- \u2028 ` ${x} //# sourceMappingURL=x.map";

test.concurrent.for([[], ["--bundle"], ["--bundle", "--minify"]])("text stays text: %j", async (flags) => {
  const cwd = folderWith({
    "Text.rakumod": `#| ${HOSTILE.replace("\u2028", "")}
      sub text(--> Str) is export { '${HOSTILE}' }
      sub matches(Str $text) is export { so $text ~~ / '${HOSTILE}' <-[/]>* / }
      sub infix:«*/»($a, $b) is export { $a }
      enum Mark is export ('</script>', '*/');`,
  });
  await outputOf(rakujs(["build", "Text.rakumod", ...flags], { cwd }));
  const read = (name: string): string => readFileSync(join(cwd, "dist", name), "utf8");
  for (const name of ["Text.js", "Text.js.map", "Text.d.ts"])
    expect(read(name), name).not.toMatch(/<\/script|<!--|\u2028/i);
  expect(read("Text.js").match(/\/\/# sourceMappingURL/g)).toHaveLength(1);
  expect(() => parse(read("Text.js"), { ecmaVersion: "latest", sourceType: "module" })).not.toThrow();
  const script = 'import("./dist/Text.js").then(({ text, matches }) => console.log(text(), matches(text())))';
  expect(await outputOf(node(["--disallow-code-generation-from-strings", "-e", script], { cwd }))).toBe(
    `${HOSTILE} true\n`,
  );
});

test.concurrent("--analyze names the line that pulls in the compiler, or the method table", async () => {
  const cwd = folderWith({
    "evaluates.raku": "say 1;\nEVAL 'say 2';",
    "computes.raku": "my $name = 'uc';\n\nsay 'a'.\"$name\"();",
  });
  const report = await outputOf(
    rakujs(["build", "evaluates.raku", "computes.raku", "--bundle", "--analyze"], { cwd }),
  );
  expect(report).toContain("evaluates.raku:2 pulls in the compiler");
  expect(report).toMatch(/The whole method table is pulled in by .*computes.raku:3/);
  expect(report).toMatch(/KB {2}runtime: strings/);
});

test.concurrent(
  "--watch rebuilds on a change to a module, and survives an error",
  async ({ onTestFinished }) => {
    const cwd = folderWith({
      "main.raku": "use Word; say WORD",
      "lib/Word.rakumod": "constant WORD is export = 'one'",
    });
    const watcher = spawn(join(root, "scripts/rakujs"), [...BUILD, "--watch"], { cwd });
    onTestFinished(() => void watcher.kill());
    let log = "";
    watcher.stderr.on("data", (chunk) => (log += chunk));
    const change = async (source: string | undefined, expected: RegExp): Promise<void> => {
      log = "";
      if (source) writeFileSync(join(cwd, "lib/Word.rakumod"), source);
      await expect.poll(() => log, { timeout: 60_000 }).toMatch(expected);
    };
    await change(undefined, /Built/);
    await change("constant WORD is export = (", /Word.rakumod:1[^]*The build failed/);
    await change("constant WORD is export = 'two'", /Built; [23] files changed/);
    expect(await outputOf(node(["out/main.js"], { cwd }))).toBe("two\n");
  },
);
