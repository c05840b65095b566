// A module's class is gathered into one pure expression, so that a bundler drops it when nothing uses it.
import { isExtensible, otherDeclarations } from "../../analyze/objects/members.ts";
import { contains } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import type { ClassFrame } from "./state.ts";

function usesMembers(root: unknown): boolean {
  return contains(
    root,
    (each) =>
      each.kind === "Attribute" ||
      each.kind === "Self" ||
      (each.kind === "MethodCall" && each.modifier === "!") ||
      (each.kind === "RoutineDeclaration" && each.keyword !== "sub"),
  );
}

/** Whether nothing but the class's own members can need its type object before its declaration ends. */
export function isSelfContained(cx: Context, { declaration: node, home, metaclass }: ClassFrame): boolean {
  if (cx.unit.role !== "module" || cx.facts.reflective || home !== cx.top || metaclass || !node.binding)
    return false;
  const isEager = contains(
    node.body.statements,
    (each) =>
      /^(Package|Enum|Subset|Constant)Declaration$|^Phaser$/.test(each.kind) ||
      (each.kind === "VariableDeclaration" &&
        each.binding.scope === node.body.scope &&
        (each.type !== undefined || each.traits.length > 0)) ||
      // Whatever else is hoisted stands outside the expression, and could not name the members.
      (each.kind === "RoutineDeclaration" &&
        each.declarator !== "has" &&
        each.binding?.scope === node.body.scope &&
        usesMembers(each)) ||
      (each.kind === "RoutineDeclaration" &&
        each.traits.some(({ name }) => name !== "rw" && (name !== "export" || each.keyword !== "sub"))),
  );
  const isDeclaredTwice = otherDeclarations(cx.unit.ast, node).length > 0;
  const isMember = (each: Raku.Statement): boolean =>
    each.kind === "ExpressionStatement" && /^(Attribute|Routine)Declaration$/.test(each.expression.kind);
  return (
    !usesMembers(node.body.statements.filter((each) => !isMember(each))) &&
    !isEager &&
    !isDeclaredTwice &&
    !isExtensible(node)
  );
}

export function gatherDeclaration({ home, value, statements }: ClassFrame): void {
  const own = new Set(statements);
  const others = home.prologue.filter((statement) => !own.has(statement));
  const made = js.pure(js.call(js.arrow([], [...statements, js.returnValue({ ...value })])));
  home.prologue.length = 0;
  for (const statement of [...others, js.constVariable({ ...value }, made)]) home.prologue.push(statement);
}
