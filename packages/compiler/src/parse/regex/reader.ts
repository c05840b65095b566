import type { Folding, RegexCall, RegexNode } from "../../ast/index.ts";
import { skipRegexSpace } from "../embedded.ts";
import type { Parser } from "../parser.ts";

export interface Modifiers extends Folding {
  ratchet: boolean;
  sigspace: boolean;
}

const MODIFIER_NAMES = new Map<string, keyof Modifiers>([
  ["i", "ignoreCase"],
  ["ignorecase", "ignoreCase"],
  ["m", "ignoreMark"],
  ["ignoremark", "ignoreMark"],
  ["r", "ratchet"],
  ["ratchet", "ratchet"],
  ["s", "sigspace"],
  ["sigspace", "sigspace"],
]);

export function modifierNamed(name: string): keyof Modifiers | undefined {
  return MODIFIER_NAMES.get(name);
}

/** The state of reading one regex. */
export class RegexReader {
  modifiers: Modifiers = { ignoreCase: false, ignoreMark: false, ratchet: false, sigspace: false };
  /** The number of the next positional capture. */
  nextPosition = 0;
  /** The pattern is text that a running program interpolated, and so may not hold code. */
  restricted = false;
  /** What `:dba` calls the construct being matched. */
  description: string | undefined;
  /** What `<sym>` matches in a candidate of a proto. */
  symbol: string | undefined;

  constructor(
    readonly p: Parser,
    public close: string,
  ) {}

  get atClose(): boolean {
    return this.p.atEnd || this.p.at(this.close);
  }

  /** As the parser's `eat`, except that the closing delimiter is never a metacharacter. */
  eat(symbol: string): boolean {
    const closesInside = symbol.length > 1 && this.p.source.startsWith(this.close, this.p.pos + 1);
    return !this.atClose && !(closesInside && symbol[1] === symbol[0]) && this.p.eat(symbol);
  }

  skipSpace(): boolean {
    return skipRegexSpace(this.p);
  }

  /** Skips whitespace, and gives the call that it stands for under `:s`. */
  space(): RegexNode[] {
    const from = this.p.pos;
    const significant = this.skipSpace() && this.modifiers.sigspace;
    return significant ? [{ kind: "RegexAtomic", body: this.call({ by: "name", name: "ws" }, from) }] : [];
  }

  call(callee: RegexCall["callee"], from: number): RegexCall {
    return { kind: "RegexCall", ...this.p.span(from), callee, arguments: [], keys: [] };
  }

  /** Reads a group, at whose end the modifiers set inside it lapse. */
  scoped<Result>(rule: () => Result): Result {
    const outer = this.modifiers;
    this.modifiers = { ...outer };
    const result = this.p.nested(rule);
    this.modifiers = outer;
    return result;
  }

  /** Runs `rule` in the block around a regex literal, which owns its placeholders and its `:my` variables. */
  outside<Result>(rule: () => Result): Result {
    const { p } = this;
    const { frame } = p;
    if (!frame.routine) p.frame = frame.parent!;
    const result = rule();
    p.frame = frame;
    return result;
  }

  expect(closer: string, what: string): void {
    if (this.p.eat(closer)) return;
    const message = `Unable to parse ${what}; couldn't find final '${closer}'`;
    if (this.p.atEnd) this.p.fail("X::Comp::Group", message);
    this.p.fail("X::Comp::FailGoal", message, { dba: what, goal: `'${closer}'` });
  }

  /** Called before reading anything that runs code. */
  permitCode(): void {
    if (!this.restricted) return;
    const message =
      "Prohibited regex interpolation (use the MONKEY-SEE-NO-EVAL pragma to override this error " +
      "but only if you're VERY sure your data contains no injection attacks).";
    this.p.fail("X::SecurityPolicy::Eval", message, { payload: "Prohibited regex interpolation" });
  }
}
