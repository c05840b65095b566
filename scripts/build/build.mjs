// Builds dist/ from the TypeScript sources.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { generate } from "./generate.mjs";
import { orderDeclarations } from "./link-runtime.mjs";

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
generate("runtime-js/src");
const { outputFiles } = await build({
  entryPoints: ["runtime-js/src/generated/index.ts"],
  bundle: true,
  format: "esm",
  target: "es2022",
  write: false,
});
mkdirSync("dist", { recursive: true });
writeFileSync("dist/runtime.js", orderDeclarations(outputFiles[0].text));
