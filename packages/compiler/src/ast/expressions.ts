import type { Expression as JavaScript } from "estree";
import type { Declaration } from "./declarations.ts";
import type { Operator } from "./operators.ts";
import type { RegexExpression } from "./regex.ts";
import type { Binding } from "./scope.ts";
import type { Sigil } from "./signatures.ts";
import type { Span } from "./span.ts";
import type { Block, Statement } from "./statements.ts";

export type Expression =
  | Declaration
  | Block
  | RegexExpression
  | IntLiteral
  | RatLiteral
  | NumLiteral
  | StrLiteral
  | VersionLiteral
  | Interpolation
  | Words
  | List
  | Parenthesized
  | Composer
  | Pair
  | CaptureLiteral
  | SignatureLiteral
  | Variable
  | Attribute
  | Term
  | TypeName
  | PackageLookup
  | Self
  | Whatever
  | WhateverCode
  | WhateverArgument
  | Contextualizer
  | Call
  | Invoke
  | MethodCall
  | Subscript
  | Prefix
  | Postfix
  | HyperPostfix
  | Operand
  | Infix
  | ListInfix
  | Chain
  | Ternary
  | Assignment
  | Bind
  | Reduce
  | OperatorCode
  | StatementPrefix
  | Phaser
  | StatementExpression
  | Stub
  | OnlyStar
  | Require
  | Emitted;

export interface IntLiteral extends Span {
  kind: "IntLiteral";
  value: bigint;
}

/** Not necessarily in lowest terms. */
export interface RatLiteral extends Span {
  kind: "RatLiteral";
  numerator: bigint;
  denominator: bigint;
}

/** Also `Inf`, `∞` and `NaN`. `2i` is the postfix `i` on a literal. */
export interface NumLiteral extends Span {
  kind: "NumLiteral";
  value: number;
}

/** In NFC. */
export interface StrLiteral extends Span {
  kind: "StrLiteral";
  value: string;
}

export interface VersionLiteral extends Span {
  kind: "VersionLiteral";
  /** Without the `v`. */
  text: string;
}

/** A Block among the parts runs at once. Heredocs are already dedented. */
export interface Interpolation extends Span {
  kind: "Interpolation";
  parts: Expression[];
}

/** `<a b>`, `qw`, `«a $b "c d"»`. One word is a string, and any other number a List. */
export interface Words extends Span {
  kind: "Words";
  /** Literal text is already split. A part with `split` is split on whitespace when it runs. */
  parts: { value: Expression; split: boolean }[];
  /** Words that look like numbers become allomorphs. `<1/2>` and `<1+2i>` are not Words but arithmetic. */
  allomorphs: boolean;
}

/** The comma operator, and `()`. */
export interface List extends Span {
  kind: "List";
  items: Expression[];
}

/** `(a; b)` holds a List. */
export interface Parenthesized extends Span {
  kind: "Parenthesized";
  expression: Expression;
}

/** `[...]`, `{...}` when it is a hash, and `:{...}`. Empty brackets hold an empty List. */
export interface Composer extends Span {
  kind: "Composer";
  makes: "array" | "hash" | "objectHash";
  contents: Expression;
}

/** `word => value` and every colon pair. With any other key, `=>` is an Infix. */
export interface Pair extends Span {
  kind: "Pair";
  key: string;
  /** The Term `True` or `False` for `:a` and `:!a`. */
  value: Expression;
}

/** As written: a Pair directly in the list is a named argument, and the prefix `|` flattens. */
export type Argument = Expression;

export interface CaptureLiteral extends Span {
  kind: "CaptureLiteral";
  arguments: Argument[];
}

export interface SignatureLiteral extends Span {
  kind: "SignatureLiteral";
  /** Holds the signature and its scope, and no statements. */
  block: Block;
}

