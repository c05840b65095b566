// What the emitter knows of a number's type, and the raw double behind a Num.
import type { Context } from "../context.ts";
import * as js from "../estree.ts";

/** `int` and `uint` are Ints from native variables, whose arithmetic wraps at 64 bits. All are defined values. */
export type Kind = "Int" | "int" | "uint" | "Num";

declare module "estree" {
  interface BaseNodeWithoutComments {
    numeric?: Kind;
    /** On a Num: code for its double, to evaluate in its place. */
    unboxed?: js.Expression;
  }
}

export function isIntKind(kind: Kind | undefined): boolean {
  return kind !== undefined && kind !== "Num";
}

export function ofKind(code: js.Expression, kind: Kind | undefined): js.Expression {
  code.numeric = kind;
  return kind ? js.known(code, "plain") : code;
}

export function box(cx: Context, double: js.Expression): js.Expression {
  return Object.assign(ofKind(cx.construct("Num", double), "Num"), { unboxed: double });
}

/** The double of code that is sure to give a Num. */
export function unbox(cx: Context, code: js.Expression): js.Expression {
  if (code.unboxed) return code.unboxed;
  // Whether a variable is boxed is settled only once the whole unit has been seen.
  return (code.type as string) === "Pending" ? cx.later(() => unbox(cx, code)) : js.member(code, "value");
}

/** Comparing constructors is a check of the hidden class, where `instanceof` walks the prototypes. */
export function isNum(cx: Context, value: js.Expression): js.Expression {
  return js.binary(js.member(value, "constructor"), "===", cx.runtime("Num"));
}
