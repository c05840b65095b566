import type { Diagnostic } from "./compile-error.ts";
import { LineIndex } from "./lines.ts";

/** How much of a long line is shown on each side of the fault. */
const reach = 70;

/** Control characters from the source must not reach a terminal. */
function printable(text: string): string {
  return text.replaceAll("\t", "    ").replace(/\p{Cc}/gu, "\ufffd");
}

function width(text: string): number {
  return [...text.replace(/\p{M}/gu, "")].length;
}

function codeFrame(lines: LineIndex, from: number, to: number): string {
  const { line, column } = lines.locate(from);
  const text = lines.text(line);
  const before = (column > reach ? "…" : "") + printable(text.slice(Math.max(0, column - reach), column));
  const after = printable(text.slice(column, column + reach)) + (text.length > column + reach ? "…" : "");
  const marked = printable(text.slice(column, column + Math.min(to - from, reach)));
  const gutter = " ".repeat(String(line).length);
  return `  ${line} | ${before}${after}\n  ${gutter} | ${" ".repeat(width(before))}${"^".repeat(width(marked) || 1)}`;
}

/** `file:line:column`, the message, and the line with the fault marked. There is no final newline. */
export function formatDiagnostic(diagnostic: Diagnostic, file: string, source: string): string {
  const { severity, message, span } = diagnostic;
  const lines = new LineIndex(source);
  // A fault at the very end belongs to the last line that has text.
  const from = span.from >= source.length ? source.trimEnd().length : span.from;
  const { line, column } = lines.locate(from);
  return `${file}:${line}:${column + 1}: ${severity}: ${message}\n${codeFrame(lines, from, span.to)}`;
}
