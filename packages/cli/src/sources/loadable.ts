// A program with EVAL or `require` carries the sources of the modules that it may ask for as it runs.
import { readdirSync } from "node:fs";
import { sep } from "node:path";
import { contains } from "@rakujs/compiler/analyze/walk.ts";
import type { CompiledUnit } from "@rakujs/compiler/emit/units/linkage.ts";
import type { Session } from "@rakujs/compiler/units/session.ts";

const MODULE_NAME = /\b(?:use|need|require)\s+(?:::\(\s*['"])?([\p{L}_](?:[\p{L}\w]|(?:-|::)[\p{L}_])*)/gu;

function modulesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => /\.(rakumod|pm6)$/.test(file) && !file.includes("node_modules"))
      .map((file) => file.replace(/\.\w+$/, "").replaceAll(sep, "::"))
      .sort();
  } catch {
    // The search path may name a folder that is not there.
    return [];
  }
}

/** Those that its text loads, in strings too, and with a computed `require` all that are on the search path. */
export function loadableModules(unit: CompiledUnit, { host, searchPaths }: Session): Record<string, string> {
  const namedIn = (source: string): string[] => Array.from(source.matchAll(MODULE_NAME), ([, name]) => name);
  const isComputed = contains(
    unit.ast.body,
    (node) => node.kind === "Require" && typeof node.module !== "string" && !node.isFile,
  );
  const names = new Set([...namedIn(unit.source), ...(isComputed ? searchPaths.flatMap(modulesIn) : [])]);
  const sources: [string, string][] = [];
  for (const name of names) {
    const found = host.findModule(name, searchPaths);
    if (found === undefined) continue;
    sources.push([name, found.source]);
    for (const further of namedIn(found.source)) names.add(further);
  }
  return Object.fromEntries(sources);
}
