// The subs that read the program's input unless they are given a source.
import { dynamic } from "../control/dynamic-variables.ts";
import * as dot from "../generated/dot.ts";
import { $lines, $words } from "../generated/methods.ts";
import { flushOutput } from "../host/output.ts";
import { allomorph } from "../numbers/allomorph.ts";
import { str } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { methodsOf } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { argumentFiles } from "./handles/cat-handle.ts";
import { currentInput } from "./handles/standard.ts";
import { slurpPath } from "./paths/contents.ts";
import { toPath } from "./paths/path.ts";
import { printOut } from "./standard-streams.ts";

function programInput(): Value {
  return val(dynamic("$*ARGFILES", argumentFiles));
}

/** @sub lines */
export function linesSub(this: Nameds, source: Value = programInput(), ...limit: Value[]): Item {
  return (methodsOf(source).$lines ?? $lines).call(this, source, ...limit);
}

/** @sub words */
export function wordsSub(this: Nameds, source: Value = programInput(), ...limit: Value[]): Item {
  return (methodsOf(source).$words ?? $words).call(this, source, ...limit);
}

/** @sub get */
export function get(source: Value = programInput()): Value {
  return dot.get(source);
}

/** @sub getc */
export function getc(source: Value = programInput()): Value {
  return dot.getc(source);
}

/** @sub slurp */
export function slurp(this: Nameds, source: Value = programInput()): Item {
  const { $slurp } = methodsOf(source);
  return $slurp ? $slurp.call(this, source) : slurpPath(toPath(source), options(this));
}

/** @sub prompt */
export function prompt(message?: Value): Value {
  if (message !== undefined) printOut(str(message));
  flushOutput();
  const line = dot.get(currentInput());
  return typeof line === "string" ? allomorph(line) : line;
}
