import { gist } from "../protocols/coerce.ts";
import { Obj, type Type } from "../values/object.ts";
import type { Item, Value } from "../values/value.ts";
import { CURSOR, OWN_CURSOR } from "./marks.ts";
import { matchSource } from "./match-text.ts";
import { MatchType } from "./match-type.ts";
import { Subject } from "./subject.ts";

/** A position or a name. */
export type CaptureKey = number | string;

/** What the compiler knows of the captures of a regex, or of a `( )` in it. */
export interface Shape {
  /** The keys that give a list, however often they matched. */
  readonly lists: readonly CaptureKey[];
  /** It has `<(` or `)>`. */
  readonly marked?: boolean;
  /** It has code, which may `make` something. */
  readonly makes?: boolean;
}

const PLAIN_SHAPE: Shape = { lists: [] };

const NO_SUBJECT = /* @__PURE__ */ new Subject("", "");

/**
 * A span of the subject, and the cursor that rules are called on. Captures are a chain from the last to the
 * first, so backtracking only restores a pointer; lists and hashes are built when they are read.
 * @helper
 */
export class Match extends Obj {
  subject: Subject;
  from: number;
  /** Where matching goes on. It is negative after a failure. */
  pos: number;
  /** Where `)>` ended the match; otherwise negative. */
  limit = -1;
  shape: Shape;
  lastCapture: Match | undefined;
  /** What it is captured as. An alias gives it several keys. */
  key: CaptureKey | CaptureKey[] | undefined = undefined;
  previous: Match | undefined = undefined;
  made: Item | undefined = undefined;
  /** Backtracks into the rule for its next match. It can be called once. */
  retry: ((state: number) => Match) | undefined = undefined;
  /** Keys, each followed by the value that it gave. */
  memo: Item[] | undefined = undefined;

  constructor(subject = NO_SUBJECT, from = 0, pos = from, lastCapture?: Match, shape = PLAIN_SHAPE) {
    super();
    this.subject = subject;
    this.from = from;
    this.pos = pos;
    this.shape = shape;
    this.lastCapture = lastCapture;
  }

  get type(): Type {
    return this.subject.grammar ?? MatchType;
  }

  override get iterable(): boolean {
    return false;
  }

  get isMatch(): boolean {
    return true;
  }

  get isCursor(): boolean {
    return this.key === CURSOR || this.key === OWN_CURSOR;
  }

  get to(): number {
    return this.limit < 0 ? this.pos : this.limit;
  }

  get text(): string {
    return this.pos < 0 ? "" : this.subject.slice(this.from, this.to);
  }

  /** For `eqv`, which does not tell one grammar's matches from another's. */
  equivalentOfOtherType(other: Value): boolean {
    return other instanceof Match && this.source(gist) === other.source(gist);
  }

  /** `.raku`, given that of other values. */
  source(show: (value: Value) => string): string {
    return matchSource(this, show);
  }

  /** The same match, in no chain. */
  copy(): Match {
    const copy = new Match(this.subject, this.from, this.pos, this.lastCapture, this.shape);
    copy.limit = this.limit;
    copy.made = this.made;
    return copy;
  }
}

export const FAILED_POS = -3;

/** What a rule gives when it does not match. */
export const NO_MATCH = /* @__PURE__ */ new Match(NO_SUBJECT, 0, FAILED_POS);
