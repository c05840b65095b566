// Runs code while its unit is still being parsed, for the few answers that parsing needs.
import type { Value } from "@rakujs/runtime/values/value.ts";
import { contains, walk } from "../analyze/walk.ts";
import type * as Raku from "../ast/index.ts";
import { type Binding, Scope } from "../ast/scope.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { Linkage } from "../emit/units/linkage.ts";
import { kindOf } from "./evaluator.ts";
import type { Session, Source } from "./session.ts";

/** The declarations that `root` needs, and those that they need in turn, in source order. */
function declarationsFor(
  root: Raku.Expression,
  scope: Scope,
  wanted: Binding[],
  begins: Raku.Phaser[],
): Raku.Expression[] {
  const found = new Set<Raku.Expression>();
  const include = (binding: Binding | undefined): void => {
    // Only a BEGIN block can have given a variable a value yet.
    const setters =
      binding?.kind === "variable"
        ? begins.filter(
            (each) =>
              each !== root && contains(each, (node) => "binding" in node && node.binding === binding),
          )
        : [];
    for (const declaration of [binding?.declaration, ...(binding?.candidates ?? []), ...setters]) {
      if (!declaration || declaration.kind === "Parameter" || found.has(declaration)) continue;
      found.add(declaration);
      visit(declaration);
    }
  };
  const visit = (tree: Raku.Expression): void =>
    walk(tree, (node) => {
      if (node.kind === "Call") include(scope.lookup(`&${node.name}`));
      else if (node.kind === "Variable") include(node.binding ?? scope.lookup(node.name));
      else if (node.kind === "Term" || node.kind === "TypeName") include(node.binding);
    });
  visit(root);
  wanted.forEach(include);
  const isInside = (inner: Raku.Span, outer: Raku.Span): boolean =>
    inner !== outer && inner.from >= outer.from && inner.to <= outer.to;
  const outermost = [...found].filter(
    (each) => !isInside(root, each) && ![root, ...found].some((outer) => isInside(each, outer)),
  );
  return outermost.sort((a, b) => a.from - b.from);
}

export class CompileTime {
  /** The BEGIN blocks so far. */
  readonly begins: Raku.Phaser[] = [];

  constructor(
    readonly session: Session,
    readonly source: Source,
    readonly linkage: Linkage,
    readonly padScopes?: Set<Scope>,
  ) {}

  /** The value of an expression. The declarations that it uses, and `wanted`, are run first, apart from the unit's own. */
  evaluate(expression: Raku.Expression, outer: Scope, wanted: Binding[] = []): Value {
    const { session, source } = this;
    const span = { from: expression.from, to: expression.to };
    const scope = new Scope("unit", outer);
    for (const binding of wanted) scope.bindings.set(binding.name, binding);
    const statements = [...declarationsFor(expression, outer, wanted, this.begins), expression].map(
      (each): Raku.Statement => ({
        kind: "ExpressionStatement",
        expression: each,
        from: each.from,
        to: each.to,
      }),
    );
    const linkage = new Linkage();
    for (const unit of this.linkage.dependencies.keys()) linkage.dependencies.set(unit, new Map());
    for (const [use, { module }] of this.linkage.computedUses) linkage.computedUses.set(use, { module });
    for (const [binding, use] of this.linkage.computedBindings) linkage.computedBindings.set(binding, use);
    for (const binding of this.linkage.globalBindings) linkage.globalBindings.add(binding);
    const unit = session.emit(
      source,
      { kind: "Unit", body: { kind: "Block", scope, statements, ...span }, ...span },
      "eval",
      linkage,
      { padScopes: this.padScopes },
    );
    return this.guarded(span, () => session.runtime.val(session.run(unit, session.evaluatingIn) as Value));
  }

  /** Reports what compile-time code throws as a compile error. */
  guarded<Result>(span: Raku.Span, action: () => Result): Result {
    return this.session.runtime.atCompileTime(action, (message) => {
      throw new CompileError(
        span,
        "X::Comp::BeginTime",
        `An exception occurred while evaluating code at compile time: ${message}`,
      );
    });
  }

  /** Runs a BEGIN block, and declares the names that it adds to GLOBAL. */
  declareGlobalsOf(phaser: Raku.Phaser, scope: Scope): void {
    const { runtime } = this.session;
    const visible: Binding[] = [];
    for (let outer: Scope | undefined = scope; outer; outer = outer.parent) {
      visible.unshift(
        ...[...outer.bindings.values()].filter(
          ({ kind, declaration }) => declaration && kind !== "parameter",
        ),
      );
    }
    const before = new Map(runtime.globalSymbols());
    this.evaluate(
      { kind: "StatementPrefix", keyword: "sink", body: phaser.body, from: phaser.from, to: phaser.to },
      scope,
      visible,
    );
    for (const [name, value] of runtime.globalSymbols()) {
      if (before.has(name) || scope.lookup(name) || /^[$@%&]/.test(name)) continue;
      this.linkage.globalBindings.add(scope.declare(name, kindOf(runtime, name, value)));
    }
  }
}
