// What can be known of a regex's nodes without running them.
import { CharClass } from "@rakujs/runtime/regex/char-class.ts";
import { IGNORE_CASE, IGNORE_MARK } from "@rakujs/runtime/regex/folding.ts";
import { ALPHA, DIGIT, HORIZONTAL, SPACE, VERTICAL, WORD } from "@rakujs/runtime/regex/named-classes.ts";
import { charCount, graphemes, isSimple } from "@rakujs/runtime/strings/graphemes.ts";
import type { Folding, RegexClass, RegexNode, RegexText } from "../../ast/index.ts";
import { charClass, escapeCodePoint } from "../../parse/regex/nodes.ts";

export function foldingOf({ ignoreCase, ignoreMark }: Folding): number {
  return (ignoreCase ? IGNORE_CASE : 0) | (ignoreMark ? IGNORE_MARK : 0);
}

/** Text that can be compared unit by unit. */
export function isPlainText(node: RegexNode): node is RegexText {
  return node.kind === "RegexText" && foldingOf(node) === 0 && isSimple(node.text);
}

export function childrenOf(node: RegexNode): RegexNode[] {
  if ("items" in node) return node.items;
  if ("branches" in node) return node.branches;
  if (node.kind === "RegexRepeat" && node.separator) return [node.body, node.separator];
  return "body" in node ? [node.body] : [];
}

export function someNode(node: RegexNode, test: (node: RegexNode) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}

/** Whether it holds Raku code, or calls what may. */
export function runsCode(node: RegexNode): boolean {
  return (
    /Call|Interpolation|Code|Statement|Property/.test(node.kind) ||
    ("count" in node && node.count !== undefined)
  );
}

/** Whether it matches in at most one way, and so is never backtracked into. */
export function isDeterministic(node: RegexNode): boolean {
  switch (node.kind) {
    case "RegexAtomic":
    case "RegexLook":
      return true;
    case "RegexAlternation":
    case "RegexCall":
    case "RegexInterpolation":
      return false;
    case "RegexRepeat":
      if (node.mode === "ratchet") return true;
      if (node.min !== node.max || node.count) return false;
  }
  return childrenOf(node).every(isDeterministic);
}

/** The least and the most graphemes that it consumes. */
export function widthOf(node: RegexNode): [number, number] {
  const widths = childrenOf(node).map(widthOf);
  const total = (combine: (...values: number[]) => number): [number, number] => [
    combine(...widths.map(([min]) => min)),
    combine(...widths.map(([, max]) => max)),
  ];
  switch (node.kind) {
    case "RegexText": {
      const count = charCount(node.text);
      // Case folding changes the length of ligatures and of ß.
      return node.ignoreCase ? [Math.ceil(count / 3), count * 3] : [count, count];
    }
    case "RegexClass":
    case "RegexProperty":
      return [1, 1];
    case "RegexSequence":
      return widths.reduce(([min, max], [low, high]) => [min + low, max + high], [0, 0]);
    case "RegexAlternation":
      return [total(Math.min)[0], total(Math.max)[1]];
    case "RegexConjunction":
    case "RegexAtomic":
    case "RegexCapture":
      return widths[0];
    case "RegexRepeat": {
      const [[min, max], [, between] = [0, 0]] = widths;
      return [min * node.min, (max + between) * node.max || 0];
    }
    case "RegexCall":
    case "RegexInterpolation":
    case "RegexBackReference":
      return [0, Infinity];
    default:
      return [0, 0];
  }
}

/**
 * A superset of the graphemes that can come at one end of a match: a bit for each ASCII character, bits for
 * four kinds of other graphemes, and those below.
 */
export type Edge = bigint;

const [LETTERS, DIGITS, SPACES, OTHERS] = [128n, 129n, 130n, 131n].map((bit) => 1n << bit);
const BEYOND_ASCII = LETTERS | DIGITS | SPACES | OTHERS;
/** It can match at the end of the text. */
const AT_END = 1n << 132n;
/** It can match nothing at all, so what is next to it decides. */
const EMPTY = 1n << 133n;

const KINDS_IN = new Map([
  [WORD, LETTERS | DIGITS],
  [ALPHA, LETTERS],
  [DIGIT, DIGITS],
  [SPACE, SPACES],
  [VERTICAL, SPACES],
  [HORIZONTAL, SPACES | OTHERS],
]);

const classEdges = new Map<string, Edge>();

