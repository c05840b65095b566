// `has`, and the code that is compiled for a class's attributes: fields, initialiser and accessors.
import type * as ES from "estree";
import { customTraits, declaredMembers, fieldKey, setByBuild } from "../../analyze/objects/members.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import { emitDeprecation } from "../deprecation.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import { BlockFrame } from "../frames.ts";
import { emitDoc } from "../pod/index.ts";
import { applyTraits } from "../routines/traits.ts";
import { emitThunk } from "../statements/positions.ts";
import { declarePad } from "../units/pads.ts";
import { emitAggregate, emitSpec, findTrait, isAggregate } from "../variables/declarations.ts";
import { declareImplicit } from "../variables/implicit.ts";
import { identifierOf } from "../variables/locals.ts";
import { readBinding } from "../variables/references.ts";
import { noteAccessor } from "./accessor-calls.ts";
import { emitHandles } from "./methods.ts";
import { askMetaclass, type ClassFrame, classFrame, helperStatement, withinPackage } from "./state.ts";

const REBINDERS = ["set_value", "nqp::bindattr", "nqp::p6bindattrinvres"];

/** Whether the attribute's field always holds a bare value. */
export function isBare(
  cx: Context,
  owner: Raku.PackageDeclaration,
  node: Raku.AttributeDeclaration,
): boolean {
  if (isAggregate(node.sigil)) return true;
  const isRebound =
    declaredMembers(owner).bound.has(node.name) || findTrait(node, "built")?.argument !== undefined;
  return (
    !isRebound && customTraits(node).length === 0 && !REBINDERS.some((name) => cx.facts.mentions.has(name))
  );
}

function isUntyped(node: Raku.AttributeDeclaration): boolean {
  return (
    !node.type &&
    !node.where &&
    !node.traits.some(({ verb }) => verb === "does") &&
    node.sigil !== "&" &&
    !findTrait(node, "default")
  );
}

/** What the attribute stores when it is assigned `value`. */
export function admitted(
  cx: Context,
  frame: ClassFrame,
  node: Raku.AttributeDeclaration,
  value: js.Expression,
): js.Expression {
  if (isUntyped(node)) return value.known ? value : cx.call("orAny", value);
  return js.method(js.member(frame.nameOf(node), "spec"), "admit", value);
}

/** The field's value. A type object has no fields. */
export function readField(cx: Context, self: js.Expression, key: string): js.Expression {
  return js.logical(js.member(self, key), "??", cx.call("noAttribute", self));
}

function hasLiteralDefault({ default: value, sigil }: Raku.AttributeDeclaration): boolean {
  const isBool = value?.kind === "Term" && !value.binding && /^(True|False)$/.test(value.name);
  return (
    value !== undefined && !isAggregate(sigil) && (isBool || /^(Int|Rat|Num|Str)Literal$/.test(value.kind))
  );
}

/** Whether the class's own compiled initialiser sets the attribute. */
function isInlined(cx: Context, frame: ClassFrame, node: Raku.AttributeDeclaration): boolean {
  const { declaration } = frame;
  if (
    !isCompiled(frame) ||
    isAggregate(node.sigil) ||
    !isBare(cx, declaration, node) ||
    findTrait(node, "built")
  )
    return false;
  const isSimple = findTrait(node, "required") ? node.public : !node.default || hasLiteralDefault(node);
  const hasBuild = declaredMembers(declaration).methods.some(({ name }) => name === "BUILD");
  return cx.optimize && !frame.metaclass && isSimple && !hasBuild && !cx.facts.mentions.has("set_build");
}

function isCompiled({ isRole, declaration }: ClassFrame): boolean {
  return !isRole && declaration.declarator !== "augment";
}

/** A function of the instance, which is `self` in it. */
function emitDefault(cx: Context, node: Raku.AttributeDeclaration, value: Raku.Expression): js.Expression {
  const fn = cx.newFunction();
  const block = new BlockFrame(undefined, cx.block, fn);
  block.isRoutine = true;
  return cx.within({ fn, block, suspension: "none" }, () => {
    const self = identifierOf(declareImplicit(cx, "self", "value"));
    const result = isAggregate(node.sigil) ? emitSource(cx, value) : emit(cx, value);
    declarePad(cx);
    return js.arrow([self], [...fn.declarations(), ...block.prologue, js.returnValue(result)]);
  });
}

