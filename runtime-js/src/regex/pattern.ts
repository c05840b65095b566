import type { Code, Value } from "../values/value.ts";
import type { CharClass } from "./char-class.ts";
import type { Prefix } from "./longest/prefix.ts";
import { type CaptureKey, type Shape } from "./match.ts";
import { RegexScanner, type Scanner } from "./scanner.ts";
import type { RegexCode } from "./search.ts";

/** What the compiler found out about a regex. Each is optional. */
export interface Facts extends Partial<Shape> {
  /** A named regex calls the action method of this name. */
  name?: string;
  /** It can only match at the start of the text. */
  anchored?: boolean;
  /** Every match starts with this text, or with a member of this class. */
  first?: string | CharClass;
  /** Every match holds this text. */
  needs?: string;
  /** A failure at the start of a run of these is a failure all along the run. */
  skips?: CharClass;
  /** Its declarative prefix, for the alternations that call it. */
  prefix?: () => Prefix;
  proto?: boolean;
}

/** The part of a regex that all its closures share. @helper */
export class Pattern implements Shape {
  readonly source: string;
  readonly facts: Facts;
  readonly lists: readonly CaptureKey[];
  readonly marked: boolean;
  readonly makes: boolean;
  /** The action method that it called last, and the type of the object that has it. */
  actionsType: unknown = undefined;
  action: Code | undefined = undefined;

  constructor(source: string, facts: Facts = {}) {
    const { name, anchored = false, first, needs, skips, prefix, proto } = facts;
    this.source = source;
    // One layout for all, as the scanner reads them for every match.
    this.facts = { name, anchored, first, needs, skips, prefix, proto };
    this.lists = facts.lists ?? [];
    this.marked = facts.marked ?? false;
    this.makes = facts.makes ?? false;
  }

  scanner(regex: Code, target: Value, from: number): Scanner {
    return new RegexScanner(regex, this.facts, target, from);
  }
}

/** Gives a compiled matcher its pattern. @helper */
export function regex(matcher: Code, pattern: Pattern): Code {
  matcher.info ??= { kind: "Regex", name: pattern.facts.name, arity: 1, count: 1 };
  (matcher as RegexCode).pattern = pattern;
  return matcher;
}
