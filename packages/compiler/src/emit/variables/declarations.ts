import type * as Raku from "../../ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { type Context, emitted } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import type { BlockFrame, Mode } from "../frames.ts";
import { emitMatcherCode } from "../operators/smartmatch.ts";
import { applyTraits, unknownTrait } from "../routines/traits.ts";
import { addPhaser } from "../statements/phasers.ts";
import { currentPackage, defineValue, homeFor, publish } from "../units/symbols.ts";
import {
  admitted,
  createLocal,
  defaultOf,
  homeOf,
  identifierOf,
  type Local,
  localOf,
  readLocal,
  storage,
} from "./locals.ts";
import { describeType, emitDynamic, isCoreType, isDynamicName, readBinding } from "./references.ts";

/** What a variable's, an attribute's or a parameter's declaration says of its container. */
export interface ContainerDeclaration {
  sigil: Raku.Sigil;
  type?: Raku.TypeName;
  where?: Raku.Expression;
  shape?: Raku.Expression[];
  keyType?: Raku.TypeName;
  traits: Raku.Trait[];
}

export function findTrait(node: { traits: Raku.Trait[] }, name: string): Raku.Trait | undefined {
  return node.traits.find((trait) => trait.verb === "is" && trait.name === name);
}

/** By `is dynamic`, or by `use dynamic-scope`. */
function isDeclaredDynamic(cx: Context, name: string, node: { traits: Raku.Trait[] }): boolean {
  return (
    findTrait(node, "dynamic") !== undefined ||
    (cx.dynamicNames !== undefined && (cx.dynamicNames.length === 0 || cx.dynamicNames.includes(name)))
  );
}

/** The ContainerSpec of a declaration, unless the untyped one will do. */
export function emitSpec(cx: Context, name: string, node: ContainerDeclaration): js.Expression | undefined {
  const { sigil, type, where } = node;
  const fallback = findTrait(node, "default")?.argument;
  const isInspected =
    cx.facts.mentions.has("VAR") || (cx.facts.mentions.has("dynamic") && isDynamicName(name));
  const isMarked = isDeclaredDynamic(cx, name, node);
  if (!type && !where && !fallback && sigil !== "&" && !isInspected && !isMarked) return undefined;
  const build = (): js.Expression => {
    let of = sigil === "&" ? coreTerm(cx, "Callable") : type ? emit(cx, type) : coreTerm(cx, "Mu");
    if (where) of = cx.call("constrained", of, emitMatcherCode(cx, where));
    const args = [js.literal(name), of, ...(fallback ? [emit(cx, fallback)] : [])];
    const isPlain =
      !where && (!type || (isCoreType(type) && /^[A-Z][\w:]*$/.test(describeType(type)) && !type.smiley));
    const spec = isPlain ? cx.construct("ContainerSpec", ...args) : cx.call("specFor", ...args);
    const checked = fallback && type && name[1] !== "!" ? cx.call("checkVariableDefault", spec) : spec;
    return isMarked ? cx.call("markDynamic", checked) : checked;
  };
  const isFixed = !isMarked && !where && !fallback && (!type || isCoreType(type));
  return isFixed
    ? cx.constant(`spec ${name} ${type ? describeType(type) : ""}`, `${name}Spec`, build)
    : build();
}

/** A new `@` or `%` container. */
export function emitAggregate(
  cx: Context,
  node: ContainerDeclaration,
  spec: js.Expression | undefined,
): js.Expression {
  const implementation = node.traits.find((trait) => trait.verb === "is" && trait.type)?.type;
  if (implementation)
    return cx.call("newContainer", emit(cx, implementation), ...(node.type ? [emit(cx, node.type)] : []));
  const shape = node.shape?.map((dimension) => emit(cx, dimension));
  const layout = shape ? cx.call("list", js.array(shape)) : node.keyType && emit(cx, node.keyType);
  const isArray = node.sigil === "@";
  if (!spec && !layout) return cx.construct(isArray ? "RakuArray" : "RakuHash");
  return cx.call(isArray ? "newArray" : "newHash", spec ?? js.undefinedValue(), ...(layout ? [layout] : []));
}

export function isAggregate(sigil: string): boolean {
  return sigil === "@" || sigil === "%";
}

