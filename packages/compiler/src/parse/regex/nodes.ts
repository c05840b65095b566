// Builders that keep a regex's tree small.
import type { Folding, RegexAnchor, RegexClass, RegexNode, RegexText } from "../../ast/index.ts";

export const EXACT: Folding = { ignoreCase: false, ignoreMark: false };

export function text(value: string, { ignoreCase, ignoreMark }: Folding): RegexText {
  return { kind: "RegexText", text: value, ignoreCase, ignoreMark };
}

export function anchor(at: RegexAnchor["at"]): RegexAnchor {
  return { kind: "RegexAnchor", at };
}

export function charClass(test: string, { ignoreCase, ignoreMark }: Folding = EXACT): RegexClass {
  return { kind: "RegexClass", test, ignoreCase, ignoreMark };
}

export const ANY_CHARACTER = charClass("");

export function foldsAlike(a: Folding, b: Folding): boolean {
  return a.ignoreCase === b.ignoreCase && a.ignoreMark === b.ignoreMark;
}

/** A code point as it is written inside the brackets of a JavaScript class. */
export function escapeCodePoint(code: number): string {
  if (code < 0x20 || code > 0x7e) return `\\u{${code.toString(16)}}`;
  return String.fromCharCode(code).replace(/[\\\][^-]/, "\\$&");
}

/** The class test for one grapheme. */
export function graphemeTest(grapheme: string): string {
  return [...grapheme].map((char) => `[${escapeCodePoint(char.codePointAt(0)!)}]`).join("") + "$";
}

export function sequence(nodes: RegexNode[]): RegexNode {
  const items: RegexNode[] = [];
  for (const node of nodes.flatMap((node) => (node.kind === "RegexSequence" ? node.items : [node]))) {
    const last = items.at(-1);
    const joined = last && join(last, node);
    if (joined) items[items.length - 1] = joined;
    else items.push(node);
  }
  return items.length === 1 ? items[0] : { kind: "RegexSequence", items };
}

function join(left: RegexNode, right: RegexNode): RegexNode | undefined {
  if (left.kind === "RegexText" && right.kind === "RegexText" && foldsAlike(left, right)) {
    return text((left.text + right.text).normalize(), left);
  }
  if (left.kind !== "RegexLook" || left.behind || left.body.kind !== "RegexClass") return undefined;
  if (right.kind !== "RegexClass" || (right.test !== "" && !foldsAlike(left.body, right))) return undefined;
  return charClass(`(?${left.negated ? "!" : "="}${left.body.test})${grouped(right.test)}`, left.body);
}

function grouped(test: string): string {
  return test.includes("|") ? `(?:${test})` : test;
}

/** A branch that matches exactly one character, as a class. */
function asClass(node: RegexNode): RegexClass | undefined {
  if (node.kind === "RegexClass") return node;
  const isCharacter = node.kind === "RegexText" && node.text.length === 1 && foldsAlike(node, EXACT);
  return isCharacter ? charClass(graphemeTest(node.text)) : undefined;
}

/** One class for all of `nodes`, if each matches one character. */
export function unionOf(nodes: RegexNode[]): RegexClass | undefined {
  const classes = nodes.map(asClass);
  const [first] = classes;
  if (!first || !classes.every((other) => other && foldsAlike(first, other))) return undefined;
  const tests = classes.map((member) => member!.test);
  const lists = tests.map((test) => /^\[((?:[^\\\]]|\\.)*)\]\$$/.exec(test)?.[1]);
  return charClass(lists.includes(undefined) ? tests.join("|") : `[${lists.join("")}]$`, first);
}

export function alternation(branches: RegexNode[], longest: boolean): RegexNode {
  return branches.length === 1 ? branches[0] : { kind: "RegexAlternation", longest, branches };
}

export function look(body: RegexNode, negated: boolean, behind = false): RegexNode {
  return { kind: "RegexLook", behind, negated, body };
}

/** One character at which `node` does not match. */
export function complement(node: RegexNode): RegexNode {
  return sequence([look(node, true), ANY_CHARACTER]);
}

export function atomic(body: RegexNode): RegexNode {
  const isPlain = body.kind === "RegexText" || body.kind === "RegexClass" || body.kind === "RegexAtomic";
  return isPlain ? body : { kind: "RegexAtomic", body };
}
