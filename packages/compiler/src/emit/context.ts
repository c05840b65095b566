import { helpers } from "@rakujs/runtime/generated/names.ts";
import type * as ES from "estree";
import type { Facts } from "../analyze/facts.ts";
import type { Emitted, Span } from "../ast/index.ts";
import type { Binding, Scope } from "../ast/scope.ts";
import { LineIndex } from "../diagnostics/lines.ts";
import * as js from "./estree.ts";
import { BlockFrame, FunctionFrame, type JumpFrame, type PackageFrame } from "./frames.ts";
import { Names } from "./names.ts";
import type { Linkage, UnitInput } from "./units/linkage.ts";
import type { Local } from "./variables/locals.ts";

/** The part of a Context that depends on where in the tree the emitter is. */
export interface Position {
  fn: FunctionFrame;
  block: BlockFrame;
  jumps: JumpFrame | undefined;
  package: PackageFrame | undefined;
  /** `yield` inside a generator, where code can suspend. */
  suspension: "yield" | "none";
  /** Identifies code that stays in source order. Whatever is moved elsewhere gets a new one. */
  segment: object;
  /** `use fatal` */
  fatal: boolean;
  /** The variables that `use dynamic-scope` names; none means all. */
  dynamicNames: string[] | undefined;
}

/** The state of emitting one unit. */
export class Context implements Position {
  fn = new FunctionFrame(new Names());
  block: BlockFrame;
  jumps: JumpFrame | undefined;
  package: PackageFrame | undefined;
  suspension: Position["suspension"] = "none";
  segment = {};
  fatal = false;
  dynamicNames: string[] | undefined;

  readonly top: BlockFrame;
  readonly facts: Facts;
  /** False turns off every optimisation that has a general form to fall back on. */
  readonly optimize: boolean;
  readonly locals = new Map<Binding, Local>();
  readonly blocks = new Map<Scope, BlockFrame>();
  /** The runtime's exports that the unit uses, each with its local name. */
  readonly runtimeImports = new Map<string, js.Identifier>();
  /** Declarations that depend on the runtime alone, and go before everything else. */
  readonly constants: js.Statement[] = [];
  /** The CHECK and INIT phasers. */
  readonly startup: Record<"CHECK" | "INIT", js.Statement[]> = { CHECK: [], INIT: [] };
  /** Some `next` or `last` belongs to a loop that only running the program can find. */
  hasLooseLoopControl = false;

  readonly #constants = new Map<string, js.Identifier>();
  readonly #names = new Map<object, Names>();
  readonly #deferred: (() => void)[] = [];
  #lines: LineIndex | undefined;

  constructor(
    readonly unit: UnitInput,
    readonly linkage: Linkage,
  ) {
    this.facts = unit.facts;
    this.optimize = unit.optimize;
    this.block = this.top = new BlockFrame(unit.ast.body.scope, undefined, this.fn);
  }

  /** An export of the runtime's index. */
  runtime(name: string): js.Identifier {
    let local = this.runtimeImports.get(name);
    if (local === undefined) this.runtimeImports.set(name, (local = js.id(this.top.fn.names.fresh(name))));
    return js.id(local.name);
  }

  /** Calls a `@helper`. */
  call(helper: string, ...args: js.Argument[]): js.Expression {
    if (!helpers.has(helper)) return this.notImplemented(`The runtime's ${helper}`);
    return js.call(this.runtime(helper), ...args);
  }

  /** Makes an instance of a `@helper` class. */
  construct(helper: string, ...args: js.Argument[]): js.Expression {
    return js.construct(this.runtime(helper), ...args);
  }

  /** Code that dies, saying what is missing. */
  notImplemented(feature: string): js.Expression {
    return js.call(this.runtime("notImplemented"), js.literal(feature));
  }

  /** A value that is made once, when the module loads. It may depend on the runtime and other constants only. */
  constant(key: string, hint: string, build: () => js.Expression): js.Identifier {
    let name = this.#constants.get(key);
    if (name === undefined) {
      const value = js.pure(build());
      this.#constants.set(key, (name = js.id(this.top.fn.names.fresh(hint))));
      this.constants.push(js.constVariable(name, value));
    }
    return js.id(name.name);
  }

  /** A new identifier in this function, for the caller to declare. */
  name(hint: string): js.Identifier {
    return js.id(this.fn.names.fresh(hint));
  }

  /** A variable that is free until the current statement ends. A closure must not capture it. */
  temp(): js.Identifier {
    const { fn } = this;
    return js.id((fn.temps[fn.tempsInUse++] ??= this.name("_")).name);
  }

  /** Evaluates `value` once: use the first result where it should run, and the second afterwards. */
  save(value: js.Expression): [js.Expression, js.Expression] {
    if (value.type === "Literal") return [value, value];
    const temp = js.known(this.temp(), value.known);
    return [js.assign(temp, value), temp];
  }

  /** Like `save`, when nothing else runs between the two uses. */
  reuse(value: js.Expression): [js.Expression, js.Expression] {
    return value.repeatable || value.type === "Identifier" ? [value, value] : this.save(value);
  }

  /** A node that is filled in once the whole unit has been seen. `build` must not emit any Raku. */
  later<Node extends ES.Node>(build: () => Node): Node {
    const node = { type: "Pending" } as unknown as Node;
    this.#deferred.push(() => Object.assign(node, build()));
    return node;
  }

  /** Fills in the `later` nodes, in the order they were made. */
  finish(): void {
    for (const fill of this.#deferred) fill();
  }

  /** Runs `emit` at another position. */
  within<Result>(changes: Partial<Position>, emit: () => Result): Result {
    const { fn, block, jumps, package: current, suspension, segment, fatal, dynamicNames } = this;
    Object.assign(this, changes);
    const result = emit();
    Object.assign(this, { fn, block, jumps, package: current, suspension, segment, fatal, dynamicNames });
    return result;
  }

  /** A frame for a JS function inside this one. A twin passes the same `node`, and shares the names. */
  newFunction(node: object = {}): FunctionFrame {
    if (!this.#names.has(node)) this.#names.set(node, new Names(this.fn.names));
    return new FunctionFrame(this.#names.get(node) as Names);
  }

  /** Runs `emit` for code that will stand at the start of `home`. */
  hoisted<Result>(home: BlockFrame, emit: () => Result): Result {
    return this.within({ fn: home.fn, jumps: undefined, suspension: "none", segment: {} }, emit);
  }

  /** Adds to the prologue of `home`. With a `key`, it does so only once, though a twin emits its code twice. */
  hoist(home: BlockFrame, key: object | undefined, emit: () => js.Statement[]): void {
    if (key !== undefined && home.declared.has(key)) return;
    if (key !== undefined) home.declared.add(key);
    const statements = this.hoisted(home, emit);
    home.prologue.push(...statements);
  }

  lineOf(span: Span): number {
    return (this.#lines ??= new LineIndex(this.unit.source)).locate(span.from).line;
  }
}

/** Lets JavaScript that is already emitted be the operand of a Raku node. */
export function emitted(code: js.Expression, span: Span, isItem = false): Emitted {
  return { kind: "Emitted", code, isItem, from: span.from, to: span.to };
}
