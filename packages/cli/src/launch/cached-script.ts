// Loads the big CommonJS bundles through V8's code cache, which saves most of the time that starting takes.
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";

/** A cache holds only the functions that have run, so the first few runs each add theirs. */
const GENERATIONS = 3;

function readCache(path: string): { generation: number; data?: Buffer } {
  try {
    const bytes = readFileSync(path);
    return { generation: bytes[bytes.length - 1], data: bytes.subarray(0, -1) };
  } catch {
    return { generation: 0 };
  }
}

function writeCache(path: string, script: Script, generation: number): void {
  try {
    const draft = `${path}.${process.pid}`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, Buffer.concat([script.createCachedData(), Buffer.of(generation)]));
    renameSync(draft, path);
  } catch {
    // A read-only installation works without a cache.
  }
}

/** The exports of a bundle in `dist/`. */
export function requireCached<Exports>(name: string): Exports {
  const folder = import.meta.dirname;
  const filename = join(folder, name);
  // V8 rejects a cache that was made under other flags, but of the source it checks only the length.
  const key = [name, Math.trunc(statSync(filename).mtimeMs), process.version, process.execArgv.length];
  const cachePath = join(folder, "cache", key.join("-"));
  const cache = readCache(cachePath);
  const source = `(function (module, require, __dirname) {${readFileSync(filename, "latin1")}\n})`;
  const script = new Script(source, { filename, cachedData: cache.data });

  const generation = script.cachedDataRejected ? 0 : cache.generation;
  if (generation < GENERATIONS) process.once("exit", () => writeCache(cachePath, script, generation + 1));
  const module = { exports: {} };
  script.runInThisContext()(module, createRequire(filename), folder);
  return module.exports as Exports;
}
