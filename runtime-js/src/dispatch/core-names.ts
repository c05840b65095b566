// What the compiler knows of the core library. `generated/names.ts` holds the data.

export interface CoreSub {
  export: string;
  /** The export that makes the sub a Raku value, for `&name`. */
  code: string;
  min: number;
  /** Absent when it takes any number of positionals. */
  max?: number;
  /** Its TypeScript return type, as written. */
  returns: string;
  /** The method that it calls on its first argument, when that is all it does. */
  method?: string;
  /** It reads named arguments. */
  named?: true;
  raw?: true;
  /** It assigns to its arguments, or keeps their containers. */
  rw?: true;
  /** It evaluates code in its caller's lexical scope. */
  lexical?: true;
  /** The export of its generator twin. */
  twin?: string;
}

export interface CoreMethod {
  /** `can` before this name is the export that tells whether a value has the method. */
  export: string;
  raw?: true;
}

export interface CoreTerm {
  kind: "type" | "constant" | "call";
  export: string;
}

/** What holds for some method of this name in a class table. */
export interface TableMethod {
  raw?: true;
  suspending?: true;
}
