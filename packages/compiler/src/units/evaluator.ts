// EVAL and `require`: the compiler as the runtime sees it.
import type * as Runtime from "@rakujs/runtime";
import type { Evaluator } from "@rakujs/runtime/units/eval.ts";
import type { Exporter } from "@rakujs/runtime/units/imports.ts";
import type { Pad } from "@rakujs/runtime/units/pad.ts";
import type { Code, Item } from "@rakujs/runtime/values/value.ts";
import type { Precedence } from "../ast/index.ts";
import { type Binding, Scope } from "../ast/scope.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { placeOf } from "../diagnostics/lines.ts";
import { COMPUTED_EXPORT, SYMBOLS_EXPORT } from "../emit/units/linkage.ts";
import { isCoreType } from "../parse/core-names.ts";
import type { Session } from "./session.ts";

/** What the parser should take a name for, given its value. */
export function kindOf(runtime: typeof Runtime, name: string, value: Item | undefined): Binding["kind"] {
  if (name[0] === "&") return typeof value === "function" ? "routine" : "variable";
  if (/^[$@%]/.test(name) || (value !== undefined && runtime.val(value) !== value)) return "variable";
  return value instanceof runtime.Type ? "type" : "constant";
}

function scopeOf(runtime: typeof Runtime, pad: Pad): Scope {
  const scope = new Scope("block");
  scope.pragmas = new Map(Object.entries(pad.pragmas()));
  for (const name of pad.visibleNames()) {
    // `class IO::Mine` leaves a package IO in GLOBAL, which must not hide the core type.
    if (
      isCoreType(name) &&
      pad.lexical(name) === undefined &&
      runtime.typeOf(runtime.val(pad.lookup(name) as Item)).kind === "package"
    )
      continue;
    // Marked as imported, so that the evaluated code may declare the name anew.
    scope.declare(name, kindOf(runtime, name, /^[$@%]/.test(name) ? undefined : pad.lookup(name))).imports =
      [];
  }
  for (const binding of scope.bindings.values()) {
    if (binding.kind === "routine")
      binding.refuses = (types) => runtime.neverBinds(pad.lookup(binding.name) as Code, types);
  }
  for (const [name, precedence] of pad.precedences()) {
    const binding = scope.bindings.get(name);
    if (binding) binding.precedence ??= precedence as Precedence;
  }
  return scope;
}

export function evaluatorFor(session: Session): Evaluator {
  /** Turns a compile error into a Raku exception. */
  const compiling = <Result>(compile: () => Result): Result => {
    try {
      return compile();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const { file = "", source = "" } = error.origin ?? {};
      return session.runtime.throwCompileError(
        error.diagnostic,
        placeOf(file, source, error.diagnostic.span.from),
      );
    }
  };
  return {
    compile(source, pad, { file, keepsScope }) {
      const outer = scopeOf(session.runtime, pad);
      session.evaluatingIn = pad;
      const unit = compiling(() =>
        session.compile({ file, source }, "eval", {
          outer,
          padScopes: new Set([outer]),
          willRun: true,
          keepsScope,
        }),
      );
      return () => session.run(unit, pad) as Item;
    },
    require(name, isFile) {
      const find = isFile ? () => session.host.findFile?.(name, session.searchPaths) : undefined;
      const unit = compiling(() => session.load(name, { from: 0, to: 0 }, find));
      const exports = session.run(unit) as Record<string, unknown>;
      (exports[SYMBOLS_EXPORT] as () => void)();
      return {
        exporter: exports[COMPUTED_EXPORT] as Exporter | undefined,
        exported(symbol) {
          const binding = unit.exports.get("ALL")?.get(symbol);
          return binding && (exports[unit.linkage.shared.get(binding) as string] as Item);
        },
      };
    },
  };
}
