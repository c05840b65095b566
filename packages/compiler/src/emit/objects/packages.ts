// A package's declaration becomes calls of the metamodel in a prologue. Its other statements stay where they are.
import { checkPackage } from "../../analyze/objects/checks.ts";
import { declaredMembers, packageOf } from "../../analyze/objects/members.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { type BlockFrame, SINK, type Target } from "../frames.ts";
import { emitDoc } from "../pod/index.ts";
import { emitBlock } from "../statements/block.ts";
import { defineValue, homeFor, publish } from "../units/symbols.ts";
import { identifierOf, localOf } from "../variables/locals.ts";
import { readBinding } from "../variables/references.ts";
import { emitFields, emitSharedAccessors } from "./attributes.ts";
import { emitAdverbs, emitHeader, isRevisionE } from "./header.ts";
import { emitRole } from "./roles.ts";
import { gatherDeclaration, isSelfContained } from "./shaking.ts";
import { ClassFrame, helperStatement, metaclassOf } from "./state.ts";

interface Declared {
  /** Where each named type was first declared, which a stub does. */
  homes: Map<Binding, BlockFrame>;
  /** A twin emits a declaration again, and must use the same names. */
  frames: WeakMap<BlockFrame, Map<object, ClassFrame>>;
  anonymous: Map<object, number>;
}

const units = new WeakMap<Context, Declared>();

function declaredIn(cx: Context): Declared {
  if (!units.has(cx)) units.set(cx, { homes: new Map(), frames: new WeakMap(), anonymous: new Map() });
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