/** Gives a local its spec, in a variable of `home` unless it is a constant. */
export function attachSpec(cx: Context, local: Local, node: ContainerDeclaration): js.Statement[] {
  const spec = emitSpec(cx, local.binding.name, node);
  if (spec === undefined || spec.type === "Identifier") {
    local.spec = spec;
    return [];
  }
  local.spec ??= cx.name(`${local.name}Spec`);
  return [js.constVariable(local.spec as js.Identifier, spec)];
}

/** A `state` variable belongs to one clone of its block, so it lives in the block around that. */
export function stateHome(cx: Context): BlockFrame {
  let block = cx.block;
  while (block.scope === undefined && block.parent) block = block.parent;
  return (block.parent ?? block).owner;
}

const BUILT_IN_TRAITS = new Set(["default", "dynamic", "export", "rw"]);

/**
 * Declares a variable at the start of its block. If it turns out that nothing needs it so early, and `inline`
 * says so, its declaration is left to the statement that initialises it.
 */
export function declareVariable(cx: Context, node: Raku.VariableDeclaration, inline = false): Local {
  const { binding, declarator, sigil } = node;
  const home = declarator === "state" ? stateHome(cx) : homeOf(cx, binding);
  const isDynamic = isDynamicName(binding.name);
  if (declarator === "state" && !cx.locals.has(binding)) {
    createLocal(cx, binding, home, isAggregate(sigil) ? "value" : sigil === "" ? "alias" : "variable");
  }
  const local = localOf(cx, binding);
  local.segment = cx.segment;
  // A name may be declared twice in a scope, and is then one variable.
  if (!inline || (local.declaredBy ??= node) !== node) local.hoisted = true;
  if (binding.declaration?.kind === "Parameter" && binding.kind === "parameter") return local;
  if (local.form === "alias") local.needs = "container";
  if (declarator === "our" && local.form === "variable") local.rebound = true;
  // A shape is evaluated where the declaration stands.
  const early = node.shape ? { ...node, shape: undefined } : node;

  cx.hoist(home, binding, () => {
    const specs = attachSpec(cx, local, node);
    const aggregate = isAggregate(sigil) ? emitAggregate(cx, early, local.spec) : undefined;
    const owner = declarator === "our" ? currentPackage(cx) : undefined;
    const declaration = cx.later(() => {
      if (!local.hoisted) return js.empty();
      const initial = aggregate ?? storage(cx, local, defaultOf(cx, local));
      return js.letVariable(
        identifierOf(local),
        owner ? cx.call("ourVariable", owner, js.literal(binding.name), initial) : initial,
      );
    });
    return [...specs, declaration];
  });
  if (node.traits.length > 0) cx.hoist(home, node.traits, () => variableTraits(cx, node, local));

  if (isDynamic || isDeclaredDynamic(cx, binding.name, node)) {
    const container = cx.hoisted(home, () => readLocal(cx, local, "container"));
    const block = enclosingScope(cx);
    block.hasDynamics = true;
    block.entry.push(js.statement(cx.call("declareDynamic", js.literal(binding.name), container)));
  }
  for (const { verb, name, argument } of node.traits) {
    if (verb !== "will" || !name || !argument) continue;
    const phaser = name.toUpperCase() as Raku.PhaserName;
    if (!/^(BEGIN|CHECK|INIT|END|ENTER|LEAVE|KEEP|UNDO|PRE|POST|FIRST|NEXT|LAST|COMPOSE)$/.test(phaser))
      throw unknownTrait(node, verb, name, "variable");
    addPhaser(cx, phaser, argument, () => {
      const args = [emitted(readLocal(cx, local, "container"), node, true)];
      return [
        js.statement(
          emit(cx, { kind: "Invoke", callee: argument, arguments: args, from: node.from, to: node.to }),
        ),
      ];
    });
  }
  return local;
}

/** The innermost block that has braces. */
export function enclosingScope(cx: Context): BlockFrame {
  let block = cx.block;
  while (block.scope === undefined && block.parent) block = block.parent;
  return block;
}