/** `$0` and `$<a>` are Subscripts of `$/`; `$.a` is a Contextualizer of a call on `self`. */
export interface Variable extends Span {
  kind: "Variable";
  sigil: Sigil;
  /** With its sigil and any `*`, `?` or `=` twigil. A placeholder `$^a` is `$a`. */
  name: string;
  /**
   * Absent for names that are looked up later: `$_`, `$/`, `$!`, `$¢`, a method's `%_`, those with a twigil,
   * and `&name`, which may be declared further on or be a core routine.
   */
  binding?: Binding;
}

export interface Attribute extends Span {
  kind: "Attribute";
  sigil: Sigil;
  /** Always with `!`: `$!x`. */
  name: string;
}

/** A sigilless name that is not a type: a constant, an enum value, `\x`, a label. No binding means core. */
export interface Term extends Span {
  kind: "Term";
  name: string;
  binding?: Binding;
}

/** No binding means a core type, or `::?CLASS` and its kin. `Int($x)` is an Invoke of one. */
export interface TypeName extends Span {
  kind: "TypeName";
  name: string;
  binding?: Binding;
  smiley?: "D" | "U" | "_";
  /** `Array[Int]`, and `Array of Int`. */
  arguments?: Argument[];
  /** `Int(Str)`; `Any` for `Int()`. */
  coerceFrom?: TypeName;
}

/** A name found through packages when it runs: `$A::x`, `&A::f`, `OUTER::<$x>`'s `OUTER::`, `::("A")::B`. */
export interface PackageLookup extends Span {
  kind: "PackageLookup";
  sigil: Sigil;
  /** The sigil belongs to the last part. Empty for a bare `::`. */
  parts: (string | Expression)[];
  /** The first part's binding, when it is a declared package. */
  root?: Binding;
  /** It ends in `::`, and so means the package's stash. */
  stash: boolean;
}

export interface Self extends Span {
  kind: "Self";
}

/** A `*` or `**` that stays a value. */
export interface Whatever extends Span {
  kind: "Whatever";
  hyper: boolean;
}

/** The whole of a curried expression, such as `* + *.abs`. Nested ones are merged into it. */
export interface WhateverCode extends Span {
  kind: "WhateverCode";
  /** The stars inside `body`, from left to right. */
  parameters: WhateverArgument[];
  body: Expression;
  hyper: boolean;
}

export interface WhateverArgument extends Span {
  kind: "WhateverArgument";
}

/** `$(...)`, `@$x`, `%(...)`, `$[...]`, `&(...)` */
export interface Contextualizer extends Span {
  kind: "Contextualizer";
  sigil: Sigil;
  operand: Expression;
}

/** A routine called by name, `return`, `next`, `take` and user-defined circumfixes and terms included. */
export interface Call extends Span {
  kind: "Call";
  /** Without `&`. `nqp::add_i` is a Call; other qualified names are an Invoke of a PackageLookup. */
  name: string;
  /** Adverbs are among them. Feeds are rewritten to a last argument. */
  arguments: Argument[];
}

/** `$f(...)`, `$f.(...)` */
export interface Invoke extends Span {
  kind: "Invoke";
  callee: Expression;
  arguments: Argument[];
}

export interface MethodCall extends Span {
  kind: "MethodCall";
  /** The Variable `$_` for `.name`. */
  invocant: Expression;
  method:
    | { by: "name"; name: string; qualifier?: TypeName }
    /** `."$name"()` */
    | { by: "string"; name: Expression }
    /** `.$code`, `.&name` */
    | { by: "code"; code: Expression };
  /** `.?`, `.+`, `.*`, `.^`, `!`, and `.=` as a postfix or an infix. */
  modifier?: "?" | "+" | "*" | "^" | "!" | "=";
  arguments: Argument[];
}

export interface Subscript extends Span {
  kind: "Subscript";
  target: Expression;
  /** `<a>` is `{'a'}`. */
  brackets: "[]" | "{}";
  /** One for each dimension; none for a zen slice. */
  indices: Expression[];
  adverbs: Pair[];
}

/** Also `temp`, `let`, `so`, `not` and `|`. */
export interface Prefix extends Span {
  kind: "Prefix";
  symbol: string;
  operand: Expression;
  /** `-« @a` */
  hyper?: boolean;
  adverbs?: Pair[];
}

