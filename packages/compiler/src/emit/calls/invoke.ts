import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { fromItem } from "../modes.ts";
import { coercerArguments } from "../objects/index.ts";
import { emitPackageLookup } from "../units/lookups.ts";
import { callFunction, emitArguments, isFlattening, isNamed } from "./arguments.ts";
import { callSuspending, suspendsOn } from "./suspension.ts";

/** Calls a JS function that the compiler knows nothing of. It gives an Item. */
export function callUnknown(
  cx: Context,
  code: js.Expression,
  args: Raku.Argument[],
  key = "()",
  leading: js.Expression[] = [],
): js.Expression {
  const [first, callee] = code.repeatable ? [code, code] : cx.save(code);
  const { setup, named, positionals } = emitArguments(cx, args, () => callee);
  const head = setup.length > 0 ? callee : first;
  const all = [...leading, ...positionals];
  const call = suspendsOn(cx, key)
    ? callSuspending(cx, head, named, all)
    : callFunction(head, { named, positionals: all });
  return setup.length > 0 ? js.sequence(first, ...setup, call) : call;
}

export function emitInvoke(cx: Context, node: Raku.Invoke, mode: Mode): js.Expression {
  const { callee, arguments: args } = node;
  if (
    callee.kind === "TypeName" &&
    !callee.binding &&
    !args.some((each) => isNamed(each) || isFlattening(each))
  ) {
    return cx.call(
      "invokeType",
      emit(cx, callee),
      js.array(args.map((each) => emit(cx, each))),
      ...coercerArguments(cx, callee),
    );
  }
  const value =
    callee.kind === "PackageLookup" ? emitPackageLookup(cx, callee, "value", true) : emit(cx, callee);
  return fromItem(cx, js.at(callUnknown(cx, cx.call("callable", value), node.arguments), node), mode);
}
