import { withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { bindSubscript } from "../lists/subscripts.ts";
import { fromItem } from "../modes.ts";
import { bindAttribute } from "../objects/index.ts";
import { bindCapture } from "../routines/binder.ts";
import { inlineStatements } from "../statements/positions.ts";
import { bindPackageLookup } from "../units/lookups.ts";
import { currentPackage } from "../units/symbols.ts";
import { declareVariable, findTrait, isAggregate } from "./declarations.ts";
import { bindLocal, type Local, localOf } from "./locals.ts";
import { isDynamicName, lexicalOf } from "./references.ts";

export const SIGIL_ROLES: Record<string, string | undefined> = {
  "@": "Positional",
  "%": "Associative",
  "&": "Callable",
};

/** What `value` binds to a name with this sigil as: for `@`, `%` and `&`, a value that does the sigil's role. */
export function emitBound(cx: Context, sigil: string, value: Raku.Expression): js.Expression {
  const role = SIGIL_ROLES[sigil];
  if (role === undefined) return emit(cx, value, "container");
  // A slice is a list of its elements' own containers.
  const bound = value.kind === "Subscript" ? cx.call("val", emit(cx, value, "container")) : emit(cx, value);
  return cx.call("checkBinding", bound, coreTerm(cx, role));
}

function cannotBind(target: Raku.Expression, name?: string): CompileError {
  const message = name
    ? `Cannot bind to '${name}' because it is readonly`
    : "Cannot use bind operator with this left-hand side";
  return new CompileError(
    target,
    name ? "X::Bind::Rebind" : "X::Bind",
    message,
    name ? { target: name } : {},
  );
}

function bindTo(cx: Context, local: Local, value: Raku.Expression): js.Expression {
  const { name, declaration } = local.binding;
  let bound = emitBound(cx, name[0], value);
  if (declaration?.kind === "VariableDeclaration") {
    if (declaration.type && !isAggregate(name[0]) && name[0] !== "&")
      bound = cx.call("checkBinding", bound, emit(cx, declaration.type));
    if (findTrait(declaration, "dynamic")) bound = cx.call("bindDynamic", js.literal(name), bound);
    if (declaration.declarator === "our")
      bound = cx.call("bindSymbol", currentPackage(cx), js.literal(name), bound);
  }
  return bindLocal(cx, local, bound);
}

function bindList(cx: Context, target: Raku.ListDeclaration, value: Raku.Expression): js.Expression {
  const declareAll = ({ variables }: Raku.ListDeclaration): void => {
    for (const each of variables) {
      if (each.kind === "ListDeclaration") declareAll(each);
      else declareVariable(cx, each);
    }
  };
  declareAll(target);
  return bindVariables(cx, target.signature, value);
}

function bindVariables(cx: Context, signature: Raku.Signature, value: Raku.Expression): js.Expression {
  return inlineStatements(cx, "value", (result) => {
    const source = cx.name("source");
    const binding = bindCapture(cx, signature, cx.call("captureOf", source), { declared: true });
    return [js.constVariable(source, emit(cx, value)), ...binding, result.deliver(source)];
  });
}

/** `:($a, $b) := ...` binds the variables of those names. */
function bindToSignature(
  cx: Context,
  { signature, scope }: Raku.Block,
  value: Raku.Expression,
): js.Expression {
  const outward = (inner: Raku.Signature): Raku.Signature => ({
    ...inner,
    parameters: inner.parameters.map((each) => ({
      ...each,
      binding: each.binding && (scope.parent?.lookup(each.binding.name) ?? each.binding),
      unpack: each.unpack && outward(each.unpack),
    })),
  });
  return bindVariables(cx, outward(signature as Raku.Signature), value);
}

function emitBinding(cx: Context, node: Raku.Bind): js.Expression {
  const [target, value] = [withoutParentheses(node.target), node.value];
  switch (target.kind) {
    case "VariableDeclaration":
    case "Variable": {
      const name = target.kind === "Variable" ? target.name : target.binding.name;
      const local = target.kind === "Variable" ? lexicalOf(cx, target) : declareVariable(cx, target);
      if (isDynamicName(name)) return cx.call("bindDynamic", js.literal(name), emitBound(cx, name[0], value));
      if (local === undefined) throw cannotBind(target);
      const { kind, declaration } = local.binding;
      const isReadonly =
        declaration?.kind === "Parameter" &&
        !declaration.mode &&
        name[0] === "$" &&
        name !== "$/" &&
        name !== "$_";
      if (kind === "constant" || isReadonly) throw cannotBind(target, name);
      return bindTo(cx, local, value);
    }
    case "Term":
      if (target.binding?.kind !== "variable") throw cannotBind(target);
      return bindTo(cx, localOf(cx, target.binding), value);
    case "ListDeclaration":
      return bindList(cx, target, value);
    case "SignatureLiteral":
      return bindToSignature(cx, target.block, value);
    case "List": {
      const [fetch, items] = cx.save(cx.call("firstItems", emit(cx, value), js.literal(target.items.length)));
      const each = target.items.map((item, index) => {
        const code = js.member(items, js.literal(index));
        return emitBinding(cx, {
          ...node,
          target: item,
          value: { kind: "Emitted", code, isItem: true, from: item.from, to: item.to },
        });
      });
      return js.sequence(fetch, cx.construct("RakuList", js.array(each)));
    }
    case "Attribute":
      return bindAttribute(cx, target, emitBound(cx, target.sigil, value));
    case "Subscript":
      return bindSubscript(cx, target, emit(cx, value, "container"));
    case "PackageLookup":
      if (target.stash || target.parts.length === 0) throw cannotBind(target);
      return bindPackageLookup(cx, target, emitBound(cx, target.sigil, value));
    default:
      throw cannotBind(target);
  }
}

export function emitBind(cx: Context, node: Raku.Bind, mode: Mode): js.Expression {
  return fromItem(cx, emitBinding(cx, node), mode);
}
