import { basename, join } from "node:path";
import type { Ints } from "@rakujs/compiler/emit/interop/surface.ts";
import type { SourceMap } from "@rakujs/compiler/print/source-map.ts";
import { printLine } from "../report.ts";
import type { NodeHost } from "../sources/node-host.ts";
import { analyze } from "./analyze.ts";
import { Bundler } from "./bundle.ts";
import { asUrl, COMPILER_FILE, type Generated, Generator, LINKS_FILE, RUNTIME_FILE } from "./generate.ts";
import { link } from "./link.ts";
import { readDistributed } from "./linked-runtime.ts";
import { BANNER, generatedJson, type OutputFiles, packageMarker, writeOutput } from "./output-folder.ts";
import { Plan } from "./plan.ts";
import { defused, minify, type Script, selfMapped } from "./scripts.ts";

export interface BuildOptions {
  entries: string[];
  libraries: string[];
  out: string;
  bundle?: boolean;
  minify?: boolean;
  analyze?: boolean;
  ints?: Ints;
}

const isLibrary = (source: string): boolean => [RUNTIME_FILE, COMPILER_FILE, LINKS_FILE].includes(source);

/** Adds a module and its map. The banner moves the code down a line. */
function addScript(files: OutputFiles, name: string, script: Script): void {
  const { code, map } = defused(script);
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
function withRoutines({ code, map }: Script, modules: Generated[]): Script {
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
  addScript(files, name, options.minify ? await minify(text, "module", name, false) : selfMapped(text, name));
}

async function addModules(files: OutputFiles, generator: Generator, options: BuildOptions): Promise<void> {
  const { names } = generator.plan;
  for (const [unit, name] of names) {
    const [path, module] = [generator.pathOf(unit), generator.module(unit)];
    const alone = { modules: new Map([[path, module]]), bundle: false, minify: true };
    addScript(files, `${name}.js`, options.minify ? withRoutines(await link(path, alone), [module]) : module);
    if (unit.role === "module") files.set(`${name}.d.ts`, BANNER + generator.declarations(unit, false));
  }
  await addLibrary(files, RUNTIME_FILE, readDistributed("runtime.js"), options);
  if ([...names.keys()].some(({ linkage }) => linkage.needsCompiler !== undefined))
    await addLibrary(files, COMPILER_FILE, readDistributed("eval.js"), options);
}

async function addBundles(files: OutputFiles, generator: Generator, options: BuildOptions): Promise<void> {
  const bundler = new Bundler(generator, options.minify === true);
  for (const entry of generator.plan.entries) {
    const [name, bundle] = [generator.plan.names.get(entry)!, await bundler.bundle(entry)];
    addScript(files, `${name}.js`, withRoutines(bundle, bundle.modules));
    if (entry.role === "module") files.set(`${name}.d.ts`, BANNER + generator.declarations(entry, true));
    if (options.analyze) printLine(analyze(join(options.out, `${name}.js`), bundle, bundler.runtime), 1);
  }
}

/** Writes nothing unless all of it compiles. Gives the files that changed. */
export async function build(host: NodeHost, options: BuildOptions): Promise<string[]> {
  const plan = new Plan(host, options.entries, options.libraries);
  const generator = new Generator(plan, options.out, options.ints);
  const files: OutputFiles = new Map();
  await (options.bundle ? addBundles : addModules)(files, generator, options);
  return writeOutput(
    options.out,
    new Map([...files, ...plan.resourceFiles(), ...packageMarker(options.out)]),
  );
}
