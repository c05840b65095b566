// What `use`, `need` and `import` bring into a scope.
import { coreSubs } from "@rakujs/runtime/generated/names.ts";
import type { Exporter } from "@rakujs/runtime/units/imports.ts";
import { collectExports, type ExportTable, tagsIn } from "../analyze/exports.ts";
import { importMetaclasses } from "../analyze/objects/metaclasses.ts";
import type { Use } from "../ast/index.ts";
import type { Binding, ImportSource, Scope } from "../ast/scope.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { importForeign } from "../emit/interop/index.ts";
import { positionalsOf } from "../emit/units/imports.ts";
import { type CompiledUnit, COMPUTED_EXPORT, type Linkage } from "../emit/units/linkage.ts";
import { literalWords } from "../parse/literals.ts";
import { applySlang } from "../parse/slang.ts";
import type { CompileTime } from "./compile-time.ts";
import { kindOf } from "./evaluator.ts";
import type { Session } from "./session.ts";

const PRAGMAS =
  /^(v\d.*|MONKEY(-[A-Z-]+)?|strict|fatal|nqp|soft|experimental|worries|isms|newline|variables|attributes|parameters|invocant|precompilation|trace|dynamic-scope|NativeCall)$/;

function isMulti(binding: Binding | undefined): boolean {
  return (
    binding !== undefined &&
    (binding.candidates !== undefined ||
      (binding.imports?.some(({ original }) => isMulti(original)) ?? false))
  );
}

/** The `our` types and constants of a module and of those that it uses, by their full names. */
function globalsOf(unit: CompiledUnit): [string, Binding][] {
  return [
    ...[...unit.linkage.dependencies.keys()].flatMap(globalsOf),
    ...(unit.ast.body.scope.globals ?? []),
  ];
}

function unitScopeOf(scope: Scope): Scope {
  return scope.kind === "unit" || scope.parent === undefined ? scope : unitScopeOf(scope.parent);
}

export class Importer {
  constructor(
    readonly session: Session,
    readonly linkage: Linkage,
    readonly compileTime: CompileTime,
  ) {}

  use(statement: Use, scope: Scope): void {
    const { verb, name } = statement;
    if (name === "lib") return this.#useLib(statement, scope);
    if (PRAGMAS.test(name)) return;
    if (statement.adverbs.has("from")) return importForeign(statement, scope, this.linkage);
    if (verb === "import") return this.#importPackage(statement, scope);
    const builtIns = [...coreSubs.keys()].filter((key) => key.startsWith(`${name}::`));
    for (const key of builtIns)
      this.#declare(statement, scope, `&${key.slice(name.length + 2)}`, "routine", { module: name });
    if (builtIns.length > 0) return;

    const module = this.session.load(name, statement);
    if (!this.linkage.dependencies.has(module)) this.linkage.dependencies.set(module, new Map());
    this.#declareGlobals(statement, scope, module);
    if (verb === "use") this.#importModule(statement, scope, module);
  }

  #useLib(statement: Use, scope: Scope): void {
    const { argument } = statement;
    if (argument === undefined) return;
    const { session } = this;
    const paths =
      literalWords(argument) ?? session.runtime.keysIn(this.compileTime.evaluate(argument, scope));
    if (paths.includes(""))
      throw new CompileError(statement, "X::LibEmpty", "Repository specification can not be an empty string");
    session.searchPaths.unshift(...paths.map((path) => path.replace(/^file#/, "")));
  }

  #declare(statement: Use, scope: Scope, name: string, kind: Binding["kind"], source: ImportSource): Binding {
    const { original } = source;
    const present = scope.bindings.get(name);
    if (original && present?.imports?.some((each) => each.original === original)) return present;
    if (present && isMulti(present) && isMulti(original)) {
      (present.imports ??= []).push(source);
      return present;
    }
    const outer = isMulti(original) ? scope.parent?.lookup(name) : undefined;
    const binding = scope.declare(name, kind);
    binding.imports = [source, ...(outer && isMulti(outer) ? [{ module: "", original: outer }] : [])];
    binding.precedence = original?.precedence;
    statement.imported.push(binding);
    return binding;
  }

  #declareGlobals(statement: Use, scope: Scope, module: CompiledUnit): void {
    for (const [name, original] of globalsOf(module)) {
      // A package that only holds others gives way to a real one of its name.
      if (!original.declaration && scope.lookup(name)) continue;
      if (scope.bindings.get(name)?.declaration) continue;
      // X is a global package, so what a module adds to it is visible outside the block that uses the module.
      const home = /^C?X::/.test(name) ? unitScopeOf(scope) : scope;
      this.#declare(statement, home, name, original.kind, { module: statement.name, original });
    }
  }

  #importTags(statement: Use, scope: Scope, table: ExportTable, hasOtherTags: boolean): void {
    const asked = tagsIn(statement.argument);
    for (const tag of ["MANDATORY", ...(asked.length > 0 ? asked : ["DEFAULT"])]) {
      if (!table.has(tag) && !hasOtherTags && !/^(MANDATORY|DEFAULT|ALL)$/.test(tag)) {
        const message = `Error while importing from '${statement.name}': no such tag '${tag}'`;
        throw new CompileError(statement, "X::Import::NoSuchTag", message, {
          "source-package": statement.name,
          tag,
        });
      }
      for (const [name, original] of table.get(tag) ?? [])
        this.#declare(statement, scope, name, original.kind, { module: statement.name, original });
    }
  }

  #importPackage(statement: Use, scope: Scope): void {
    const module = this.session.modules.get(statement.name);
    if (module) return this.#importModule(statement, scope, module);
    const declaration = scope.lookup(statement.name)?.declaration;
    if (!declaration)
      throw new CompileError(
        statement,
        "X::AdHoc",
        `Could not find module ${statement.name} to import symbols from`,
      );
    this.#importTags(statement, scope, collectExports(declaration), false);
  }

  #importModule(statement: Use, scope: Scope, module: CompiledUnit): void {
    const { session, linkage, compileTime } = this;
    importMetaclasses(statement, scope, module.ast);
    const isComputed = module.linkage.provides.has(COMPUTED_EXPORT);
    const positionals = positionalsOf(statement);
    this.#importTags(statement, scope, module.exports, isComputed);
    if (!isComputed && positionals.length > 0) {
      const message = `Error while importing from '${statement.name}': no EXPORT sub, but you provided positional argument in the 'use' statement`;
      throw new CompileError(statement, "X::Import::Positional", message, {
        "source-package": statement.name,
      });
    }
    if (!isComputed) return;
    const { runtime } = session;
    const args = positionals.map((each) => compileTime.evaluate(each, scope));
    const symbols = compileTime.guarded(statement, () => {
      const exports = session.run(module) as Record<string, Exporter>;
      return runtime.computedImports(exports[COMPUTED_EXPORT], tagsIn(statement.argument), args);
    });
    applySlang(runtime.takeSlang(), scope, statement);
    linkage.computedUses.set(statement, { module });
    for (const [name, value] of symbols) {
      linkage.computedBindings.set(
        this.#declare(statement, scope, name, kindOf(runtime, name, value), { module: statement.name }),
        statement,
      );
    }
  }
}
