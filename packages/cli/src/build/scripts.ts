// Steps on JavaScript text that keep its source map true.
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { defuse, HAZARD } from "@rakujs/compiler/print/literals.ts";
import type { SourceMap } from "@rakujs/compiler/print/source-map.ts";

export interface Script {
  code: string;
  map: SourceMap;
}

const lineCount = (code: string): number => code.trimEnd().split("\n").length;

/** Code that has no source but itself. A debugger needs a map for it all the same, to step over it. */
export function selfMapped(code: string, url: string): Script {
  const mappings = `AAAA${";AACA".repeat(lineCount(code) - 1)}`;
  return { code, map: { version: 3, sources: [url], sourcesContent: [code], names: [], mappings } };
}

/** A module's top-level names are shortened; a script's are its interface, and stay. */
export async function minify(
  code: string,
  kind: "module" | "script",
  url: string,
  isMapped = true,
): Promise<Script> {
  const { transform } = await import("esbuild");
  const format = kind === "module" ? "esm" : undefined;
  const result = await transform(code, {
    minify: true,
    format,
    target: "es2022",
    sourcemap: isMapped,
    legalComments: "none",
  });
  return isMapped
    ? { code: result.code, map: { ...JSON.parse(result.map), sources: [url] } }
    : selfMapped(result.code, url);
}

export function concatenate(scripts: Script[]): Script {
  const [sources, sourcesContent, names]: string[][] = [[], [], []];
  const lines = scripts.flatMap(({ code, map }) => {
    const shift = [0, sources.length, 0, 0, names.length];
    const own = decode(map.mappings);
    sources.push(...map.sources);
    sourcesContent.push(...map.sourcesContent);
    for (const name of map.names) names.push(name);
    const moved = (segment: SourceMapSegment) =>
      segment.map((field, index) => field + shift[index]) as SourceMapSegment;
    return Array.from({ length: lineCount(code) }, (_, line) => own[line]?.map(moved) ?? []);
  });
  const code = scripts.map((script) => `${script.code.trimEnd()}\n`).join("");
  return { code, map: { version: 3, sources, sourcesContent, names, mappings: encode(lines) } };
}

/** Escapes again what the printer had escaped, since a minifier writes strings in their shortest form. */
export function defused({ code, map }: Script): Script {
  if (code.search(HAZARD) < 0) return { code, map };
  const growth = "\\u0000".length - 1;
  const lines = decode(map.mappings);
  code.split("\n").forEach((text, line) => {
    const hazards = Array.from(text.matchAll(HAZARD), ({ index }) => index);
    for (const segment of hazards.length > 0 ? (lines[line] ?? []) : [])
      segment[0] += growth * hazards.filter((index) => index < segment[0]).length;
  });
  return { code: defuse(code), map: { ...map, mappings: encode(lines) } };
}