/** A superscript power is the Infix `**`. */
export interface Postfix extends Span {
  kind: "Postfix";
  symbol: string;
  operand: Expression;
  adverbs?: Pair[];
}

/** `@a».name`, `@a»++`, `@a»[0]`, `@a».()`: `operation` applies to an Operand. */
export interface HyperPostfix extends Span {
  kind: "HyperPostfix";
  target: Expression;
  operation: MethodCall | Postfix | Subscript | Invoke;
}

/** Stands for each element in a HyperPostfix. */
export interface Operand extends Span {
  kind: "Operand";
}

/** Any binary operator that has no node of its own, the short-circuit ones, `xx`, `ff`, `but` and `does` too. */
export interface Infix extends Span {
  kind: "Infix";
  operator: Operator;
  left: Expression;
  right: Expression;
  adverbs?: Pair[];
}

/** A run of one list-associative operator: `|`, `Z`, `X+`, `...`, `min`, `^^`, `andthen`, `(|)`. */
export interface ListInfix extends Span {
  kind: "ListInfix";
  operator: Operator;
  operands: Expression[];
  adverbs?: Pair[];
}

/** Two or more chaining operators, as in `a < b <= c`. One alone, `~~` too, is an Infix. */
export interface Chain extends Span {
  kind: "Chain";
  operators: Operator[];
  operands: Expression[];
}

export interface Ternary extends Span {
  kind: "Ternary";
  condition: Expression;
  then: Expression;
  otherwise: Expression;
}

/** `=`, or `op=` with `operator`. `my T $x .= new` is an assignment of `T.new`. */
export interface Assignment extends Span {
  kind: "Assignment";
  target: Expression;
  value: Expression;
  operator?: Operator;
}

/** `:=` and `::=` */
export interface Bind extends Span {
  kind: "Bind";
  target: Expression;
  value: Expression;
}

/** `[+] ...`, and `[\+] ...` with `triangular`. */
export interface Reduce extends Span {
  kind: "Reduce";
  operator: Operator;
  triangular: boolean;
  arguments: Argument[];
}

/** `&[+]`, and `&infix:<Z+>` when the operator is built by meta-operators. */
export interface OperatorCode extends Span {
  kind: "OperatorCode";
  operator: Operator;
}

/** A Block after the keyword is a BlockStatement. */
export interface StatementPrefix extends Span {
  kind: "StatementPrefix";
  keyword:
    | "do"
    | "try"
    | "gather"
    | "lazy"
    | "eager"
    | "sink"
    | "quietly"
    | "once"
    | "hyper"
    | "race"
    | "start"
    | "supply"
    | "react";
  body: Statement;
}

export type PhaserName =
  | "BEGIN"
  | "CHECK"
  | "INIT"
  | "END"
  | "ENTER"
  | "LEAVE"
  | "KEEP"
  | "UNDO"
  | "PRE"
  | "POST"
  | "FIRST"
  | "NEXT"
  | "LAST"
  | "CLOSE";

export interface Phaser extends Span {
  kind: "Phaser";
  name: PhaserName;
  body: Statement;
}

/** A statement where a term is expected: `($_ * 2 for @a)`, `(if $x { 1 })`, `[1 if $x]`. */
export interface StatementExpression extends Span {
  kind: "StatementExpression";
  statement: Statement;
}

export interface Stub extends Span {
  kind: "Stub";
  symbol: "..." | "!!!" | "???";
  message?: Expression;
}

/** `{*}` in a proto. */
export interface OnlyStar extends Span {
  kind: "OnlyStar";
}

export interface Require extends Span {
  kind: "Require";
  /** A module's name, or an expression that gives a name or a file. */
  module: string | Expression;
  isFile: boolean;
  imported: Binding[];
}

/** Never parsed: JavaScript that the emitter already has, standing in as an operand. */
export interface Emitted extends Span {
  kind: "Emitted";
  code: JavaScript;
  /** It may be a container. */
  isItem: boolean;
}
