// What the runtime is told of a regex: the shape of its captures, and where it can start.
import type { CaptureKey, RegexNode } from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { classConstant } from "./constants.ts";
import { childrenOf, classOfEdge, edgeOf, isPlainText, runsCode, someNode } from "./properties.ts";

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
  return someNode(node, (inner) => ("keys" in inner && inner.keys.length > 0) || /Marker|Code/.test(inner.kind));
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
  const first = classOfEdge(edgeOf(node));
  const isPure = !someNode(node, (inner) => runsCode(inner) || inner.kind === "RegexBackReference");
  const [needed] = isPure ? rest.filter(isPlainText).sort((a, b) => b.text.length - a.text.length) : [];
  const isRun = head.kind === "RegexRepeat" && head.max === Infinity && !head.separator && head.mode !== "frugal";
  const run = isRun && head.body.kind === "RegexClass" ? head.body : undefined;
  // Inside an atomic group, a shorter run could take another way.
  const isOpen = !someNode(node, (inner) => inner.kind === "RegexAtomic" && inner !== node && someNode(inner, (part) => part === head));
  const leading = head.kind === "RegexClass" ? head : run && head.kind === "RegexRepeat" && head.min > 0 ? run : first;
  return {
    first: leading && leading.test !== "" ? classConstant(cx, leading) : undefined,
    needs: needed && js.literal(needed.text),
    skips: run && isPure && isOpen ? classConstant(cx, run) : undefined,
  };
}
