// What a built program calls when it has an EVAL or a `require`.
import type * as Runtime from "@rakujs/runtime";
import { formatDiagnostic } from "./diagnostics/format.ts";
import { decodeSource } from "./parse/source.ts";
import { portableHost } from "./units/portable-host.ts";
import { Session, type Source } from "./units/session.ts";

const loadable: Record<string, string> = Object.create(null);
let installed: typeof Runtime | undefined;

function findFile(file: string): Source | undefined {
  const fs = globalThis.process?.getBuiltinModule?.("fs");
  return fs?.existsSync(file) ? { file, source: decodeSource(fs.readFileSync(file), file) } : undefined;
}

/** Gives the runtime its compiler, and the sources of more modules that it may be asked to load. */
export function installCompiler(runtime: typeof Runtime, sources: Record<string, string>): void {
  Object.assign(loadable, sources);
  const host = portableHost(runtime, loadable, (diagnostic, { file, source }) =>
    console.warn("%s", formatDiagnostic(diagnostic, file, source)),
  );
  installed ??= new Session({ ...host, findFile }).runtime;
}
