import type { Type } from "../../values/object.ts";
import type { Subject } from "../subject.ts";

/** Keeps something for each grammar, with the last one at hand. */
export class PerGrammar<Kept> {
  readonly all = new Map<Type | undefined, Kept>();
  readonly make: (grammar: Type | undefined) => Kept;
  grammar: Type | undefined | null = null;
  kept: Kept | undefined = undefined;

  constructor(make: (grammar: Type | undefined) => Kept) {
    this.make = make;
  }

  for({ grammar }: Subject): Kept {
    if (grammar !== this.grammar) {
      if (!this.all.has(grammar)) this.all.set(grammar, this.make(grammar));
      this.grammar = grammar;
      this.kept = this.all.get(grammar);
    }
    return this.kept!;
  }
}
