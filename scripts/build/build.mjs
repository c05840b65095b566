// Builds dist/ from the TypeScript sources.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { generate } from "./generate.mjs";
import { linkRuntime } from "./link-runtime.mjs";
import { generateUnicode } from "./unicode/generate.mjs";

const PLAYGROUND = "packages/playground/src";

/** Node reads ASCII several times faster. esbuild leaves other characters only in comments and in regexes' text. */
const inAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A command that is running while the build is must never read half a file. */
function write(name, contents, mode) {
  if (name.endsWith(".cjs")) contents = inAscii(contents);
  const draft = `dist/${name}.${process.pid}`;
  writeFileSync(draft, contents, { mode });
  renameSync(draft, `dist/${name}`);
}

const SHIPPED = {
  "@rakujs/runtime": "./runtime.js",
  "@rakujs/compiler/index.ts": "./index.js",
  "@rakujs/compiler/portable.ts": "./eval.js",
};

/** Leaves the bundles that ship as files of their own out of those that import them. */
const shipped = {
  name: "shipped",
  setup({ onResolve }) {
    onResolve({ filter: /^@rakujs\/(runtime|compiler\/(index|portable)\.ts)$/ }, ({ path }) => ({
      path: SHIPPED[path],
      external: true,
    }));
  },
};

/** A comment with the licence of each package that went into a bundle. */
function licencesOf(inputs) {
  const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...packages].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n`;
  });
  return notices.length === 0
    ? ""
    : `/*! This file includes:\n\n${notices.join("\n").replaceAll("*/", "* /")}*/\n`;
}

async function bundle(entry, options) {
  const common = { bundle: true, format: "esm", target: "es2022", write: false, logLevel: "error" };
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    metafile: true,
    ...common,
    ...options,
  });
  return outputFiles[0].text + licencesOf(Object.keys(metafile.inputs));
}

const NODE = { platform: "node", external: ["rollup", "esbuild"] };
/** The command is CommonJS, which starts sooner and which V8 can cache. */
const COMMAND = {
  ...NODE,
  format: "cjs",
  define: { "import.meta.dirname": "__dirname" },
  supported: { "dynamic-import": false },
};
/** source-map asks for Node's `url` only where there is no global URL. */
const PORTABLE = { plugins: [shipped], external: ["url"] };

const BUNDLES = {
  "rakujs.cjs": ["packages/cli/src/launch/bin.ts", COMMAND],
  "command.cjs": ["packages/cli/src/command.ts", COMMAND],
  "register.js": ["packages/cli/src/register/register.ts", NODE],
  "hooks.js": ["packages/cli/src/register/hooks.ts", NODE],
  "plugin.js": ["packages/plugin/src/index.ts", NODE],
  "index.js": ["packages/compiler/src/index.ts", PORTABLE],
  "eval.js": ["packages/compiler/src/portable.ts", PORTABLE],
  "playground/worker.js": [`${PLAYGROUND}/worker.ts`, PORTABLE],
};

const COPIES = {
  "index.d.ts": "packages/compiler/src/api.d.ts",
  "plugin.d.ts": "packages/plugin/src/api.d.ts",
  "playground/index.html": `${PLAYGROUND}/index.html`,
  "playground/style.css": `${PLAYGROUND}/style.css`,
};

async function buildRuntime() {
  const { module, script, index } = linkRuntime(
    await bundle("runtime-js/src/generated/index.ts", { legalComments: "none" }),
  );
  write("runtime.js", module);
  write("runtime.cjs", script);
  write("runtime.json", JSON.stringify(index));
}

/** The editor is slow to bundle, and shares no code with the compiler. */
async function buildEditor() {
  const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inputs = ["pnpm-lock.yaml", ...readdirSync(PLAYGROUND).map((name) => `${PLAYGROUND}/${name}`)];
  if (inputs.every((path) => modifiedAt(path) < modifiedAt("dist/playground/page.js"))) return;
  write("playground/page.js", await bundle(`${PLAYGROUND}/page.ts`, { minify: true }));
}

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
mkdirSync("dist/playground", { recursive: true });

await generateUnicode("runtime-js/src");
generate("runtime-js/src");
await Promise.all([
  buildRuntime(),
  buildEditor(),
  ...Object.entries(BUNDLES)

    .map(async ([name, [entry, options]]) =>
      write(name, await bundle(entry, options), name === "rakujs.cjs" ? 0o755 : undefined),
    ),
]);
for (const [name, source] of Object.entries(COPIES)) write(name, readFileSync(source));
rmSync("dist/cache", { recursive: true, force: true });
write(".built", "");
