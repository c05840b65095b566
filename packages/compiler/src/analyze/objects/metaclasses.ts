// A module's EXPORTHOW package gives its importers new package declarators, or other meta-classes for the usual ones.
import type * as Raku from "../../ast/index.ts";
import type { Binding, Scope } from "../../ast/scope.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";

const BUILT_IN = new Set(["package", "module", "class", "role", "grammar", "knowhow", "native"]);

/** The name that a declarator's meta-class is imported under. No program can write it. */
const keyOf = (declarator: string): string => `${declarator} declarator`;

/** The meta-class that an imported module has given a declarator. */
export function metaclassFor(scope: Scope | undefined, declarator: string): Binding | undefined {
  return scope?.lookup(keyOf(declarator));
}

function directivesIn(
  exportHow: Binding | undefined,
): [directive: string, declarator: string, metaclass: Binding][] {
  return [...(exportHow?.members ?? [])].flatMap(([name, member]) => {
    const { declaration, members } = member;
    const isHolder =
      members &&
      (!declaration || (declaration.kind === "PackageDeclaration" && declaration.keyword === "package"));
    // A meta-class directly in EXPORTHOW supersedes.
    const entries = isHolder ? [...members] : [[name, member] as const];
    return entries.map(([declarator, metaclass]): [string, string, Binding] => [
      isHolder ? name : "SUPERSEDE",
      declarator,
      metaclass,
    ]);
  });
}

export function importMetaclasses(statement: Raku.Use, scope: Scope, module: Raku.Unit): void {
  for (const [directive, declarator, original] of directivesIn(module.body.scope.bindings.get("EXPORTHOW"))) {
    const present = metaclassFor(scope, declarator);
    const refuse = (type: string, message: string): never => {
      throw new CompileError(statement, `X::EXPORTHOW::${type}`, message, { directive, declarator });
    };
    if (present?.imports?.[0].original === original) continue;
    if (directive !== "DECLARE" && directive !== "SUPERSEDE")
      refuse("InvalidDirective", `Unknown EXPORTHOW directive '${directive}' encountered during import`);
    const exists = BUILT_IN.has(declarator) || present !== undefined;
    if (directive === "SUPERSEDE" && !exists)
      refuse("NothingToSupersede", `There is no package declarator '${declarator}' to supersede`);
    if (directive === "DECLARE" ? exists : present?.scope === scope) {
      refuse(
        "Conflict",
        `'EXPORTHOW::${directive}::${declarator}' conflicts with an existing meta-object imported into this lexical scope`,
      );
    }
    const binding = scope.declare(keyOf(declarator), "type");
    binding.imports = [{ module: statement.name, original }];
    statement.imported.push(binding);
  }
}
