// Builds dist/ from the TypeScript sources.
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { generate } from "./generate.mjs";
import { linkRuntime } from "./link-runtime.mjs";
import { generateUnicode } from "./unicode/generate.mjs";

const LOADED_ON_DEMAND = ["rollup", "esbuild"];

/** A command that is running while the build is must never read half a file. */
function write(name, contents, mode) {
  const draft = `dist/${name}.${process.pid}`;
  writeFileSync(draft, contents, { mode });
  renameSync(draft, `dist/${name}`);
}

async function bundle(entry, options) {
  const common = { bundle: true, format: "esm", target: "es2022", write: false, legalComments: "none" };
  const { outputFiles } = await build({ entryPoints: [entry], ...common, ...options });
  return outputFiles[0].text;
}

async function buildRuntime() {
  const { module, script, index } = linkRuntime(await bundle("runtime-js/src/generated/index.ts"));
  write("runtime.js", module);
  write("runtime.cjs", script);
  write("runtime.json", JSON.stringify(index));
}

/** The command is CommonJS, which starts sooner and which V8 can cache. */
async function buildScript(entry, name, mode) {
  const options = { format: "cjs", platform: "node", define: { "import.meta.dirname": "__dirname" } };
  write(
    name,
    await bundle(entry, { ...options, external: LOADED_ON_DEMAND, supported: { "dynamic-import": false } }),
    mode,
  );
}

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
mkdirSync("dist", { recursive: true });
await generateUnicode("runtime-js/src");
generate("runtime-js/src");
await Promise.all([
  buildRuntime(),
  buildScript("packages/cli/src/command.ts", "command.cjs"),
  buildScript("packages/cli/src/launch/bin.ts", "rakujs.cjs", 0o755),
]);
rmSync("dist/cache", { recursive: true, force: true });
write(".built", "");
