import type { PackageDeclaration, Parameter, RoutineDeclaration, Statement } from "../ast/index.ts";
import { Scope, type Binding } from "../ast/scope.ts";
import { overLimit, unclosed } from "../diagnostics/catalogue.ts";
import type { Problem } from "../diagnostics/compile-error.ts";
import { LineIndex } from "../diagnostics/lines.ts";
import { DocComments } from "./lexical/doc-comments.ts";
import { skipWhitespace } from "./lexical/whitespace.ts";
import type { InfixToken } from "./operators/infix.ts";
import { coreOperators, type OperatorTable } from "./operators/table.ts";
import type { ParseOptions } from "./options.ts";
import type { PendingHeredoc } from "./quotes/heredoc.ts";
import { Scanner } from "./scanner.ts";

const maxDepth = 400;

/** What is being learned about a scope that is still open. */
export class Frame {
  readonly statements: Statement[] = [];
  readonly children: Scope[] = [];
  readonly placeholders: Parameter[] = [];
  /** Whether placeholder variables may give it a signature, and otherwise why not. */
  signature: "open" | "explicit" | "forbidden" = "forbidden";
  routine?: RoutineDeclaration;
  package?: PackageDeclaration;
  usesTopic = false;
  /** True while the body of a `supply` or a `react` is being read. */
  takesWhenever = false;
  /** True in an attribute's default, which is evaluated for an object. */
  hasSelf = false;
  /** Names that were used here while they still meant an outer variable, or a dynamic one. */
  readonly outerUses = new Set<string>();
  /** `has $x` makes `$x` another name for `$!x`. */
  attributeAliases?: Set<string>;
  /** In a package: the attributes so far, as `$!x`. */
  attributes?: string[];

  constructor(
    readonly scope: Scope,
    readonly parent: Frame | undefined,
    public operators: OperatorTable,
  ) {}
}

/** The state that all the rules share. A rule leaves the cursor right after its last token. */
export class Parser extends Scanner {
  frame: Frame;
  readonly unitScope: Scope;
  readonly docs: DocComments = new DocComments(this);
  /** From the newline that a heredoc's body follows, to the newline after its terminator. */
  readonly heredocEnds = new Map<number, number>();
  readonly pendingHeredocs: PendingHeredoc[] = [];
  /** Just after a `}` that is last on its line, and so ends its statement. */
  statementEnd = -1;
  /** Text that ends the expression even though it could be an infix. */
  stopper?: string;
  /** The latest look for an infix, which every level of precedence would otherwise repeat. */
  lastInfix: { at: number; token?: InfixToken } = { at: -1 };
  /** The packages that were declared with a stub for a body. */
  readonly stubs: Binding[] = [];
  /** The `our` routines that are in no package. */
  readonly ourRoutines = new Map<string, Binding>();
  /** The text after `=finish`. */
  finish?: string;
  private depth = 0;
  private spaceFrom = -1;
  private spaceTo = -1;
  private lines?: LineIndex;

  constructor(
    source: string,
    readonly options: ParseOptions,
  ) {
    super(source);
    this.unitScope = new Scope("unit", options.outer);
    this.unitScope.globals = new Map();
    this.frame = new Frame(this.unitScope, undefined, coreOperators);
  }

  get scope(): Scope {
    return this.frame.scope;
  }

  get operators(): OperatorTable {
    return this.frame.operators;
  }

  /** Skips whitespace, comments, Pod and heredoc bodies. Says whether there was any. */
  ws(): boolean {
    const from = this.pos;
    if (from === this.spaceFrom) this.pos = this.spaceTo;
    else {
      skipWhitespace(this);
      if (this.pos === from) return false;
      this.spaceFrom = from;
      this.spaceTo = this.pos;
    }
    return true;
  }

  /** Skips whitespace and runs `rule`. If that finds nothing, the cursor goes back. */
  afterSpace<T>(rule: () => T): T {
    const start = this.pos;
    this.ws();
    const found = rule();
    if (!found) this.pos = start;
    return found;
  }

  /** Runs a rule that may recurse, within the limit on nesting. */
  nested<T>(rule: () => T): T {
    if (++this.depth > maxDepth)
      this.report(overLimit("The code is nested too deeply", `${maxDepth} levels`));
    const result = rule();
    this.depth--;
    return result;
  }

  withStopper<T>(stopper: string | undefined, rule: () => T): T {
    const outer = this.stopper;
    this.stopper = stopper;
    const result = rule();
    this.stopper = outer;
    return result;
  }

  /** At `open`: runs `rule` between the brackets, where whitespace is free. */
  bracketed<T>(open: string, close: string, construct: string, rule: () => T): T {
    const from = this.pos;
    this.pos += open.length;
    this.ws();
    const result = this.withStopper(/^[)\]}]$/.test(close) ? undefined : close, rule);
    this.ws();
    if (!this.eat(close)) this.report(unclosed(construct, close, this.lineOf(from)));
    return result;
  }

  inScope<T>(kind: Scope["kind"], rule: (frame: Frame) => T): T {
    const outer = this.frame;
    const scope = new Scope(kind, outer.scope);
    scope.slangs = outer.scope.slangs;
    outer.children.push(scope);
    this.frame = new Frame(scope, outer, outer.operators);
    const result = rule(this.frame);
    this.frame = outer;
    return result;
  }

  /** The innermost open frame that passes `test`. */
  enclosing(test: (frame: Frame) => unknown): Frame | undefined {
    let frame: Frame | undefined = this.frame;
    while (frame && !test(frame)) frame = frame.parent;
    return frame;
  }

  get package(): PackageDeclaration | undefined {
    return this.enclosing((frame) => frame.package)?.package;
  }

  lineOf(offset: number): number {
    return (this.lines ??= new LineIndex(this.source)).locate(offset).line;
  }

  report(problem: Problem, from = this.pos): never {
    return this.fail(problem.type, problem.message, problem.attributes, from);
  }

  warn(message: string, from = this.pos): void {
    if (this.scope.pragma("worries") === false) return;
    this.options.hooks.warn({ severity: "warning", type: "X::Comp::AdHoc", message, span: this.span(from) });
  }
}
