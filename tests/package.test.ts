import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, node, outputOf, root, run } from "./support/command.ts";

test("the packed tarball works once installed outside the checkout", async () => {
  const cwd = folderWith({
    "package.json": '{ "type": "module", "private": true }',
    "hello.raku": "use Twice; say twice(21)",
    "lib/Twice.rakumod": "sub twice(Int $n --> Int) is export { 2 * $n }",
    "app.js": 'import { twice } from "./lib/Twice.rakumod";\nconsole.log(twice(21));',
    "rollup.config.js":
      'import raku from "rakujs/rollup";\nexport default { input: "app.js", output: { file: "rolled.js" }, plugins: [raku()] };',
    "api.js": 'import { compile } from "rakujs";\nconsole.log(compile("say 1").diagnostics.length + 42);',
  });
  // The other tests are using dist/, so it must not be rebuilt.
  const tarball = await outputOf(
    run("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", cwd], { cwd: root }),
  );
  await outputOf(
    run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", join(cwd, tarball.trim())], {
      cwd,
    }),
  );
  const npx = (...args: string[]): Promise<string> =>
    outputOf(run("npx", ["--no-install", ...args], { cwd }));

  expect(await npx("rakujs", "-I", "lib", "hello.raku")).toBe("42\n");
  await npx("rakujs", "build", "hello.raku", "-I", "lib", "-o", "out", "--bundle", "--minify");
  await npx("rollup", "-c");
  for (const args of [["out/hello.js"], ["rolled.js"], ["--import", "rakujs/register", "app.js"], ["api.js"]])
    expect(await outputOf(node(args, { cwd }))).toBe("42\n");
  await npx("rakujs", "playground", "-o", "site");
  expect(readFileSync(join(cwd, "site/index.html"), "utf8")).toContain("playground");
});

test("the lock file names no registry", () => {
  expect(readFileSync(join(root, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball:/);
});
