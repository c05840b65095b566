import type { Problem } from "@rakujs/runtime/errors/compile-problem.ts";
import type { Span } from "../ast/span.ts";

export type { Problem };

export interface Diagnostic extends Problem {
  severity: "error" | "warning";
  span: Span;
}

export class CompileError extends Error {
  readonly diagnostic: Diagnostic;
  /** The unit that the span is in; set by whatever compiled it. */
  origin?: { file: string; source: string };

  constructor(span: Span, type: string, message: string, attributes?: Diagnostic["attributes"]) {
    super(message);
    this.diagnostic = {
      severity: "error",
      type,
      message,
      span: { from: span.from, to: span.to },
      attributes,
    };
  }
}
