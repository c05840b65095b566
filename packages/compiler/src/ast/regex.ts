import type { Span } from "./span.ts";

/** The root of a regex's own syntax tree. */
export interface RegexPattern extends Span {
  source: string;
}

/** `/ /`, `rx`, `m`, `s`, `S`, `tr` and `TR`. */
export interface RegexExpression extends Span {
  kind: "Regex";
  pattern: RegexPattern;
}
