// A Raku routine or block as a JS function.
import type { CodeKind } from "@rakujs/runtime/values/code.ts";
import type * as ES from "estree";
import { isPositional, wantsItems } from "../../analyze/signatures.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { type BlockFrame, returning, type RoutineFrame, SINK, type Target } from "../frames.ts";
import { detached } from "../modes.ts";
import { coreMethodArguments } from "../objects/index.ts";
import { type BlockOptions, emitBlock } from "../statements/block.ts";
import { catchingUnwind } from "../statements/jumps.ts";
import { findTrait } from "../variables/declarations.ts";
import { declareImplicit } from "../variables/implicit.ts";
import { identifierOf } from "../variables/locals.ts";
import { readBinding } from "../variables/references.ts";
import { bindSignature, checkShape, namedKeys, slotFor } from "./binder.ts";
import { redispatches } from "./info.ts";
import type { BindOptions } from "./parameters.ts";

export interface FunctionShape {
  block: Raku.Block;
  kind: CodeKind;
  declaration?: Raku.RoutineDeclaration;
  /** The JS name that it is declared under. Otherwise it is an expression. */
  name?: js.Identifier;
  /** Whether some call may pass the wrong number of arguments. It is asked once the whole unit has been seen. */
  checksArity?: () => boolean;
  /** Emits something else in place of its statements. */
  body?: BlockOptions["body"];
  wrap?: BlockOptions["wrap"];
}

export function isMethodKind(kind: CodeKind): boolean {
  return kind === "Method" || kind === "Submethod" || kind === "Regex";
}

/** Its signature, with the invocant that a method has even if none is written. */
export function fullSignature({ block, kind }: FunctionShape): Raku.Signature {
  const span = { from: block.from, to: block.to };
  const signature = block.signature ?? { parameters: [], ...span };
  if (!isMethodKind(kind) || signature.parameters[0]?.invocant) return signature;
  const invocant: Raku.Parameter = {
    kind: "Parameter",
    sigil: "$",
    names: [],
    optional: false,
    invocant: true,
    constraints: [],
    traits: [],
    ...span,
  };
  return { ...signature, parameters: [invocant, ...signature.parameters] };
}

/** A JS function cannot be changed, so one that may be wrapped looks for wrappers itself. */
export function isWrappable(cx: Context, { declaration, kind }: FunctionShape): boolean {
  if (declaration === undefined) return false;
  return (
    cx.facts.mentions.has("wrap") ||
    findTrait(declaration, "cached") !== undefined ||
    findTrait(declaration, "DEPRECATED") !== undefined ||
    (kind === "Sub" && cx.unit.role === "module" && findTrait(declaration, "export") !== undefined)
  );
}

const ARGUMENTS = js.id("arguments");
const argumentList = (): js.Expression => js.array([js.spread(ARGUMENTS)]);

/** Whether a multi's candidates are out of the program's reach, so that their dispatcher has checked every call. */
function isOnlyDispatchedTo(cx: Context): boolean {
  return !["candidates", "cando", "dispatchees", "callwith", "nextwith", "nextcallee"].some((name) =>
    cx.facts.mentions.has(name),
  );
}

/** For each positional, whether it takes a Junction as it is; then the named arguments that do not. */
function threading({ parameters }: Raku.Signature, isBlock: boolean): js.Expression[] {
  const takes = ({ type, slurpy, sigil }: Raku.Parameter): boolean =>
    slurpy !== undefined ||
    (type ? type.name === "Mu" || type.name === "Junction" : isBlock && /^\$?$/.test(sigil));
  const names = parameters
    .filter((each) => !takes(each))
    .flatMap(({ names }) => names.map((name) => js.literal(`$${name}`)));
  const positionals = js.array(parameters.filter(isPositional).map((each) => js.literal(takes(each))));
  return names.length > 0 ? [positionals, js.array(names)] : [positionals];
}

/** Declares the JS parameters, and gives the statements that bind them. */
function bindArguments(
  cx: Context,
  shape: FunctionShape,
  params: ES.Pattern[],
  self: () => js.Expression,
  isTest: boolean,
): js.Statement[] {
  const { kind, declaration, checksArity } = shape;
  const signature = fullSignature(shape);
  const slots = new Map<Raku.Parameter, js.Identifier>();
  const before: js.Statement[] = [];
  for (const parameter of signature.parameters.filter(isPositional)) {
    if (params.at(-1)?.type === "RestElement") break;
    const slot = parameter.invocant
      ? identifierOf(declareImplicit(cx, "self", "value"))
      : slotFor(cx, parameter);
    params.push(parameter.slurpy ? js.rest(slot) : slot);
    slots.set(parameter, slot);
    // A routine that is raw for the sake of another parameter may get its invocant in a container.
    if (parameter.invocant && wantsItems(signature))
      before.push(js.statement(js.assign(slot, cx.call("val", slot))));
    if (parameter.invocant && parameter.binding) {
      slots.set(parameter, slotFor(cx, parameter));
      before.push(js.letVariable(slotFor(cx, parameter), slot));
    }
  }
  if (isMethodKind(kind) && !shape.block.scope.bindings.has("%_")) {
    const others = declareImplicit(cx, "%_", "value");
    before.push(
      cx.later(() =>
        others.used
          ? js.constVariable(
              identifierOf(others),
              cx.call("slurpNamed", js.thisValue(), namedKeys(signature)),
            )
          : js.empty(),
      ),
    );
  }
  const isBlock = declaration === undefined;
  const isChosen = !isTest && declaration?.multiness === "multi" && isOnlyDispatchedTo(cx);
  const options: BindOptions = {
    isTest,
    isChosen,
    isBlock,
    ignoresNamed: isMethodKind(kind) && !(cx.package && findTrait(cx.package.declaration, "hidden")),
    routine: declaration?.name,
    thread: () =>
      cx.call("threadArguments", self(), js.thisValue(), argumentList(), ...threading(signature, isBlock)),
  };
  const checks = isChosen
    ? []
    : checkShape(cx, signature, js.member(ARGUMENTS, "length"), js.thisValue(), options);
  const guarded = checksArity
    ? checks.map((each) => cx.later(() => (checksArity() ? each : js.empty())))
    : checks;
  return [
    ...guarded,
    ...before,
    ...bindSignature(cx, signature, { slots, named: js.thisValue(), items: wantsItems(signature) }, options),
  ];
}