function emitAccessor(
  cx: Context,
  frame: ClassFrame,
  node: Raku.AttributeDeclaration,
  isRw: boolean,
): Record<string, js.Expression | undefined> {
  const key = fieldKey(frame.declaration, node.name);
  const { names } = cx.newFunction();
  const [self, value] = [js.id(names.fresh("self")), js.id(names.fresh("value"))];
  const read = cx.call("accessed", js.member(self, key), self, value);
  const isList = isAggregate(node.sigil);
  const write = (): js.Expression =>
    js.sequence(readField(cx, self, key), js.assign(js.member(self, key), admitted(cx, frame, node, value)));
  return {
    read: js.arrow([self, value], isRw && !isList ? cx.call("item", read) : read),
    write: isRw && !isList ? js.arrow([self, value], write()) : undefined,
  };
}

function emitContainer(
  cx: Context,
  frame: ClassFrame,
  node: Raku.AttributeDeclaration,
  isTyped: boolean,
): Record<string, js.Expression> {
  const isCustom = node.traits.some(({ verb, type, argument }) => verb === "is" && type && !argument);
  return {
    fresh: emitThunk(cx, () =>
      emitAggregate(cx, node, isTyped ? js.member(frame.nameOf(node), "spec") : undefined),
    ),
    fill: cx.runtime(isCustom ? "initializeContainer" : node.sigil === "@" ? "storeArray" : "storeHash"),
  };
}

function emitRequired(cx: Context, node: Raku.AttributeDeclaration): js.Expression | undefined {
  const trait = findTrait(node, "required");
  return trait && (trait.argument ? emit(cx, trait.argument) : js.literal(true));
}

function emitBuilt(cx: Context, node: Raku.AttributeDeclaration): Record<string, js.Expression> {
  const trait = findTrait(node, "built");
  if (!trait?.argument) return trait ? { built: js.literal(true) } : {};
  const { argument } = trait;
  if (argument.kind !== "Pair") return { built: cx.call("truthy", emit(cx, argument)) };
  return { built: js.literal(true), bindsOnBuild: cx.call("truthy", emit(cx, argument.value)) };
}

function declareAttribute(cx: Context, frame: ClassFrame, node: Raku.AttributeDeclaration): js.Statement[] {
  const { declaration: owner, receiver } = frame;
  const flag = (value: boolean): js.Expression | undefined => (value ? js.literal(true) : undefined);
  const isReadonly = findTrait(node, "readonly") !== undefined;
  const isRw = !isReadonly && (findTrait(node, "rw") ?? findTrait(owner, "rw")) !== undefined;
  const bare = isBare(cx, owner, node);
  const hasCompiledAccessor = node.public && bare && !cx.facts.mentions.has("wrap");
  const spec = emitSpec(cx, node.name, node);
  const traits = js.object({
    spec,
    isPublic: flag(node.public),
    rw: isReadonly ? js.literal(false) : flag(isRw),
    required: emitRequired(cx, node),
    ...emitBuilt(cx, node),
    initial: node.default && hasLiteralDefault(node) ? emit(cx, node.default) : undefined,
    build: node.default && !hasLiteralDefault(node) ? emitDefault(cx, node, node.default) : undefined,
    setByBuild: flag(setByBuild(owner).has(node.name)),
    compiled: flag(isCompiled(frame)),
    inlined: flag(isInlined(cx, frame, node)),
    bare: flag(bare),
    ...(isAggregate(node.sigil) ? emitContainer(cx, frame, node, spec !== undefined) : {}),
    ...(hasCompiledAccessor ? emitAccessor(cx, frame, node, isRw) : {}),
  });
  if (hasCompiledAccessor && isCompiled(frame)) noteAccessor(cx, { frame, declaration: node, isRw });
  const name = frame.nameOf(node);
  const attribute = cx.construct(
    "Attribute",
    js.literal(node.name),
    js.literal(fieldKey(owner, node.name)),
    traits,
  );
  const mixins = node.traits.flatMap(({ verb, type }) =>
    verb === "does" && type ? [helperStatement(cx, "mixIntoContainers", name, emit(cx, type))] : [],
  );
  return [
    js.at(
      js.constVariable(
        name,
        frame.metaclass
          ? askMetaclass(cx, frame, "add_attribute", attribute)
          : cx.call("addAttribute", receiver, attribute),
      ),
      node,
    ),
    ...(spec && hasLiteralDefault(node) && !node.where
      ? [js.at(helperStatement(cx, "checkDefault", name), node)]
      : []),
    ...mixins,
    ...emitDoc(cx, node, () => name),
    ...withinPackage(
      cx,
      receiver,
      applyTraits(cx, customTraits(node), () => name, "attribute"),
    ),
    ...emitDeprecation(cx, node, "deprecateAttribute", () => name),
    ...emitHandles(cx, frame, node, () => cx.call("attributeReader", name)),
  ];
}