function variableTraits(cx: Context, node: Raku.VariableDeclaration, local: Local): js.Statement[] {
  if (node.declarator === "my" && findTrait(node, "export")) {
    const message =
      "Can't apply trait 'is export' on a my scoped variable. Only our scoped variables are supported.";
    throw new CompileError(node, "X::Comp::Trait::Scope", message, {
      type: "is",
      subtype: "export",
      declaring: "variable",
      scope: "my",
      supported: ["our"],
    });
  }
  const custom = node.traits.filter(({ verb, name }) => verb === "is" && name && !BUILT_IN_TRAITS.has(name));
  const target = (): js.Expression =>
    cx.construct("DeclaredVariable", js.literal(node.binding.name), readLocal(cx, local, "container"));
  const roles = node.traits.flatMap(({ verb, type }) => (verb === "does" && type ? [type] : []));
  const mixins = roles.map((role) =>
    js.statement(cx.call("mixinContainer", readLocal(cx, local, "container"), emit(cx, role))),
  );
  return [
    ...mixins,
    ...applyTraits(cx, custom, target, "variable"),
    ...publish(cx, node.binding, { ...node, declarator: "my" }),
  ];
}

export function emitVariableDeclaration(
  cx: Context,
  node: Raku.VariableDeclaration,
  mode: Mode,
): js.Expression {
  const local = declareVariable(cx, node);
  const { name } = node.binding;
  const read = isDynamicName(name) ? emitDynamic(cx, name, mode) : readLocal(cx, local, mode);
  return node.shape
    ? js.sequence(js.assign(identifierOf(local), emitAggregate(cx, node, local.spec)), read)
    : read;
}

export function emitListDeclaration(cx: Context, node: Raku.ListDeclaration): js.Expression {
  return cx.call("list", js.array(node.variables.map((variable) => emit(cx, variable, "container"))));
}

/** Whether a declaration that is a whole statement can be a JS `let` in the same place. */
export function canDeclareInline(cx: Context, node: Raku.Expression): node is Raku.VariableDeclaration {
  if (node.kind !== "VariableDeclaration" || node.declarator !== "my" || node.sigil === "") return false;
  const isSimple =
    node.traits.length === 0 && !cx.dynamicNames && !node.shape && !isDynamicName(node.binding.name);
  return (
    isSimple &&
    node.binding.kind !== "parameter" &&
    node.binding.scope === cx.block.scope &&
    node.binding.scope.kind !== "package"
  );
}

/** `my $x = value;` as a statement. */
export function emitInlineDeclaration(
  cx: Context,
  node: Raku.VariableDeclaration,
  initializer?: (local: Local) => js.Expression,
): js.Statement {
  const local = declareVariable(cx, node, true);
  // A use inside its own initialiser comes before the `let`.
  local.segment = undefined;
  const value = initializer?.(local);
  local.segment = cx.segment;
  const aggregate = isAggregate(node.sigil) ? emitAggregate(cx, node, local.spec) : undefined;
  return cx.later(() => {
    const name = identifierOf(local);
    if (aggregate) {
      const target = local.hoisted ? name : aggregate;
      const stored = value ? cx.call(node.sigil === "@" ? "storeArray" : "storeHash", target, value) : target;
      return local.hoisted ? js.statement(stored) : js.letVariable(name, stored);
    }
    if (!local.hoisted)
      return js.letVariable(
        name,
        storage(cx, local, value ? admitted(cx, local, value) : defaultOf(cx, local)),
      );
    if (!value) return js.empty();
    if (local.rebound) return js.statement(cx.call("assignItem", name, value));
    return js.statement(js.assign(local.boxed ? js.member(name, "value") : name, admitted(cx, local, value)));
  });
}

export function emitConstant(cx: Context, node: Raku.ConstantDeclaration, mode: Mode): js.Expression {
  const { binding, sigil, type } = node;
  const home = homeFor(cx, node);
  cx.hoist(home, node, () => {
    let value = isAggregate(sigil) ? emitSource(cx, node.value) : emit(cx, node.value);
    if (isAggregate(sigil)) value = cx.call(sigil === "@" ? "constantList" : "constantMap", value);
    else if (type)
      value = js.method(cx.call("specFor", js.literal(binding.name), emit(cx, type)), "admit", value);
    return [defineValue(cx, binding, value, home), ...publish(cx, binding, node)];
  });
  return readBinding(cx, binding, mode);
}
