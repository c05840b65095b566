// `rakujs/rollup` and `rakujs/vite`. `api.d.ts` is their published description.
import { resolve } from "node:path";
import type { LinkedRuntime } from "@rakujs/cli/build/linked-runtime.ts";
import { requireCached } from "@rakujs/cli/launch/cached-script.ts";
import type { Importer } from "@rakujs/cli/sources/importer.ts";
import { isRakuFile, libraryPath, RAKU_QUERY } from "@rakujs/cli/sources/specifiers.ts";
import type { Diagnostic } from "@rakujs/compiler/api.d.ts";
import type { Plugin, RollupLog } from "rollup";
import type { Options } from "./api.d.ts";

type Compiler = typeof import("@rakujs/cli/command.ts");

/** In a bundle, this module stands in for the runtime. */
const STAND_IN = "\0rakujs-runtime";

let loaded: Compiler | undefined;
let linked: LinkedRuntime | undefined;
const compiler = (): Compiler => (loaded ??= requireCached<Compiler>("command.cjs"));
const runtime = (): LinkedRuntime => (linked ??= new (compiler().LinkedRuntime)());

function logOf({ message, file, line, column, formatted }: Diagnostic): RollupLog {
  const frame = formatted.split("\n").slice(-2).join("\n");
  return { message, id: file, loc: { file, line, column: column - 1 }, frame };
}

export default function raku({ lib = [], ints, declarations = true }: Options = {}) {
  let root = resolve();
  let isBundling = true;
  let importer: Importer | undefined;

  function createImporter(): Importer {
    const { Importer, relativePath } = compiler();
    return new Importer({
      lib: [lib, "lib"].flat().map((folder) => resolve(root, folder)),
      ints,
      declarations,
      specifierOf: (from, file) => (isRakuFile(file) ? relativePath(from, file) : file + RAKU_QUERY),
    });
  }

  const plugin: Plugin = {
    name: "rakujs",
    resolveId(specifier) {
      if (specifier === "rakujs/runtime" && isBundling) return STAND_IN;
      return libraryPath(specifier) ?? (specifier.endsWith(RAKU_QUERY) ? specifier : null);
    },
    // By now the bundler knows which exports are used, so the runtime can be pruned to them.
    intro({ modules }) {
      const used = modules[STAND_IN]?.renderedExports ?? [];
      if (used.length === 0) return "";
      const importers = this.getModuleInfo(STAND_IN)!.importers.map((id) => this.getModuleInfo(id)!.code);
      const evaluates = used.includes("setEvaluator");
      return compiler().enclosedRuntime(
        evaluates ? runtime().whole : runtime().prune(used, importers.join("\n")),
      );
    },
    load(id) {
      if (id === STAND_IN) return compiler().runtimeStandIn(runtime().exportNames);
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
  function configResolved(config: { root: string; command: string }): void {
    root = config.root;
    isBundling = config.command === "build";
  }
  return { ...plugin, enforce: "pre", configResolved };
}
