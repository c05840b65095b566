import { findDynamic } from "../control/dynamic-variables.ts";
import { toIndex } from "../protocols/numeric.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { exitProgram } from "./program.ts";

/** @sub exit */
export function exit(status: Value = 0): Item {
  const replacement = val(findDynamic("&*EXIT") ?? 0);
  return typeof replacement === "function" ? replacement(status) : exitProgram(toIndex(status));
}
