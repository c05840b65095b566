// What happens to one argument on its way into its parameter.
import { isCoercive } from "../../analyze/objects/members.ts";
import { arityOf } from "../../analyze/signatures.ts";
import type * as Raku from "../../ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { type Context, emitted } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { attributePlace } from "../objects/index.ts";
import { emitMatchCondition } from "../operators/smartmatch.ts";
import { SIGIL_ROLES } from "../variables/binding.ts";
import { attachSpec, emitAggregate, emitSpec, isAggregate } from "../variables/declarations.ts";
import { bindLocal, identifierOf, localOf, storage } from "../variables/locals.ts";
import { containerPlace } from "../variables/places.ts";
import { isDynamicName } from "../variables/references.ts";
import { bindCapture } from "./binder.ts";
import { emitBareSignature } from "./info.ts";

export interface BindOptions {
  /** Answer `false` rather than throw. */
  isTest?: boolean;
  /** A dispatcher has already tried the types and the `where` clauses. */
  isChosen?: boolean;
  /** An untyped parameter takes Mu rather than Any. */
  isBlock?: boolean;
  isUnpacking?: boolean;
  /** Named arguments that it does not declare are let through, as by a method. */
  ignoresNamed?: boolean;
  /** The parameters are variables that exist already. */
  declared?: boolean;
  /** Calls the routine again for each state of a Junction argument. */
  thread?: () => js.Expression;
  /** The routine's name, for messages. */
  routine?: string;
}

export function failing(test: js.Expression, options: BindOptions, error: () => js.Expression): js.Statement {
  return js.ifThen(test, [options.isTest ? js.returnValue(js.literal(false)) : js.statement(error())]);
}

/** The name of the type that boxes a native one. */
export function boxOf({ name, binding }: Raku.TypeName): string | undefined {
  if (binding !== undefined || !/^(u?int\d*|num\d*|str|byte|atomicint)$/.test(name)) return undefined;
  return name[0] === "n" ? "Num" : name[0] === "s" ? "Str" : "Int";
}

const PRIMITIVES = new Map([
  ["Int", "number"],
  ["Str", "string"],
  ["Bool", "boolean"],
  ["Real", "number"],
  ["Numeric", "number"],
]);

/** The type that a parameter's argument must have, if there is anything to check. */
function expectedType(
  cx: Context,
  { sigil, type, invocant }: Raku.Parameter,
  options: BindOptions,
): js.Expression | undefined {
  const role = SIGIL_ROLES[sigil];
  if (role && type && sigil !== "&" && type.name !== "Mu" && !type.coerceFrom) {
    return cx.call("parameterize", coreTerm(cx, role), js.array([emit(cx, { ...type, smiley: undefined })]));
  }
  if (role) return coreTerm(cx, role);
  if (type?.name === "Mu" && !type.smiley) return undefined;
  const box = type && boxOf(type);
  if (type) return box ? coreTerm(cx, box) : emit(cx, type);
  return options.isBlock || invocant || !cx.facts.junctions ? undefined : coreTerm(cx, "Any");
}

function checkType(
  cx: Context,
  parameter: Raku.Parameter,
  value: js.Expression,
  options: BindOptions,
): js.Statement[] {
  const { sigil, type, binding } = parameter;
  const expected = expectedType(cx, parameter, options);
  if (expected === undefined || (options.isChosen && !parameter.optional && !options.isUnpacking)) return [];
  let passes = js.method(expected, "accepts", value);
  const isCore =
    type !== undefined && !type.binding && type.smiley !== "U" && !type.coerceFrom && !SIGIL_ROLES[sigil];
  const primitive =
    sigil === "&" ? "function" : isCore ? PRIMITIVES.get(boxOf(type) ?? type.name) : undefined;
  if (primitive)
    passes = js.logical(js.binary(js.unary("typeof", value), "===", js.literal(primitive)), "||", passes);
  else if (isCore && (boxOf(type) ?? type.name) === "Num")
    passes = js.logical(js.binary(value, "instanceof", cx.runtime("Num")), "||", passes);
  else if (sigil === "@" && !type)
    passes = js.logical(js.binary(value, "instanceof", cx.runtime("RakuList")), "||", passes);
  else if (!type && !SIGIL_ROLES[sigil]) passes = cx.call("isAnyValue", value);

  const name = js.literal(parameter.invocant ? "" : (binding?.name ?? parameter.attribute ?? "<anon>"));
  const error = cx.call(
    "bindingFailed",
    name,
    expected,
    value,
    ...(type?.smiley ? [js.literal(options.routine ?? "")] : []),
  );
  if (options.isTest || !options.thread || !cx.facts.junctions)
    return [failing(js.not(passes), options, () => error)];
  return [
    js.ifThen(js.not(passes), [
      js.returnValue(js.conditional(cx.call("isJunction", value), options.thread(), error)),
    ]),
  ];
}

