// `--analyze`: what a bundle's bytes came from, and which Raku asked for them.
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { decode } from "@jridgewell/sourcemap-codec";
import { LineIndex } from "@rakujs/compiler/diagnostics/lines.ts";
import type { CompiledUnit } from "@rakujs/compiler/emit/units/linkage.ts";
import { childrenOf } from "@rakujs/compiler/print/tree.ts";
import type * as ES from "estree";
import type { Bundle } from "./bundle.ts";
import { COMPILER_FILE, RUNTIME_FILE } from "./generate.ts";
import type { LinkedRuntime, Reached, Statement } from "./linked-runtime.ts";

const LISTED = 12;

const kilobytes = (bytes: number): string => `${(bytes / 1024).toFixed(1)} KB`;

function add<Key>(sizes: Map<Key, number>, key: Key, bytes: number): void {
  sizes.set(key, (sizes.get(key) ?? 0) + bytes);
}

function largest(sizes: Map<string, number>, count = LISTED): string[] {
  const sorted = [...sizes].sort(([, a], [, b]) => b - a);
  const rest = sorted.slice(count).reduce((sum, [, bytes]) => sum + bytes, 0);
  const rows = [
    ...sorted.slice(0, count),
    ...(rest > 0 ? [[`${sorted.length - count} more`, rest] as const] : []),
  ];
  return rows.map(([label, bytes]) => `${kilobytes(bytes).padStart(12)}  ${label}`);
}

/** Shares the bundle's bytes out among its sources, and those of the runtime among its statements. */
function measure({ code, map, pruned }: Bundle) {
  const statements = pruned?.statements ?? [];
  const statementAtLine = statements.flatMap((statement) =>
    Array<Statement>(statement.text.split("\n").length - 1).fill(statement),
  );
  const [sources, runtime] = [new Map<string, number>(), new Map<Statement, number>()];
  const lines = code.split("\n");
  decode(map.mappings).forEach((segments, line) => {
    segments.forEach(([column, source, sourceLine], index) => {
      const bytes = (segments[index + 1]?.[0] ?? lines[line].length) - column;
      const name = source === undefined ? "other" : basename(map.sources[source]);
      const statement = name === RUNTIME_FILE ? statementAtLine[sourceLine!] : undefined;
      if (statement) add(runtime, statement, bytes);
      add(
        sources,
        statement
          ? `runtime: ${statement.file.split("/")[0]}`
          : name === COMPILER_FILE
            ? "the compiler"
            : name,
        bytes,
      );
    });
  });
  return { sources, runtime };
}

/** The first place in the Raku source that uses each of the runtime's exports. */
function firstUses(units: CompiledUnit[]): Map<string, string> {
  const places = new Map<string, string>();
  for (const { file, source, body, runtimeImports } of units) {
    const exported = new Map([...runtimeImports].map(([name, local]) => [local.name, name]));
    const lines = new LineIndex(source);
    const aliases = new Map<string, string[]>();
    const visit = (node: ES.Node, from: number | undefined, constant?: string): void => {
      const { type, name = "", span, id } = node as ES.Node & { name?: string; id?: ES.Identifier };
      from = span?.from ?? from;
      if (type === "VariableDeclarator" && from === undefined) constant = id?.name;
      const used =
        type === "Identifier" ? (aliases.get(name) ?? (exported.has(name) ? [exported.get(name)!] : [])) : [];
      // What a hoisted constant needs is charged to the first use of that constant.
      if (from === undefined && constant && used.length > 0)
        aliases.set(constant, [...(aliases.get(constant) ?? []), ...used]);
      for (const each of used)
        if (from !== undefined && !places.has(each)) places.set(each, `${file}:${lines.locate(from).line}`);
      for (const child of childrenOf(node)) visit(child, from, constant);
    };
    for (const statement of body) visit(statement, undefined);
  }
  return places;
}

function chainTo(statement: Statement, reached: Reached): Statement[] {
  const from = reached.get(statement);
  return [...(from ? chainTo(from, reached) : []), statement];
}

export function analyze(path: string, bundle: Bundle, runtime: LinkedRuntime): string {
  const { units, taken, pruned } = bundle;
  const sizes = measure(bundle);
  const places = firstUses(units);
  const reached: Reached = pruned?.reached ?? new Map();
  const askers = new Map(
    taken.map((name) => [
      runtime.declarationOf(name),
      `${name}${places.has(name) ? `, at ${places.get(name)}` : ""}`,
    ]),
  );
  const [byAsker, byFile] = [new Map<string, number>(), new Map<string, number>()];
  const routes = new Map<string, string>();
  for (const statement of reached.keys()) {
    const [chain, bytes] = [chainTo(statement, reached), sizes.runtime.get(statement) ?? 0];
    if (!routes.has(statement.file))
      routes.set(statement.file, `${statement.file}: ${chain.map(({ name }) => name).join(" > ")}`);
    add(byAsker, askers.get(chain[0]) ?? chain[0].file, bytes);
    add(byFile, routes.get(statement.file)!, bytes);
  }

  const notes = units.flatMap(({ file, source, linkage: { needsCompiler } }) =>
    needsCompiler === undefined
      ? []
      : [
          `${file}:${new LineIndex(source).locate(needsCompiler).line} pulls in the compiler and the whole runtime.`,
        ],
  );
  const table = runtime.declarationOf("methodTable")!;
  if (reached.has(table))
    notes.push(`The whole method table is pulled in by ${askers.get(chainTo(table, reached)[0])}.`);
  const count = process.env.RAKUJS_DEBUG ? Infinity : LISTED;
  return [
    `${path}: ${kilobytes(Buffer.byteLength(bundle.code))}, ${kilobytes(gzipSync(bundle.code).length)} gzipped`,
    ...["", "By part:", ...largest(sizes.sources, count)],
    ...(pruned
      ? ["", "The runtime, by the nearest thing that the program uses:", ...largest(byAsker, count)]
      : []),
    ...(pruned
      ? ["", "The runtime's largest files, and the shortest route to each:", ...largest(byFile, count)]
      : []),
    ...(notes.length > 0 ? ["", ...notes] : []),
  ].join("\n");
}
