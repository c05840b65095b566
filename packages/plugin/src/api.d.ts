export interface Options {
  /** Folders where `use` looks first, from the project's root. `lib` and the importer's own folder follow. */
  lib?: string | string[];
  /** Gives JavaScript every Int as this one type. */
  ints?: "number" | "bigint";
  /** Whether to write `NAME.d.rakumod.ts` beside each module, for TypeScript. The default is true. */
  declarations?: boolean;
}

/** Lets JavaScript import `.rakumod` and `.raku` files. */
export default function raku(options?: Options): { name: string };