function defaultValue(cx: Context, parameter: Raku.Parameter, options: BindOptions): js.Expression {
  const { sigil, type } = parameter;
  if (parameter.default) return emit(cx, parameter.default, parameter.mode === "raw" ? "container" : "value");
  if (isAggregate(sigil))
    return emitAggregate(cx, { sigil, traits: [] }, type && emitSpec(cx, sigil, { sigil, type, traits: [] }));
  if (sigil === "&") return coreTerm(cx, "Callable");
  if (!type) return coreTerm(cx, options.isBlock && !options.isUnpacking ? "Mu" : "Any");
  const base = emit(cx, { ...type, smiley: undefined, coerceFrom: undefined });
  return boxOf(type) || type.binding ? js.member(cx.call("specFor", js.literal(""), base), "default") : base;
}

const SLURPERS = { flat: "slurpFlat", unflattened: "slurpEach", single: "slurpSingle" };

/** Makes what was passed into what the parameter holds, and checks its type. */
function receive(
  cx: Context,
  parameter: Raku.Parameter,
  slot: js.Identifier,
  value: js.Expression,
  options: BindOptions,
): js.Statement[] {
  const { sigil, type, slurpy, mode } = parameter;
  const set = (to: js.Expression): js.Statement => js.statement(js.assign(slot, to));
  if (slurpy === "capture" || (slurpy && sigil === "%")) return [];
  if (slurpy && sigil === "$")
    return [
      set(js.logical(js.member(cx.call("flatValues", slot), js.literal(0)), "??", coreTerm(cx, "Any"))),
    ];
  if (slurpy)
    return [
      set(
        cx.call(
          SLURPERS[slurpy],
          slot,
          ...(mode === "raw" || mode === "rw" || sigil === "" ? [js.literal(true)] : []),
        ),
      ),
    ];
  const statements =
    sigil === "@" || (type?.name === "Positional" && value === slot)
      ? [set(cx.call("cachedIfSeq", value))]
      : isAggregate(sigil) && value !== slot
        ? [set(value)]
        : [];
  statements.push(...checkType(cx, parameter, value, options));
  if (mode === "rw" && !isAggregate(sigil) && !parameter.invocant) {
    statements.push(
      failing(js.not(cx.call("isWritable", slot)), options, () =>
        cx.call("notWritable", js.literal(parameter.binding?.name ?? "$"), slot),
      ),
    );
  }
  if (type && isCoercive(type) && !isAggregate(sigil))
    statements.push(set(cx.call("coerce", emit(cx, type), value)));
  else if (type && boxOf(type) && sigil === "$" && mode !== "rw") {
    statements.push(
      set(js.method(emitSpec(cx, "$", { sigil, type, traits: [] }) as js.Expression, "admit", value)),
    );
  }
  return statements;
}

function constrain(
  cx: Context,
  parameter: Raku.Parameter,
  value: js.Expression,
  options: BindOptions,
): js.Statement[] {
  const tests = options.isChosen
    ? []
    : parameter.constraints.map((each) => emitMatchCondition(cx, emitted(value, each), each));
  const { shape, codeSignature, sigil, type } = parameter;
  if (shape) tests.push(cx.call("hasShape", value, js.array(shape.map((each) => emit(cx, each)))));
  if (codeSignature) tests.push(cx.call("hasSignature", value, emitBareSignature(cx, codeSignature)));
  if (sigil === "&" && type && !type.smiley) tests.push(cx.call("returnsType", value, emit(cx, type)));
  const error = (): js.Expression =>
    cx.call("constraintFailed", js.literal(parameter.binding?.name ?? "<anon>"), value);
  return tests.map((test) => failing(js.not(test), options, error));
}

