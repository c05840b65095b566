import type { Slang } from "@rakujs/runtime/slang/language.ts";
import type { Declaration, Parameter, Precedence, RoutineDeclaration } from "./index.ts";

/** One declared name. Identity matters: every use of the name points at this object. */
export interface Binding {
  /** With its sigil and twigil: `$x`, `@*ARGS`, `&infix:<+>`, `Point`. Labels and sigilless names have none. */
  name: string;
  kind: "variable" | "parameter" | "routine" | "constant" | "type" | "enumValue" | "label";
  scope: Scope;
  /** Absent for implicit variables, labels and imports. A stub is replaced by the real declaration. */
  declaration?: Declaration | Parameter;
  /** For a `multi`: the candidates declared in this scope. `declaration` is then the proto, if there is one. */
  candidates?: RoutineDeclaration[];
  /** The names that can follow `Name::`, as far as the parser knows them. */
  members?: Map<string, Binding>;
  /** Where an imported name comes from. Several sources mean multis to merge. */
  imports?: ImportSource[];
  /** For a sub outside an EVAL, which has no declaration to read: whether arguments of these types can never bind. */
  refuses?: (types: string[]) => boolean;
  /** For an operator. */
  precedence?: Precedence;
}

export interface ImportSource {
  module: string;
  /** The exporter's own binding; absent when the symbol was computed by running the module. */
  original?: Binding;
}

/** A lexical scope. Every pair of braces has one, and so has the unit. */
export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** On a unit's scope: every `our` type, constant and enum key of the unit, by its fully qualified name. */
  globals?: Map<string, Binding>;
  /** What `use` (true) and `no` (false) have said here about pragmas such as `strict`. */
  pragmas?: Map<string, boolean>;
  /** The rules of the grammar that are overridden here. Never changed, so that scopes can share it. */
  slangs?: ReadonlyMap<string, Slang>;

  constructor(
    readonly kind: "unit" | "block" | "routine" | "package",
    public parent?: Scope,
  ) {}

  /** The nearest declaration of `name`. Core names are in no scope. */
  lookup(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.lookup(name);
  }

  pragma(name: string): boolean | undefined {
    return this.pragmas?.get(name) ?? this.parent?.pragma(name);
  }

  declare(name: string, kind: Binding["kind"], declaration?: Binding["declaration"]): Binding {
    const binding: Binding = { name, kind, scope: this, declaration };
    this.bindings.set(name, binding);
    return binding;
  }
}
