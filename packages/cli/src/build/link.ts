import { basename, dirname, isAbsolute, resolve } from "node:path";
import type { Plugin, RollupLog } from "rollup";
import { UserError } from "../user-error.ts";
import { minify, type Script } from "./scripts.ts";

export interface LinkOptions {
  /** The generated modules, by the paths that they would have unbundled. */
  modules: Map<string, Script | string>;
  /** Whether files that the entry imports are linked in. Packages always stay imports. */
  bundle: boolean;
  minify?: boolean;
}

/** Runs Rollup, which shakes the modules and composes the maps of each step. The result belongs at `entry`. */
export async function link(entry: string, options: LinkOptions): Promise<Script> {
  const { rollup } = await import("rollup");
  const generated: Plugin = {
    name: "rakujs",
    resolveId(specifier, importer) {
      if (importer === undefined) return specifier;
      const isFile = specifier.startsWith(".") || isAbsolute(specifier);
      return options.bundle && isFile && resolve(dirname(importer), decodeURIComponent(specifier));
    },
    load: (path) => options.modules.get(path),
    renderChunk: (code) => (options.minify ? minify(code, "module", entry) : undefined),
  };
  try {
    const settings = {
      treeshake: options.bundle,
      makeAbsoluteExternalsRelative: false,
      logLevel: "silent",
    } as const;
    const build = await rollup({ input: entry, plugins: [generated], ...settings });
    const { output } = await build.generate({
      file: entry,
      inlineDynamicImports: true,
      generatedCode: "es2015",
      sourcemap: "hidden",
    });
    const { version, sources, sourcesContent, names, mappings } = JSON.parse(output[0].map!.toString());
    return { code: output[0].code, map: { version, sources, sourcesContent, names, mappings } };
  } catch (error) {
    const { code, message } = error as RollupLog;
    throw code === undefined ? error : new UserError(`Could not bundle ${basename(entry)}: ${message}`);
  }
}