/** Gives `is copy` parameters containers of their own. */
function copy(cx: Context, parameter: Raku.Parameter, slot: js.Identifier): js.Statement[] {
  const { binding, sigil, type } = parameter;
  if (parameter.mode !== "copy" || !binding) return [];
  if (isAggregate(sigil))
    return [js.statement(js.assign(slot, cx.call(sigil === "@" ? "arrayFrom" : "hashFrom", slot)))];
  const local = localOf(cx, binding);
  const specs = attachSpec(cx, local, {
    sigil,
    type: type && { ...type, coerceFrom: undefined },
    traits: [],
  });
  return [
    ...specs,
    cx.later(() =>
      local.boxed || local.rebound ? js.statement(js.assign(slot, storage(cx, local, slot))) : js.empty(),
    ),
  ];
}

function unpacking(
  cx: Context,
  { unpack, optional }: Raku.Parameter,
  value: js.Expression,
  options: BindOptions,
): js.Statement[] {
  if (!unpack) return [];
  const isAliased = unpack.parameters.some(({ mode }) => mode === "rw") ? [js.literal(true)] : [];
  const capture = cx.call(options.isTest ? "captureIfAny" : "captureOf", value, ...isAliased);
  if (!optional) return bindCapture(cx, unpack, capture, options);
  return bindCapture(
    cx,
    unpack,
    js.conditional(
      cx.call("isConcrete", value),
      capture,
      cx.call("blankCapture", js.literal(arityOf(unpack).min)),
    ),
    options,
  );
}

function refuseOptionalRw(parameter: Raku.Parameter): void {
  if (parameter.mode !== "rw" || !parameter.optional || parameter.names.length > 0) return;
  const name = parameter.binding?.name ?? "$";
  const message = `Cannot use 'is rw' on optional parameter '${name}'.`;
  throw new CompileError(parameter, "X::Trait::Invalid", message, {
    type: "is",
    subtype: "rw",
    declaring: "optional parameter",
    name,
  });
}

/** `slot` holds the argument, or `undefined` if none was passed. `isContained` says that it may be in a container. */
export function bindParameter(
  cx: Context,
  parameter: Raku.Parameter,
  slot: js.Identifier,
  isContained: boolean,
  options: BindOptions,
): js.Statement[] {
  const { binding, attribute, optional, sigil, slurpy, mode, names, typeCapture } = parameter;
  const keepsContainer = (mode === "rw" || mode === "raw") && !slurpy && !parameter.invocant;
  const value = keepsContainer ? cx.call("val", slot) : slot;
  refuseOptionalRw(parameter);
  const local = binding && localOf(cx, binding);
  if (local?.form === "alias") local.needs = "container";

  const statements: js.Statement[] =
    isContained && !slurpy ? [js.statement(js.assign(slot, cx.call("val", slot)))] : [];
  if (names.length > 0 && !optional) {
    statements.push(
      failing(js.isUndefined(slot), options, () => cx.call("missingNamed", js.literal(names[0]))),
    );
  }
  const received = receive(cx, parameter, slot, value, options);
  if (optional && !slurpy) {
    const fallback = js.statement(js.assign(slot, defaultValue(cx, parameter, options)));
    const isChecked =
      (parameter.default !== undefined || (parameter.type?.smiley === "D" && sigil === "$")) && mode !== "rw";
    statements.push(
      js.ifThen(js.isUndefined(slot), [fallback], isChecked ? [] : received),
      ...(isChecked ? received : []),
    );
  } else statements.push(...received);

  if (typeCapture)
    statements.push(js.constVariable(identifierOf(localOf(cx, typeCapture)), cx.call("typeOf", value)));
  statements.push(
    ...(local && options.declared ? [js.statement(bindLocal(cx, local, slot))] : copy(cx, parameter, slot)),
  );
  const current = mode === "copy" && sigil === "$" ? cx.call("val", slot) : value;
  statements.push(
    ...constrain(cx, parameter, current, options),
    ...unpacking(cx, parameter, current, options),
  );
  if (options.isTest) return statements;
  if (attribute) {
    const target: Raku.Attribute = {
      kind: "Attribute",
      sigil,
      name: attribute,
      from: parameter.from,
      to: parameter.to,
    };
    const place = isAggregate(sigil)
      ? containerPlace(cx, emit(cx, target), sigil)
      : attributePlace(cx, target);
    statements.push(js.statement(js.sequence(...place.setup, place.write(value))));
  }
  if (binding && isDynamicName(binding.name)) {
    cx.block.hasDynamics = true;
    const container = mode === "copy" && sigil === "$" ? cx.construct("Variable", current) : slot;
    cx.block.entry.push(js.statement(cx.call("declareDynamic", js.literal(binding.name), container)));
  }
  return statements;
}
