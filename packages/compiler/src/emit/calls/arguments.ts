import { contains, type Node, withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import { type Context, emitted } from "../context.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import type { Mode } from "../frames.ts";
import { isUserSub } from "./sub-call.ts";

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

const INERT = /Literal$|^(Variable|Term|TypeName|Block|WhateverCode|Whatever|Self|Attribute|Emitted)$/;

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
  const code = emit(cx, node, "item");
  return code.known ? code : cx.call("pass", passing, code);
}

function changes(node: Node, name: string): boolean {
  const isStep = (node.kind === "Prefix" || node.kind === "Postfix") && /^(\+\+|--)$/.test(node.symbol);
  const target = isStep ? node.operand : node.kind === "Assignment" ? node.target : undefined;
  return target?.kind === "Variable" && target.name === name;
}

/** Whether one of the nodes is a variable that a later one assigns to. */
export function hasVariableChangedLater(nodes: Raku.Expression[]): boolean {
  return nodes.some(
    (node, index) =>
      node.kind === "Variable" &&
      node.sigil === "$" &&
      contains(nodes.slice(index + 1, index + 8), (inner) => changes(inner, node.name)),
  );
}

/** A variable is passed as its container, so a later argument that assigns to it changes what the callee sees. */
export function readVariablesLast(
  cx: Context,
  args: Raku.Expression[],
  setup: js.Expression[],
): Raku.Expression[] {
  const isChangedLater = (node: Raku.Expression, index: number): boolean => {
    if (node.kind !== "Variable" || node.sigil !== "$") return false;
    // A sub can change a variable that is declared outside the routine making the call.
    const isShared = node.binding?.kind === "variable" && cx.blocks.get(node.binding.scope)?.fn === cx.top.fn;
    return contains(
      args.slice(index + 1, index + 8),
      (inner) =>
        changes(inner, node.name) || (isShared && inner.kind === "Call" && isUserSub(cx, inner.name)),
    );
  };
  if (args.length < 2 || !args.some(isChangedLater)) return args;
  return args.map((node) => {
    if (INERT.test(node.kind)) return node;
    const [first, again] = cx.save(emit(cx, node, "item"));
    setup.push(first);
    return emitted(again, node, true);
  });
}

/** The same rule in full, for accessors and elements too. It makes containers, so it is kept for output. */
export function readContainersLast(
  cx: Context,
  args: Raku.Argument[],
  setup: js.Expression[],
): Raku.Argument[] {
  const first = args.findIndex(
    ({ kind }) => kind === "MethodCall" || kind === "Subscript" || kind === "Attribute",
  );
  const mayChange = contains(args.slice(first + 1), ({ kind }) =>
    /^(Call|Assignment|Postfix|Invoke)$/.test(kind),
  );
  if (first < 0 || !mayChange || args.some((node) => isNamed(node) || isFlattening(node))) return args;
  return args.map((node) => {
    if (INERT.test(node.kind)) return node;
    const [evaluated, again] = cx.save(emit(cx, node, "container"));
    setup.push(evaluated);
    return emitted(again, node, true);
  });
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
  const named = emitNamed(cx, args.filter(isNamed));
  const mode = cx.facts.mutatesArguments ? "container" : "item";
  const positionals = args
    .filter((node) => !isNamed(node))
    .map((node) =>
      isFlattening(node) ? cx.construct("Flattened", emit(cx, node.operand)) : emit(cx, node, mode),
    );
  const parts = [js.array(positionals), ...(named ? [named] : [])];
  return args.some(isFlattening) ? cx.call("flattenArguments", ...parts) : cx.construct("Capture", ...parts);
}
