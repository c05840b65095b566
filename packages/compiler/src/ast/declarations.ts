import type { Expression, TypeName } from "./expressions.ts";
import type { RegexPattern } from "./regex.ts";
import type { Binding } from "./scope.ts";
import type { DeclaratorDoc, Sigil, Signature } from "./signatures.ts";
import type { Span } from "./span.ts";
import type { Block } from "./statements.ts";

/** Declarations are expressions. `my $x = 1` is an Assignment whose target is a VariableDeclaration. */
export type Declaration =
  | VariableDeclaration
  | ListDeclaration
  | AttributeDeclaration
  | ConstantDeclaration
  | RoutineDeclaration
  | PackageDeclaration
  | EnumDeclaration
  | SubsetDeclaration;

export type Declarator = "my" | "our" | "state" | "has" | "anon" | "augment" | "supersede";

interface Declared extends Span {
  /** As written, or the construct's default. */
  declarator: Declarator;
  traits: Trait[];
  doc?: DeclaratorDoc;
}

export interface Trait extends Span {
  verb: "is" | "does" | "hides" | "of" | "returns" | "handles" | "will";
  /** The word after `is` or `will`, unless it names a type. */
  name?: string;
  type?: TypeName;
  /** What follows the name: the contents of `(...)`, a word list, the block of `will`, the term of `handles`. */
  argument?: Expression;
}

/** Also `my \x = ...`, and a lone `$`, `@` or `%`, which is a `state` variable with a binding of its own. */
export interface VariableDeclaration extends Declared {
  kind: "VariableDeclaration";
  sigil: Sigil;
  binding: Binding;
  /** Written before the variable or with `of`. */
  type?: TypeName;
  where?: Expression;
  /** `my @a[2;3]` */
  shape?: Expression[];
  /** `my %h{Int}` */
  keyType?: TypeName;
}

/** `my ($a, @b)`. Each parameter's binding is declared by one of `variables`; `:=` binds the signature. */
export interface ListDeclaration extends Declared {
  kind: "ListDeclaration";
  signature: Signature;
  /** One for each parameter, anonymous ones too; a nested list for one that unpacks. */
  variables: (VariableDeclaration | ListDeclaration)[];
}

/** `has ($.a, $.b)` is a List of these. */
export interface AttributeDeclaration extends Declared {
  kind: "AttributeDeclaration";
  sigil: Sigil;
  /** Always with `!`: `$!x`. */
  name: string;
  public: boolean;
  type?: TypeName;
  where?: Expression;
  shape?: Expression[];
  keyType?: TypeName;
  /** `.= new` is written out as a method call on the type. It may use `self`. */
  default?: Expression;
}

export interface ConstantDeclaration extends Declared {
  kind: "ConstantDeclaration";
  sigil: Sigil;
  binding: Binding;
  type?: TypeName;
  value: Expression;
}

export interface RoutineDeclaration extends Declared {
  kind: "RoutineDeclaration";
  keyword: "sub" | "method" | "submethod" | "regex" | "token" | "rule";
  multiness?: "multi" | "proto" | "only";
  /** Without `&`; empty when anonymous. Operators as `operatorName` spells them; `value:sym<x>` in full. */
  name: string;
  /** `method !name` and `method ^name`. */
  access?: "private" | "meta";
  /** Present when the routine is in a lexical scope under `&name`. */
  binding?: Binding;
  /** Its signature is absent when none is written and no placeholder is used. */
  body: Block;
  /** The body of a regex, token or rule, except a proto's `{*}`; `body` then has no statements. */
  pattern?: RegexPattern;
}

export interface PackageDeclaration extends Declared {
  kind: "PackageDeclaration";
  keyword: "package" | "module" | "class" | "role" | "grammar";
  /** The declarator, when it is one that a module has added, such as `monitor`. */
  written?: string;
  /** Qualified by the enclosing packages; empty when anonymous. */
  name: string;
  /** Shared by a stub and its definition, by the variants of a role, and by an `augment` of a declared type. */
  binding?: Binding;
  /** `:ver<...>`, `:auth<...>`, `:api<...>` */
  adverbs: Map<string, Expression>;
  /** A role's parameters are its signature. `also is X` is moved to `traits`. */
  body: Block;
  /** The body is only `...`. */
  stub: boolean;
  trusts: TypeName[];
}

export interface EnumDeclaration extends Declared {
  kind: "EnumDeclaration";
  name: string;
  binding?: Binding;
  type?: TypeName;
  values: Expression;
  /** One for each key, in order. */
  members: Binding[];
}

export interface SubsetDeclaration extends Declared {
  kind: "SubsetDeclaration";
  name: string;
  binding?: Binding;
  type?: TypeName;
  where?: Expression;
}
