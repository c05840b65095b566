import type { Expression } from "./expressions.ts";
import type { Span } from "./span.ts";

export type Associativity = "left" | "right" | "non" | "chain" | "list";

export interface Precedence {
  /** Levels compare as strings, so that there is always room for another between two. Greater is tighter. */
  level: string;
  associativity: Associativity;
}

/** An infix operator, possibly built by meta-operators. */
export type Operator = Span & { associativity: Associativity } & (
    | PlainOperator
    /** `[&f]` */
    | { kind: "code"; code: Expression }
    /** `!op`, `Rop`, `Sop`, and `op=` where it is not the outermost operator, as in `Z+=`. */
    | { kind: "negate" | "reverse" | "sequential" | "assign"; base: Operator }
    /** `Zop` and `Xop`. Bare `Z` and `X` are plain. */
    | { kind: "zip" | "cross"; base: Operator }
    /** `extendLeft` is true in `<<op`, and `extendRight` in `op>>`. */
    | { kind: "hyper"; base: Operator; extendLeft: boolean; extendRight: boolean }
  );

export interface PlainOperator {
  kind: "plain";
  /** As written, such as `+` or `∈`. */
  symbol: string;
}

export type OperatorCategory = "infix" | "prefix" | "postfix" | "circumfix" | "postcircumfix" | "term";
