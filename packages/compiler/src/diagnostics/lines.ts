export interface Position {
  /** From 1. */
  line: number;
  /** From 0, in UTF-16 units. */
  column: number;
}

/** Turns offsets into lines and columns. */
export class LineIndex {
  private readonly starts = [0];

  constructor(private readonly source: string) {
    for (const ending of source.matchAll(/\r\n?|\n/g)) this.starts.push(ending.index + ending[0].length);
  }

  locate(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low] };
  }

  /** The text of a line, without its ending. */
  text(line: number): string {
    return this.source.slice(this.starts[line - 1], this.starts[line]).replace(/\r?\n?$/, "");
  }
}

/** The attributes with which a Raku compile error says where it is. */
export function placeOf(file: string, source: string, offset: number): Record<string, string | number> {
  const lines = new LineIndex(source);
  const { line, column } = lines.locate(offset);
  const text = lines.text(line);
  return {
    filename: file,
    line,
    pos: offset,
    pre: text.slice(Math.max(0, column - 40), column),
    post: text.slice(column, column + 40) || "<EOL>",
  };
}
