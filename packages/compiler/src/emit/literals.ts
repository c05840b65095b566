import type * as Raku from "../ast/index.ts";
import type { Context } from "./context.ts";
import * as js from "./estree.ts";
import { emit } from "./expression.ts";
import { STRETCH } from "./long-chains.ts";
import { stringOf } from "./modes.ts";
import { emitAsExpression } from "./statements/positions.ts";

type Literal = Raku.IntLiteral | Raku.RatLiteral | Raku.NumLiteral | Raku.StrLiteral | Raku.VersionLiteral;

export function intLiteral(value: bigint): js.Expression {
  return js.literal(Number.isSafeInteger(Number(value)) ? Number(value) : value);
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function emitLiteral(cx: Context, node: Literal): js.Expression {
  const constant = (key: string, build: () => js.Expression): js.Expression =>
    js.known(cx.constant(key, key.slice(0, 24), build), "plain");
  switch (node.kind) {
    case "IntLiteral":
      return intLiteral(node.value);
    case "StrLiteral":
      return js.literal(node.value);
    case "NumLiteral":
      return constant(`num ${Object.is(node.value, -0) ? "-0" : node.value}`, () =>
        cx.construct("Num", js.literal(node.value)),
      );
    case "VersionLiteral":
      return constant(`v${node.text}`, () => cx.call("makeVersion", js.literal(node.text)));
    case "RatLiteral": {
      const divisor = greatestCommonDivisor(node.numerator, node.denominator) || 1n;
      const parts = [node.numerator / divisor, node.denominator / divisor];
      return constant(`rat ${parts.join("/")}`, () => cx.construct("Rat", ...parts.map(intLiteral)));
    }
  }
}

function emitPart(cx: Context, part: Raku.Expression): js.Expression {
  if (part.kind !== "Block") return emit(cx, part);
  const statement: Raku.Statement = { kind: "BlockStatement", block: part, from: part.from, to: part.to };
  return emitAsExpression(
    cx,
    { kind: "StatementExpression", statement, from: part.from, to: part.to },
    "value",
  );
}

/** No character below U+0300 combines with the one before it. */
const STARTS_CLEANLY = /^[^\u0300-\uffff]/;

export function emitInterpolation(cx: Context, node: Raku.Interpolation): js.Expression {
  if (node.parts.length > STRETCH) {
    const parts = js.array(node.parts.map((part) => stringOf(cx, emitPart(cx, part))));
    return js.known(cx.call("normalize", js.method(parts, "join", js.literal(""))), "string");
  }
  let text: js.Expression | undefined;
  for (const part of node.parts) {
    const next = stringOf(cx, emitPart(cx, part));
    if (text === undefined) text = next;
    else if (part.kind === "StrLiteral" && STARTS_CLEANLY.test(part.value)) text = js.binary(text, "+", next);
    else text = cx.call("joinText", text, next);
  }
  return js.known(text ?? js.literal(""), "string");
}

const MAY_BE_NUMERIC = /^\s*[-+−]?(?:[.:]?\p{Nd}|\p{No}|Inf|NaN|∞)/u;

export function emitWords(cx: Context, node: Raku.Words): js.Expression {
  const word = (value: Raku.Expression): js.Expression => {
    if (value.kind === "Pair") return emit(cx, value);
    const code = emitPart(cx, value);
    const isText = value.kind === "StrLiteral" && !MAY_BE_NUMERIC.test(value.value);
    return node.allomorphs && !isText ? cx.call("allomorph", stringOf(cx, code)) : code;
  };
  if (node.parts.some(({ split }) => split)) {
    const allomorph = node.allomorphs ? [cx.runtime("allomorph")] : [];
    const words = node.parts.map(({ value, split }) =>
      split ? js.spread(cx.call("splitWords", emitPart(cx, value), ...allomorph)) : word(value),
    );
    return cx.call("wordList", js.array(words));
  }
  const words = node.parts.map(({ value }) => word(value));
  return words.length === 1 ? words[0] : cx.construct("RakuList", js.array(words));
}
