// The Raku syntax tree. It is private to the compiler.
export type * from "./declarations.ts";
export type * from "./expressions.ts";
export type * from "./operators.ts";
export type * from "./regex.ts";
export type * from "./signatures.ts";
export type * from "./span.ts";
export type * from "./statements.ts";
