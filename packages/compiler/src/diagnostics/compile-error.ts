import type { Span } from "../ast/span.ts";

export interface Diagnostic {
  severity: "error" | "warning";
  /** The Raku exception type that EVAL throws for it, such as `X::Undeclared`. */
  type: string;
  message: string;
  span: Span;
  /** That exception's attributes. */
  attributes?: Record<string, AttributeValue>;
}

/** An exception without a place of its own. */
export type Problem = Pick<Diagnostic, "type" | "message" | "attributes">;

/** `term` names a core type, and `number` is the text of a numeric literal. */
export type AttributeValue =
  string | number | boolean | { term: string } | { number: string } | Problem | AttributeValue[];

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
