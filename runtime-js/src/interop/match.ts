// A Match as JavaScript sees it. It is read through its Raku methods, so that nothing here ships the regex engine.
import { str } from "../protocols/coerce.ts";
import { type Obj, ownMethod } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { enterRaku } from "./calls.ts";
import { type Crossing, defineData, FOREIGN, INSPECT, jsCounterpart } from "./crossing.ts";
import { fromJs } from "./from-js.ts";
import { toJs } from "./to-js.ts";

function send(match: Value, name: string, ...args: Value[]): Value {
  const method = ownMethod(match, name)!;
  return val(method(match, ...args));
}

class Match {
  readonly text: string;
  readonly from: number;
  readonly to: number;
  readonly #match: Obj;
  readonly #crossing: Crossing;
  /** What JavaScript made, as it was given, beside the Raku value that stands for it. */
  #made: [Value, unknown] | undefined;

  constructor(match: Obj, crossing: Crossing) {
    this.text = str(match);
    this.from = send(match, "from") as number;
    this.to = send(match, "to") as number;
    this.#match = match;
    this.#crossing = crossing;
  }

  #read(name: string): unknown {
    return enterRaku(this.#crossing, () => toJs(send(this.#match, name), this.#crossing));
  }

  get positional(): unknown {
    return this.#read("list");
  }

  get named(): unknown {
    return this.#read("hash");
  }

  get made(): unknown {
    return this.#made?.[0] === send(this.#match, "made") ? this.#made[1] : this.#read("made");
  }

  make(value: unknown): void {
    this.#made = [send(this.#match, "make", fromJs(value, FOREIGN)), value];
  }

  toString(): string {
    return this.text;
  }

  toJSON(): object {
    const { text, from, to, positional, named, made } = this;
    return { text, from, to, positional, named, made };
  }
}

export function matchToJs(match: Obj, crossing: Crossing): Match | null {
  if (send(match, "Bool") === false) return null;
  defineData(Match.prototype, INSPECT, Match.prototype.toJSON, false);
  return jsCounterpart(match, () => new Match(match, crossing));
}
