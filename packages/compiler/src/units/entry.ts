import type { CompiledUnit } from "../emit/units/linkage.ts";
import type { Session, Source } from "./session.ts";

export const MODULE_EXTENSIONS = [".rakumod", ".pm6", ".pm"];

/** `is export` outside any braces is of use only to an importer. */
function isMeantForImport({ exports, ast, isAsync, source }: CompiledUnit): boolean {
  const { scope } = ast.body;
  if (isAsync || scope.bindings.has("&MAIN")) return false;
  const exported = [...(exports.get("ALL")?.values() ?? [])];
  const isUnitScoped = /^\s*unit\s/m.test(source);
  return isUnitScoped || exported.some((binding) => binding.scope === scope);
}

/** Compiles a file that a build starts from. It is a module if its name says so, or if it exports something. */
export function compileEntry(session: Session, source: Source): CompiledUnit {
  if (MODULE_EXTENSIONS.some((extension) => source.file.endsWith(extension)))
    return session.compile(source, "module");
  const program = session.compile(source, "program");
  return isMeantForImport(program) ? session.compile(source, "module") : program;
}
