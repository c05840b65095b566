// What a package's traits and adverbs say.
import { customTraits, packageOf } from "../../analyze/objects/members.ts";
import { isPositional } from "../../analyze/signatures.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding, Scope } from "../../ast/scope.ts";
import { suggest } from "../../diagnostics/catalogue.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { coreTypeNames } from "../../parse/core-names.ts";
import { isUserSub } from "../calls/sub-call.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { emit } from "../expression.ts";
import { applyTraits } from "../routines/traits.ts";
import { findBinding } from "../variables/implicit.ts";
import { ClassFrame, helperStatement, mayHaveCoreNew, withinPackage } from "./state.ts";

function setMember(cx: Context, type: js.Expression, key: string, value: js.Expression): js.Statement {
  return js.statement(js.assign(js.member(cx.call("membersOf", type), key), value));
}

export function emitAdverbs(
  cx: Context,
  { adverbs }: Raku.PackageDeclaration,
  type: js.Expression,
): js.Statement[] {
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

export function isRevisionE(cx: Context): boolean {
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

/** Whether a program's `trait_mod:<is>` has a candidate for `is SomeType`, which may then mean more than inheritance. */
function takesTypes(binding: Binding | undefined, before = Infinity): boolean {
  const declared = binding?.candidates?.filter(({ from }) => from < before);
  if (declared?.length === 0) return false;
  const own = declared?.some(({ body }) => body.signature?.parameters.filter(isPositional).length === 2);
  return own || (binding?.imports?.some(({ original }) => takesTypes(original)) ?? false);
}

/** What the traits say of a class or a role. They are applied before its members are added. */
export function emitHeader(cx: Context, { declaration: node, receiver: type }: ClassFrame): js.Statement[] {
  const custom = customTraits(node);
  const statements = node.traits.flatMap((trait): js.Statement[] => {
    const { verb, name, argument } = trait;
    if (
      custom.includes(trait) ||
      (verb === "is" &&
        trait.type &&
        takesTypes(findBinding(cx, "&trait_mod:<is>"), trait.from) &&
        !mayHaveCoreNew(trait.type))
    ) {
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
