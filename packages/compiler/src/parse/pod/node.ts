import type { Expression } from "../../ast/index.ts";

/** An object of `$=pod`: its core class, and the named arguments of `new`. */
export interface PodNode {
  type: string;
  fields: Record<string, PodValue>;
}

/** The values in a block's configuration are Raku expressions. */
export type PodConfig = Map<string, Expression>;

export type PodValue = string | number | PodNode | PodConfig | Expression | PodValue[];

/** Whitespace that may be squeezed. No-break spaces are text. */
const breaking = /(?:[^\S\xa0\u202f\ufeff]|\u180e)+/g;

export function squeeze(text: string): string {
  return text.replace(breaking, " ").replace(/^ | $/g, "");
}
