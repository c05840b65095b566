// `rakujs/rollup` and `rakujs/vite`. `api.d.ts` is their published description.
import { resolve } from "node:path";
import { requireCached } from "@rakujs/cli/launch/cached-script.ts";
import type { Importer } from "@rakujs/cli/sources/importer.ts";
import { isRakuFile, libraryPath, RAKU_QUERY } from "@rakujs/cli/sources/specifiers.ts";
import type { Diagnostic } from "@rakujs/compiler/api.d.ts";
import type { Plugin, RollupLog } from "rollup";
import type { Options } from "./api.d.ts";

function logOf({ message, file, line, column, formatted }: Diagnostic): RollupLog {
  const frame = formatted.split("\n").slice(-2).join("\n");
  return { message, id: file, loc: { file, line, column: column - 1 }, frame };
}

export default function raku({ lib = [], ints, declarations = true }: Options = {}) {
  let root = resolve();
  let importer: Importer | undefined;

  function createImporter(): Importer {
    const { Importer, relativePath } = requireCached<typeof import("@rakujs/cli/command.ts")>("command.cjs");
    return new Importer({
      lib: [lib, "lib"].flat().map((folder) => resolve(root, folder)),
      ints,
      declarations,
      specifierOf: (from, file) => (isRakuFile(file) ? relativePath(from, file) : file + RAKU_QUERY),
    });
  }

  const plugin: Plugin = {
    name: "rakujs",
    resolveId: (specifier) => libraryPath(specifier) ?? (specifier.endsWith(RAKU_QUERY) ? specifier : null),
    load(id) {
      const [file, query = ""] = id.split(/\?(?=[^/]*$)/);
      if (id.startsWith("\0") || /\b(raw|url)\b/.test(query) || !(isRakuFile(file) || /\braku\b/.test(query)))
        return null;
      const { module, diagnostics, files } = (importer ??= createImporter()).compile(resolve(file));
      for (const source of files) this.addWatchFile(source);
      for (const diagnostic of diagnostics) {
        if (diagnostic.severity === "warning") this.warn(logOf(diagnostic));
        else this.error(logOf(diagnostic));
      }
      return module && { code: module.code, map: module.map };
    },
  };
  return {
    ...plugin,
    enforce: "pre",
    configResolved: (config: { root: string }) => void (root = config.root),
  };
}
