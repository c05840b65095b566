import { CaptureType } from "./core-types.ts";
import { Obj, type Type } from "./object.ts";
import type { Item, Named, Nameds, Value } from "./value.ts";

/** An argument list. @helper */
export class Capture extends Obj {
  readonly positionals: Item[];
  readonly named: Named | undefined;

  constructor(positionals: Item[], named?: Nameds) {
    super();
    this.positionals = positionals;
    this.named = named ?? undefined;
  }

  get type(): Type {
    return CaptureType;
  }
}

/** Named arguments by their Raku names, in the order they were passed. */
export function namedEntries(named: Nameds): [string, Value][] {
  return named ? Object.entries(named).map(([key, value]) => [key.slice(1), value]) : [];
}

/** Makes `this?.$name` type-check: TypeScript does not let `?.` look at `void`. */
export function options(named: Nameds): Named {
  return named ?? NO_OPTIONS;
}

const NO_OPTIONS: Named = {};