function classEdge(node: RegexClass): Edge {
  const folding = foldingOf(node);
  let edge = classEdges.get(folding + node.test);
  if (edge === undefined) {
    const isAscii = /^\[(?:[ -[^-~]|\\[^u]|\\u\{[0-7]?\w\})*\]\$$/.test(node.test);
    edge = folding !== 0 ? BEYOND_ASCII : isAscii ? 0n : (KINDS_IN.get(node.test) ?? BEYOND_ASCII);
    const members = new CharClass(node.test, folding);
    for (let code = 0; code < 128; code++)
      if (members.has(String.fromCharCode(code))) edge |= 1n << BigInt(code);
    classEdges.set(folding + node.test, edge);
  }
  return edge;
}

function textEdge(node: RegexText, side: "first" | "last"): Edge | undefined {
  const char = graphemes(node.text).at(side === "first" ? 0 : -1)!;
  const folds = foldingOf(node) !== 0;
  if (!/^[\0-\x7f]$/.test(char)) return folds ? undefined : BEYOND_ASCII;
  const forms = node.ignoreCase ? [char.toLowerCase(), char.toUpperCase()] : [char];
  return forms.reduce((edge, form) => edge | (1n << BigInt(form.charCodeAt(0))), folds ? BEYOND_ASCII : 0n);
}

/** The edge of `near` followed by `far`. */
export function joinEdges(near: Edge | undefined, far: () => Edge | undefined): Edge | undefined {
  if (near === undefined || !(near & EMPTY)) return near;
  return unionOfEdges([near & ~EMPTY, far()]);
}

export function unionOfEdges(edges: (Edge | undefined)[]): Edge | undefined {
  return edges.includes(undefined) ? undefined : (edges as Edge[]).reduce((a, b) => a | b, 0n);
}

/** `undefined` when anything may come, or when code may run before a grapheme is consumed. */
export function edgeOf(node: RegexNode, side: "first" | "last" = "first"): Edge | undefined {
  const inner = (child: RegexNode) => edgeOf(child, side);
  switch (node.kind) {
    case "RegexText":
      return textEdge(node, side);
    case "RegexClass":
      return classEdge(node);
    case "RegexAnchor":
      return node.at === "end" && side === "first" ? AT_END : EMPTY;
    case "RegexMarker":
      return EMPTY;
    case "RegexLook":
      return someNode(node, runsCode) ? undefined : EMPTY;
    case "RegexSequence": {
      const items = side === "first" ? node.items : node.items.toReversed();
      return items.reduce<Edge | undefined>((edge, item) => joinEdges(edge, () => inner(item)), EMPTY);
    }
    case "RegexAlternation":
      return unionOfEdges(node.branches.map(inner));
    case "RegexAtomic":
    case "RegexCapture":
      return inner(node.body);
    case "RegexRepeat": {
      const body = node.count ? undefined : inner(node.body);
      const { separator } = node;
      const withSeparator = body !== undefined && body & EMPTY && separator ? inner(separator) : 0n;
      return unionOfEdges([body, withSeparator, node.min === 0 ? EMPTY : 0n]);
    }
    default:
      return undefined;
  }
}

export function areDisjoint(a: Edge | undefined, b: Edge | undefined): boolean {
  return a !== undefined && b !== undefined && ((a | b) & EMPTY) === 0n && (a & b) === 0n;
}

/** A class that holds an edge's graphemes, unless the edge need not be a grapheme. */
export function classOfEdge(edge: Edge | undefined): RegexClass | undefined {
  if (edge === undefined || edge & (EMPTY | AT_END)) return undefined;
  const has = (code: number) => code < 128 && Boolean(edge & (1n << BigInt(code)));
  let ranges = "";
  for (let code = 0; code < 128; code++) {
    if (!has(code)) continue;
    const first = code;
    while (has(code + 1)) code++;
    ranges += escapeCodePoint(first) + (code > first ? `-${escapeCodePoint(code)}` : "");
  }
  return charClass(edge & BEYOND_ASCII ? `[${ranges}\\x80-\\u{10ffff}]|[^]{2}` : `[${ranges}]$`);
}

/** Whether the first grapheme tells which one of the nodes can match. */
export function areExclusive(nodes: RegexNode[]): boolean {
  let seen: Edge | undefined = 0n;
  for (const node of nodes) {
    const edge = edgeOf(node);
    if (!areDisjoint(seen, edge)) return false;
    seen = unionOfEdges([seen, edge]);
  }
  return true;
}
