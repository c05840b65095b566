// A package's declaration becomes calls of the metamodel in a prologue. Its other statements stay where they are.
import { checkPackage } from "../../analyze/objects/checks.ts";
import {
  customTraits,
  declaredMembers,
  otherDeclarations,
  packageOf,
} from "../../analyze/objects/members.ts";
import { contains } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding, Scope } from "../../ast/scope.ts";
import { suggest } from "../../diagnostics/catalogue.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { coreTypeNames } from "../../parse/core-names.ts";
import { isUserSub } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { type BlockFrame, SINK, type Target } from "../frames.ts";
import { emitDoc } from "../pod/index.ts";
import { emitRoutineCode } from "../routines/declarations.ts";
import { applyTraits } from "../routines/traits.ts";
import { emitBlock } from "../statements/block.ts";
import { emitStatements } from "../statements/statement.ts";
import { defineValue, homeFor, publish } from "../units/symbols.ts";
import { findTrait } from "../variables/declarations.ts";
import { identifierOf, localOf } from "../variables/locals.ts";
import { readBinding } from "../variables/references.ts";
import { emitFields, emitSharedAccessors } from "./attributes.ts";
import { gatherDeclaration, isSelfContained } from "./shaking.ts";
import { ClassFrame, helperStatement, mayHaveCoreNew, metaclassOf, withinPackage } from "./state.ts";

interface Declared {
  /** Where each named type was first declared, which a stub does. */
  homes: Map<Binding, BlockFrame>;
  variants: Map<Binding, Raku.PackageDeclaration[]>;
  /** A twin emits a declaration again, and must use the same names. */
  frames: WeakMap<BlockFrame, Map<object, ClassFrame>>;
  anonymous: Map<object, number>;
}

const units = new WeakMap<Context, Declared>();

function declaredIn(cx: Context): Declared {
  if (!units.has(cx))
    units.set(cx, { homes: new Map(), variants: new Map(), frames: new WeakMap(), anonymous: new Map() });
  return units.get(cx) as Declared;
}

export function displayName(cx: Context, node: { name: string }): js.Expression {
  const { anonymous } = declaredIn(cx);
  if (!node.name && !anonymous.has(node)) anonymous.set(node, anonymous.size + 1);
  return js.literal(node.name || `<anon|${anonymous.get(node)}>`);
}

function newType(cx: Context, node: Raku.PackageDeclaration): js.Expression {
  const name = displayName(cx, node);
  const metaclass = metaclassOf(node);
  if (metaclass) return cx.call("declareWithMetaclass", readBinding(cx, metaclass), name);
  if (node.keyword === "role") return js.pure(cx.construct("Role", name));
  if (node.keyword === "class" || node.keyword === "grammar") return js.pure(cx.call("declareClass", name));
  return js.pure(cx.construct("Type", name, js.literal(node.keyword)));
}

/** Makes the type object, unless a stub or another declaration of the role has. */
function declareType(cx: Context, node: Raku.PackageDeclaration, home: BlockFrame): js.Identifier {
  const { binding } = node;
  const { homes } = declaredIn(cx);
  if (binding && node.declarator !== "augment") {
    const earlier = homes.get(binding);
    // A twin's block is a new frame for the same scope.
    if (!earlier || (earlier !== home && earlier.scope === home.scope)) {
      homes.set(binding, home);
      const real = packageOf(binding) ?? node;
      cx.hoist(home, binding, () => [
        defineValue(cx, binding, newType(cx, real), home),
        ...publish(cx, binding, real),
      ]);
    }
    readBinding(cx, binding);
    return identifierOf(localOf(cx, binding));
  }
  const name = js.id(home.fn.names.fresh(node.name || node.keyword));
  const existing = (): js.Expression => (binding ? readBinding(cx, binding) : coreTerm(cx, node.name));
  cx.hoist(home, undefined, () => [
    js.constVariable(name, node.declarator === "augment" ? existing() : newType(cx, node)),
  ]);
  return name;
}

function frameFor(cx: Context, node: Raku.PackageDeclaration): ClassFrame {
  const { frames, homes } = declaredIn(cx);
  const stubbed = node.binding && homes.get(node.binding);
  const home = node.stub || (stubbed && stubbed !== cx.top) ? cx.block.owner : homeFor(cx, node);
  if (!frames.has(home)) frames.set(home, new Map());
  const known = frames.get(home) as Map<object, ClassFrame>;
  if (!known.has(node)) {
    const before = home.prologue.length;
    const frame = new ClassFrame(node, declareType(cx, node, home), cx.package, home);
    frame.statements.push(...home.prologue.slice(before));
    known.set(node, frame);
  }
  return known.get(node) as ClassFrame;
}

