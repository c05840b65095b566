// What a build consists of: its compiled units, and the name of each in the output folder.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { CompiledUnit } from "@rakujs/compiler/emit/units/linkage.ts";
import { MODULE_EXTENSIONS } from "@rakujs/compiler/units/entry.ts";
import type { Session } from "@rakujs/compiler/units/session.ts";
import { loadableModules } from "../sources/loadable.ts";
import type { NodeHost } from "../sources/node-host.ts";
import { isFile, readMeta } from "../sources/repositories.ts";
import { explaining, UserError } from "../user-error.ts";
import { type OutputFiles, RESOURCES_FOLDER } from "./output-folder.ts";

const NOWHERE = { from: 0, to: 0 };

const pathForName = (name: string): string => name.replaceAll("::", "/");

/** A unit and all that it uses, each after its own dependencies. */
export function withDependencies(unit: CompiledUnit, found = new Set<CompiledUnit>()): Set<CompiledUnit> {
  for (const dependency of unit.linkage.dependencies.keys())
    if (!found.has(dependency)) withDependencies(dependency, found);
  return found.add(unit);
}

export class Plan {
  readonly entries: CompiledUnit[];
  /** Each unit's path in the output folder, without an extension. */
  readonly names = new Map<CompiledUnit, string>();
  readonly #resources = new Map<string, string>();
  readonly #session: Session;

  /** Without `files`, it builds what META6.json provides. */
  constructor(
    readonly host: NodeHost,
    files: string[],
    libraries: string[],
  ) {
    this.#session = host.session(files.length > 0 ? libraries : [".", ...libraries]);
    const entries =
      files.length > 0 ? files.map((file) => this.#compileFile(file, libraries)) : this.#compileProvided();
    this.entries = [...new Set(entries)];
    for (const unit of this.entries.flatMap((entry) => [...withDependencies(entry)])) {
      if (!this.names.has(unit)) this.names.set(unit, pathForName(unit.name!));
    }
    const owners = new Map<string, CompiledUnit>();
    for (const [unit, name] of this.names) {
      const other = owners.get(name.toLowerCase());
      if (other) throw new UserError(`Both ${other.file} and ${unit.file} would be written to ${name}.js`);
      owners.set(name.toLowerCase(), unit);
    }
  }

  #compileProvided(): CompiledUnit[] {
    if (!isFile("META6.json"))
      throw new UserError("Nothing to build: name an entry, or run this beside a META6.json", 2);
    this.host.files.add("META6.json");
    const names = Object.keys(readMeta("META6.json").provides ?? {});
    if (names.length === 0) throw new UserError("Nothing to build: META6.json provides no modules");
    return names.map((name) => this.#session.load(name, NOWHERE));
  }

  /** A module under a library folder keeps its path there, and is the same unit that `use` finds. */
  #compileFile(file: string, libraries: string[]): CompiledUnit {
    const session = this.#session;
    const isModule = MODULE_EXTENSIONS.includes(extname(file));
    const paths = isModule ? libraries.map((folder) => relative(folder, file)) : [];
    const inLibrary = paths
      .filter((path) => !path.startsWith(`..${sep}`) && !isAbsolute(path))
      .sort((a, b) => a.length - b.length)[0];
    const name = (inLibrary ?? basename(file))
      .slice(0, -extname(file).length || undefined)
      .replaceAll(sep, "/");
    const known = [...session.modules.values(), ...this.names.keys()].find(
      (unit) => resolve(unit.file) === resolve(file),
    );
    const unit =
      known ??
      this.host.compileEntry(
        session,
        this.host.read(file, resolve(file, "../".repeat(name.split("/").length), "../resources")),
      );
    if (isModule) session.modules.set(resolve(file), unit);
    this.names.set(unit, name);
    return unit;
  }

  loadableBy(unit: CompiledUnit): Record<string, string> {
    return loadableModules(unit, this.#session);
  }

  /** Where in the output folder a distribution's resources go. */
  resourceFolder(source: string): string {
    if (!this.#resources.has(source))
      this.#resources.set(source, `${RESOURCES_FOLDER}/${this.#resources.size + 1}`);
    return this.#resources.get(source)!;
  }

  /** The files of the folders that `resourceFolder` was asked about. */
  resourceFiles(): OutputFiles {
    const files: OutputFiles = new Map();
    for (const [source, target] of this.#resources) {
      explaining(`Could not read the resources in ${source}`, () => {
        for (const name of existsSync(source)
          ? readdirSync(source, { recursive: true, encoding: "utf8" }).sort()
          : []) {
          if (isFile(join(source, name))) files.set(join(target, name), readFileSync(join(source, name)));
          this.host.files.add(join(source, name));
        }
      });
    }
    return files;
  }
}
