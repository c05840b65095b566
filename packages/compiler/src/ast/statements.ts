import type { Expression } from "./expressions.ts";
import type { Binding, Scope } from "./scope.ts";
import type { DeclaratorDoc, Signature } from "./signatures.ts";
import type { Span } from "./span.ts";

export interface Unit extends Span {
  kind: "Unit";
  /** With `unit class` and its kin, the rest of the file is that package's body. */
  body: Block;
  /** The text after `=finish`. */
  finish?: string;
}

/** Braces: the body of a statement or a routine, or, as an expression, a closure. */
export interface Block extends Span {
  kind: "Block";
  /** Also holds the parameters. */
  scope: Scope;
  statements: Statement[];
  /** From `->`, a routine's declaration, or placeholders (`$^a`, `$:a`, `@_`, `%_`). */
  signature?: Signature;
  doc?: DeclaratorDoc;
}

/**
 * What a control statement runs: a Block, or the statement before a modifier, which has no scope of its own.
 * In `{ ... } for @a` and `-> $x { ... } given $y` the body is that Block.
 */
export type Body = Block | Statement;

export type Statement =
  ExpressionStatement | BlockStatement | If | While | Loop | For | Given | When | Handler | Whenever | Use;

export interface ExpressionStatement extends Span {
  kind: "ExpressionStatement";
  expression: Expression;
}

/** A bare block, which runs at once. */
export interface BlockStatement extends Span {
  kind: "BlockStatement";
  block: Block;
  label?: Binding;
}

export interface If extends Span {
  kind: "If";
  /** `elsif` is another `if`, and `orwith` another `with`. */
  branches: Branch[];
  otherwise?: Block;
}

export interface Branch {
  test: "if" | "unless" | "with" | "without";
  condition: Expression;
  body: Body;
}

export interface While extends Span {
  kind: "While";
  until: boolean;
  repeat: boolean;
  condition: Expression;
  body: Body;
  label?: Binding;
}

export interface Loop extends Span {
  kind: "Loop";
  initial?: Expression;
  condition?: Expression;
  step?: Expression;
  body: Block;
  label?: Binding;
}

export interface For extends Span {
  kind: "For";
  source: Expression;
  body: Body;
  label?: Binding;
}

export interface Given extends Span {
  kind: "Given";
  topic: Expression;
  body: Body;
  label?: Binding;
}

/** `default` has no matcher. The modifier form does not leave the enclosing block. */
export interface When extends Span {
  kind: "When";
  matcher?: Expression;
  body: Body;
  modifier: boolean;
}

export interface Handler extends Span {
  kind: "Handler";
  name: "CATCH" | "CONTROL" | "QUIT";
  block: Block;
}

export interface Whenever extends Span {
  kind: "Whenever";
  source: Expression;
  body: Block;
}

/** Pragmas and language versions too: `use v6.d` has the name `v6.d`. */
export interface Use extends Span {
  kind: "Use";
  verb: "use" | "no" | "need" | "import";
  name: string;
  /** `:from<...>`, `:ver<...>` and the like. */
  adverbs: Map<string, Expression>;
  argument?: Expression;
  /** The names that this statement brought into scope. */
  imported: Binding[];
}
