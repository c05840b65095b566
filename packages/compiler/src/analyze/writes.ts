import type { Expression, Unit } from "../ast/index.ts";
import type { Binding } from "../ast/scope.ts";
import { isClosure, type Node, walk } from "./walk.ts";

/** What a node assigns to. */
export function writtenBy(node: Node): Expression | undefined {
  if (node.kind === "Assignment") return node.target;
  if (node.kind === "MethodCall") return node.modifier === "=" ? node.invocant : undefined;
  const isStep = (node.kind === "Prefix" || node.kind === "Postfix") && /^(\+\+|--)$/.test(node.symbol);
  return isStep ? node.operand : undefined;
}

/** The variables that a call can change: those that a routine or closure assigns to but does not declare. */
export function findSharedWrites(unit: Unit): Set<Binding> {
  const shared = new Set<Binding>();
  const enclosing: Node[] = [];
  walk(unit.body, (node, parent) => {
    while (enclosing.length > 0 && node.from >= enclosing[enclosing.length - 1].to) enclosing.pop();
    if (node.kind === "RoutineDeclaration" || isClosure(node, parent)) enclosing.push(node);
    const [target, code] = [writtenBy(node), enclosing.at(-1)];
    const binding = target?.kind === "Variable" ? target.binding : undefined;
    if (code && binding?.declaration && binding.declaration.from < code.from) shared.add(binding);
  });
  return shared;
}