function setMember(cx: Context, type: js.Expression, key: string, value: js.Expression): js.Statement {
  return js.statement(js.assign(js.member(cx.call("membersOf", type), key), value));
}

function emitAdverbs(cx: Context, { adverbs }: Raku.PackageDeclaration, type: js.Expression): js.Statement[] {
  const values = [...adverbs].map(([key, value]): [string, js.Expression] => {
    const code = emit(cx, value);
    return [key, key === "ver" && value.kind !== "VersionLiteral" ? cx.call("versionOfPackage", code) : code];
  });
  const isSeen =
    cx.unit.role === "module" ||
    cx.facts.open ||
    [...adverbs.keys()].some((key) => cx.facts.mentions.has(key));
  return values.length > 0 && isSeen ? [setMember(cx, type, "adverbs", js.object(values))] : [];
}

function isRevisionE(cx: Context): boolean {
  return cx.unit.ast.body.statements.some((each) => each.kind === "Use" && /^v6\.[e*]/.test(each.name));
}

const CORE_ROLES_WITH_METHODS = [
  "Iterator",
  "Positional",
  "Associative",
  "Enumeration",
  "PositionalBindFailover",
  "Sequence",
];

function emitAddRole(cx: Context, type: js.Expression, role: Raku.TypeName): js.Statement[] {
  if (role.binding?.declaration?.kind === "EnumDeclaration")
    return [helperStatement(cx, "addRole", type, cx.call("enumRole", emit(cx, role)))];
  const isEquipped = !role.binding && CORE_ROLES_WITH_METHODS.includes(role.name);
  return [
    ...(isEquipped ? [helperStatement(cx, `equip${role.name}`)] : []),
    helperStatement(cx, "addRole", type, emit(cx, role)),
  ];
}

function unknownParent(node: Raku.PackageDeclaration, trait: Raku.Trait): CompileError {
  const parent = trait.name ?? "";
  const known = [...coreTypeNames];
  for (let scope: Scope | undefined = node.body.scope; scope; scope = scope.parent) {
    for (const [name, { kind }] of scope.bindings)
      if (kind === "type" && name !== node.name) known.push(name);
  }
  const { suggestions, hint } = suggest(parent, known);
  const message = `'${node.name}' cannot inherit from '${parent}' because it is unknown.${hint}`;
  return new CompileError(trait, "X::Inheritance::UnknownParent", message, {
    child: node.name,
    parent,
    suggestions,
  });
}

/** What the traits say of a class or a role. They are applied before its members are added. */
function emitHeader(cx: Context, { declaration: node, receiver: type }: ClassFrame): js.Statement[] {
  const custom = customTraits(node);
  const statements = node.traits.flatMap((trait): js.Statement[] => {
    const { verb, name, argument } = trait;
    if (custom.includes(trait)) {
      if (verb === "is" && !argument && !isUserSub(cx, "trait_mod:<is>")) throw unknownParent(node, trait);
      return withinPackage(
        cx,
        type,
        applyTraits(cx, [trait], () => type, node.keyword),
      );
    }
    if (name === "rw" || name === "hidden") return [setMember(cx, type, name, js.literal(true))];
    if (name === "repr" && argument) return [setMember(cx, type, name, cx.call("str", emit(cx, argument)))];
    if (!trait.type) return [];
    if (verb === "does") return emitAddRole(cx, type, trait.type);
    const helper =
      verb === "hides" ? "hideParent" : packageOf(trait.type.binding) ? "addParent" : "addAnyParent";
    const construct = mayHaveCoreNew(trait.type) ? [cx.runtime("$new")] : [];
    return [js.at(helperStatement(cx, helper, type, emit(cx, trait.type), ...construct), trait)];
  });
  if (node.trusts.length > 0 && cx.facts.mentions.has("trusts")) {
    statements.push(setMember(cx, type, "trusts", js.array(node.trusts.map((each) => emit(cx, each)))));
  }
  if (isRevisionE(cx)) statements.push(setMember(cx, type, "rolesKeepSubmethods", js.literal(true)));
  return statements;
}

function emitEnd(cx: Context, frame: ClassFrame): js.Statement[] {
  const { declaration: node, value: type } = frame;
  if (node.declarator === "augment") {
    return [helperStatement(cx, "endAugment", type, js.literal(declaredMembers(node).attributes.length > 0))];
  }
  const hasParent = node.traits.some((trait) => trait.verb !== "does" && trait.type && !trait.argument);
  const grammar =
    node.keyword === "grammar" && !hasParent
      ? [helperStatement(cx, "addGrammarParent", type, ...(isRevisionE(cx) ? [cx.call("grammar6e")] : []))]
      : [];
  return [...grammar, ...emitFields(cx, frame), js.at(helperStatement(cx, "endClass", type), node)];
}

