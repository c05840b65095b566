import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { folderWith, node, outputOf, rakujs } from "./support/command.ts";
import { fixturesIn } from "./support/fixtures.ts";

const kilobytesOf = (path: string): number => gzipSync(readFileSync(path)).length / 1024;

test('`say "Hello"` bundles to 10 KB gzipped', async () => {
  const cwd = folderWith({ "hello.raku": 'say "Hello"' });
  await outputOf(rakujs(["build", "hello.raku", "--bundle", "--minify"], { cwd }));
  expect(await outputOf(node(["dist/hello.js"], { cwd }))).toBe("Hello\n");
  expect(kilobytesOf(join(cwd, "dist/hello.js"))).toBeLessThanOrEqual(10);
});

test("the benchmarks' bundles are right, and 40 KB gzipped by geometric mean", async () => {
  const [out, benchmarks] = [folderWith(), fixturesIn("bench")];
  await outputOf(
    rakujs([
      "build",
      ...benchmarks.map(({ folder, file }) => join(folder, file)),
      "-o",
      out,
      "--bundle",
      "--minify",
    ]),
  );
  let logarithms = 0;
  for (const { file, expected } of benchmarks) {
    const bundle = join(out, file.replace(/raku$/, "js"));
    expect(await outputOf(node([bundle])), file).toBe(expected.stdout);
    logarithms += Math.log(kilobytesOf(bundle));
  }
  expect(Math.exp(logarithms / benchmarks.length)).toBeLessThanOrEqual(40);
});
