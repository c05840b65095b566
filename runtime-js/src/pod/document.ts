import type { Value } from "../values/value.ts";

/** A declaration's `#|` and `#=` comments. */
export interface Doc {
  /** The same for every closure of the declaration, and for its entry in `$=pod`. */
  id: string;
  leading?: string;
  trailing?: string;
}

/** Leaves the comments where `.WHY` looks. Only that ships the Pod classes. @helper */
export function documented<Declared extends Value>(declared: Declared, doc: Doc): Declared {
  (declared as { doc?: Doc }).doc = doc;
  return declared;
}
