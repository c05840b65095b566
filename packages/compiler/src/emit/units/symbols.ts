// Where compile-time declarations go, and how they reach stashes and importers.
import { exportTags } from "../../analyze/exports.ts";
import { walk } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import type { BlockFrame, Mode } from "../frames.ts";
import { enclosingScope } from "../variables/declarations.ts";
import { findBinding } from "../variables/implicit.ts";
import { homeOf, identifierOf, localOf } from "../variables/locals.ts";
import { readBinding } from "../variables/references.ts";
import { OUTER_PAD } from "./linkage.ts";

/** `$?PACKAGE` */
export function currentPackage(cx: Context): js.Expression {
  if (cx.package) return cx.package.value;
  return cx.unit.padScopes ? js.member(js.id(OUTER_PAD), "package") : cx.runtime("GLOBAL");
}

const homes = new WeakMap<Context, Map<object, BlockFrame>>();

/** The blocks that declarations have been hoisted to, by node and by binding. */
function hoistedHomes(cx: Context): Map<object, BlockFrame> {
  if (!homes.has(cx)) homes.set(cx, new Map());
  return homes.get(cx) as Map<object, BlockFrame>;
}

function isStatic(cx: Context, binding: Binding | undefined, node: Raku.Span): boolean {
  if (binding === undefined || (binding.imports && !binding.candidates) || binding.kind === "label")
    return true;
  const { declaration } = binding;
  if (declaration && declaration.from >= node.from && declaration.to <= node.to) return true;
  if (binding.kind === "type" && !declaration) return true;
  return (hoistedHomes(cx).get(binding) ?? homeOf(cx, binding)) === cx.top;
}

/**
 * The block whose prologue runs something that Raku does at compile time. That is the unit's, so that it happens
 * once, unless it uses a name that exists only while an inner block runs.
 */
export function homeFor(cx: Context, node: Raku.Expression): BlockFrame {
  const { owner } = cx.block;
  if (owner === cx.top) return owner;
  let isClosed = cx.package === undefined || hoistedHomes(cx).get(cx.package.declaration) !== owner;
  if (cx.package?.declaration.keyword === "role") isClosed = false;
  walk(node, (each) => {
    // A variable that a BEGIN statement declares belongs to the block around it.
    if (each.kind === "VariableDeclaration" && each.binding.scope === enclosingScope(cx).scope)
      isClosed = false;
    if (each.kind === "Call")
      isClosed &&=
        isStatic(cx, findBinding(cx, `&${each.name}`), node) && !/^EVAL|^throws-like$|^eval-/.test(each.name);
    else if (each.kind === "Variable" && !each.binding)
      isClosed &&= each.sigil !== "&" || isStatic(cx, findBinding(cx, each.name), node);
    else if (each.kind === "PackageLookup")
      isClosed &&= each.root !== undefined && isStatic(cx, each.root, node);
    else if ("binding" in each && !each.kind.endsWith("Declaration"))
      isClosed &&= isStatic(cx, each.binding, node);
    else if ("operator" in each && each.operator?.kind === "plain")
      isClosed &&= isStatic(cx, findBinding(cx, `&infix:<${each.operator.symbol}>`), node);
    if ("traits" in each && each.traits.length > 0)
      isClosed &&= isStatic(cx, findBinding(cx, "&trait_mod:<is>"), node);
    if (each.kind === "Self" || each.kind === "Attribute") isClosed &&= node.kind === "PackageDeclaration";
    return isClosed;
  });
  const home = isClosed ? cx.top : owner;
  hoistedHomes(cx).set(node, home);
  return home;
}

/** Declares the JS variable of a type, a constant or an enum value. The statement belongs in the prologue of `home`. */
export function defineValue(
  cx: Context,
  binding: Binding,
  value: js.Expression,
  home: BlockFrame,
): js.Statement {
  const name = identifierOf(localOf(cx, binding));
  hoistedHomes(cx).set(binding, home);
  const { declaration } = binding;
  const isLexical =
    declaration !== undefined && "declarator" in declaration && declaration.declarator === "my";
  if (home === cx.top || isLexical) return js.constVariable(name, value);
  // An `our` name is visible outside the block that gives it its value.
  if (!cx.top.declared.has(binding)) cx.constants.push(js.letVariable(name));
  cx.top.declared.add(binding);
  return js.statement(js.assign(name, value));
}

function share(cx: Context, binding: Binding, isTop: boolean): js.Statement[] {
  const { shared, provides, epilogue } = cx.linkage;
  if (cx.unit.role !== "module" || shared.has(binding)) return [];
  const local = js.id(cx.top.fn.names.fresh(`raku$${localOf(cx, binding).name}`));
  shared.set(binding, local.name);
  provides.set(local.name, local);
  const value = readBinding(cx, binding, "container");
  if (isTop) epilogue.push(js.constVariable(local, value));
  else cx.constants.push(js.letVariable(local));
  return isTop ? [] : [js.statement(js.assign(local, value))];
}

/** Fills a stash: at once if this unit can look, and otherwise only when an importer can. */
function whenReflected(cx: Context, isTop: boolean, build: () => js.Expression): js.Statement[] {
  if (!cx.facts.reflective && cx.unit.role !== "module") return [];
  const install = js.statement(build());
  if (cx.facts.reflective || !isTop) return [install];
  cx.linkage.symbols.push(install);
  return [];
}

export function installSymbol(
  cx: Context,
  owner: js.Expression,
  name: string,
  value: () => js.Expression,
  isTop: boolean,
): js.Statement[] {
  return whenReflected(cx, isTop, () => cx.call("installSymbol", owner, js.literal(name), value()));
}

/** Makes a declaration visible as its `our` and `is export` say. The statements follow its definition. */
export function publish(
  cx: Context,
  binding: Binding,
  { declarator, traits }: { declarator: Raku.Declarator; traits: Raku.Trait[] },
): js.Statement[] {
  const isTop = (hoistedHomes(cx).get(binding) ?? homeOf(cx, binding)) === cx.top;
  const isOur = declarator === "our";
  const tags = exportTags(traits);
  const install = (helper: string, mode: Mode, ...rest: js.Expression[]): js.Statement[] =>
    whenReflected(cx, isTop, () =>
      cx.call(helper, currentPackage(cx), js.literal(binding.name), readBinding(cx, binding, mode), ...rest),
    );
  const isMember = binding.kind === "enumValue" || binding.kind === "type";
  return [
    ...(isOur ? install("installSymbol", "value") : []),
    ...(tags.length > 0 ? install("installExport", "container", js.array(tags.map(js.literal))) : []),
    ...(isOur || isMember || tags.length > 0 ? share(cx, binding, isTop) : []),
  ];
}
