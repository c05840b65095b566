import { squeeze } from "./node.ts";

export interface Table {
  headers: string[];
  contents: string[][];
}

const drawnDivider = /(?<=^|\s)[|+](?=\s|$)/;

function isRule(line: string): boolean {
  return (
    /^[\s=\-+_|]*$/.test(line) && !/^\s*\S[\s|+]*$(?<=[|+]\s*)/.test(line) && !/^[\s|+]*[|+]\s*$/.test(line)
  );
}

function splitAtDividers(lines: string[]): string[][] {
  const hasLeftBorder = lines.every((line) => /^\s*\|/.test(line));
  const hasRightBorder = hasLeftBorder && lines.every((line) => /\|\s*$/.test(line));
  return lines.map((line) =>
    line.split(drawnDivider).slice(Number(hasLeftBorder), hasRightBorder ? -1 : undefined),
  );
}

/** Columns are parted where every line has two spaces. */
function splitAtGaps(lines: string[]): string[][] {
  const rows = lines.map((line) => [...line]);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const outline = Array.from({ length: width }, (_, column) =>
    rows.some((row) => row[column]?.trim()) ? "x" : " ",
  );
  const columns = [...outline.join("").matchAll(/x+(?: x+)*/g)];
  return rows.map((row) =>
    columns.map(({ index, 0: cell }) => row.slice(index, index + cell.length).join("")),
  );
}

function merge(rows: string[][]): string[] {
  return rows[0].map((_, column) => squeeze(rows.map((row) => row[column]).join(" ")));
}

function cellsOf(lines: string[], refuse: (reason: string) => never): string[][] {
  const drawn = lines.some((line) => drawnDivider.test(line));
  if (drawn && lines.some((line) => !drawnDivider.test(line) && /\S\s\s+\S/.test(line))) {
    refuse("has a mixture of visible and invisible column-separator types");
  }
  const rows = drawn ? splitAtDividers(lines) : splitAtGaps(lines);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return rows.map((row) =>
    Array.from({ length: width }, (_, column) =>
      squeeze(row[column]?.trim() ?? "").replace(/\\([|+])/g, "$1"),
    ),
  );
}

export function parseTable(written: string[], refuse: (reason: string) => never): Table {
  const lines = written.map((line) => line.replace(/Z<[^>]*>/g, "").trimEnd());
  const data = lines.filter((line) => !isRule(line));
  if (data.length === 0) refuse("has no data");
  const cells = cellsOf(data, refuse);
  const groups: string[][][] = [[]];
  const rules: string[] = [];
  let next = 0;
  for (const line of lines.slice(lines.indexOf(data[0]), lines.lastIndexOf(data[data.length - 1]) + 1)) {
    const group = groups[groups.length - 1];
    if (!isRule(line)) group.push(cells[next++]);
    else if (group.length > 0) {
      groups.push([]);
      rules.push(line.trim());
    } else if (line && rules.at(-1)) refuse("has multiple interior row separator lines");
  }
  if (rules.length === 0) return { headers: [], contents: cells };
  // One rule marks a header. Among several, only a first that differs from the second does.
  if (rules.length === 1) return { headers: merge(groups[0]), contents: groups[1] };
  const rows = groups.map(merge);
  return rules[0] === rules[1]
    ? { headers: [], contents: rows }
    : { headers: rows[0], contents: rows.slice(1) };
}
