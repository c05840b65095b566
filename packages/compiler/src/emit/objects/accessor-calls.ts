// A call such as `$point.x` uses the field itself, after checking that the method is the accessor that it seems.
import { declaredMembers, fieldKey } from "../../analyze/objects/members.ts";
import type * as Raku from "../../ast/index.ts";
import { lookupMethod } from "../calls/method-call.ts";
import { suspendsOn } from "../calls/suspension.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { JumpFrame, Mode } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { findBinding } from "../variables/implicit.ts";
import type { Place } from "../variables/places.ts";
import { admitted } from "./attributes.ts";
import { type ClassFrame, classFrame } from "./state.ts";

interface Accessor {
  frame: ClassFrame;
  declaration: Raku.AttributeDeclaration;
  isRw: boolean;
}

const units = new WeakMap<Context, Map<string, Accessor[]>>();

/** Notes an accessor whose field holds a bare value, for the calls that follow it in the unit. */
export function noteAccessor(cx: Context, accessor: Accessor): void {
  const { frame, declaration } = accessor;
  const name = declaration.name.slice(2);
  if (frame.home !== cx.top || declaredMembers(frame.declaration).methods.some((each) => each.name === name))
    return;
  const known = units.get(cx) ?? new Map<string, Accessor[]>();
  units.set(cx, known.set(name, [...(known.get(name) ?? []), accessor]));
}

function isInLoop(jumps: JumpFrame | undefined): boolean {
  return jumps !== undefined && (jumps.kind === "loop" || isInLoop(jumps.parent));
}

function likelyAccessor(
  cx: Context,
  { method, modifier, invocant, arguments: args }: Raku.MethodCall,
): Accessor | undefined {
  const mayRepeat = cx.fn !== cx.top.fn || isInLoop(cx.jumps);
  if (!cx.optimize || !mayRepeat || method.by !== "name" || method.qualifier || modifier || args.length > 0)
    return undefined;
  // In a module, a class may keep its Attribute objects to itself, where only its own methods can name them.
  const isVisible = ({ frame }: Accessor): boolean =>
    cx.unit.role !== "module" || (frame === classFrame(cx) && findBinding(cx, "self") !== undefined);
  const found = units.get(cx)?.get(method.name)?.filter(isVisible) ?? [];
  const own = invocant.kind === "Self" ? found.find(({ frame }) => frame === classFrame(cx)) : undefined;

  return own ?? (found.length === 1 && !cx.facts.methods.has(method.name) ? found[0] : undefined);
}

/** The invocant, the test for the accessor, the field, and the general way to find the method. */
function parts(cx: Context, node: Raku.MethodCall, { frame, declaration }: Accessor): js.Expression[] {
  const name = declaration.name.slice(2);
  const [first, self] =
    node.invocant.kind === "Self" ? cx.reuse(emit(cx, node.invocant)) : cx.save(emit(cx, node.invocant));
  const test = js.binary(
    js.member(first, `$${name}`),
    "===",
    js.member(frame.nameOf(declaration), "accessor"),
  );
  return [
    self,
    test,
    js.member(self, fieldKey(frame.declaration, declaration.name)),
    lookupMethod(cx, self, name),
  ];
}

export function emitAccessorCall(cx: Context, node: Raku.MethodCall, mode: Mode): js.Expression | undefined {
  const accessor = likelyAccessor(cx, node);
  if (!accessor || mode === "container" || (accessor.isRw && mode === "item")) return undefined;
  if (suspendsOn(cx, `.${accessor.declaration.name.slice(2)}`)) return undefined;
  const [self, test, field, method] = parts(cx, node, accessor);
  const general = fromItem(cx, js.at(js.call(method, self), node), mode);
  return js.logical(js.conditional(test, field, js.undefinedValue()), "??", general);
}

/** `$point.x` as a target. */
export function fieldPlace(cx: Context, node: Raku.MethodCall): Place | undefined {
  const accessor = likelyAccessor(cx, node);
  if (!accessor?.isRw || accessor.declaration.sigil !== "$") return undefined;
  const [self, test, field, method] = parts(cx, node, accessor);
  const container = cx.temp();
  const general = js.call(cx.call("containerForm", method), self);
  const isDirect = js.isUndefined(container);
  return {
    setup: [
      js.assign(
        container,
        js.conditional(js.logical(test, "&&", js.isPresent(field)), js.undefinedValue(), general),
      ),
    ],
    read: () => js.conditional(isDirect, field, cx.call("val", container)),
    write(value) {
      const [assigned, saved] = cx.save(value);
      const bare = saved.known ? saved : cx.call("val", saved);
      const direct = js.assign(field, admitted(cx, accessor.frame, accessor.declaration, bare));
      return js.sequence(assigned, js.conditional(isDirect, direct, cx.call("assignItem", container, saved)));
    },
    takesItem: true,
  };
}
