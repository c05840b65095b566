// Links an entry, its modules and the parts of the runtime that they reach into one file.
import { basename, dirname, isAbsolute, resolve } from "node:path";
import type { Plugin, RollupLog } from "rollup";
import type { SourceMap } from "@rakujs/compiler/print/source-map.ts";
import { UserError } from "../user-error.ts";

export interface Script {
  code: string;
  map?: SourceMap;
}

/** The map of code that has no source but itself, and that a debugger should step over. */
export function libraryMap(code: string, url: string): SourceMap {
  const mappings = `AAAA${";AACA".repeat(code.trimEnd().split("\n").length - 1)}`;
  return { version: 3, sources: [url], sourcesContent: [code], names: [], mappings };
}

export async function minify(code: string): Promise<Required<Script>> {
  const { transform } = await import("esbuild");
  const result = await transform(code, {
    minify: true,
    format: "esm",
    target: "es2022",
    sourcemap: "external",
    sourcesContent: false,
    legalComments: "none",
  });
  return { code: result.code, map: JSON.parse(result.map) };
}

export interface LinkOptions {
  /** The generated modules, by the paths that they would have unbundled. */
  modules: Map<string, Script>;
  /** Whether a module is linked in, rather than left as an import. */
  includes(path: string): boolean;
  shake: boolean;
  minify: boolean;
}

/** Runs Rollup, which also composes the maps of each step. The result is to be written at `entry`. */
export async function link(entry: string, options: LinkOptions): Promise<Required<Script>> {
  const { rollup } = await import("rollup");
  const generated: Plugin = {
    name: "rakujs",
    resolveId(specifier, importer) {
      if (importer === undefined) return specifier;
      if (!specifier.startsWith(".") && !isAbsolute(specifier)) return false;
      const path = resolve(dirname(importer), decodeURIComponent(specifier));
      return options.includes(path) && path;
    },
    load: (path) => options.modules.get(path),
    renderChunk: (code) => (options.minify ? minify(code) : undefined),
  };
  try {
    const build = await rollup({
      input: entry,
      plugins: [generated],
      treeshake: options.shake,
      makeAbsoluteExternalsRelative: false,
      logLevel: "silent",
    });
    const { output } = await build.generate({
      file: entry,
      format: "es",
      inlineDynamicImports: true,
      generatedCode: "es2015",
      sourcemap: "hidden",
      sourcemapIgnoreList: false,
    });
    const { code, map } = output[0];
    return { code, map: JSON.parse(map!.toString()) };
  } catch (error) {
    const { code, message } = error as RollupLog;
    throw code === undefined ? error : new UserError(`Could not bundle ${basename(entry)}: ${message}`);
  }
}