/** The names that a role's type object answers to by punning. */
function methodNames(node: Raku.PackageDeclaration): string[] {
  const { attributes, methods } = declaredMembers(node);
  const accessors = attributes.filter((attribute) => attribute.public).map(({ name }) => name.slice(2));
  return [...new Set([...accessors, ...methods.filter(({ access }) => !access).map(({ name }) => name)])];
}

/** A role's body is a routine, which runs for each class that the role is composed into. */
function emitRole(cx: Context, { declaration: node, value: role, parent }: ClassFrame): js.Statement[] {
  const { variants } = declaredIn(cx);
  const known = node.binding ? (variants.get(node.binding) ?? []) : [];
  if (!known.includes(node)) known.push(node);
  if (node.binding) variants.set(node.binding, known);
  const index = js.literal(known.indexOf(node));
  const { from, to, body } = node;
  const hasSiblings = known.length > 1 || otherDeclarations(cx.unit.ast, node).some(({ stub }) => !stub);
  const routine: Raku.RoutineDeclaration = {
    kind: "RoutineDeclaration",
    keyword: "sub",
    declarator: "anon",
    name: "",
    traits: [],
    body,
    from,
    to,
  };
  if (hasSiblings) routine.multiness = "multi";
  const code = emitRoutineCode(cx, routine, {
    body(target) {
      const frame = new ClassFrame(node, role, parent, cx.block, cx.name("composing"));
      return cx.within({ package: frame }, () => {
        cx.hoist(frame.home, undefined, () => [
          js.constVariable(frame.receiver, cx.call("beginRole", role, index)),
          ...emitHeader(cx, frame),
        ]);
        const statements = emitStatements(cx, body.statements, SINK);
        return [
          ...statements,
          ...emitSharedAccessors(cx, frame),
          target.deliver(cx.call("endRole", frame.receiver)),
        ];
      });
    },
  });
  const usesParameters = (type: Raku.TypeName): boolean =>
    contains(
      type,
      (each) =>
        ("binding" in each && each.binding?.scope === body.scope) ||
        ("name" in each && each.name.includes("?")),
    );
  const does = node.traits.flatMap(({ verb, type }) => {
    const fixed = type && usesParameters(type) ? { ...type, arguments: undefined } : type;
    return (verb === "does" || verb === "is") && fixed && !usesParameters(fixed) ? [emit(cx, fixed)] : [];
  });
  const names = js.array(methodNames(node).map(js.literal));
  const variant = js.member(js.member(role, "variants"), index);
  return [
    helperStatement(
      cx,
      "addRoleVariant",
      role,
      index,
      code,
      names,
      js.array(does),
      ...(known.length > 1 ? [cx.runtime("multi")] : []),
    ),
    ...(hasSiblings || node.traits.some(({ type }) => type && usesParameters(type))
      ? [js.statement(js.assign(js.member(role, "ancestryVaries"), js.literal(true)))]
      : []),
    ...emitAdverbs(cx, node, variant),
    ...emitDoc(cx, node, () => variant),
    // Traits run when a role is declared, whether or not it is ever composed.
    ...(customTraits(node).length > 0 || findTrait(node, "repr")
      ? [helperStatement(cx, "declarationsOf", variant)]
      : []),
  ];
}

export function emitPackage(cx: Context, node: Raku.PackageDeclaration, target: Target): js.Statement[] {
  const frame = frameFor(cx, node);
  const { home, value } = frame;
  const result = target.mode === "sink" ? [] : [target.deliver({ ...value })];
  // A BEGIN block is compiled while the packages around it are still being parsed.
  if (node.stub || !node.body) return result;
  checkPackage(node);
  const isPackage = node.keyword === "package" || node.keyword === "module";
  const body: js.Statement[] = [];
  if (frame.isRole) frame.hoist(cx, node, () => emitRole(cx, frame));
  else {
    frame.hoist(cx, node, () => [
      ...emitAdverbs(cx, node, value),
      ...emitDoc(cx, node, () => value),
      ...emitHeader(cx, frame),
    ]);
    cx.within({ package: frame }, () => {
      const statements = emitBlock(cx, node.body, SINK, { owner: home });
      if (statements.length > 0) body.push(js.block(statements));
      if (!isPackage)
        frame.hoist(cx, node.body, () => [...emitSharedAccessors(cx, frame), ...emitEnd(cx, frame)]);
    });
  }
  if (!isPackage && isSelfContained(cx, frame)) gatherDeclaration(frame);
  return [...body, ...result];
}
