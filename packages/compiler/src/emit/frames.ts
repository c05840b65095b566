// What the emitter keeps of the functions, blocks and loops that it is inside.
import type { PackageDeclaration, PhaserName, RoutineDeclaration } from "../ast/index.ts";
import type { Binding, Scope } from "../ast/scope.ts";
import * as js from "./estree.ts";
import type { Names } from "./names.ts";

/**
 * What an expression is emitted for. `value` is never a container; `item` keeps itemization, in a Scalar;
 * `container` gives the Scalar that can be assigned to, if there is one.
 */
export type Mode = "value" | "item" | "container";

/** Where a statement's value goes. */
export interface Target {
  mode: Mode | "sink";
  deliver(value: js.Expression): js.Statement;
  /** `deliver` leaves the function. */
  exits?: boolean;
}

export const SINK: Target = { mode: "sink", deliver: js.statement };

export function returning(mode: Mode): Target {
  return { mode, deliver: js.returnValue, exits: true };
}

export function assigning(variable: js.Expression, mode: Mode): Target {
  return { mode, deliver: (value) => js.statement(js.assign(variable, value)) };
}

/** One JS function. */
export class FunctionFrame {
  readonly temps: js.Identifier[] = [];
  tempsInUse = 0;
  /** It holds a `yield`. */
  suspends = false;

  constructor(readonly names: Names) {}

  /** The declaration of its temporaries, which goes first in its body. */
  declarations(): js.Statement[] {
    return this.temps.length === 0
      ? []
      : [js.declare("let", ...this.temps.map((temp): [js.Identifier] => [temp]))];
  }
}

/** One Raku block, or the scope of the topic that a statement modifier or `~~` sets. */
export class BlockFrame {
  /** `$_`, `$/`, `$!`, `%_` and `self`, which the parser does not declare. */
  readonly implicit = new Map<string, Binding>();
  /** The block whose prologue holds this one's declarations: itself, unless it runs only once for each of those. */
  owner: BlockFrame = this;
  /** Variables, routines, types and BEGIN blocks, in source order. It runs on entry. */
  readonly prologue: js.Statement[] = [];
  /** Runs after the prologue, on each entry into this very block. */
  readonly entry: js.Statement[] = [];
  readonly phasers: { name: PhaserName; code: js.Statement[] }[] = [];
  readonly handlers: { name: "CATCH" | "CONTROL"; code: js.Expression }[] = [];
  /** What its prologue has declared, so that a twin does not declare it again. */
  readonly declared = new Set<object>();
  /** It pushes frames on the dynamic scope. */
  hasDynamics = false;
  /** It has a `$_`, `$/` and `$!` of its own, as routines and units do. */
  isRoutine = false;
  /** Holds its value, for KEEP, UNDO and POST. */
  result?: js.Identifier;
  /** Its lexicals by name, once an EVAL or a pseudo-package needs them. */
  pad?: js.Identifier;
  /** The jumps and the suspension that its own statements have, and so its phasers too. */
  jumps?: JumpFrame;
  suspension: "yield" | "none" = "none";
  /** For `&?BLOCK`. */
  self?: () => js.Expression;

  constructor(
    readonly scope: Scope | undefined,
    readonly parent: BlockFrame | undefined,
    readonly fn: FunctionFrame,
  ) {}
}

interface Jump {
  parent: JumpFrame | undefined;
  fn: FunctionFrame;
}

export interface LoopFrame extends Jump {
  kind: "loop";
  label?: Binding;
  jump(verb: "next" | "last" | "redo"): js.Statement;
  /** Goes on to the next iteration from a phaser, which is outside the statements that `jump` leaves. */
  skip(): js.Statement;
  /** Control is thrown to it from inside a closure. */
  catches: boolean;
}

export interface RoutineFrame extends Jump {
  kind: "routine";
  declaration?: RoutineDeclaration;
  target: Target;
  block: BlockFrame | undefined;
  /** What a `return` inside a closure throws. */
  token?: js.Identifier;
  /** The routine as a value. */
  self(): js.Expression;
}

/** A block with a `when` in it. */
export interface SucceedFrame extends Jump {
  kind: "succeed";
  target: Target;
  leave(): js.Statement[];
  /** What a `succeed` inside a closure throws. */
  token?: js.Identifier;
}

export interface ProceedFrame extends Jump {
  kind: "proceed";
  jump(): js.Statement;
}

export type JumpFrame = LoopFrame | RoutineFrame | SucceedFrame | ProceedFrame;

export interface PackageFrame {
  declaration: PackageDeclaration;
  /** Its type object. */
  value: js.Expression;
  parent: PackageFrame | undefined;
}
