// How a unit is tied to the units that it uses, and to those that use it.
import type { ExportTable } from "../../analyze/exports.ts";
import type { Facts, UnitRole } from "../../analyze/facts.ts";
import type { Unit, Use } from "../../ast/index.ts";
import type { Binding, Scope } from "../../ast/scope.ts";
import type * as js from "../estree.ts";

export interface UnitInput {
  file: string;
  /** The cleaned text, which spans point into. */
  source: string;
  role: UnitRole;
  /** A module's name. */
  name?: string;
  /** The folder of its distribution's `%?RESOURCES`. */
  resources?: string;
  ast: Unit;
  facts: Facts;
  optimize: boolean;
  /** For EVAL: the scopes whose names are in the pad that the unit is run with. */
  padScopes?: Set<Scope>;
  /** For the REPL: leave the unit's own scope exposed when it ends. */
  keepsScope?: boolean;
}

export interface CompiledUnit extends UnitInput {
  linkage: Linkage;
  exports: ExportTable;
  /** The runtime's exports that it uses, each with its local name. */
  runtimeImports: Map<string, js.Identifier>;
  /** An `eval` unit's ends in `return`. */
  body: js.Statement[];
  /** Its body has a top-level `await`. */
  isAsync: boolean;
}

/** The export that fills the stashes with a module's `our` symbols. */
export const SYMBOLS_EXPORT = "raku$$symbols";
/** The export that holds a module's `sub EXPORT` and `EXPORT` package. */
export const COMPUTED_EXPORT = "raku$$computed";
/** The variable that holds an `eval` unit's outer scope. */
export const OUTER_PAD = "raku$$pad";

export class Linkage {
  /** The modules that it uses, in order, and the exports that it takes from each. */
  readonly dependencies = new Map<CompiledUnit, Map<string, js.Identifier>>();
  /** Its own ES exports, each with the top-level variable that holds it. */
  readonly provides = new Map<string, js.Identifier>();
  /** The ES export of each binding that other units can import. */
  readonly shared = new Map<Binding, string>();
  /** The `use` statements whose imports only running the module can tell. */
  readonly computedUses = new Map<Use, { module: CompiledUnit; symbols?: js.Identifier }>();
  readonly computedBindings = new Map<Binding, Use>();
  /** Names that a BEGIN block put in GLOBAL. */
  readonly globalBindings = new Set<Binding>();
  /** What fills the stashes, when that can wait until an importer asks for it. */
  readonly symbols: js.Statement[] = [];
  /** Goes after the unit's last statement. */
  readonly epilogue: js.Statement[] = [];
  /** The offset of the first thing in it that compiles code when it runs. */
  needsCompiler: number | undefined;

  /** The unit, among those that this one reaches, that declares `binding`. */
  providerOf(binding: Binding, seen = new Set<CompiledUnit>()): CompiledUnit | undefined {
    for (const unit of this.dependencies.keys()) {
      if (seen.has(unit)) continue;
      seen.add(unit);
      const found = unit.linkage.shared.has(binding) ? unit : unit.linkage.providerOf(binding, seen);
      if (found) return found;
    }
    return undefined;
  }
}
