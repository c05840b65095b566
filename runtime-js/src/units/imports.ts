// Imports that only running the module can tell: `sub EXPORT` and the EXPORT package.
import { throwError } from "../errors/throw.ts";
import { flatValues } from "../lists/flatten.ts";
import { applyCode } from "../values/code.ts";
import { RakuMap } from "../values/hash.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { findSymbol, stashOf } from "./stash.ts";

export interface Exporter {
  exporter?: Code;
  /** The `EXPORT` package, if it is declared, which holds a package for each tag. */
  root?: Value;
  /** The `EXPORT::TAG` packages. */
  tags: Record<string, Value>;
}

/** @helper */
export function computedImports(
  { exporter, root, tags }: Exporter,
  asked: string[],
  args: Value[],
): Map<string, Item> {
  const symbols = new Map<string, Item>();
  const add = ({ entries }: RakuMap): void => {
    for (const [name, item] of entries)
      if (!/^\$[_/!]$/.test(name)) symbols.set(name, name[0] === "$" ? item : val(item));
  };
  for (const tag of ["MANDATORY", ...(asked.length > 0 ? asked : ["DEFAULT"])]) {
    const tagged = Object.hasOwn(tags, tag) ? tags[tag] : root && findSymbol(root, [tag]);
    if (tagged) add(stashOf(val(tagged)));
  }
  if (exporter) {
    const result = val(applyCode(exporter, undefined, flatValues(args)));
    add(result instanceof RakuMap ? result : throwError("X::AdHoc", "&EXPORT sub did not return a Map"));
  }
  return symbols;
}
