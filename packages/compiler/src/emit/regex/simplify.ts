// Rewrites a regex into one that matches alike and backtracks less.
import { fold } from "@rakujs/runtime/regex/folding.ts";
import { NAMED_CLASSES, ALPHA, WORD } from "@rakujs/runtime/regex/named-classes.ts";
import type { RegexAlternation, RegexCall, RegexNode, RegexRepeat, RegexText } from "../../ast/index.ts";
import * as build from "../../parse/regex/nodes.ts";
import {
  areDisjoint,
  areExclusive,
  type Edge,
  edgeOf,
  foldingOf,
  isDeterministic,
  isPlainText,
  joinEdges,
  runsCode,
  someNode,
  unionOfEdges,
} from "./properties.ts";

/** What comes after a node: an edge, `undefined` if that is unknown, or "success" if nothing there can fail. */
type Follow = Edge | "success" | undefined;

function mapChildren(node: RegexNode, change: (child: RegexNode) => RegexNode): RegexNode {
  if (node.kind === "RegexSequence") return build.sequence(node.items.map(change));
  if ("branches" in node) return { ...node, branches: node.branches.map(change) };
  if (node.kind === "RegexAtomic") return build.atomic(change(node.body));
  if (node.kind === "RegexRepeat") {
    return { ...node, body: change(node.body), separator: node.separator && change(node.separator) };
  }
  return "body" in node ? { ...node, body: change(node.body) } : node;
}

export function isBuiltinClass(name: string): boolean {
  return Object.hasOwn(NAMED_CLASSES, name);
}

function builtinAsPattern({ callee, arguments: args }: RegexCall): RegexNode | undefined {
  if (callee.by !== "name" || args.length > 0) return undefined;
  if (isBuiltinClass(callee.name)) return build.charClass(NAMED_CLASSES[callee.name]);
  if (callee.name !== "ident") return undefined;
  const tail = { body: build.charClass(WORD), min: 0, max: Infinity, collects: false };
  return build.sequence([build.charClass(ALPHA), { kind: "RegexRepeat", ...tail, mode: "ratchet" }]);
}

/** Merges what matches one character into classes. In a grammar, the built-in rules are `overridable`. */
export function merge(written: RegexNode, overridable: boolean): RegexNode {
  const node = mapChildren(written, (child) => merge(child, overridable));
  if (node.kind === "RegexAlternation") return build.unionOf(node.branches) ?? node;
  if (node.kind !== "RegexCall" || overridable) return node;
  const body = builtinAsPattern(node);
  if (body === undefined) return node;
  return node.keys.length === 0
    ? body
    : { kind: "RegexCapture", keys: node.keys, list: node.list, body, nests: true };
}

/** A lookbehind must end at one place, so it has to be able to give characters back. */
export function withoutRatchets(written: RegexNode): RegexNode {
  const node = written.kind === "RegexLook" ? written : mapChildren(written, withoutRatchets);
  if (node.kind === "RegexAtomic") return node.body;
  return node.kind === "RegexRepeat" && node.mode === "ratchet" ? { ...node, mode: "greedy" } : node;
}

/** Makes atomic what backtracking could gain nothing from. */
export function ratchet(node: RegexNode, follow: Follow): RegexNode {
  switch (node.kind) {
    case "RegexSequence": {
      const items = node.items.toReversed().map((item) => {
        const changed = ratchet(item, follow);
        const after = follow;
        if (item.kind !== "RegexMarker")
          follow = joinEdges(edgeOf(item), () => (after === "success" ? undefined : after));
        return changed;
      });
      return { ...node, items: items.reverse() };
    }
    case "RegexAlternation":
      return ratchetAlternation(node, follow);
    case "RegexRepeat":
      return ratchetRepeat(node, follow);
    case "RegexAtomic":
      return build.atomic(ratchet(node.body, "success"));
    case "RegexLook":
      return node.behind ? node : { ...node, body: ratchet(node.body, "success") };
    case "RegexCapture":
      return { ...node, body: ratchet(node.body, follow) };
    case "RegexConjunction":
      return mapChildren(node, (branch) => ratchet(branch, undefined));
    default:
      return follow === "success" && !isDeterministic(node) ? build.atomic(node) : node;
  }
}

/** The branches, if they are all literals whose lengths rank them. */
function asTexts(branches: RegexNode[]): RegexText[] | undefined {
  const isLiteral = (branch: RegexNode): branch is RegexText =>
    (branch.kind === "RegexText" && /^[ -~]+$/.test(branch.text)) || isPlainText(branch);
  return branches.every(isLiteral) && branches.every((branch) => build.foldsAlike(branch, branches[0]))
    ? branches
    : undefined;
}

function ratchetAlternation(node: RegexAlternation, follow: Follow): RegexNode {
  let branches = node.branches.map((branch) => ratchet(branch, follow));
  let exclusive = areExclusive(branches);
  // Ranking also decides whether a branch's code runs, and only an automaton can tell that.
  let presorted = exclusive && !someNode(node, runsCode);
  const texts = node.longest ? asTexts(branches) : undefined;
  if (texts) {
    const sorted = texts.map((branch) => fold(branch.text, foldingOf(branch))).sort();
    exclusive = sorted.every((text, index) => !sorted[index + 1]?.startsWith(text));
    [branches, presorted] = [texts.toSorted((a, b) => b.text.length - a.text.length), true];
  }
  const changed: RegexNode = { ...node, presorted, branches };
  return follow === "success" || (exclusive && branches.every(isDeterministic))
    ? build.atomic(changed)
    : changed;
}

function ratchetRepeat(node: RegexRepeat, follow: Follow): RegexNode {
  const { separator, min, mode, count } = node;
  const isLast =
    follow === "success" && mode === "greedy" && ((min <= 1 && !count) || isDeterministic(node.body));
  if (mode === "ratchet" || isLast) {
    // A separator may have to give way to the item after it.
    const between = separator && ratchet(separator, mode === "ratchet" ? "success" : undefined);
    const body = ratchet(node.body, "success");
    const keepsMode = between !== undefined && !isDeterministic(between);
    return { ...node, body, separator: between, mode: keepsMode ? mode : "ratchet" };
  }
  const exit = follow === "success" ? undefined : follow;
  const item = edgeOf(node.body);
  const again = separator ? joinEdges(edgeOf(separator), () => item) : item;
  const body = ratchet(node.body, node.max === 1 ? exit : unionOfEdges([again, exit]));
  const between =
    separator &&
    ratchet(
      separator,
      joinEdges(item, () => undefined),
    );
  const isSimple = mode === "greedy" && isDeterministic(body) && (!between || isDeterministic(between));
  const cannotYield = isSimple && areDisjoint(again, exit) && (min > 0 || areDisjoint(item, exit));
  return { ...node, body, separator: between, mode: cannotYield ? "ratchet" : mode };
}
