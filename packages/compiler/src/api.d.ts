import type { Program } from "estree";

export interface CompileOptions {
  /** Names the source in the map and in messages. `.rakumod` makes it a module. The default is `main.raku`. */
  filename?: string;
  /** The sources of the modules that it may `use`, by name. Compile each too, to `Name/Space.js`. */
  modules?: Record<string, string>;
  /** The specifier of the runtime. The default is `rakujs/runtime`. */
  runtime?: string;
  /** The specifier of the compiler that EVAL needs. The default is `rakujs/eval`. */
  evaluator?: string;
  /** Gives JavaScript every Int as this one type. */
  ints?: "number" | "bigint";
}

export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  /** The Raku exception type, such as `X::Undeclared`. */
  type: string;
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
  /** Offsets into the source as the map has it: in NFC, with `\n` line ends. */
  start: number;
  end: number;
  /** The position, the message and a code frame, ready to print. */
  formatted: string;
}

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** After an error there are only diagnostics. */
export interface CompileResult {
  /** An ES module. */
  code?: string;
  map?: SourceMap;
  /** The ESTree of `code`. */
  ast?: Program;
  /** The text of its `.d.ts`. */
  declarations?: string;
  diagnostics: Diagnostic[];
}

/** Compiles Raku to JavaScript. It reads no files, and reports a fault in the source without throwing. */
export declare function compile(source: string, options?: CompileOptions): CompileResult;
