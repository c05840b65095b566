import { notImplemented } from "../errors/throw.ts";
import type { Item } from "../values/value.ts";

export function evalInCaller(_code: string): Item {
  return notImplemented("Testing code in a string is");
}
