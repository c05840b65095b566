import { Capture } from "../values/capture.ts";
import type { Rat } from "../values/number.ts";
import { unbox } from "../values/object.ts";
import type { Value } from "../values/value.ts";

/** What a signature unpacks. @method Rat.Capture */
export function ratCapture(self: Value): Capture {
  const { numerator, denominator } = unbox(self) as Rat;
  return new Capture([], { $denominator: denominator, $numerator: numerator });
}
