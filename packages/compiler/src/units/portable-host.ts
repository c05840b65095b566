// A host that needs no file system, for browsers and for EVAL in built output.
import type * as Runtime from "@rakujs/runtime";
import { printProgram } from "../print/print.ts";
import type { SessionHost } from "./session.ts";

export function portableHost(
  runtime: typeof Runtime,
  modules: Record<string, string>,
  warn: SessionHost["warn"],
): SessionHost {
  return {
    findModule: (name) =>
      Object.hasOwn(modules, name)
        ? { file: `${name.replaceAll("::", "/")}.rakumod`, source: modules[name] }
        : undefined,
    runtime: () => runtime,
    evaluate: (_unit, code) => new Function(`return ${printProgram(code)}`)(),
    warn,
  };
}
