import { Frame } from "../control/dynamic-scope.ts";
import type { Code, Item, Nameds } from "../values/value.ts";
import type { Candidate } from "./candidates.ts";

/** A running routine's place among those that its call could reach: what `callsame` goes on with. */
export class Dispatch extends Frame {
  /** The routine that is running. */
  readonly code: Code;
  /** What was called, for `samewith`. */
  readonly origin: Code;
  readonly named: Nameds;
  readonly args: Item[];
  /** The wrappers, or the candidates, that come next. */
  rest: (Candidate | Code)[];
  /** What comes after those. */
  last: Code | undefined;
  /** For a method: finds the one that it overrides. */
  overridden: (() => Code | undefined) | undefined = undefined;
  /** The routine has started, so a call of it from inside is another call. */
  isEntered = false;
  /** A plain sub that was called directly, which nothing can come after. */
  isAlone = false;

  constructor(
    code: Code,
    origin: Code,
    named: Nameds,
    args: Item[],
    rest: (Candidate | Code)[],
    last?: Code,
  ) {
    super();
    this.code = code;
    this.origin = origin;
    this.named = named;
    this.args = args;
    this.rest = rest;
    this.last = last;
  }
}
