import { coreMethods, tableMethods } from "@rakujs/runtime/generated/names.ts";
import { withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { emitListMethod } from "../lists/methods.ts";
import { asItem, fromItem, stringOf } from "../modes.ts";
import { emitObjectCall } from "../objects/index.ts";
import { emitRegexMethod } from "../regex/index.ts";
import { exposeScope } from "../units/pads.ts";
import { modify, type Place, placeOf } from "../variables/places.ts";
import { callFunction, emitArguments } from "./arguments.ts";
import { callUnknown } from "./invoke.ts";
import { asOperands } from "./sub-call.ts";
import { suspendsOn } from "./suspension.ts";

/** What a call runs when the invocant's class has no method of that name. */
export function fallbackMethod(cx: Context, name: string): js.Expression {
  const core = coreMethods.get(name);
  return core
    ? cx.runtime(core.export)
    : cx.constant(`.${name}`, `$${name}`, () => cx.call("noMethod", js.literal(name)));
}

/** `self.$name ?? $name` */
export function lookupMethod(cx: Context, self: js.Expression, name: string): js.Expression {
  return js.logical(js.member(self, `$${name}`), "??", fallbackMethod(cx, name));
}

function mayWantContainers(cx: Context, name: string): boolean {
  const core = coreMethods.get(name);
  if (core?.raw || tableMethods.get(name)?.raw) return true;
  // Unseen code is taken not to give a core method's name to a method with `is rw` parameters.
  return cx.facts.rawMethods?.has(name) ?? (core === undefined || cx.facts.methods.has(name));
}

/** What a method needs its undefined invocant to become first. */
function vivifiedAs(name: string, mode: Mode): "RakuArray" | "RakuHash" | undefined {
  if (/^(push|append|unshift|prepend)$/.test(name)) return "RakuArray";
  const [, verb, kind] = /^(AT|ASSIGN|BIND)-(POS|KEY)$/.exec(name) ?? [];
  if (verb === undefined || (verb === "AT" && mode !== "container")) return undefined;
  return kind === "POS" ? "RakuArray" : "RakuHash";
}

/** The value of `node`, which becomes a new array or hash first if it is an undefined container. */
export function emitVivified(
  cx: Context,
  node: Raku.Expression,
  fresh: "RakuArray" | "RakuHash",
): js.Expression {
  const inner = withoutParentheses(node);
  const isContainer =
    "sigil" in inner
      ? inner.sigil === "$" && inner.kind !== "Contextualizer"
      : /^(Subscript|MethodCall|Term)$/.test(inner.kind);
  const isConstant =
    inner.kind === "Term" && inner.binding?.kind !== "variable" && inner.binding?.kind !== "parameter";
  if (!isContainer || isConstant) return emit(cx, node);
  const place = placeOf(cx, inner);
  const [read, value] = cx.save(place.read());
  return js.sequence(
    ...place.setup,
    js.conditional(
      cx.call("isVacant", read),
      place.write(cx.call("filling", value, cx.construct(fresh))),
      value,
    ),
  );
}

/** A plain call of a method by name. */
export function callMethod(
  cx: Context,
  invocant: Raku.Expression,
  name: string,
  args: Raku.Argument[],
  span: Raku.Span,
  mode: Mode,
): js.Expression {
  const fresh = vivifiedAs(name, mode);
  const [first, self] = cx.reuse(fresh ? emitVivified(cx, invocant, fresh) : emit(cx, invocant));
  let method = lookupMethod(cx, first, name);
  if (name === "EVAL") method = js.sequence(exposeScope(cx, span.from), method);
  if (mode === "container" && args.length === 0) method = cx.call("containerForm", method);
  if ((args.length > 0 && mayWantContainers(cx, name)) || suspendsOn(cx, `.${name}`)) {
    return fromItem(cx, js.at(callUnknown(cx, method, args, `.${name}`, [self]), span), mode);
  }
  const { setup, named, positionals } = emitArguments(cx, args, () => "value");
  if (setup.length > 0) {
    const [lookup, found] = cx.save(method);
    setup.unshift(lookup);
    method = found;
  }
  const call = js.at(callFunction(method, { named, positionals: [self, ...positionals] }), span);
  return js.sequence(...setup, fromItem(cx, call, mode));
}

/** Methods that need their invocant's container, or their caller's frame. */
const SUBS_IN_DISGUISE = new Set(["take", "fail", "return", "return-rw", "substr-rw"]);

export function emitMethodCall(cx: Context, node: Raku.MethodCall, mode: Mode): js.Expression {
  const { invocant, method, modifier, arguments: args } = node;
  if (modifier === "=") {
    const stored = modify(cx, invocant, mode === "container", (place) =>
      place.write(
        emit(
          cx,
          { ...node, modifier: undefined, invocant: emitted(place.read(), invocant) },
          place.takesItem ? "item" : "value",
        ),
      ),
    );
    return mode === "item" && !("sigil" in invocant && invocant.sigil !== "$")
      ? asItem(cx, stored, mode)
      : stored;
  }
  const special =
    emitObjectCall(cx, node, mode) ?? emitRegexMethod(cx, node, mode) ?? emitListMethod(cx, node, mode);
  if (special) return special;
  if (method.by === "name") {
    if (
      SUBS_IN_DISGUISE.has(method.name) &&
      (args.length === 0 || method.name === "substr-rw") &&
      !cx.facts.methods.has(method.name)
    ) {
      return emit(
        cx,
        {
          kind: "Call",
          name: method.name,
          arguments: [...asOperands([invocant]), ...args],
          from: node.from,
          to: node.to,
        },
        mode,
      );
    }
    return callMethod(cx, invocant, method.name, args, node, mode);
  }
  if (method.by === "code") {
    const operand: Raku.Expression = {
      kind: "Parenthesized",
      expression: invocant,
      from: invocant.from,
      to: invocant.to,
    };
    return fromItem(
      cx,
      callUnknown(cx, cx.call("callable", emit(cx, method.code)), [operand, ...args]),
      mode,
    );
  }
  const [first, self] = cx.save(emit(cx, invocant));
  const found = cx.call("methodNamed", first, stringOf(cx, emit(cx, method.name)));
  return fromItem(
    cx,
    callUnknown(cx, mode === "container" ? cx.call("containerForm", found) : found, args, "()", [self]),
    mode,
  );
}

/** `$object.name` as a target. An `is rw` accessor is read and assigned to without a container. */
export function accessorPlace(cx: Context, node: Raku.MethodCall): Place | undefined {
  const { method, modifier, invocant } = node;
  if (
    method.by !== "name" ||
    method.qualifier ||
    modifier ||
    node.arguments.length > 0 ||
    method.name === "VAR"
  )
    return undefined;
  const [first, self] = cx.save(emit(cx, invocant));
  const [lookup, accessor] = cx.save(lookupMethod(cx, first, method.name));
  const container = cx.temp();
  const store = js.member(accessor, "store");
  const call = js.call(accessor, self);
  return {
    setup: [
      lookup,
      js.assign(
        container,
        js.conditional(
          js.isUndefined(store),
          js.call(cx.call("containerForm", accessor), self),
          js.undefinedValue(),
        ),
      ),
    ],
    read: () => cx.call("val", js.logical(container, "??", call)),
    write(value) {
      const [assigned, saved] = cx.save(value);
      const direct = js.method(accessor, "store", self, saved.known ? saved : cx.call("val", saved));
      return js.sequence(
        assigned,
        js.conditional(js.isUndefined(container), direct, cx.call("assignItem", container, saved)),
      );
    },
    takesItem: true,
  };
}
