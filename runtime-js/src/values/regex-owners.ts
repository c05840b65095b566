// Owners for the few methods of Match and Grammar that would ship too much if they came with their class.
import type { Match } from "../regex/match.ts";
import { typeOf } from "./type-of.ts";
import type { Value } from "./value.ts";

/** A flag rather than `instanceof`, so that asking does not ship Match. @owner Match */
export function isMatch(value: Value): value is Match {
  return typeof value === "object" && (value as Match).isMatch === true;
}

/** Type objects too. @owner Grammar */
export function isGrammar(value: Value): boolean {
  return typeOf(value).representation?.prototype.parses === true;
}
