import { type Layout, layoutOf } from "../strings/graphemes.ts";
import type { Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";

/** Stands in `units` for a grapheme of several UTF-16 units. No literal holds it. */
const CLUSTER = "\ud800";

const condensed = /* @__PURE__ */ new WeakMap<number[], string>();

function condense(text: string, layout: number[]): string {
  let units = condensed.get(layout);
  if (units === undefined) {
    units = "";
    let copied = 0;
    for (let index = 1; index < layout.length; index++) {
      if (layout[index] - layout[index - 1] === 1) continue;
      units += text.slice(copied, layout[index - 1]) + CLUSTER;
      copied = layout[index];
    }
    condensed.set(layout, (units += text.slice(copied)));
  }
  return units;
}

/** The text being matched, and what all the matches against it share. Positions count graphemes. */
export class Subject {
  readonly orig: Value;
  readonly text: string;
  readonly layout: Layout;
  /** One UTF-16 unit for each grapheme, so that the matcher steps and backs up by one. */
  readonly units: string;
  readonly length: number;
  grammar: Type | undefined = undefined;
  actions: Value | undefined = undefined;

  constructor(orig: Value, text: string) {
    this.orig = orig;
    this.text = text;
    this.layout = layoutOf(text);
    this.units = this.layout === undefined ? text : condense(text, this.layout);
    this.length = this.units.length;
  }

  /** The UTF-16 offset of a position. */
  offset(pos: number): number {
    return this.layout === undefined ? pos : (this.layout[pos] ?? this.text.length);
  }

  slice(from: number, to = this.length): string {
    return this.text.slice(this.offset(from), this.offset(to));
  }

  /** Where `literal` ends if it is at `pos`, and otherwise -1. */
  textEnd(pos: number, literal: string): number {
    const { text, layout } = this;
    if (layout === undefined) return text.startsWith(literal, pos) ? pos + literal.length : -1;
    if (!text.startsWith(literal, layout[pos])) return -1;
    const offset = layout[pos] + literal.length;
    while (layout[pos] < offset) pos++;
    return layout[pos] === offset ? pos : -1;
  }
}
