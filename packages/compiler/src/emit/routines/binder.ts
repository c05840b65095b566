// Binds arguments to a signature: once, for subs, methods, blocks, loops and unpacking alike.
import { argumentMode, arityOf, isPositional } from "../../analyze/signatures.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { identifierOf, localOf } from "../variables/locals.ts";
import { type BindOptions, bindParameter, failing } from "./parameters.ts";

/** Where the arguments are. */
export interface ArgumentSource {
  /** The JS variable of each positional parameter, which already holds its argument; a slurpy's holds an array. */
  slots: Map<Raku.Parameter, js.Identifier>;
  named?: js.Expression;
  /** The positionals may be containers. */
  items: boolean;
}

/** The JS variable that a parameter is bound in: its own, where it has one. */
export function slotFor(cx: Context, { binding }: Raku.Parameter, options: BindOptions = {}): js.Identifier {
  return binding && !options.declared ? identifierOf(localOf(cx, binding)) : cx.name("argument");
}

export function arityCheck(
  cx: Context,
  count: js.Expression,
  min: number,
  max: number,
  options: BindOptions,
): js.Statement[] {
  const limits =
    min === max
      ? [js.binary(count, "!==", js.literal(min))]
      : [
          ...(min > 0 ? [js.binary(count, "<", js.literal(min))] : []),
          ...(max < Infinity ? [js.binary(count, ">", js.literal(max))] : []),
        ];
  if (limits.length === 0) return [];
  const error = (): js.Expression => cx.call("wrongArity", count, js.literal(min), js.literal(max));
  return [
    failing(
      limits.reduce((a, b) => js.logical(a, "||", b)),
      options,
      error,
    ),
  ];
}

export function namedKeys(signature: Raku.Signature): js.Expression {
  return js.array(signature.parameters.flatMap(({ names }) => names.map((name) => js.literal(`$${name}`))));
}

const hasNamed = ({ parameters }: Raku.Signature): boolean =>
  parameters.some(({ names }) => names.length > 0);

/** Refuses too few or too many positionals, and named arguments that nothing takes. */
export function checkShape(
  cx: Context,
  signature: Raku.Signature,
  count: js.Expression,
  named: js.Expression,
  options: BindOptions,
): js.Statement[] {
  const { min, max } = arityOf(signature);
  const statements = arityCheck(cx, count, min, max, options);
  if (
    options.ignoresNamed ||
    signature.parameters.some(({ slurpy, sigil }) => slurpy === "capture" || (slurpy && sigil === "%"))
  )
    return statements;
  const known = namedKeys(signature);
  const hasOthers = hasNamed(signature) ? cx.call("hasOtherNamed", named, known) : js.isPresent(named);
  return [...statements, failing(hasOthers, options, () => cx.call("unexpectedNamed", named, known))];
}

/** The argument of a parameter that is not bound from a position. */
function namedArgument(
  cx: Context,
  parameter: Raku.Parameter,
  signature: Raku.Signature,
  named: js.Expression | undefined,
): js.Expression {
  if (parameter.slurpy) return cx.call("slurpNamed", named ?? js.undefinedValue(), namedKeys(signature));
  if (named === undefined) return js.undefinedValue();
  return parameter.names
    .map((name) => js.member(named, `$${name}`, true))
    .reduce((a, b) => js.logical(a, "??", b));
}

export function bindSignature(
  cx: Context,
  signature: Raku.Signature,
  source: ArgumentSource,
  options: BindOptions,
): js.Statement[] {
  const { slots, named } = source;
  const statements: js.Statement[] = [];
  let rest: js.Identifier | undefined;
  for (const parameter of signature.parameters) {
    let slot = slots.get(parameter);
    if (slot === undefined) {
      slot = slotFor(cx, parameter, options);
      const argument = isPositional(parameter)
        ? (rest ?? js.array([]))
        : namedArgument(cx, parameter, signature, named);
      statements.push(js.letVariable(slot, argument));
    }
    if (parameter.slurpy === "capture") {
      // Parameters after a capture see the same arguments.
      rest = cx.name("rest");
      const others =
        named && (hasNamed(signature) ? cx.call("otherNamed", named, namedKeys(signature)) : named);
      statements.push(
        js.constVariable(rest, slot),
        js.statement(js.assign(slot, cx.construct("Capture", rest, ...(others ? [others] : [])))),
      );
    }
    const isContained =
      source.items && isPositional(parameter) && argumentMode(parameter) === "value" && !parameter.invocant;
    statements.push(...bindParameter(cx, parameter, slot, isContained, options));
  }
  return statements;
}

function bindFrom(
  cx: Context,
  signature: Raku.Signature,
  argument: (index: number, slurps: boolean) => js.Expression,
  source: Omit<ArgumentSource, "slots">,
  options: BindOptions,
): js.Statement[] {
  const positionals = signature.parameters.filter(isPositional);
  const slots = new Map(positionals.map((parameter) => [parameter, slotFor(cx, parameter, options)]));
  const fetched = positionals.map((parameter, index) =>
    js.letVariable(slots.get(parameter) as js.Identifier, argument(index, parameter.slurpy !== undefined)),
  );
  return [...fetched, ...bindSignature(cx, signature, { ...source, slots }, options)];
}

/** Binds the Items that a control statement found. Any but the first may be `undefined`. */
export function bindValues(cx: Context, signature: Raku.Signature, args: js.Expression[]): js.Statement[] {
  const { min, max } = arityOf(signature);
  const isShort = min > args.length ? js.literal(true) : min > 1 ? js.isUndefined(args[min - 1]) : undefined;
  const tooFew = (): js.Expression =>
    cx.call("wrongArity", cx.call("countPresent", ...args), js.literal(min), js.literal(max));
  const argument = (index: number, slurps: boolean): js.Expression =>
    slurps ? js.array(args.slice(index)) : (args[index] ?? js.undefinedValue());
  return [
    ...(isShort ? [failing(isShort, {}, tooFew)] : []),
    ...bindFrom(cx, signature, argument, { items: !args.every(({ known }) => known) }, { isBlock: true }),
  ];
}

export function bindCapture(
  cx: Context,
  signature: Raku.Signature,
  capture: js.Expression,
  outer: BindOptions,
): js.Statement[] {
  const [whole, positionals] = [cx.name("unpacked"), cx.name("positionals")];
  const argument = (index: number, slurps: boolean): js.Expression =>
    slurps ? js.method(positionals, "slice", js.literal(index)) : js.member(positionals, js.literal(index));
  const options = { ...outer, isBlock: true, isUnpacking: true, thread: undefined, ignoresNamed: false };
  const named = js.member(whole, "named");
  return [
    js.declare("const", [whole, capture], [positionals, js.member(whole, "positionals")]),
    ...checkShape(cx, signature, js.member(positionals, "length"), named, options),
    ...bindFrom(cx, signature, argument, { named, items: true }, options),
  ];
}
