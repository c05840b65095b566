// A bundle is the runtime in a closure, and then the program. Rollup shakes the program, and what is left of it
// says what to keep of the runtime: the pruner knows more of that than Rollup could, and takes far less time.
import { resolve } from "node:path";
import type { CompiledUnit } from "@rakujs/compiler/emit/units/linkage.ts";
import { enclosedRuntime, enclosing, runtimeStandIn, TAKE, TAKEN } from "./enclosure.ts";
import { COMPILER_FILE, type Generated, type Generator, LINKS_FILE, RUNTIME_FILE } from "./generate.ts";
import { link } from "./link.ts";
import { LinkedRuntime, type Pruned, readDistributed } from "./linked-runtime.ts";
import { withDependencies } from "./plan.ts";
import { concatenate, minify, type Script, selfMapped } from "./scripts.ts";

const COMPILER = "raku$$compiler";

export interface Bundle extends Script {
  units: CompiledUnit[];
  modules: Generated[];
  /** The runtime's exports that the shaken program uses. */
  taken: string[];
  /** Absent when it has the whole runtime. */
  pruned?: Pruned;
}

export class Bundler {
  readonly runtime = new LinkedRuntime();
  #withCompiler: Promise<Script[]> | undefined;

  constructor(
    readonly generator: Generator,
    readonly minifies: boolean,
  ) {}

  async #library(code: string, url: string, isMapped: boolean): Promise<Script> {
    return this.minifies ? minify(code, "script", url, isMapped) : selfMapped(code, url);
  }

  #runtimeOf(pruned: Pruned, isMapped: boolean): Promise<Script> {
    return this.#library(enclosedRuntime(pruned), RUNTIME_FILE, isMapped);
  }

  /** Code that is evaluated may use anything. */
  #wholeLibrary(): Promise<Script[]> {
    const compiler = (): string => {
      const [body, exports] = readDistributed("eval.js").split(/^export (?=\{)/m);
      return enclosing(COMPILER, body, /([\w$]+) as installCompiler/.exec(exports)?.[1] ?? "installCompiler");
    };
    return (this.#withCompiler ??= Promise.all([
      this.#runtimeOf(this.runtime.whole, false),
      this.#library(compiler(), COMPILER_FILE, false),
    ]));
  }

  async bundle(entry: CompiledUnit): Promise<Bundle> {
    const { generator } = this;
    const home = generator.pathOf(entry);
    const units = [...withDependencies(entry)];
    const modules = units.map((unit) => generator.module(unit, home, unit === entry ? "javascript" : "raku"));
    const imported = new Set(modules.flatMap(({ runtimeImports }) => runtimeImports));
    const sources = new Map<string, Script | string>(
      units.map((unit, index) => [generator.pathOf(unit), modules[index]]),
    );
    sources.set(resolve(generator.out, RUNTIME_FILE), runtimeStandIn(imported));
    sources.set(
      resolve(generator.out, COMPILER_FILE),
      `export const installCompiler = (_, sources) => ${COMPILER}(${TAKE}(), sources);`,
    );

    const program = await link(home, { modules: sources, bundle: true, minify: this.minifies });
    const taken = Array.from(program.code.matchAll(TAKEN), ([, name]) => name).filter((name) =>
      imported.has(name),
    );
    const pruned = units.some(({ linkage }) => linkage.needsCompiler !== undefined)
      ? undefined
      : this.runtime.prune(taken, program.code);
    const library = pruned ? [await this.#runtimeOf(pruned, true)] : await this.#wholeLibrary();
    program.map.sources = program.map.sources.map((source) =>
      source.replace(/(^|.*\/)rakujs-(runtime|eval)\.js$/, LINKS_FILE),
    );
    return { ...concatenate([...library, program]), units, modules, taken, pruned };
  }
}
