import { IGNORE_CASE, IGNORE_MARK, withoutMarks } from "./folding.ts";
import { VERTICAL, WORD } from "./named-classes.ts";
import type { Subject } from "./subject.ts";

const UNKNOWN = 0;
const MEMBER = 1;
const OTHER = 2;

/** A set of graphemes. The answers for Latin-1 are remembered, so the native pattern seldom runs. @helper */
export class CharClass {
  readonly known = new Uint8Array(256);
  readonly test: string;
  readonly folding: number;
  native: RegExp | undefined = undefined;

  constructor(test: string, folding = 0) {
    this.test = test;
    this.folding = folding;
  }

  has(grapheme: string): boolean {
    this.native ??= new RegExp(`^(?:${this.test})`, this.folding & IGNORE_CASE ? "iu" : "u");
    return this.native.test(this.folding & IGNORE_MARK ? withoutMarks(grapheme) : grapheme);
  }

  /** Whether a member is at `pos`. */
  at(subject: Subject, pos: number): boolean {
    if (pos >= subject.length) return false;
    const unit = subject.units.charCodeAt(pos);
    const answer = unit < 256 ? this.known[unit] : UNKNOWN;
    return answer === MEMBER || (answer === UNKNOWN && this.learn(subject, pos, unit));
  }

  /** Whether a member ends at `pos`. */
  before(subject: Subject, pos: number): boolean {
    return pos > 0 && this.at(subject, pos - 1);
  }

  /** The end of the run of members that starts at `pos`. */
  span(subject: Subject, pos: number, limit = subject.length): number {
    const { known } = this;
    const { units } = subject;
    for (; pos < limit; pos++) {
      const unit = units.charCodeAt(pos);
      const answer = unit < 256 ? known[unit] : UNKNOWN;
      if (answer !== MEMBER && (answer === OTHER || !this.learn(subject, pos, unit))) break;
    }
    return pos;
  }

  /** The position of the next member, or the end. */
  seek(subject: Subject, pos: number): number {
    const { known } = this;
    const { units, length } = subject;
    for (; pos < length; pos++) {
      const unit = units.charCodeAt(pos);
      const answer = unit < 256 ? known[unit] : UNKNOWN;
      if (answer !== OTHER && (answer === MEMBER || this.learn(subject, pos, unit))) break;
    }
    return pos;
  }

  learn(subject: Subject, pos: number, unit: number): boolean {
    const isMember = this.has(subject.slice(pos, pos + 1));
    if (unit < 256) this.known[unit] = isMember ? MEMBER : OTHER;
    return isMember;
  }
}

export const WORD_CLASS = /* @__PURE__ */ new CharClass(WORD);
export const NEWLINE_CLASS = /* @__PURE__ */ new CharClass(VERTICAL);
