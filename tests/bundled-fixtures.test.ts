// Every fixture that compiles gives the same output as a minified bundle under plain Node.
import { join, relative } from "node:path";
import { test } from "vitest";
import { folderWith, node, outputOf, rakujs, root } from "./support/command.ts";
import { type Fixture, fixturesIn } from "./support/fixtures.ts";

const byFolder = new Map<string, Fixture[]>();
for (const fixture of fixturesIn("cases", "language"))
  byFolder.set(fixture.folder, [...(byFolder.get(fixture.folder) ?? []), fixture]);

/** Only one that is meant to fail may fail to compile, and the command's own test of it covers that. */
async function compiling(fixtures: Fixture[], cwd: string): Promise<Fixture[]> {
  const failing = fixtures.filter(({ expected }) => expected.code !== 0).map(({ file }) => file);
  const { stdout } = await rakujs(["check", "-I", "lib", ...failing], { cwd });
  return fixtures.filter(({ file }) => !failing.includes(file) || stdout.includes(`${file}: Syntax OK`));
}

for (const [cwd, fixtures] of byFolder) {
  test.concurrent(relative(join(root, "fixtures"), cwd), async ({ expect }) => {
    const [out, programs] = [folderWith(), await compiling(fixtures, cwd)];
    await outputOf(
      rakujs(["build", "-I", "lib", ...programs.map(({ file }) => file), "-o", out, "--bundle", "--minify"], {
        cwd,
      }),
    );
    for (const { file, args, input, expected, stderr, nodeFlags } of programs) {
      const outcome = await node([...nodeFlags, join(out, file.replace(/raku$/, "js")), ...args], {
        cwd,
        input,
      });
      expect
        .soft({ code: outcome.code, stdout: outcome.stdout }, `${file}\n${outcome.stderr}`)
        .toEqual(expected);
      for (const text of stderr) expect.soft(outcome.stderr, file).toContain(text);
    }
  });
}