/** Where a routine's result goes: through its return type, or replaced by its return value. */
function resultTarget(cx: Context, { block, declaration }: FunctionShape): Target {
  const isRw =
    declaration !== undefined &&
    (findTrait(declaration, "rw") ?? findTrait(declaration, "raw")) !== undefined;
  const returns = block.signature?.returns;
  const mode = isRw ? "container" : "item";
  if (returns === undefined || (returns.kind === "TypeName" && returns.name === "Mu")) return returning(mode);
  const helper = returns.kind === "TypeName" && returns.name !== "Nil" ? "checkReturn" : "constantResult";
  return { mode, exits: true, deliver: (value) => js.returnValue(cx.call(helper, value, emit(cx, returns))) };
}

function enterDispatch(
  cx: Context,
  { declaration, kind }: FunctionShape,
  self: js.Expression,
  frame: BlockFrame,
): void {
  const name = isMethodKind(kind) ? declaration?.name : undefined;
  const next = name === undefined ? [] : [js.literal(name), ...coreMethodArguments(cx, name)];
  frame.hasDynamics = true;
  frame.entry.push(js.statement(cx.call("enterDispatch", self, js.thisValue(), argumentList(), ...next)));
}

export function emitFunction(
  cx: Context,
  shape: FunctionShape,
  form: "plain" | "twin" | "test",
): ES.FunctionExpression {
  const { block, declaration } = shape;
  const fn = cx.newFunction(block);
  let ownName: js.Identifier | undefined;
  const nameIt = (): js.Identifier => (ownName ??= js.id(fn.names.fresh(declaration?.name || "block")));
  const self = (): js.Expression => shape.name ?? (form === "twin" ? js.member(nameIt(), "plain") : nameIt());
  const asValue = (): js.Expression =>
    shape.name && declaration?.binding ? readBinding(cx, declaration.binding) : self();
  const params: ES.Pattern[] = [];

  const body = cx.within({ fn, suspension: form === "twin" ? "yield" : "none" }, () => {
    const target = resultTarget(cx, shape);
    const routine: RoutineFrame | undefined = declaration && {
      kind: "routine",
      parent: undefined,
      fn,
      declaration,
      target,
      block: cx.block,
      self: asValue,
    };
    const bind = (frame: BlockFrame): js.Statement[] => {
      frame.isRoutine = routine !== undefined;
      frame.self = asValue;
      if (form !== "test" && declaration && redispatches(cx, declaration))
        enterDispatch(cx, shape, asValue(), frame);
      return bindArguments(cx, shape, params, self, form === "test");
    };
    if (form === "test")
      return emitBlock(cx, { ...block, statements: [] }, SINK, {
        bind,
        body: () => [js.returnValue(js.literal(true))],
      });
    const isStripped = routine !== undefined && target.mode === "item";
    const last: Target = isStripped
      ? { ...target, deliver: (value) => target.deliver(detached(cx, value)) }
      : target;
    const statements = cx.within({ jumps: routine ?? cx.jumps }, () =>
      emitBlock(cx, block, last, { bind, wrap: shape.wrap, body: shape.body }),
    );
    return routine?.token ? catchingUnwind(cx, routine.token, statements, target) : statements;
  });
  if (form !== "test" && isWrappable(cx, shape)) {
    const wrapped = js.member(self(), "wrapped");
    const intercepted = js.logical(js.isPresent(wrapped), "&&", js.method(wrapped, "intercepts"));
    body.unshift(
      js.ifThen(intercepted, [js.returnValue(js.method(wrapped, "run", js.thisValue(), argumentList()))]),
    );
  }
  if (declaration?.name && !shape.name && form === "plain") nameIt();
  const code = js.at(
    js.func(ownName, params, [...fn.declarations(), ...body], form === "twin"),
    declaration ?? block,
  );
  code.rakuName = declaration?.name;
  code.rakuPackage = cx.package?.declaration.name;
  code.rakuKind = declaration?.keyword ?? "block";
  return code;
}

export function hasTwin(cx: Context, node: Raku.RoutineDeclaration | Raku.Block): boolean {
  return cx.facts.takes.code.has(node) || cx.facts.waits.code.has(node);
}
