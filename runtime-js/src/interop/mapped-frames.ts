// What a built program knows of its own files: their source maps, and the resources beside them.
import { setFrameResolver, type SourceFrame, type StackFrame } from "../errors/frames.ts";
import { nodeProcess } from "../host/host.ts";

/** The line and column of its start and of its end, its kind, its name and its package. Inner routines come first. */
export type RoutineRange = [number, number, number, number, string, string, string];

type Locate = (line: number, column: number) => SourceFrame | undefined;

const locators = /* @__PURE__ */ new Map<string, Locate | undefined>();

/** @helper */
export function pathBeside(moduleUrl: string, relative: string): string {
  const url = new URL(relative, moduleUrl);
  return nodeProcess()?.getBuiltinModule("url").fileURLToPath(url) ?? url.href;
}

function readMap(url: string): Locate | undefined {
  try {
    const process = nodeProcess()!;
    const payload = JSON.parse(process.getBuiltinModule("fs").readFileSync(new URL(`${url}.map`), "utf8"));
    const map = new (process.getBuiltinModule("module").SourceMap)(payload);
    return (generatedLine, generatedColumn) => {
      const entry = map.findEntry(generatedLine - 1, generatedColumn - 1);
      if (!("originalSource" in entry)) return undefined;
      const routines: RoutineRange[] | undefined =
        payload.x_rakuRoutines?.[payload.sources.indexOf(entry.originalSource)];
      const [line, column] = [entry.originalLine + 1, entry.originalColumn];
      const [, , , , kind, name = "<unit>", owner] =
        routines?.find(([a, b, c, d]) => (line - a || column - b) >= 0 && (line - c || column - d) < 0) ?? [];
      return routines
        ? { file: pathBeside(url, entry.originalSource), line, name, kind, package: owner }
        : undefined;
    };
  } catch {
    // Without its map, a program only lacks backtraces.
    return undefined;
  }
}

function resolve({ name, url, line, column }: StackFrame): SourceFrame | undefined {
  // Under --enable-source-maps, Node has mapped the frame already.
  if (/\.(raku\w*|p[lm]?6|pm|t)$/.test(url))
    return { file: url, line, name: name.replace(/.*\.|<anonymous>/, "") };
  if (!locators.has(url)) locators.set(url, readMap(url));
  return locators.get(url)?.(line, column);
}

/** @helper */
export function readFramesFromMaps(): void {
  setFrameResolver(resolve);
}
