import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { requireCached } from "../launch/cached-script.ts";
import type { Importer } from "../sources/importer.ts";
import { isRakuFile, libraryPath, RAKU_QUERY } from "../sources/specifiers.ts";

let importer: Importer | undefined;

function createImporter(): Importer {
  const { Importer } = requireCached<typeof import("../command.ts")>("command.cjs");
  const ints = (["number", "bigint"] as const).find((kind) => kind === process.env.RAKUJS_INTS);
  return new Importer({
    ints,
    specifierOf: (_importer, file) => pathToFileURL(file).href + (isRakuFile(file) ? "" : RAKU_QUERY),
  });
}

export const resolve: ResolveHook = (specifier, context, next) => {
  const library = libraryPath(specifier);
  return next(library ? pathToFileURL(library).href : specifier, context);
};

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:") || !(isRakuFile(new URL(url).pathname) || url.endsWith(RAKU_QUERY)))
    return next(url, context);
  const { module, diagnostics } = (importer ??= createImporter()).compile(fileURLToPath(url));
  const report = diagnostics.map(({ formatted }) => formatted).join("\n");
  if (module === undefined) throw Object.assign(new SyntaxError(report), { stack: `SyntaxError: ${report}` });
  if (report) console.warn("%s", report);
  const map = Buffer.from(
    JSON.stringify({ ...module.map, sources: module.map.sources.map(encodeURIComponent) }),
  );
  const source = `${module.code}//# sourceMappingURL=data:application/json;base64,${map.toString("base64")}\n`;
  return { format: "module", source, shortCircuit: true };
};
