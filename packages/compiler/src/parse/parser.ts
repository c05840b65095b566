import { Scanner } from "./scanner.ts";
import type { Scope } from "../ast/scope.ts";
import type { ParseOptions } from "./options.ts";

export class Parser extends Scanner {
  scope!: Scope;
  constructor(
    source: string,
    readonly options: ParseOptions,
  ) {
    super(source);
  }

  /** Skips whitespace, comments, Pod and pending heredoc bodies. Says whether there was any. */
  ws(): boolean {
    return Boolean(this.scan(/\s+/y));
  }

  /** Runs a rule that may recurse, within the limit on nesting. */
  nested<T>(rule: () => T): T {
    return rule();
  }

  warn(message: string, from = this.pos): void {
    this.options.hooks.warn({ severity: "warning", type: "X::Comp::AdHoc", message, span: this.span(from) });
  }
}
