import type * as ES from "estree";

export function isNode(value: unknown): value is ES.Node {
  return typeof (value as ES.Node | undefined)?.type === "string";
}

/** A node's children, and not what the emitter's annotations point to. */
export function childrenOf(node: ES.Node): ES.Node[] {
  return Object.values(node).flat().filter(isNode);
}
