// What the runtime is told of a regex: the shape of its captures, and where it can start.
import type { CaptureKey, RegexClass, RegexNode } from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { classConstant } from "./constants.ts";
import { childrenOf, classOfEdge, edgeOf, isPlainText, runsCode, someNode, widthOf } from "./properties.ts";

/** How often each key is captured: once, or more. */
function countCaptures(node: RegexNode): Map<CaptureKey, number> {
  const counts = new Map<CaptureKey, number>();
  if (node.kind === "RegexLook" && !node.keepsCaptures) return counts;
  if ("keys" in node) for (const key of node.keys) counts.set(key, node.list ? 2 : 1);
  if (node.kind === "RegexCapture" && node.nests) return counts;
  for (const child of childrenOf(node)) {
    for (const [key, count] of countCaptures(child)) {
      const before = counts.get(key) ?? 0;
      const repeated = node.kind === "RegexRepeat" && node.collects ? 2 : count;
      counts.set(key, node.kind === "RegexAlternation" ? Math.max(before, count) : before + repeated);
    }
  }
  return counts;
}

/** Looks in a regex, but not in the `( )` that it holds. */
function holdsOwn(node: RegexNode, kind: RegexNode["kind"]): boolean {
  if (node.kind === "RegexCapture" && node.nests) return false;
  return node.kind === kind || childrenOf(node).some((child) => holdsOwn(child, kind));
}

/** Whether matching it can change the chain of captures. */
export function addsCaptures(node: RegexNode): boolean {
  return someNode(
    node,
    (inner) => ("keys" in inner && inner.keys.length > 0) || /Marker|Code/.test(inner.kind),
  );
}

export type Fields = Record<string, js.Expression | undefined>;

const flag = (isSet: boolean) => (isSet ? js.literal(true) : undefined);

export function shapeFields(node: RegexNode): Fields {
  const lists = [...countCaptures(node)].flatMap(([key, count]) => (count > 1 ? [js.literal(key)] : []));
  return {
    lists: lists.length > 0 ? js.array(lists) : undefined,
    marked: flag(holdsOwn(node, "RegexMarker")),
    makes: flag(holdsOwn(node, "RegexCode")),
  };
}

/** The nodes that every match goes through, in order. */
function spineOf(node: RegexNode): RegexNode[] {
  if (node.kind === "RegexSequence") return node.items.flatMap(spineOf);
  if (node.kind === "RegexMarker") return [];
  return node.kind === "RegexAtomic" || node.kind === "RegexCapture" ? spineOf(node.body) : [node];
}

/** What lets a search pass over positions without calling the regex. */
export function searchFields(cx: Context, node: RegexNode): Fields {
  const [head, ...rest] = spineOf(node);
  if (!cx.optimize || head === undefined) return {};
  if (head.kind === "RegexAnchor" && head.at === "start") return { anchored: js.literal(true) };
  if (isPlainText(head)) return { first: js.literal(head.text) };
  const run = runOf(head);
  const first =
    head.kind === "RegexClass" ? head : run && widthOf(head)[0] > 0 ? run : classOfEdge(edgeOf(node));
  const fields: Fields = { first: first && first.test !== "" ? classConstant(cx, first) : undefined };
  // An attempt that runs code must be made even if it is bound to fail, and a backreference sees where it began.
  if (someNode(node, (inner) => runsCode(inner) || inner.kind === "RegexBackReference")) return fields;
  const [needed] = rest.filter(isPlainText).sort((a, b) => b.text.length - a.text.length);
  // Inside an atomic group, a shorter run could take another way.
  const holdsHead = (group: RegexNode) =>
    group.kind === "RegexAtomic" && group !== node && someNode(group, (part) => part === head);
  const skips = run && !someNode(node, holdsHead) ? classConstant(cx, run) : undefined;
  return { ...fields, needs: needed && js.literal(needed.text), skips };
}

/** The class of which `node` takes as long a run as there is. */
function runOf(node: RegexNode): RegexClass | undefined {
  if (node.kind !== "RegexRepeat" || node.body.kind !== "RegexClass") return undefined;
  return node.max === Infinity && !node.separator && node.mode !== "frugal" ? node.body : undefined;
}
