import type { Code, Item, Nameds } from "../values/value.ts";

/** What a generator twin yields to wait. Anything else that it yields is being taken. */
export abstract class Suspension {
  /** Waits without suspending, by running other tasks. It dies when the wait cannot end that way. */
  abstract block(): void;

  /** Calls `resume` once the wait is over. */
  abstract whenReady(resume: () => void): void;
}

/** Calls code from inside a twin: through its own twin, if it has one. @helper */
export function* callTwin(callee: Code, named: Nameds, args: Item[]): Generator<unknown, Item> {
  const { twin } = callee;
  return twin === undefined ? Reflect.apply(callee, named, args) : yield* Reflect.apply(twin, named, args);
}
