import { collectExports, exportPackages } from "../../analyze/exports.ts";
import { delegate, suspendsOn } from "../calls/suspension.ts";
import { Context } from "../context.ts";
import * as js from "../estree.ts";
import { returning, SINK } from "../frames.ts";
import { reserveJavaScriptNames } from "../interop/index.ts";
import { emitBlockIn, restoringDynamicScope } from "../statements/block.ts";
import { emitStatements } from "../statements/statement.ts";
import { readBinding } from "../variables/references.ts";
import { importFrom } from "./imports.ts";
import {
  type CompiledUnit,
  COMPUTED_EXPORT,
  type Linkage,
  SYMBOLS_EXPORT,
  type UnitInput,
} from "./linkage.ts";
import { exposeScope } from "./pads.ts";

function scopeValue(cx: Context, name: string): js.Expression | undefined {
  const binding = cx.top.scope?.bindings.get(name);
  return binding && cx.hoisted(cx.top, () => readBinding(cx, binding));
}

function callMain(cx: Context): js.Statement[] {
  const main = cx.unit.role === "program" ? scopeValue(cx, "&MAIN") : undefined;
  if (main === undefined) return [];
  const hooks = js.object({
    usage: scopeValue(cx, "&USAGE"),
    generateUsage: scopeValue(cx, "&GENERATE-USAGE"),
    argsToCapture: scopeValue(cx, "&ARGS-TO-CAPTURE"),
  });
  return [
    js.statement(
      suspendsOn(cx, "&MAIN")
        ? delegate(cx, cx.call("runMainTwin", main, hooks))
        : cx.call("runMain", main, hooks),
    ),
  ];
}

/** Has the modules that this unit uses fill their stashes. */
function fillStashes(cx: Context): js.Statement[] {
  return [...cx.linkage.dependencies.keys()].map((unit) =>
    js.statement(js.call(importFrom(cx, unit, SYMBOLS_EXPORT, "symbols"))),
  );
}

function provide(cx: Context, name: string, value: js.Expression): void {
  const local = cx.name(name);
  cx.linkage.provides.set(name, local);
  cx.linkage.epilogue.push(js.constVariable(local, value));
}

function provideModuleExports(cx: Context): void {
  provide(cx, SYMBOLS_EXPORT, js.arrow([], [...fillStashes(cx), ...cx.linkage.symbols]));
  const [exporter, root] = [
    scopeValue(cx, "&EXPORT"),
    cx.top.scope?.bindings.get("EXPORT")?.declaration && scopeValue(cx, "EXPORT"),
  ];
  const tags = exportPackages(cx.unit.ast).map(([tag, binding]): [string, js.Expression] => [
    tag,
    readBinding(cx, binding),
  ]);
  if (exporter || root || tags.length > 0)
    provide(cx, COMPUTED_EXPORT, js.object({ exporter, root, tags: js.object(tags) }));
}

export function emitUnit(input: UnitInput, linkage: Linkage): CompiledUnit {
  const cx = new Context(input, linkage);
  const { role, ast, facts } = input;
  const { top } = cx;
  const isAsync = role === "program" && (facts.waits.code.has(ast.body) || facts.waits.calls.has("&MAIN"));
  cx.suspension = isAsync ? "yield" : "none";
  top.isRoutine = true;
  reserveJavaScriptNames(cx);

  let body = emitBlockIn(cx, top, ast.body, role === "eval" ? returning("item") : SINK, {
    body(target) {
      const before = input.keepsScope ? [js.statement(cx.call("keepPad", exposeScope(cx)))] : [];
      return [...before, ...emitStatements(cx, ast.body.statements, target), ...callMain(cx)];
    },
  });
  // A main program's dynamic variables stay, for its END phasers.
  if (top.hasDynamics && role !== "program") body = restoringDynamicScope(cx, body);
  if (isAsync)
    body = [
      js.statement(
        js.awaitValue(
          cx.call("runMainline", js.call({ ...js.func(undefined, [], body, true), rakuKind: "unit" })),
        ),
      ),
    ];
  if (role === "module") provideModuleExports(cx);
  const start = role === "program" ? [js.statement(cx.call("startProgram"))] : [];
  if (facts.reflective) start.push(...fillStashes(cx));
  cx.finish();

  const { CHECK, INIT } = cx.startup;
  return {
    ...input,
    linkage,
    exports: collectExports(ast.body),
    runtimeImports: cx.runtimeImports,
    body: [
      ...cx.constants,
      ...cx.fn.declarations(),
      ...start,
      ...top.prologue,
      ...CHECK,
      ...INIT,
      ...body,
      ...linkage.epilogue,
    ],
    isAsync,
  };
}
