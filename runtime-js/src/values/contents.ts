import { Obj } from "./object.ts";
import type { Item, Value } from "./value.ts";

/** `val`, for code that every program ships: naming Scalar would ship assignment and all of its messages. */
export function contentsOf(item: Item): Value {
  return typeof item !== "object" || item instanceof Obj ? item : item.get();
}
