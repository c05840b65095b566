import { LineIndex } from "../diagnostics/lines.ts";
import type { Printed } from "./print.ts";

export interface RakuFrame {
  line: number;
  /** `<unit>` for the mainline, and empty for a block. */
  name: string;
  kind?: string;
  package?: string;
}

/** Gives a function from a position in printed code, as a JS stack shows it, to the Raku frame there. */
export function frameLocator(
  { code, marks, routines }: Printed,
  source: string,
): (line: number, column: number) => RakuFrame | undefined {
  const lineStarts = [0, ...Array.from(code.matchAll(/\n/g), ({ index }) => index + 1)];
  const sourceLines = new LineIndex(source);
  return (line, column) => {
    const offset = lineStarts[line - 1] + column - 1;
    const from = marks.findLast(({ at, from }) => at <= offset && from !== undefined)?.from;
    if (from === undefined) return undefined;
    const routine = routines.find(({ from, to }) => from <= offset && offset < to);
    return {
      line: sourceLines.locate(from).line,
      name: routine?.name ?? "<unit>",
      kind: routine?.kind,
      package: routine?.package,
    };
  };
}
