import type { Argument, Expression, Pair } from "./expressions.ts";
import type { Operator } from "./operators.ts";
import type { Span } from "./span.ts";
import type { Block, Statement } from "./statements.ts";

/** The root of a regex's own syntax tree. Modifiers such as `:i`, `:r` and `:s` are resolved into its nodes. */
export interface RegexPattern extends Span {
  source: string;
  node: RegexNode;
}

export type RegexExpression = RegexQuote | Transliteration;

/** `/ /` and `rx` give a Regex; `m`, `s` and `S` apply it to `$_`. */
export interface RegexQuote extends Span {
  kind: "Regex";
  form: "rx" | "m" | "s" | "S";
  /** Holds the scope of `:my` and of the regex's own `$/`, and no statements. */
  body: Block;
  pattern: RegexPattern;
  /** Those that `.match` or `.subst` takes, such as `:g`. */
  adverbs: Pair[];
  replacement?: Expression;
  /** `s[...] op= value` */
  operator?: Operator;
}

/** `tr` and `TR` */
export interface Transliteration extends Span {
  kind: "Regex";
  form: "tr" | "TR";
  search: string;
  replace: string;
  adverbs: Pair[];
}

export type RegexNode =
  | RegexText
  | RegexClass
  | RegexProperty
  | RegexAnchor
  | RegexSequence
  | RegexAlternation
  | RegexConjunction
  | RegexRepeat
  | RegexAtomic
  | RegexLook
  | RegexCapture
  | RegexMarker
  | RegexBackReference
  | RegexCall
  | RegexInterpolation
  | RegexCode
  | RegexStatement;

/** A position or a name. */
export type CaptureKey = number | string;

export interface Folding {
  ignoreCase: boolean;
  ignoreMark: boolean;
}

export interface RegexText extends Folding {
  kind: "RegexText";
  text: string;
}

/** One grapheme. */
export interface RegexClass extends Folding {
  kind: "RegexClass";
  /** A JavaScript pattern, for the `u` flag, that matches at the start of just the graphemes in the class. */
  test: string;
}

/** One grapheme with a Unicode property that JavaScript's patterns do not know. */
export interface RegexProperty {
  kind: "RegexProperty";
  name: string;
  /** What the property's value must smartmatch. */
  value?: Expression;
}

export interface RegexAnchor {
  kind: "RegexAnchor";
  at:
    | "start"
    | "end"
    | "lineStart"
    | "lineEnd"
    | "wordStart"
    | "wordEnd"
    | "wordBoundary"
    | "withinWord"
    | "same"
    | "nowhere";
}

/** With no items, it matches the empty string. */
export interface RegexSequence {
  kind: "RegexSequence";
  items: RegexNode[];
}

export interface RegexAlternation {
  kind: "RegexAlternation";
  /** `|` rather than `||`. */
  longest: boolean;
  /** Trying the branches in order is known to give the longest first. */
  presorted?: boolean;
  branches: RegexNode[];
}

export interface RegexConjunction {
  kind: "RegexConjunction";
  branches: RegexNode[];
}

export interface RegexRepeat {
  kind: "RegexRepeat";
  body: RegexNode;
  min: number;
  max: number;
  /** `** {...}`, which overrides `min` and `max`. */
  count?: Block;
  mode: "greedy" | "frugal" | "ratchet";
  separator?: RegexNode;
  /** Whether the captures inside give lists. They do not under `?`, or in Perl 5 syntax. */
  collects: boolean;
}

/** Never backtracked into. */
export interface RegexAtomic {
  kind: "RegexAtomic";
  body: RegexNode;
}

export interface RegexLook {
  kind: "RegexLook";
  behind: boolean;
  negated: boolean;
  /** In Perl 5, what it captures outlives it. */
  keepsCaptures?: boolean;
  body: RegexNode;
}

export interface RegexCapture {
  kind: "RegexCapture";
  keys: CaptureKey[];
  body: RegexNode;
  /** `( )` holds the captures inside it. With `$<a>=[ ]` they belong to the enclosing match. */
  nests: boolean;
  /** `@<a>=` */
  list?: boolean;
}

/** `<(` and `)>` */
export interface RegexMarker {
  kind: "RegexMarker";
  side: "from" | "to";
}

export interface RegexBackReference extends Folding {
  kind: "RegexBackReference";
  key: CaptureKey;
  /** In Perl 5, `\1` is only the last repetition, and `(?(1)...)` only asks whether there is one. */
  perl5?: "last" | "exists";
}

/** A subrule. */
export interface RegexCall extends Span {
  kind: "RegexCall";
  callee:
    | { by: "name"; name: string }
    /** `<::($name)>` */
    | { by: "string"; name: Expression }
    /** `<Other::rule>` */
    | { by: "qualified"; grammar: Expression; name: string }
    /** `<&name>`, and `<name>` when that is a lexical regex. */
    | { by: "code"; code: Expression }
    /** `<~~>` */
    | { by: "recursion" }
    /** What `~` calls when its closer is missing. */
    | { by: "failedGoal" };
  arguments: Argument[];
  keys: CaptureKey[];
  list?: boolean;
}

/** `$x`, `@x` and `"..."` match strings as they are; in `<$x>`, `<@x>` and `<{ }>`, strings are patterns. */
export interface RegexInterpolation extends Folding {
  kind: "RegexInterpolation";
  /** A Block runs at once. */
  value: Expression;
  compiles: boolean;
  /** Those patterns are in Perl 5's syntax. */
  perl5?: boolean;
  /** Those patterns may hold code, as MONKEY-SEE-NO-EVAL allows. */
  trusted?: boolean;
  /** A list's elements are alternatives, tried in order after `||` and otherwise longest first. */
  alternatives?: "longest" | "ordered";
  keys: CaptureKey[];
  list?: boolean;
}

/** `{ }`, and with `expects`, `<?{ }>` or `<!{ }>`. */
export interface RegexCode {
  kind: "RegexCode";
  block: Block;
  expects?: boolean;
}

/** `:my $x = 1;` and its kin. */
export interface RegexStatement {
  kind: "RegexStatement";
  statement: Statement;
}
