import type * as Runtime from "@rakujs/runtime";
import { parse } from "acorn";
import type * as Api from "./api.d.ts";
import { declarationsOf } from "./declarations/module.ts";
import { CompileError } from "./diagnostics/compile-error.ts";
import { locateDiagnostic } from "./print/diagnostic.ts";
import { printWithPositions } from "./print/print.ts";
import { sourceMapOf } from "./print/source-map.ts";
import { compileEntry } from "./units/entry.ts";
import { type ModuleLinks, toModule } from "./units/es-module.ts";
import { portableHost } from "./units/portable-host.ts";
import { Session } from "./units/session.ts";

export function compileWith(
  runtime: typeof Runtime,
  source: string,
  options: Api.CompileOptions = {},
): Api.CompileResult {
  if (typeof source !== "string") throw new TypeError("compile() takes Raku source as a string");
  const { filename: file = "main.raku", modules = {}, ints } = options;
  const diagnostics = new Map<string, Api.Diagnostic>();
  const add = (diagnostic: Api.Diagnostic): unknown => diagnostics.set(diagnostic.formatted, diagnostic);
  const host = portableHost(runtime, modules, (warning, origin) => add(locateDiagnostic(warning, origin)));
  const top = "../".repeat(file.split("/").length - 1) || "./";
  const links: ModuleLinks = {
    runtime: options.runtime ?? "rakujs/runtime",
    compiler: options.evaluator ?? "rakujs/eval",
    of: (unit) => top + unit.file.replace(/\.rakumod$/, ".js"),
    loadable: () => modules,
    ints,
  };
  try {
    const unit = compileEntry(new Session(host), { file, source });
    const printed = printWithPositions(toModule(unit, links).ast);
    // The emitter's own tree shares nodes and points into the compiler's. Tools want a plain one, with positions.
    const ast = parse(printed.code, {
      ecmaVersion: "latest",
      sourceType: "module",
    }) as Api.CompileResult["ast"];
    const map = sourceMapOf(printed, file, unit.source);
    return {
      code: printed.code,
      map,
      ast,
      declarations: declarationsOf(unit, links),
      diagnostics: [...diagnostics.values()],
    };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    add(locateDiagnostic(error.diagnostic, error.origin ?? { file, source }));
    return { diagnostics: [...diagnostics.values()] };
  }
}
