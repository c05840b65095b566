// A scope's lexicals by name, which only a scope that holds an EVAL or a pseudo-package lookup pays for.
import type { Binding } from "../../ast/scope.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import type { BlockFrame } from "../frames.ts";
import { specialVariable } from "../variables/implicit.ts";
import { readBinding } from "../variables/references.ts";
import { OUTER_PAD } from "./linkage.ts";
import { currentPackage } from "./symbols.ts";

function newPad(cx: Context, block: BlockFrame): js.Expression {
  const bindings: [string, Binding][] = [...block.implicit, ...(block.scope?.bindings ?? [])].filter(
    ([name]) => !/^.[*#]/.test(name),
  );
  const getters = cx.within({ segment: {} }, () =>
    bindings.map(([name, binding]): [string, js.Expression] => [
      name,
      js.arrow([], readBinding(cx, binding, "container")),
    ]),
  );
  const operators = bindings.flatMap(([name, { precedence }]) => (precedence ? [[name, precedence]] : []));
  const outermost = cx.unit.padScopes ? js.id(OUTER_PAD) : js.undefinedValue();
  const details = js.object({
    package: cx.package && js.arrow([], currentPackage(cx)),
    isUnit: block === cx.top ? js.literal(true) : undefined,
    isBraced: block.scope && js.literal(true),
    pragmas:
      block.scope?.pragmas &&
      js.object(
        [...block.scope.pragmas].map(([name, isOn]): [string, js.Expression] => [name, js.literal(isOn)]),
      ),
    precedences: operators.length > 0 ? js.literal(JSON.stringify(operators)) : undefined,
  });
  return cx.construct("Pad", block.parent ? padOf(cx, block.parent) : outermost, js.object(getters), details);
}

function padOf(cx: Context, block: BlockFrame): js.Expression {
  if (block.scope === undefined)
    return block.implicit.size === 0 && block.parent ? padOf(cx, block.parent) : newPad(cx, block);
  return { ...(block.pad ??= js.id(block.owner.fn.names.fresh("pad"))) };
}

export function currentPad(cx: Context): js.Expression {
  for (const name of ["$_", "$/", "$!"] as const) specialVariable(cx, name);
  return padOf(cx, cx.block);
}

/** Offers the current scope to the routine that is about to be called. */
export function exposeScope(cx: Context, at = 0): js.Expression {
  cx.linkage.needsCompiler ??= at;
  return cx.call("exposePad", currentPad(cx));
}

/** At the end of a block: declares its pad, if anything inside asked for it. */
export function declarePad(cx: Context): void {
  const { block } = cx;
  if (block.pad) block.owner.prologue.unshift(js.constVariable(block.pad, newPad(cx, block)));
}
