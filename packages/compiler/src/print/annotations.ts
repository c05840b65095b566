import type { Node } from "estree";
import type { Span } from "../ast/span.ts";

/** What the emitter may add to an ESTree node for the printer. */
export interface Annotations {
  /** The Raku text that the node came from. */
  span?: Span;
  /** The Raku name of an identifier, or of the routine that a function is. */
  rakuName?: string;
  /** Marks a function as the body of Raku code, and so as a frame of a backtrace. */
  rakuKind?: string;
  /** The package that a routine is declared in. */
  rakuPackage?: string;
  /** A bundler may drop this call if its result is unused. */
  pure?: boolean;
}

export type Annotated<Kind = Node> = Kind & Annotations;
