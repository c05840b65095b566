import type { Trait } from "./declarations.ts";
import type { Expression, TypeName } from "./expressions.ts";
import type { Binding } from "./scope.ts";
import type { Span } from "./span.ts";

export type Sigil = "$" | "@" | "%" | "&" | "";

export interface Signature extends Span {
  /** An explicit invocant comes first, marked `invocant`. */
  parameters: Parameter[];
  /** A type, or a constant such as `Nil` or `True`, from `-->`, `returns` or `of`. */
  returns?: Expression;
}

export interface Parameter extends Span {
  kind: "Parameter";
  /** Empty for `\x`, `|c` and `+x`; `$` when only a type or a literal is written; `@` for a bare `[...]`. */
  sigil: Sigil;
  /** Absent when the parameter is anonymous or binds an attribute. */
  binding?: Binding;
  /** `$!x` for both `$!x` and `$.x`. */
  attribute?: string;
  /** The names it answers to, without sigils, outermost first. Empty for a positional. */
  names: string[];
  /** After defaults: a positional with `?` or `=`, or a named without `!`. */
  optional: boolean;
  /** `*`, `**`, `+` and `|`. */
  slurpy?: "flat" | "unflattened" | "single" | "capture";
  invocant?: boolean;
  /** True after `;;`. */
  ignoredByDispatch?: boolean;
  type?: TypeName;
  /** `::T` */
  typeCapture?: Binding;
  /** `where` clauses, and a literal or enum value written as the parameter (which also sets `type`). */
  constraints: Expression[];
  default?: Expression;
  /** `is rw` (also from `<->`), `is copy`, `is raw` (also from `\x`). */
  mode?: "rw" | "copy" | "raw";
  /** The traits that `mode` and `optional` do not cover. */
  traits: Trait[];
  /** `($a, $b)` or `[$a, $b]` */
  unpack?: Signature;
  /** `&f:(Int --> Int)` */
  codeSignature?: Signature;
  /** `@a[3]` */
  shape?: Expression[];
  doc?: DeclaratorDoc;
}

/** The text of `#|` and `#=` comments. */
export interface DeclaratorDoc {
  /** Tells the declaration from every other. */
  id: string;
  leading?: string;
  trailing?: string;
}
