import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import type { Mode, Target } from "../frames.ts";
import type { Place } from "../variables/places.ts";

export function emitPackage(cx: Context, node: Raku.PackageDeclaration, target: Target): js.Statement[] {
  return [target.deliver(cx.notImplemented(node.keyword))];
}

export function emitEnum(cx: Context, _node: Raku.EnumDeclaration): js.Expression {
  return cx.notImplemented("enum");
}

export function emitSubset(cx: Context, _node: Raku.SubsetDeclaration): js.Expression {
  return cx.notImplemented("subset");
}

export function emitAttributeDeclaration(cx: Context, _node: Raku.AttributeDeclaration): js.Expression {
  return cx.notImplemented("has");
}

/** Gives a literal when its value is not `wanted`. */
export function emitMethodDeclaration(cx: Context, _node: Raku.RoutineDeclaration, _wanted: boolean): js.Expression {
  return cx.notImplemented("method");
}

export function emitAttribute(cx: Context, _node: Raku.Attribute, _mode: Mode): js.Expression {
  return cx.notImplemented("Attributes");
}

/** For a `$` or `&` attribute. */
export function attributePlace(cx: Context, _node: Raku.Attribute): Place {
  return { setup: [], read: () => cx.notImplemented("Attributes"), write: () => cx.notImplemented("Attributes") };
}

export function bindAttribute(cx: Context, _node: Raku.Attribute, _bound: js.Expression): js.Expression {
  return cx.notImplemented("Attributes");
}

/** Calls with a modifier other than `.=`, qualified calls, and the likes of `.VAR`. */
export function emitObjectCall(_cx: Context, _node: Raku.MethodCall, _mode: Mode): js.Expression | undefined {
  return undefined;
}

export function emitMixin(cx: Context, symbol: "but" | "does", _left: Raku.Expression, _right: Raku.Expression, _mode: Mode): js.Expression {
  return cx.notImplemented(symbol);
}

/** `$?CLASS`, or `$?ROLE`. */
export function currentClass(cx: Context, _isRole: boolean): js.Expression {
  return cx.package?.value ?? js.undefinedValue();
}
