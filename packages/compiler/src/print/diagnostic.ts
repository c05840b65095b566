import type * as Api from "../api.d.ts";
import type { Diagnostic } from "../diagnostics/compile-error.ts";
import { formatDiagnostic } from "../diagnostics/format.ts";
import { LineIndex } from "../diagnostics/lines.ts";

/** A diagnostic as tools want it. */
export function locateDiagnostic(
  diagnostic: Diagnostic,
  { file, source }: { file: string; source: string },
): Api.Diagnostic {
  const { severity, message, type, span } = diagnostic;
  const start = span.from >= source.length ? source.trimEnd().length : span.from;
  const { line, column } = new LineIndex(source).locate(start);
  const formatted = formatDiagnostic(diagnostic, file, source);
  return {
    severity,
    message,
    type,
    file,
    line,
    column: column + 1,
    start,
    end: Math.max(start, span.to),
    formatted,
  };
}
