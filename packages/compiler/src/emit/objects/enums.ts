import { customTraits } from "../../analyze/objects/members.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { coreTerm } from "../core.ts";
import * as js from "../estree.ts";
import { emit, emitSource } from "../expression.ts";
import type { BlockFrame } from "../frames.ts";
import { emitMatcherCode } from "../operators/smartmatch.ts";
import { emitDoc } from "../pod/index.ts";
import { applyTraits } from "../routines/traits.ts";
import { defineValue, homeFor, installSymbol, publish } from "../units/symbols.ts";
import { identifierOf, localOf } from "../variables/locals.ts";
import { readBinding } from "../variables/references.ts";
import { displayName } from "./packages.ts";
import { helperStatement } from "./state.ts";

type Declaration = Raku.EnumDeclaration | Raku.SubsetDeclaration;

const anonymous = new WeakMap<Declaration, js.Identifier>();

/** Hoists a type's declaration, and gives its name. `more` adds to its definition. */
function declareType(
  cx: Context,
  node: Declaration,
  make: () => js.Expression,
  more: (type: js.Identifier, home: BlockFrame) => js.Statement[],
): js.Expression {
  const { binding } = node;
  const home = homeFor(cx, node);
  cx.hoist(home, node, () => {
    const type = binding ? identifierOf(localOf(cx, binding)) : cx.name("anonymous");
    anonymous.set(node, type);
    return [
      binding ? defineValue(cx, binding, js.pure(make()), home) : js.constVariable(type, js.pure(make())),
      ...more(type, home),
      ...emitDoc(cx, node, () => type),
      ...applyTraits(cx, customTraits(node), () => type, node.kind === "EnumDeclaration" ? "enum" : "subset"),
      ...(binding ? publish(cx, binding, node) : []),
    ];
  });
  return binding ? readBinding(cx, binding) : { ...(anonymous.get(node) as js.Identifier) };
}

export function emitEnum(cx: Context, node: Raku.EnumDeclaration): js.Expression {
  const { values, type: base, members } = node;
  const make = (): js.Expression => {
    const type = cx.construct("EnumType", node.name ? js.literal(node.name) : js.literal(""));
    const isWords =
      values.kind === "Words" && !base && values.parts.every(({ value }) => value.kind === "StrLiteral");
    if (isWords)
      return js.method(js.pure(type), "define", js.array(members.map(({ name }) => js.literal(name))));
    return cx.call("defineEnum", js.pure(type), emitSource(cx, values), ...(base ? [emit(cx, base)] : []));
  };
  const type = declareType(cx, node, make, (type, home) => {
    const roles = node.traits.flatMap((trait) =>
      trait.verb === "does" && trait.type ? [emit(cx, trait.type)] : [],
    );
    const keys = members.flatMap((member, index) => [
      defineValue(cx, member, js.pure(cx.call("enumMember", type, js.literal(index))), home),
      ...installSymbol(cx, type, member.name, () => readBinding(cx, member), home === cx.top),
      ...publish(cx, member, node),
    ]);
    return [
      ...(roles.length > 0 ? [helperStatement(cx, "addEnumRoles", type, js.array(roles))] : []),
      ...keys,
    ];
  });
  return node.binding ? type : js.pure(cx.call("enumMap", type));
}

export function emitSubset(cx: Context, node: Raku.SubsetDeclaration): js.Expression {
  const make = (): js.Expression => {
    const subset = cx.construct(
      "Subset",
      displayName(cx, node),
      node.type ? emit(cx, node.type) : coreTerm(cx, "Any"),
    );
    return node.where ? js.method(js.pure(subset), "where", emitMatcherCode(cx, node.where)) : subset;
  };
  return declareType(cx, node, make, () => []);
}
