import type { CoreSub } from "@rakujs/runtime/dispatch/core-names.ts";
import { coreSubs, coreTerms } from "@rakujs/runtime/generated/names.ts";
import { argumentMode, isPositional } from "../../analyze/signatures.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding, Scope } from "../../ast/scope.ts";
import { undeclared, undeclaredName } from "../../diagnostics/catalogue.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { coreTypeNames, isCoreName, isCoreValue } from "../../parse/core-names.ts";
import type { Context } from "../context.ts";
import { coreCode, coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import type { Mode } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { emitNqp } from "../nqp/index.ts";
import { emitRegexCall } from "../regex/index.ts";
import { builtInName } from "../units/imports.ts";
import { exposeScope } from "../units/pads.ts";
import { enclosingScope } from "../variables/declarations.ts";
import { findBinding } from "../variables/implicit.ts";
import { readContainersLast } from "../variables/late-reads.ts";
import { identifierOf, localOf, plainSub, readLocal } from "../variables/locals.ts";
import {
  callFunction,
  emitArguments,
  emitNamed,
  flatteningContainers,
  isFlattening,
  isNamed,
} from "./arguments.ts";
import { callUnknown } from "./invoke.ts";
import { callMethod } from "./method-call.ts";
import { emitSpecialCall } from "./special-calls.ts";
import { checkCall, checkCoreCall } from "./static-check.ts";
import { delegate, suspendsOn } from "./suspension.ts";

export function isUserSub(cx: Context, name: string): boolean {
  return findBinding(cx, `&${name}`) !== undefined;
}

function undeclaredRoutine(cx: Context, name: string, span: Raku.Span): CompileError {
  const names = [...coreSubs.keys()];
  for (let scope: Scope | undefined = enclosingScope(cx).scope; scope; scope = scope.parent) {
    for (const key of scope.bindings.keys()) names.unshift(key.replace(/^&/, ""));
  }
  if (isCoreValue(name)) {
    const problem = undeclared("Variable", `&${name}`, []);
    return new CompileError(span, problem.type, problem.message, problem.attributes);
  }
  const isDeclaredLater =
    findBinding(cx, name)?.kind === "type" || (cx.top.scope?.globals?.has(name) ?? false);
  const candidates = [...names.filter((each) => !/^[$@%]/.test(each)), ...coreTypeNames];
  const { type, message, attributes } = undeclaredName(name, cx.lineOf(span), candidates, isDeclaredLater);
  return new CompileError(span, type, message, attributes);
}

/** `&name` */
export function subCode(cx: Context, name: string, span: Raku.Span): js.Expression {
  const binding = findBinding(cx, `&${name}`);
  if (binding) return readLocal(cx, localOf(cx, binding), "value");
  const code = coreCode(cx, name);
  if (code) return code;
  if (isCoreName(`&${name}`)) return cx.notImplemented(`&${name}`);
  throw undeclaredRoutine(cx, name, span);
}

export function emitCall(cx: Context, node: Raku.Call, mode: Mode): js.Expression {
  if (node.name.startsWith("nqp::")) return emitNqp(cx, node, mode);
  if (coreTerms.get(node.name)?.kind === "call" && !isUserSub(cx, node.name)) return coreTerm(cx, node.name);
  const special = isUserSub(cx, node.name)
    ? undefined
    : (emitSpecialCall(cx, node, mode) ?? emitRegexCall(cx, node, mode));
  return special ?? callSub(cx, node.name, node.arguments, node, mode);
}

/** The operands of an operator, among which a pair is positional and `|` makes a Slip. */
export function asOperands(nodes: Raku.Expression[]): Raku.Argument[] {
  return nodes.map((expression) =>
    isNamed(expression) || isFlattening(expression)
      ? { kind: "Parenthesized", expression, from: expression.from, to: expression.to }
      : expression,
  );
}

/** Calls the sub or operator that `name` means here. */
export function callSub(
  cx: Context,
  name: string,
  args: Raku.Argument[],
  span: Raku.Span,
  mode: Mode,
): js.Expression {
  const binding = findBinding(cx, `&${name}`);
  const coreName = binding ? builtInName(binding) : name;
  const core = coreName === undefined ? undefined : coreSubs.get(coreName);
  if (core) return callCoreSub(cx, coreName as string, core, args, span, mode);
  const call = binding ? callUserSub(cx, binding, args, span) : subCode(cx, name, span);
  return fromItem(cx, js.at(call, span), mode);
}

const KNOWN_RESULTS: Record<string, js.Expression["known"]> = {
  boolean: "boolean",
  string: "string",
  number: "plain",
  Int: "plain",
  Num: "plain",
};

const PRINTERS = new Set(["say", "put", "print", "note", "printf"]);

function callCoreSub(
  cx: Context,
  name: string,
  core: CoreSub,
  args: Raku.Argument[],
  span: Raku.Span,
  mode: Mode,
): js.Expression {
  checkCoreCall(name, core, args, span);
  const count = args.filter((node) => !isNamed(node)).length;
  const fits = !args.some(isFlattening) && count >= core.min && count <= (core.max ?? Infinity);
  const invocant = args.find((node) => !isNamed(node));
  // The method would ignore it, but the sub takes no named argument.
  if (core.method && /^(push|append|unshift|prepend)$/.test(name) && args.some(isNamed)) {
    return cx.call("unexpectedNamed", emitNamed(cx, args.filter(isNamed)) as js.Expression, js.array([]));
  }
  if (fits && core.method && invocant) {
    return callMethod(
      cx,
      invocant,
      core.method,
      args.filter((node) => node !== invocant),
      span,
      mode,
    );
  }
  const passing = core.raw ? (core.rw ? "container" : "item") : "value";
  const early: js.Expression[] = [];
  const { setup, ...list } = emitArguments(
    cx,
    PRINTERS.has(name) ? readContainersLast(cx, args, early) : args,
    () => passing,
  );
  setup.unshift(...early);
  if (core.lexical) setup.push(exposeScope(cx, span.from));
  let call: js.Expression;
  if (fits && core.twin && suspendsOn(cx, `&${name}`))
    call = delegate(cx, callFunction(cx.runtime(core.twin), list));
  else call = callFunction(fits ? cx.runtime(core.export) : (coreCode(cx, name) as js.Expression), list);
  js.at(call, span);
  if (fits && Object.hasOwn(KNOWN_RESULTS, core.returns)) js.known(call, KNOWN_RESULTS[core.returns]);
  return js.sequence(...setup, !fits || /Item|Scalar/.test(core.returns) ? fromItem(cx, call, mode) : call);
}

function callUserSub(cx: Context, binding: Binding, args: Raku.Argument[], span: Raku.Span): js.Expression {
  const local = localOf(cx, binding);
  const declaration = plainSub(binding);
  const proven = checkCall(cx, binding, args, span);
  if (!declaration || local.external) {
    const code = readLocal(cx, local, "value");
    return callUnknown(cx, binding.kind === "routine" ? code : cx.call("callable", code), args, binding.name);
  }
  // The callee checks its arity only if some call might get it wrong.
  if (!proven) local.escapes = true;
  const modes = (declaration.body.signature?.parameters ?? []).filter(isPositional).map(argumentMode);
  const flattened = modes.some((each) => each !== "value") ? "container" : "value";
  const assigns = declaration.body.signature?.parameters.some(({ mode }) => mode === "rw");
  const { setup, ...list } = emitArguments(cx, assigns ? flatteningContainers(cx, args) : args, (index) =>
    index === Infinity ? flattened : (modes[index] ?? modes.at(-1) ?? "value"),
  );
  const hasTwin =
    suspendsOn(cx, binding.name) &&
    (cx.facts.takes.code.has(declaration) || cx.facts.waits.code.has(declaration));
  const call = hasTwin
    ? delegate(cx, callFunction(twinOf(cx, binding), list))
    : callFunction(identifierOf(local), list);
  return js.sequence(...setup, js.at(call, span));
}

export function twinOf(cx: Context, binding: Binding): js.Identifier {
  const local = localOf(cx, binding);
  const home = (cx.blocks.get(binding.scope) ?? cx.top).owner;
  return js.id((local.twin ??= home.fn.names.fresh(`${local.name}$twin`)));
}
