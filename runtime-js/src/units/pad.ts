import type { Item, Value } from "../values/value.ts";
import { GLOBAL, globalSymbols, stashOf } from "./stash.ts";

interface PadDetails {
  package?: () => Value;
  isUnit?: boolean;
  /** False for the topic of a statement modifier, which `OUTER` does not count. */
  isBraced?: boolean;
  /** The precedence of its operators, as JSON that only the compiler reads. */
  precedences?: string;
  pragmas?: Record<string, boolean>;
}

/** A scope's lexicals by name. @helper */
export class Pad {
  readonly parent: Pad | undefined;
  readonly getters: Record<string, () => Item>;
  readonly details: PadDetails;

  constructor(parent: Pad | undefined, getters: Record<string, () => Item>, details: PadDetails = {}) {
    this.parent = parent;
    this.getters = getters;
    this.details = details;
  }

  get package(): Value {
    return this.details.package?.() ?? this.parent?.package ?? GLOBAL;
  }

  /** A name of this very scope. One whose declaration has not run yet does not exist. */
  own(name: string): Item | undefined {
    if (!Object.hasOwn(this.getters, name)) return undefined;
    try {
      return this.getters[name]();
    } catch (error) {
      if (error instanceof ReferenceError) return undefined;
      throw error;
    }
  }

  lexical(name: string): Item | undefined {
    return this.own(name) ?? this.parent?.lexical(name);
  }

  /** A lexical, or else a type or constant of the current package or of GLOBAL. */
  lookup(name: string): Item | undefined {
    return this.lexical(name) ?? stashOf(this.package).entries.get(name) ?? globalSymbols().get(name);
  }

  lexicalNames(): string[] {
    return [...Object.keys(this.getters), ...(this.parent?.lexicalNames() ?? [])];
  }

  visibleNames(): Set<string> {
    const packaged = [...stashOf(this.package).entries.keys(), ...globalSymbols().keys()];
    return new Set([...this.lexicalNames(), ...packaged.filter((name) => !/^[$@%&]/.test(name))]);
  }

  pragmas(): Record<string, boolean> {
    return { ...this.parent?.pragmas(), ...this.details.pragmas };
  }

  /** Innermost first. */
  precedences(): [string, unknown][] {
    return [...JSON.parse(this.details.precedences ?? "[]"), ...(this.parent?.precedences() ?? [])];
  }
}

let exposed: Pad | undefined;

/** Called just before a routine that evaluates code in its caller's scope. @helper */
export function exposePad(pad: Pad): Pad {
  return (exposed = pad);
}

export function callerPad(): Pad {
  return exposed ?? new Pad(undefined, {});
}
