import { contains, withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { INERT, readVariablesLast } from "../variables/late-reads.ts";

export function isFlattening(node: Raku.Argument): node is Raku.Prefix {
  return node.kind === "Prefix" && node.symbol === "|" && !node.hyper;
}

export function isNamed(node: Raku.Argument): node is Raku.Pair {
  return node.kind === "Pair";
}

/** How a callee wants a positional: in a mode, or as the JS variable that holds the callee will tell. */
export type Passing = Mode | js.Expression;

export interface Arguments {
  /** Runs before the call. */
  setup: js.Expression[];
  named?: js.Expression;
  positionals: js.Argument[];
}

/** Nodes whose result is never in a container. */
const BARE =
  /Literal$|^(Interpolation|Words|List|Composer|Pair|TypeName|Block|WhateverCode|Whatever|Self|Chain|Postfix)$/;

export function emitArgument(cx: Context, argument: Raku.Expression, passing: Passing): js.Expression {
  const node = withoutParentheses(argument);
  if (passing === "item") return emitSource(cx, node);
  if (typeof passing === "string") return emit(cx, node, passing);
  if (BARE.test(node.kind) || (node.kind === "Variable" && node.sigil !== "$")) return emit(cx, node);
  if (cx.facts.mutatesArguments) {
    const isElement =
      node.kind === "Subscript" &&
      !contains(node, (inner) => /Call$|Declaration$|^Block$|^Invoke$/.test(inner.kind));
    if (isElement || node.kind === "Attribute") {
      return js.conditional(js.member(passing, "raw"), emit(cx, node, "container"), emit(cx, node));
    }
    if (node.kind !== "Subscript") return cx.call("pass", passing, emit(cx, node, "container"));
  }
  if (node.kind === "Variable")
    return js.conditional(js.member(passing, "raw"), emit(cx, node, "item"), emit(cx, node));
  const code = emit(cx, node, "item");
  return code.known ? code : cx.call("pass", passing, code);
}

/** Makes each `|@list` pass its elements' own containers, for a callee that assigns to them. */
export function flatteningContainers(cx: Context, args: Raku.Argument[]): Raku.Argument[] {
  return args.map((node) =>
    isFlattening(node)
      ? { ...node, operand: emitted(cx.call("withContainers", emit(cx, node.operand, "container")), node) }
      : node,
  );
}

export function emitNamed(cx: Context, pairs: Raku.Pair[]): js.Expression | undefined {
  return pairs.length === 0
    ? undefined
    : js.object(pairs.map(({ key, value }): [string, js.Expression] => [`$${key}`, emit(cx, value)]));
}

export function emitArguments(
  cx: Context,
  args: Raku.Argument[],
  passing: (index: number) => Passing,
): Arguments {
  if (args.some(isFlattening)) {
    const [first, capture] = cx.save(emitCapture(cx, args));
    const how = passing(Infinity);
    let positionals = js.member(capture, "positionals");
    if (how === "value") positionals = js.method(positionals, "map", cx.runtime("val"));
    else if (typeof how !== "string") positionals = cx.call("passAll", how, positionals);
    return { setup: [first], named: js.member(capture, "named"), positionals: [js.spread(positionals)] };
  }
  const setup: js.Expression[] = [];
  const pairs = args.filter(isNamed);
  const nodes = readVariablesLast(
    cx,
    args.filter((node) => !isNamed(node)),
    setup,
  );
  // Named arguments are `this`, which JavaScript evaluates first.
  const reorder = pairs.some(({ value }) => !INERT.test(value.kind));
  const positionals = nodes.map((node, index) => {
    const code = emitArgument(cx, node, passing(index));
    if (!reorder || INERT.test(node.kind)) return code;
    const [first, again] = cx.save(code);
    setup.push(first);
    return again;
  });
  // JavaScript allows a call 65,535 written arguments.
  const listed = positionals.length > 10_000 ? [js.spread(js.array(positionals))] : positionals;
  return { setup, named: emitNamed(cx, pairs), positionals: listed };
}

/** Calls a function by the calling convention. */
export function callFunction(
  callee: js.Expression,
  { named, positionals }: Pick<Arguments, "named" | "positionals">,
): js.Expression {
  return named ? js.method(callee, "call", named, ...positionals) : js.call(callee, ...positionals);
}

/** Gives `build` an argument list as a JS array of bare values, and the named arguments. */
export function callWith(
  cx: Context,
  args: Raku.Argument[],
  build: (positionals: js.Expression, named?: js.Expression) => js.Expression,
): js.Expression {
  const { setup, named, positionals } = emitArguments(cx, args, () => "value");
  return js.sequence(...setup, build(js.array(positionals), named));
}

export function emitCapture(cx: Context, args: Raku.Argument[]): js.Expression {
  const positional = (node: Raku.Argument): js.Expression =>
    emit(cx, node, cx.facts.mutatesArguments ? "container" : "item");
  if (args.some(isFlattening)) {
    // Named arguments keep their places, since the last of a name wins.
    const inOrder = args.map((node) =>
      isFlattening(node) || isNamed(node)
        ? cx.construct("Flattened", emit(cx, isNamed(node) ? node : node.operand))
        : positional(node),
    );
    return cx.call("flattenArguments", js.array(inOrder));
  }
  const positionals = js.array(args.filter((node) => !isNamed(node)).map(positional));
  const named = emitNamed(cx, args.filter(isNamed));
  return cx.construct("Capture", positionals, ...(named ? [named] : []));
}
