import type { Value } from "../values/value.ts";

export type BitOperator = "&" | "|" | "^";

/** What the string operators ask of a Blob. They do not name its class, which would ship it with every `~`. */
export interface Bytewise {
  readonly bytewise: true;
  followedBy(other: Bytewise): Value;
  comparedWith(other: Bytewise): number;
  combinedWith(other: Bytewise, operator: BitOperator): Value;
  inverted(): Value;
}

export function isBytewise(value: Value): value is Value & Bytewise {
  return typeof value === "object" && (value as Partial<Bytewise>).bytewise === true;
}