export function emitAttributeDeclaration(cx: Context, node: Raku.AttributeDeclaration): js.Expression {
  const frame = classFrame(cx) as ClassFrame;
  frame.hoist(cx, node, () => declareAttribute(cx, frame, node));
  return coreTerm(cx, "Nil");
}

function constructorOf(name: js.Identifier, base: js.Identifier, body: js.Statement[]): js.Expression {
  const callSuper = js.statement({
    type: "CallExpression",
    callee: { type: "Super" },
    arguments: [],
    optional: false,
  });
  const constructor: ES.MethodDefinition = {
    type: "MethodDefinition",
    kind: "constructor",
    key: js.id("constructor"),
    value: js.func(undefined, [], [callSuper, ...body]),
    computed: false,
    static: false,
    decorators: [],
  };
  return {
    type: "ClassExpression",
    id: js.id(name.name),
    superClass: base,
    decorators: [],
    body: { type: "ClassBody", body: [constructor] },
  };
}

function initialization(
  cx: Context,
  frame: ClassFrame,
  node: Raku.AttributeDeclaration,
  field: js.Expression,
  named: js.Expression,
): js.Statement[] {
  const store = (value: js.Expression): js.Statement =>
    js.statement(js.assign(field, admitted(cx, frame, node, value)));
  const given = js.member(named, `$${node.name.slice(2)}`);
  const required = emitRequired(cx, node);
  const fallback = required
    ? cx.call("missingAttribute", js.literal(node.name), required)
    : node.default && emit(cx, node.default);
  if (!node.public) return fallback ? [store(fallback)] : [];
  return [
    fallback ? store(js.logical(given, "??", fallback)) : js.ifThen(js.isPresent(given), [store(given)]),
  ];
}

/** Gives a class a JS class with a field for each attribute, and a function that sets them from named arguments. */
export function emitFields(cx: Context, frame: ClassFrame): js.Statement[] {
  const { declaration: owner, value: type } = frame;
  const { attributes } = declaredMembers(owner);
  if (attributes.length === 0) return [];
  const { names } = cx.newFunction();
  const [base, self, named] = ["Base", "self", "named"].map((hint) => js.id(names.fresh(hint)));
  const fields = attributes.map((node) => {
    const isPlain = isUntyped(node) && !isAggregate(node.sigil) && isBare(cx, owner, node);
    const empty = isPlain ? coreTerm(cx, "Any") : js.method(frame.nameOf(node), "empty");
    return js.statement(js.assign(js.member(js.thisValue(), fieldKey(owner, node.name)), empty));
  });
  const stores = attributes
    .filter((node) => isInlined(cx, frame, node))
    .flatMap((node) => initialization(cx, frame, node, js.member(self, fieldKey(owner, node.name)), named));
  const assign = stores.length > 0 ? [js.arrow([self, named], stores)] : [];
  return [
    helperStatement(cx, "addFields", type, js.arrow([base], constructorOf(type, base, fields)), ...assign),
  ];
}

/** `my $.count` has an accessor too. */
export function emitSharedAccessors(cx: Context, { declaration, receiver }: ClassFrame): js.Statement[] {
  const shared = [...declaration.body.scope.bindings.values()].filter(({ name }) => /^[$@%&]\./.test(name));
  return shared.map((binding) => {
    const container = emitThunk(cx, () => readBinding(cx, binding, "container"));
    return helperStatement(cx, "addSharedAccessor", receiver, js.literal(binding.name.slice(2)), container);
  });
}
