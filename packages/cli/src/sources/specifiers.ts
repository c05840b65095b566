// How a loader or a bundler recognises Raku, and what compiled Raku imports.
import { join } from "node:path";

/** Marks an installed module, whose file has no extension. */
export const RAKU_QUERY = "?raku";

export function isRakuFile(path: string): boolean {
  return /\.(raku|rakumod|pm6|pm|p6)$/.test(path);
}

/** The runtime and the compiler come from this installation, since their interface is private to a version. */
export function libraryPath(specifier: string): string | undefined {
  const name = /^rakujs\/(runtime|eval)$/.exec(specifier)?.[1];
  return name && join(import.meta.dirname, `${name}.js`);
}
