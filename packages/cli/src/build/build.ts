import { basename, join, resolve } from "node:path";
import type { Ints } from "@rakujs/compiler/emit/interop/surface.ts";
import type { CompiledUnit } from "@rakujs/compiler/emit/units/linkage.ts";
import type { SourceMap } from "@rakujs/compiler/print/source-map.ts";
import { printLine } from "../report.ts";
import type { NodeHost } from "../sources/node-host.ts";
import { analyze } from "./analyze.ts";
import { libraryMap, link, minify, type Script } from "./bundle.ts";
import { asUrl, COMPILER_FILE, type Generated, Generator, RUNTIME_FILE } from "./generate.ts";
import { LinkedRuntime, readDistributed } from "./linked-runtime.ts";
import { BANNER, generatedJson, type OutputFiles, packageMarker, writeOutput } from "./output-folder.ts";
import { Plan, withDependencies } from "./plan.ts";

export interface BuildOptions {
  entries: string[];
  libraries: string[];
  out: string;
  bundle?: boolean;
  minify?: boolean;
  analyze?: boolean;
  ints?: Ints;
}

const isLibrary = (source: string): boolean => [RUNTIME_FILE, COMPILER_FILE].includes(basename(source));

/** Adds a module and its map. The banner moves the code down a line. */
function addScript(files: OutputFiles, name: string, { code, map }: Required<Script>): void {
  const file = basename(name);
  const ignoreList = map.sources.flatMap((source, index) => (isLibrary(source) ? [index] : []));
  files.set(name, `${BANNER}${code.trimEnd()}\n//# sourceMappingURL=${encodeURIComponent(file)}.map\n`);
  files.set(
    `${name}.map`,
    generatedJson({
      ...map,
      file,
      sources: map.sources.map(asUrl),
      mappings: `;${map.mappings}`,
      ignoreList,
    }),
  );
}

/** Rollup composes maps without the fields that it does not know. */
function withRoutines({ code, map }: Required<Script>, modules: Generated[]): Required<Script> {
  const routinesIn = (source: string) =>
    modules.find((each) => each.map.sourcesContent[0] === source)?.map.x_rakuRoutines?.[0];
  return {
    code,
    map: { ...map, x_rakuRoutines: map.sourcesContent.map(routinesIn) as SourceMap["x_rakuRoutines"] },
  };
}

async function addLibrary(
  files: OutputFiles,
  name: string,
  text: string,
  options: BuildOptions,
): Promise<void> {
  const code = options.minify ? (await minify(text)).code : text;
  addScript(files, name, { code, map: libraryMap(code, name) });
}

async function addModules(files: OutputFiles, generator: Generator, options: BuildOptions): Promise<void> {
  const { names } = generator.plan;
  for (const [unit, name] of names) {
    const [path, module] = [generator.pathOf(unit), generator.module(unit)];
    const alone = { modules: new Map([[path, module]]), includes: () => false, shake: false, minify: true };
    addScript(files, `${name}.js`, options.minify ? withRoutines(await link(path, alone), [module]) : module);
    if (unit.role === "module") files.set(`${name}.d.ts`, BANNER + generator.declarations(unit, false));
  }
  await addLibrary(files, RUNTIME_FILE, readDistributed("runtime.js"), options);
  if ([...names.keys()].some(({ linkage }) => linkage.needsCompiler !== undefined))
    await addLibrary(files, COMPILER_FILE, readDistributed("eval.js"), options);
}

async function addBundle(
  files: OutputFiles,
  entry: CompiledUnit,
  generator: Generator,
  runtime: LinkedRuntime,
  options: BuildOptions,
): Promise<void> {
  const home = generator.pathOf(entry);
  const units = [...withDependencies(entry)];
  const generated = units.map((unit) => generator.module(unit, home, unit === entry ? "javascript" : "raku"));
  const modules = new Map<string, Script>(
    units.map((unit, index) => [generator.pathOf(unit), generated[index]]),
  );
  const evaluates = generated.some(({ runtimeImports }) => runtimeImports === "all");
  const imported = [...new Set(generated.flatMap(({ runtimeImports }) => runtimeImports))];
  const pruned = evaluates ? runtime.whole : runtime.prune(imported);
  modules.set(resolve(options.out, RUNTIME_FILE), { code: pruned.code });
  if (evaluates) modules.set(resolve(options.out, COMPILER_FILE), { code: readDistributed("eval.js") });

  // A program that can evaluate code needs all of the runtime, so there is nothing worth shaking.
  const bundle = await link(home, {
    modules,
    includes: () => true,
    shake: !evaluates,
    minify: options.minify === true,
  });
  const name = generator.plan.names.get(entry)!;
  addScript(files, `${name}.js`, withRoutines(bundle, generated));
  if (entry.role === "module") files.set(`${name}.d.ts`, BANNER + generator.declarations(entry, true));
  if (options.analyze)
    printLine(analyze(join(options.out, `${name}.js`), bundle, units, imported, runtime, pruned), 1);
}

/** Writes nothing unless all of it compiles. Gives the files that changed. */
export async function build(host: NodeHost, options: BuildOptions): Promise<string[]> {
  const plan = new Plan(host, options.entries, options.libraries);
  const generator = new Generator(plan, options.out, options.ints);
  const files: OutputFiles = new Map();
  if (options.bundle) {
    const runtime = new LinkedRuntime();
    for (const entry of plan.entries) await addBundle(files, entry, generator, runtime, options);
  } else await addModules(files, generator, options);
  return writeOutput(
    options.out,
    new Map([...files, ...plan.resourceFiles(), ...packageMarker(options.out)]),
  );
}
