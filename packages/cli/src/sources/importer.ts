// Compiles the Raku files that JavaScript imports directly, for the bundler plugin and for Node's loader hook.
import { statSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import type { Diagnostic } from "@rakujs/compiler/api.d.ts";
import { declarationsOf } from "@rakujs/compiler/declarations/module.ts";
import { CompileError } from "@rakujs/compiler/diagnostics/compile-error.ts";
import type { Ints } from "@rakujs/compiler/emit/interop/surface.ts";
import type { CompiledUnit } from "@rakujs/compiler/emit/units/linkage.ts";
import { locateDiagnostic } from "@rakujs/compiler/print/diagnostic.ts";
import { MODULE_EXTENSIONS } from "@rakujs/compiler/units/entry.ts";
import type { ModuleLinks } from "@rakujs/compiler/units/es-module.ts";
import type { Session } from "@rakujs/compiler/units/session.ts";
import { asUrl, type Generated, printModule, relativePath } from "../build/generate.ts";
import { BANNER, writeOutput } from "../build/output-folder.ts";
import { withDependencies } from "../build/plan.ts";
import { loadableModules } from "./loadable.ts";
import { NodeHost } from "./node-host.ts";

export interface ImporterOptions {
  /** The folders to search first. */
  lib?: string[];
  ints?: Ints;
  /** Writes `NAME.d.rakumod.ts` beside each module. */
  declarations?: boolean;
  /** How a path is written in a specifier. */
  specifierOf(importer: string, file: string): string;
}

export interface Imported {
  /** Absent after an error. */
  module?: Generated;
  diagnostics: Diagnostic[];
  /** The sources that the result depends on. */
  files: string[];
}

const modifiedAt = (file: string): number | undefined => statSync(file, { throwIfNoEntry: false })?.mtimeMs;

/** Where a file's own modules are likely to be: beside it, in the `lib` that it is in, and in the project. */
function defaultLibraries(file: string): string[] {
  const enclosing = /^.*[\\/]lib(?=[\\/])/.exec(file) ?? [];
  return [dirname(file), ...enclosing, resolve("lib"), resolve()];
}

export class Importer {
  #host = new NodeHost();
  #session: Session | undefined;
  #searchPaths: string[];
  #versions = new Map<string, number | undefined>();

  constructor(readonly options: ImporterOptions) {
    this.#searchPaths = options.lib?.map((folder) => resolve(folder)) ?? [];
  }

  /** One session serves until a source changes, so that a module is compiled once for all its importers. */
  #currentSession(file: string): Session {
    if ([...this.#versions].some(([source, time]) => modifiedAt(source) !== time)) {
      this.#searchPaths = this.#session?.searchPaths ?? this.#searchPaths;
      [this.#host, this.#session, this.#versions] = [new NodeHost(), undefined, new Map()];
    }
    const session = (this.#session ??= this.#host.session(this.#searchPaths));
    session.searchPaths.push(
      ...new Set(defaultLibraries(file).filter((folder) => !session.searchPaths.includes(folder))),
    );
    return session;
  }

  #writeDeclarations(unit: CompiledUnit): void {
    const hasDeclarations = ({ file }: CompiledUnit): boolean =>
      extname(file) !== "" && !file.includes("node_modules");
    for (const each of [...withDependencies(unit)].filter(hasDeclarations)) {
      const of = (dependency: CompiledUnit) =>
        hasDeclarations(dependency) ? relativePath(each.file, dependency.file) : undefined;
      const name = basename(each.file).replace(/\.\w+$/, ".d$&.ts");
      writeOutput(
        dirname(each.file),
        new Map([[name, BANNER + declarationsOf(each, { of, ints: this.options.ints })]]),
      );
    }
  }

  compile(file: string): Imported {
    const session = this.#currentSession(file);
    const host = this.#host;
    const diagnostics: Diagnostic[] = [];
    host.warn = (warning, origin) => diagnostics.push(locateDiagnostic(warning, origin));
    const links: ModuleLinks = {
      runtime: "rakujs/runtime",
      compiler: "rakujs/eval",
      of: (dependency) => this.options.specifierOf(file, resolve(dependency.file)),
      resources: (folder) => asUrl(relativePath(file, folder)),
      ints: this.options.ints,
    };
    try {
      const known = [...session.modules.values()].find((unit) => resolve(unit.file) === file);
      const isModule = MODULE_EXTENSIONS.includes(extname(file)) || extname(file) === "";
      const source = known ?? host.read(file, resolve(defaultLibraries(file)[1], "../resources"));
      const unit =
        known ?? (isModule ? session.compile(source, "module") : host.compileEntry(session, source));
      const module = printModule(
        unit,
        { ...links, loadable: () => loadableModules(unit, session) },
        basename(file),
      );
      if (this.options.declarations) this.#writeDeclarations(unit);
      return { module, diagnostics, files: [...withDependencies(unit)].map((each) => resolve(each.file)) };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      diagnostics.push(locateDiagnostic(error.diagnostic, error.origin!));
      return { diagnostics, files: [...host.files].map((each) => resolve(each)) };
    } finally {
      for (const source of host.files)
        if (!this.#versions.has(source)) this.#versions.set(source, modifiedAt(source));
    }
  }
}
