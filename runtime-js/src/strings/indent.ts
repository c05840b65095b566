import { warning } from "../control/warn.ts";
import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { isWhatever } from "../values/owners.ts";
import type { Value } from "../values/value.ts";

const TABSTOP = 8;
/** The horizontal whitespace at the start of each line that is not empty. */
const MARGIN = /(?<=^|[\n-\r\x85\u2028\u2029])(?=[^\n-\r\x85\u2028\u2029])[\t\p{Zs}]*/gu;

function advance(column: number, char: string): number {
  return char === "\t" ? column - (column % TABSTOP) + TABSTOP : column + 1;
}

function widthOf(margin: string): number {
  return [...margin].reduce(advance, 0);
}

/** A margin of one kind of space grows by more of the same. */
function widen(margin: string, steps: number): string {
  const uniform = margin !== "" && margin === margin[0].repeat(margin.length);
  if (uniform && margin[0] === "\t")
    return margin + "\t".repeat(steps / TABSTOP) + " ".repeat(steps % TABSTOP);
  return margin + (uniform ? margin[0] : " ").repeat(steps);
}

/** Takes from the left. A tab goes whole, with the spaces that it absorbed, and what was too much comes back as spaces. */
function narrow(margin: string, steps: number): string {
  let cut = 0;
  let column = 0;
  while (cut < margin.length && column < steps) column = advance(column, margin[cut++]);
  const tab = margin.indexOf("\t", cut);
  if (column % TABSTOP !== 0 && tab >= 0 && (column % TABSTOP) + tab - cut < TABSTOP) {
    [cut, column] = [tab + 1, advance(column, "\t")];
  }
  return margin.slice(cut) + " ".repeat(Math.max(column - steps, 0));
}

/** @method Cool.indent */
export function indent(self: Value, amount: Value): string {
  const text = str(self);
  const steps = isWhatever(amount) ? undefined : toIndex(amount);
  if (steps !== undefined && steps >= 0) return text.replace(MARGIN, (margin) => widen(margin, steps));
  const common = (text.match(MARGIN) ?? []).reduce(
    (least, margin) => Math.min(least, widthOf(margin)),
    Infinity,
  );
  if (steps !== undefined && -steps > common) {
    warning(`Asked to remove ${-steps} spaces, but the shortest indent is ${common} spaces`);
  }
  return text.replace(MARGIN, (margin) => narrow(margin, steps === undefined ? common : -steps));
}
