import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { node, outputOf, rakujs } from "./support/command.ts";
import { projectWith, STRICT, tsc, vite } from "./support/project.ts";

const LIBRARY = {
  "lib/Text/Case.rakumod": "unit module Text::Case;\nsub shout(Str $text --> Str) is export { $text.uc }\n",
  "Greeter.rakumod": `use Text::Case;
    sub greet(Str $name --> Str) is export { shout "hi $name" }
    sub complain(--> Nil) is export {
        die 'no';
    }
    #| Unused.
    sub unused-sub is export { 'UNUSED sub' }
    multi unused-multi(Int) is export { 'UNUSED multi' }
    role Unused is export { method a { 'UNUSED role' } }
    #| Unused.
    class Spare does Unused is export {
        has $.a = 'UNUSED attribute';
        #| Unused.
        multi method b { 'UNUSED method' }
    }
    grammar Idle is export { token TOP { 'UNUSED grammar' } }`,
  "app.js": 'import { greet } from "./Greeter.rakumod";\nconsole.log(greet("Ann"));\n',
};

const ROLLUP = `import { rollup } from "rollup";
  import raku from "rakujs/rollup";
  try {
    await (await rollup({ input: "app.js", plugins: [raku()] })).write({ file: "out.js", sourcemap: true });
  } catch ({ loc, frame }) {
    console.log(loc.file.replace(process.cwd(), ""), loc.line, frame);
  }`;

test.concurrent("Rollup bundles an imported module without its unused exports", async () => {
  const cwd = projectWith({ ...LIBRARY, "build.js": ROLLUP });
  expect(await outputOf(node(["build.js"], { cwd }))).toBe("");
  expect(await outputOf(node(["out.js"], { cwd }))).toBe("HI ANN\n");
  expect(readFileSync(join(cwd, "out.js"), "utf8").match(/UNUSED \w+/g)).toBeNull();
  expect(JSON.parse(readFileSync(join(cwd, "out.js.map"), "utf8")).sources).toContain(
    "lib/Text/Case.rakumod",
  );
});

test.concurrent("the plugin reports an error at its line, in the module that has it", async () => {
  const cwd = projectWith({
    ...LIBRARY,
    "lib/Text/Case.rakumod": "unit module Text::Case;\nsay $oops;\n",
    "build.js": ROLLUP,
  });
  expect(await outputOf(node(["build.js"], { cwd }))).toMatch(
    /^\/lib\/Text\/Case.rakumod 2 +2 \| say \$oops;/,
  );
});

test.concurrent("a bare import of the runtime bundles to nothing", async () => {
  const script = `import { rollup } from "rollup";
    const bundle = await rollup({ input: "app.js", logLevel: "silent" });
    console.log((await bundle.generate({})).output[0].code.trim());`;
  const cwd = projectWith({
    "app.js": 'import "./node_modules/rakujs/dist/runtime.js";',
    "build.js": script,
  });
  expect(await outputOf(node(["build.js"], { cwd }))).toBe("\n");
});

test.concurrent("Vitest imports Raku", async () => {
  const cwd = projectWith({
    ...LIBRARY,
    "vitest.config.js": 'import raku from "rakujs/vite";\nexport default { plugins: [raku()] };',
    "greeter.test.js": `import { expect, test } from "vitest";
      import { greet } from "./Greeter.rakumod";
      test("greets", () => expect(greet("Bo")).toBe("HI BO"));`,
  });
  expect(
    await outputOf(node(["node_modules/vitest/vitest.mjs", "run"], { cwd, env: { NO_COLOR: "1" } })),
  ).toContain("1 passed");
});

test.concurrent("the Vite example builds, and its types check", async () => {
  const cwd = projectWith({}, "apps/calculator");
  await vite(cwd, "build");
  expect(await tsc(cwd)).toBe("");
  expect(readFileSync(join(cwd, "lib/Arithmetic.d.rakumod.ts"), "utf8")).toContain(
    "evaluate(text: string): string",
  );
});

test.concurrent("`rakujs types` writes declarations without a build", async () => {
  const use = 'import { greet } from "./Greeter.rakumod";\n// @ts-expect-error: it takes a string\ngreet(1);';
  const cwd = projectWith({ ...LIBRARY, "use.ts": use });
  await outputOf(rakujs(["types", "Greeter.rakumod"], { cwd }));
  expect(await tsc(cwd, ...STRICT, "--noEmit", "--allowArbitraryExtensions", "use.ts")).toBe("");
});

test.concurrent("the loader hook needs no build, and its stack traces show Raku lines", async () => {
  const cwd = projectWith({
    ...LIBRARY,
    "fail.js": 'import { complain } from "./Greeter.rakumod";\ncomplain();',
    "Bad.rakumod": "\nsub {",
  });
  const flags = ["--enable-source-maps", "--import", "rakujs/register"];
  expect(await outputOf(node([...flags, "app.js"], { cwd }))).toBe("HI ANN\n");
  expect((await node([...flags, "fail.js"], { cwd })).stderr).toMatch(
    /at complain \(.*Greeter\.rakumod:4:9\)/,
  );
  expect((await node([...flags, "Bad.rakumod"], { cwd })).stderr).toMatch(/Bad\.rakumod:2:\d+: error: /);
});

test.concurrent("compile() gives code, a map, a tree, declarations and diagnostics", async () => {
  const script = `import { writeFileSync } from "node:fs";
    import { compile } from "rakujs";
    const modules = { "A::B": "constant N is export = 41;" };
    const { code, map, ast, declarations, diagnostics } = compile("use A::B; sub f(--> Int) is export { N + 1 }", { filename: "F.rakumod", modules });
    writeFileSync("F.js", code);
    writeFileSync("A/B.js", compile(modules["A::B"], { filename: "A/B.rakumod" }).code);
    const { line, column, type } = compile("\\nsay $x").diagnostics[0];
    console.log((await import("./F.js")).f(), map.sources, ast.type, /function f/.test(declarations), diagnostics, line, column, type);`;
  const cwd = projectWith({ "main.js": script, "A/.keep": "" });
  expect(await outputOf(node(["main.js"], { cwd }))).toBe(
    "42 [ 'F.rakumod' ] Program true [] 2 5 X::Undeclared\n",
  );
});
