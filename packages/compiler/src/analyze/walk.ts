import type { Expression, Parameter, Statement } from "../ast/index.ts";

export type Node = Expression | Statement | Parameter;

/** Properties that point out of the tree, or at nodes that it also holds elsewhere. */
const LINKS = new Set(["binding", "scope", "root", "label", "imported", "members", "typeCapture"]);

/** Visits each node under `root`, parents first. A visitor that returns false skips the node's children. */
export function walk(
  root: unknown,
  visit: (node: Node, parent?: Node) => boolean | void,
  parent?: Node,
): void {
  // A work list rather than recursion, since a long sum is as deep as it is long.
  const pending: unknown[] = [root, parent];
  while (pending.length > 0) {
    let owner = pending.pop() as Node | undefined;
    const value = pending.pop();
    if (typeof value !== "object" || value === null) continue;
    if (Array.isArray(value)) {
      for (let index = value.length; index-- > 0;) pending.push(value[index], owner);
      continue;
    }
    const node = value as Node;
    if (typeof node.kind === "string" && node.kind[0] < "a") {
      if (visit(node, owner) === false || node.kind === "Emitted") continue;
      owner = node;
    }
    for (const key in node) {
      const child = node[key as keyof Node];
      if (typeof child === "object" && !LINKS.has(key)) pending.push(child, owner);
    }
  }
}

export function contains(root: unknown, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}

export function withoutParentheses(node: Expression): Expression {
  return node.kind === "Parenthesized" ? withoutParentheses(node.expression) : node;
}

/** Whether a Block is a code object, rather than the body of its parent. */
export function isClosure(node: Node, parent: Node | undefined): boolean {
  if (node.kind !== "Block" || parent === undefined) return false;
  if (parent.kind === "Interpolation") return false;
  const holder = parent as { body?: unknown; block?: unknown };
  if (holder.body === node || holder.block === node) return false;
  return parent.kind !== "If" || parent.branches.some((branch) => branch.condition === node);
}
