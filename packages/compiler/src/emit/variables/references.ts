import { coreDynamics } from "@rakujs/runtime/generated/names.ts";
import type { Self, Span, Term, TypeName, Variable } from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { callWith } from "../calls/arguments.ts";
import { subCode } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { BlockFrame, Mode } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { coercerArguments, currentClass } from "../objects/index.ts";
import { emitPodVariable } from "../pod/index.ts";
import { enclosingRoutine } from "../statements/jumps.ts";
import { currentPackage } from "../units/symbols.ts";
import { findBinding, specialVariable } from "./implicit.ts";
import { type Local, localOf, readLocal } from "./locals.ts";

export function isDynamicName(name: string): boolean {
  return name[1] === "*";
}

/** The lexical that a Variable names, unless it is dynamic, a compile-time one or a core routine. */
export function lexicalOf(cx: Context, { name, binding }: Variable): Local | undefined {
  if (isDynamicName(name)) return undefined;
  if (name === "$_" || name === "$/" || name === "$!") return specialVariable(cx, name);
  const found = binding ?? findBinding(cx, name);
  return found && localOf(cx, found);
}

export function emitDynamic(cx: Context, name: string, mode: Mode): js.Expression {
  const initial = coreDynamics.get(name);
  return fromItem(cx, cx.call("dynamic", js.literal(name), ...(initial ? [cx.runtime(initial)] : [])), mode);
}

export function emitVariable(cx: Context, node: Variable, mode: Mode): js.Expression {
  const { name } = node;
  if (isDynamicName(name)) return emitDynamic(cx, name, mode);
  const local = lexicalOf(cx, node);
  if (local) return readLocal(cx, local, mode);
  if (name[1] === "?") return emitCompileTimeVariable(cx, name, node);
  if (name[1] === "=") return emitPodVariable(cx, node);
  if (name[0] === "&") return subCode(cx, name.slice(1), node);
  if (name === "$¢") return coreTerm(cx, "Nil");
  throw undeclared(name, node);
}

function undeclared(symbol: string, span: Span): CompileError {
  return new CompileError(span, "X::Undeclared", `Variable '${symbol}' is not declared`, {
    symbol,
    what: "Variable",
  });
}

function emitCompileTimeVariable(cx: Context, name: string, span: Span): js.Expression {
  switch (name.replace(/^::/, "$")) {
    case "$?LINE":
      return js.literal(cx.lineOf(span));
    case "$?FILE":
      return js.literal(cx.unit.file);
    case "$?NL":
      return js.literal("\n");
    case "$?TABSTOP":
      return js.literal(8);
    case "$?BITS":
      return js.literal(64);
    case "$?PACKAGE":
    case "$?MODULE":
      return currentPackage(cx);
    case "$?CLASS":
    case "$?ROLE":
      if (cx.package) return currentClass(cx, name.endsWith("ROLE"));
      break;
    case "$?DISTRIBUTION":
      return cx.unit.resources === undefined ? coreTerm(cx, "Nil") : cx.notImplemented(name);
    case "%?RESOURCES":
      return cx.call("resourcesAt", js.literal(cx.unit.resources ?? ""));
    case "&?ROUTINE": {
      const routine = enclosingRoutine(cx);
      if (routine) return routine.self();
      throw new CompileError(
        span,
        "X::Undeclared::Symbols",
        `Undeclared routine:\n    ${name} used at line ${cx.lineOf(span)}`,
      );
    }
    case "&?BLOCK":
      for (let block: BlockFrame | undefined = cx.block; block; block = block.parent)
        if (block.self) return block.self();
  }
  throw undeclared(name, span);
}

export function readBinding(cx: Context, binding: Binding, mode: Mode = "value"): js.Expression {
  return readLocal(cx, localOf(cx, binding), mode);
}

export function emitTerm(cx: Context, { name, binding }: Term, mode: Mode): js.Expression {
  return binding ? readBinding(cx, binding, mode) : coreTerm(cx, name);
}

export function emitSelf(cx: Context, node: Self | Span): js.Expression {
  const binding = findBinding(cx, "self");
  if (binding) return readBinding(cx, binding);
  throw new CompileError(node, "X::Syntax::Self::WithoutObject", "'self' used where no object is available");
}

/** Whether a type is the same wherever and whenever it is evaluated. */
export function isCoreType(node: TypeName): boolean {
  const isFixed = node.binding === undefined && !node.name.includes("?");
  const argumentsAreFixed =
    node.arguments?.every((each) => each.kind === "TypeName" && isCoreType(each)) ?? true;
  return isFixed && argumentsAreFixed && (node.coerceFrom === undefined || isCoreType(node.coerceFrom));
}

export function emitTypeName(cx: Context, node: TypeName): js.Expression {
  const { name, binding, smiley, coerceFrom } = node;
  const build = (): js.Expression => {
    let type: js.Expression;
    if (binding) type = readBinding(cx, binding);
    else
      type = name.includes("?")
        ? emitCompileTimeVariable(cx, name.replace(/^(::)?/, "::"), node)
        : coreTerm(cx, name);
    if (node.arguments) {
      const base = type;
      type = callWith(cx, node.arguments, (args, named) =>
        cx.call("parameterize", base, args, ...(named ? [named] : [])),
      );
    }
    if (smiley && smiley !== "_") type = cx.call("definiteType", type, js.literal(smiley));
    return coerceFrom
      ? cx.call("coercionType", type, emit(cx, coerceFrom), ...coercerArguments(cx, node))
      : type;
  };
  const isDerived = node.arguments || smiley || coerceFrom;
  return isDerived && isCoreType(node) ? cx.constant(`type ${describeType(node)}`, name, build) : build();
}

export function describeType({ name, smiley, arguments: args, coerceFrom }: TypeName): string {
  const inner = args?.map((each) => (each.kind === "TypeName" ? describeType(each) : "...")).join(",");
  return (
    name +
    (inner ? `[${inner}]` : "") +
    (smiley ? `:${smiley}` : "") +
    (coerceFrom ? `(${describeType(coerceFrom)})` : "")
  );
}
