import { customTraits, declaredMembers, otherDeclarations } from "../../analyze/objects/members.ts";
import { contains } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { SINK } from "../frames.ts";
import { emitDoc } from "../pod/index.ts";
import { emitRoutineCode } from "../routines/declarations.ts";
import { emitStatements } from "../statements/statement.ts";
import { findTrait } from "../variables/declarations.ts";
import { emitSharedAccessors } from "./attributes.ts";
import { ClassFrame, helperStatement } from "./state.ts";

import { emitAdverbs, emitHeader } from "./header.ts";

/** Each role's declarations so far. */
const variants = new WeakMap<Binding, Raku.PackageDeclaration[]>();

/** The names that a role's type object answers to by punning. */
function methodNames(node: Raku.PackageDeclaration): string[] {
  const { attributes, methods } = declaredMembers(node);
  const accessors = attributes.filter((attribute) => attribute.public).map(({ name }) => name.slice(2));
  return [...new Set([...accessors, ...methods.filter(({ access }) => !access).map(({ name }) => name)])];
}

/** A role's body is a routine, which runs for each class that the role is composed into. */
export function emitRole(
  cx: Context,
  { declaration: node, value: role, parent }: ClassFrame,
): js.Statement[] {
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
