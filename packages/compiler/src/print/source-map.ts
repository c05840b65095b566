import { SourceMapGenerator } from "source-map/lib/source-map-generator.js";
import { LineIndex } from "../diagnostics/lines.ts";
import type { RoutineRange } from "@rakujs/runtime/interop/mapped-frames.ts";
import type { Printed } from "./print.ts";

export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
  /** The indexes of the sources that a debugger should step over. */
  ignoreList?: number[];
  /** For each source, where its routines are. A built program's backtraces name them by this. */
  x_rakuRoutines?: RoutineRange[][];
}

/** The map from printed code to `source`, which it calls `url`. */
export function sourceMapOf({ code, marks, routines }: Printed, url: string, source: string): SourceMap {
  const [generatedLines, sourceLines] = [new LineIndex(code), new LineIndex(source)];
  const generator = new SourceMapGenerator({ skipValidation: true });
  for (const { at, from, name } of marks) {
    // A mark at the end of a line maps nothing.
    if (at === code.length || code[at] === "\n") continue;
    const generated = generatedLines.locate(at);
    const origin = from === undefined ? {} : { source: "source", original: sourceLines.locate(from), name };
    generator.addMapping({ generated, ...origin } as Parameters<typeof generator.addMapping>[0]);
  }
  const { names, mappings } = generator.toJSON();
  const ranges = routines.flatMap(({ span, kind, name, package: owner = "" }): RoutineRange[] => {
    if (span === undefined) return [];
    const [start, end] = [sourceLines.locate(span.from), sourceLines.locate(span.to)];
    return [[start.line, start.column, end.line, end.column, kind, name, owner]];
  });
  return { version: 3, sources: [url], sourcesContent: [source], names, mappings, x_rakuRoutines: [ranges] };
}
