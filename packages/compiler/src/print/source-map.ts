import { SourceMapGenerator } from "source-map/lib/source-map-generator.js";
import { LineIndex } from "../diagnostics/lines.ts";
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
}

/** The map from printed code to `source`, which it calls `url`. */
export function sourceMapOf({ code, marks }: Printed, url: string, source: string): SourceMap {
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
  return { version: 3, sources: [url], sourcesContent: [source], names, mappings };
}
