import type { Expression, Phaser, Statement, Use } from "../ast/index.ts";
import type { Scope } from "../ast/scope.ts";
import type { Diagnostic } from "../diagnostics/compile-error.ts";

/** How the parser reaches what only running or loading code can tell it. */
export interface ParseHooks {
  /**
   * Called for each `use`, `no`, `need` and `import`, once its argument is read. It declares in `scope` what the
   * statement imports, and lists that in `statement.imported`. An imported operator's precedence is on the
   * binding that `imports[0].original` names.
   */
  use(statement: Use, scope: Scope): void;
  /** Called for each BEGIN. It runs the code if that may declare names, and declares them in `scope`. */
  begin(phaser: Phaser, scope: Scope, before: Statement[]): void;
  /** Runs an expression that is not made of literals, and gives its elements' keys: for an enum or a computed name. */
  keysOf(expression: Expression, scope: Scope): string[];
  warn(diagnostic: Diagnostic): void;
}

export interface ParseOptions {
  file: string;
  /** For EVAL and the REPL: the scope around the unit, whose operators, types and terms are in force. */
  outer?: Scope;
  /** `--doc`: the program prints its Pod with `Pod::To::` + this, in place of running. */
  doc?: string;
  hooks: ParseHooks;
}
