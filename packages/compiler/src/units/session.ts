import type * as Runtime from "@rakujs/runtime";
import type { Pad } from "@rakujs/runtime/units/pad.ts";
import type * as ES from "estree";
import { gatherFacts, type UnitRole } from "../analyze/facts.ts";
import type { Span, Unit } from "../ast/index.ts";
import type { Scope } from "../ast/scope.ts";
import { CompileError, type Diagnostic } from "../diagnostics/compile-error.ts";
import { type CompiledUnit, Linkage, type UnitInput } from "../emit/units/linkage.ts";
import { emitUnit } from "../emit/units/unit.ts";
import { parse } from "../parse/parse.ts";
import { cleanSource } from "../parse/source.ts";
import { evaluatorFor } from "./evaluator.ts";
import { parseHooks } from "./hooks.ts";
import { toFunction } from "./link.ts";

export interface Source {
  file: string;
  source: string;
  /** The folder of its distribution's `%?RESOURCES`. */
  resources?: string;
}

export type UnitFunction = (runtime: object, modules: unknown[], pad?: Pad) => unknown;

/** What a Session needs from the world. The compiler itself has no file system. */
export interface SessionHost {
  findModule(name: string, searchPaths: string[]): Source | undefined;
  /** For `require` of a file. */
  findFile?(path: string, searchPaths: string[]): Source | undefined;
  /** Asked for only when code has to run. */
  runtime(): typeof Runtime;
  /** Turns a function's tree into the function. */
  evaluate(unit: CompiledUnit, code: ES.FunctionExpression): UnitFunction;
  warn(diagnostic: Diagnostic, source: Source): void;
}

export interface CompileOptions extends Pick<UnitInput, "name" | "padScopes" | "keepsScope"> {
  outer?: Scope;
  /** The format that `--doc` asks for. */
  doc?: string;
  /** It is compiled to be run at once, so its BEGIN blocks run even if it turns out not to compile. */
  willRun?: boolean;
}

function ignoringCompileErrors(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
  }
}

/** Compiles units and the modules that they use, each once, and can run them in this process. */
export class Session {
  readonly modules = new Map<string, CompiledUnit>();
  /** The scope of the EVAL that is being compiled. */
  evaluatingIn: Pad | undefined;
  readonly #loading: string[] = [];
  readonly #instances = new Map<CompiledUnit, unknown>();
  #runtime: typeof Runtime | undefined;

  constructor(
    readonly host: SessionHost,
    /** `use lib` adds to the front. */
    readonly searchPaths: string[] = [],
    readonly optimize = true,
  ) {}

  /** Throws a CompileError, whose `origin` says which unit it is in. */
  compile(input: Source, role: UnitRole, options: CompileOptions = {}): CompiledUnit {
    const source = { ...input, source: cleanSource(input.source) };
    const linkage = new Linkage();
    const hooks = parseHooks(this, source, linkage, options);
    try {
      const ast = parse(source.source, { file: source.file, outer: options.outer, doc: options.doc, hooks });
      return this.emit(source, ast, role, linkage, options);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      error.origin ??= source;
      if (options.willRun) ignoringCompileErrors(hooks.runPendingBegins);
      throw error;
    }
  }

  emit(
    source: Source,
    ast: Unit,
    role: UnitRole,
    linkage: Linkage,
    options: CompileOptions = {},
  ): CompiledUnit {
    const facts = gatherFacts(
      ast,
      [...linkage.dependencies.keys()].map((unit) => unit.facts),
      role,
    );
    return emitUnit({ ...source, ...options, role, ast, facts, optimize: this.optimize }, linkage);
  }

  /** The compiled module of this name. `span` is where it is asked for. */
  load(
    name: string,
    span: Span,
    find = (): Source | undefined => this.host.findModule(name, this.searchPaths),
  ): CompiledUnit {
    const known = this.modules.get(name);
    if (known) return known;
    if (this.#loading.includes(name)) {
      const cycle = [...this.#loading.slice(this.#loading.indexOf(name)), name].join(" uses ");
      throw new CompileError(span, "X::AdHoc", `Circular module loading detected: ${cycle}`);
    }
    const source = find();
    if (source === undefined) {
      const places =
        this.searchPaths.map((path) => `\n    ${path}`).join("") || " no folder; add one with -I";
      throw new CompileError(
        span,
        "X::CompUnit::UnsatisfiedDependency",
        `Could not find ${name} in:${places}`,
        { specification: name },
      );
    }
    this.#loading.push(name);
    try {
      const unit =
        [...this.modules.values()].find(({ file }) => file === source.file) ??
        this.compile(source, "module", { name });
      this.modules.set(name, unit);
      return unit;
    } finally {
      this.#loading.pop();
    }
  }

  /** The runtime, with this session as its compiler for EVAL and `require`. */
  get runtime(): typeof Runtime {
    if (this.#runtime === undefined) {
      this.#runtime = this.host.runtime();
      this.#runtime.setEvaluator(evaluatorFor(this));
    }
    return this.#runtime;
  }

  /** Runs a unit, after its modules. A module runs once and gives its exports; a program that waits gives a promise. */
  run(unit: CompiledUnit, pad?: Pad): unknown {
    if (this.#instances.has(unit)) return this.#instances.get(unit);
    const { runtime } = this;
    const modules = [...unit.linkage.dependencies.keys()].map((dependency) => this.run(dependency));
    const code = this.host.evaluate(unit, toFunction(unit));
    const result = code(runtime, modules, pad);
    if (unit.role === "module") this.#instances.set(unit, result);
    return result;
  }
}
