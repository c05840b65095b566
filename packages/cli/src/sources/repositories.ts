// The places where modules are found: folders of sources, distributions with a META6.json, and zef's installations.
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { MODULE_EXTENSIONS } from "@rakujs/compiler/units/entry.ts";
import { explaining, UserError } from "../user-error.ts";

/** A module's source file, with what its distribution says of it. */
export interface FoundModule {
  path: string;
  /** The folder of `%?RESOURCES`. */
  resources: string;
}

/** The fields of META6.json that matter here. An installation rewrites `provides` and adds `files`. */
export interface Meta {
  provides?: Record<string, string | Record<string, { file: string }>>;
  files?: Record<string, string>;
  ver?: string;
  version?: string;
}

export const isFile = (path: string): boolean => statKind(path) === "file";

function statKind(path: string): "file" | "folder" | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "folder" : "file");
  } catch {
    return undefined;
  }
}

export function readMeta(path: string): Meta {
  const text = explaining(`Could not open ${path}`, () => readFileSync(path, "utf8"));
  try {
    return { ...JSON.parse(text.replace(/^\ufeff/, "")) };
  } catch (error) {
    throw new UserError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
}

function provided(meta: Meta, name: string): NonNullable<Meta["provides"]>[string] | undefined {
  return meta.provides && Object.hasOwn(meta.provides, name) ? meta.provides[name] : undefined;
}

function findInFolder(folder: string, name: string): FoundModule | undefined {
  if (isFile(join(folder, "META6.json"))) {
    const meta = readMeta(join(folder, "META6.json"));
    const path = provided(meta, name);
    if (typeof path === "string")
      return { path: join(folder, path), resources: resolve(folder, "resources") };
  }
  const path = MODULE_EXTENSIONS.map((extension) => join(folder, ...name.split("::")) + extension).find(
    isFile,
  );
  return path === undefined ? undefined : { path, resources: resolve(folder, "../resources") };
}

/** An installation keeps resources under hashed names. This gives a folder of links to them by their own. */
function namedResources(root: string, { files = {} }: Meta): string {
  const resources = Object.entries(files).filter(
    ([name]) => name.startsWith("resources/") && !name.split("/").includes(".."),
  );
  if (resources.length === 0) return "";
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const folder = join(cache, "rakujs", encodeURIComponent(resolve(root, resources[0][1])));
  explaining(`Could not write to ${folder}`, () => {
    for (const [name, stored] of resources) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      try {
        symlinkSync(resolve(root, "resources", stored), join(folder, name));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      }
    }
  });
  return join(folder, "resources");
}

function findInstalled(root: string, name: string): FoundModule | undefined {
  const folder = join(root, "dist");
  if (statKind(folder) !== "folder") return undefined;
  const version = (meta: Meta): string => String(meta.ver ?? meta.version ?? 0);
  const [meta] = readdirSync(folder)
    .map((id) => readMeta(join(folder, id)))
    .filter((meta) => typeof provided(meta, name) === "object")
    .sort((a, b) => version(b).localeCompare(version(a), "en", { numeric: true }));
  if (meta === undefined) return undefined;
  const [{ file }] = Object.values(provided(meta, name) as Record<string, { file: string }>);
  return { path: join(root, "sources", file), resources: namedResources(root, meta) };
}

/** Where zef installs. Rakudo's own `core` repository is left out: rakujs has its own core modules. */
export function installations(): string[] {
  const executable = (process.env.PATH ?? "").split(":").find((folder) => isFile(join(folder, "raku")));
  const prefix = executable && basename(executable) === "bin" ? dirname(executable) : "/usr";
  const homes = process.env.RAKUDO_HOME ?? [join(prefix, "share/perl6"), join(prefix, "lib/perl6")];
  const shared = [homes].flat().flatMap((home) => [join(home, "site"), join(home, "vendor")]);
  return [join(homedir(), ".raku"), ...shared].map((root) => `inst#${root}`);
}

/** What `RAKULIB` adds to the search path. */
export function environmentPaths(): string[] {
  return [process.env.RAKULIB, process.env.PERL6LIB]
    .flatMap((list) => list?.split(/\s*,\s*/) ?? [])
    .filter(Boolean);
}

/** Searches each repository in turn. One is a folder, or `inst#` and the root of an installation. */
export function findModule(name: string, repositories: Iterable<string>): FoundModule | undefined {
  for (const repository of repositories) {
    const found = repository.startsWith("inst#")
      ? findInstalled(repository.slice("inst#".length), name)
      : findInFolder(repository.replace(/^file#/, ""), name);
    if (found) return found;
  }
  return undefined;
}
