import { notImplemented } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { namedEntries } from "../values/capture.ts";
import { Nil } from "../values/core-types.ts";
import { Pair } from "../values/hash.ts";
import type { Nameds, Value } from "../values/value.ts";
import { printError } from "./standard-streams.ts";

/** Writes each argument's `.raku` to standard error. Unlike Rakudo's, it does not name variables. @sub dd */
export function dump(this: Nameds, ...values: Value[]): Value {
  const all = [...values, ...namedEntries(this).map(([name, value]) => new Pair(name, value))];
  if (all.length === 0) notImplemented("dd without arguments");
  for (const value of all) printError(str(dot.raku(value)) + "\n");
  return Nil;
}
