// Turns compiled units into the files of an output folder.
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { declarationsOf } from "@rakujs/compiler/declarations/module.ts";
import type { Ints } from "@rakujs/compiler/emit/interop/surface.ts";
import type { CompiledUnit } from "@rakujs/compiler/emit/units/linkage.ts";
import { printWithPositions } from "@rakujs/compiler/print/print.ts";
import { type SourceMap, sourceMapOf } from "@rakujs/compiler/print/source-map.ts";
import { type EsModule, type ModuleLinks, toModule } from "@rakujs/compiler/units/es-module.ts";
import { isFile } from "../sources/repositories.ts";
import type { Plan } from "./plan.ts";

export const RUNTIME_FILE = "rakujs-runtime.js";
export const COMPILER_FILE = "rakujs-eval.js";
/** What the map of a bundle calls the code that ties the program to those two. */
export const LINKS_FILE = "rakujs-links.js";

export interface Generated extends Pick<EsModule, "runtimeImports"> {
  code: string;
  map: SourceMap;
}

/** The path of `to` as seen from the file `from`, with forward slashes. */
export function relativePath(from: string, to: string): string {
  const path = relative(dirname(from), to).split(sep).join("/");
  return /^\.\.\//.test(path) || isAbsolute(path) ? path : `./${path}`;
}

/** Escapes only what a URL would misread, so that the path stays legible. */
export function asUrl(path: string): string {
  return path.replace(/[%#?\n]/g, encodeURIComponent);
}

export function printModule(unit: CompiledUnit, links: ModuleLinks, sourceUrl: string): Generated {
  const { ast, runtimeImports } = toModule(unit, links);
  const printed = printWithPositions(ast);
  return { code: printed.code, map: sourceMapOf(printed, sourceUrl, unit.source), runtimeImports };
}

/** Generates modules for the folder `out`. */
export class Generator {
  constructor(
    readonly plan: Plan,
    readonly out: string,
    readonly ints: Ints | undefined,
  ) {}

  pathOf(unit: CompiledUnit): string {
    return resolve(this.out, `${this.plan.names.get(unit)}.js`);
  }

  /** `home` is the file that the module will run in: its own, or a bundle. */
  module(unit: CompiledUnit, home = this.pathOf(unit), onlyFor?: ModuleLinks["onlyFor"]): Generated {
    const path = this.pathOf(unit);
    const urlOf = (target: string): string => asUrl(relativePath(path, target));
    const links: ModuleLinks = {
      runtime: urlOf(join(this.out, RUNTIME_FILE)),
      compiler: urlOf(join(this.out, COMPILER_FILE)),
      of: (dependency) => urlOf(this.pathOf(dependency)),
      javaScript(specifier) {
        const file = resolve(dirname(unit.file), specifier);
        return specifier.startsWith(".") && isFile(file) ? urlOf(file) : specifier;
      },
      resources: (folder) => asUrl(relativePath(home, join(this.out, this.plan.resourceFolder(folder)))),
      loadable: () => this.plan.loadableBy(unit),
      onlyFor,
      ints: this.ints,
    };
    return printModule(unit, links, relativePath(path, unit.file).replace(/^\.\//, ""));
  }

  /** A bundle's declarations hold the types of its modules too. */
  declarations(unit: CompiledUnit, isBundled: boolean): string {
    const of = (dependency: CompiledUnit) =>
      isBundled ? undefined : relativePath(this.pathOf(unit), this.pathOf(dependency));
    return declarationsOf(unit, { of, ints: this.ints });
  }
}
