import type { CharClass } from "../char-class.ts";

/**
 * The declarative prefix of a regex: what can be matched without running code. It is data because a subrule's
 * prefix depends on the grammar that the rule is called on. `null` ends the prefix, and an array is a sequence.
 * An empty one ends the literal text that breaks ties.
 */
export type Prefix =
  | null
  | string
  | CharClass
  | Prefix[]
  | { text: string; folding: number }
  | { any: Prefix[] }
  | { call: string }
  | RepeatPrefix;

export interface RepeatPrefix {
  repeat: Prefix;
  min: number;
  max: number;
  separator?: Prefix;
}
