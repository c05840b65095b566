import { str } from "../protocols/coerce.ts";
import { unitToCharIndex } from "../strings/graphemes.ts";
import type { Code, Value } from "../values/value.ts";
import { CURSOR } from "./marks.ts";
import { Match } from "./match.ts";
import type { Facts } from "./pattern.ts";
import { Subject } from "./subject.ts";
import { indexOfText } from "./subst-text.ts";

/** Finds the matches in one text, from left to right. */
export abstract class Scanner {
  readonly subject: Subject;
  /** Where the next search starts. */
  pos: number;
  /** Where the last match was found, which `<(` does not change. */
  start = 0;

  constructor(target: Value, from: number) {
    this.subject = new Subject(target, str(target));
    this.pos = from;
  }

  /** The match that starts exactly at `pos`. */
  abstract at(pos: number): Match | undefined;

  /** The first match from `pos` on. It sets `start`. */
  abstract find(pos: number): Match | undefined;

  next(): Match | undefined {
    const match = this.find(this.pos);
    this.pos = match === undefined ? this.subject.length + 1 : Math.max(match.pos, this.start + 1);
    return match;
  }
}

export class RegexScanner extends Scanner {
  readonly regex: Code;
  readonly facts: Facts;
  readonly cursor: Match;
  /** Where the text that every match holds was last seen. */
  needed = -1;

  constructor(regex: Code, facts: Facts, target: Value, from: number) {
    super(target, from);
    this.regex = regex;
    this.facts = facts;
    this.cursor = new Match(this.subject);
    this.cursor.key = CURSOR;
  }

  at(pos: number): Match | undefined {
    const { regex, cursor } = this;
    cursor.pos = pos;
    const match = regex(cursor) as Match;
    return match.pos >= 0 ? match : undefined;
  }

  find(pos: number): Match | undefined {
    const { subject } = this;
    const { anchored, first, needs, skips } = this.facts;
    const last = anchored ? 0 : subject.length;
    for (; pos <= last; pos++) {
      if (needs !== undefined && this.needed < pos && (this.needed = subject.units.indexOf(needs, pos)) < 0)
        break;
      if (first !== undefined) {
        pos = typeof first === "string" ? subject.units.indexOf(first, pos) : first.seek(subject, pos);
        if (pos < 0 || pos >= last) break;
      }
      const match = this.at(pos);
      if (match !== undefined) {
        this.start = pos;
        return match;
      }
      if (skips !== undefined) pos = Math.max(pos, skips.span(subject, pos) - 1);
    }
    return undefined;
  }
}

/** Looks for literal text. */
export class TextScanner extends Scanner {
  readonly needle: string;

  constructor(needle: string, target: Value, from: number) {
    super(target, from);
    this.needle = needle;
  }

  at(pos: number): Match | undefined {
    const end = this.subject.textEnd(pos, this.needle);
    return end < 0 ? undefined : new Match(this.subject, pos, end);
  }

  find(pos: number): Match | undefined {
    const { subject, needle } = this;
    if (pos > subject.length) return undefined;
    const offset = indexOfText(subject.text, needle, subject.offset(pos));
    return offset < 0 ? undefined : this.at((this.start = unitToCharIndex(subject.text, offset)));
  }
}
