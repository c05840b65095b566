// `$=pod` is an ordinary variable, which a unit declares only if it mentions it.
import type { Expression, Span, Statement, Variable, VariableDeclaration } from "../../ast/index.ts";
import { coreType, integer, list, methodCall, text } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { parsePodBlock } from "./blocks.ts";
import { declaratorBlock } from "./declarators.ts";
import type { PodValue } from "./node.ts";

const name = "$=pod";

export function usePod(p: Parser, span: Span): Variable {
  const binding = p.unitScope.bindings.get(name) ?? p.unitScope.declare(name, "variable");
  return { kind: "Variable", ...span, sigil: "$", name, binding };
}

function expressionOf(value: PodValue, span: Span): Expression {
  if (typeof value === "string") return text(span, value);
  if (typeof value === "number") return integer(span, BigInt(value));
  const pairs = (entries: [string, PodValue][]): Expression[] =>
    entries.map(([key, field]) => ({ kind: "Pair", ...span, key, value: expressionOf(field, span) }));
  if (value instanceof Map)
    return { kind: "Composer", ...span, makes: "hash", contents: list(span, pairs([...value])) };
  if (!Array.isArray(value)) {
    return "kind" in value
      ? value
      : methodCall(span, coreType(span, value.type), "new", pairs(Object.entries(value.fields)));
  }
  const items = value.map((item) => expressionOf(item, span));
  return { kind: "Composer", ...span, makes: "array", contents: list(span, items) };
}

/** Once the unit has been read: the statement that gives `$=pod` its value, if that is needed. */
export function podStatements(p: Parser): Statement[] {
  const binding = p.unitScope.bindings.get(name);
  if (!binding) return [];
  const span = { from: 0, to: 0 };
  const entries = p.docs.podStarts.map((from): [number, PodValue] => {
    p.pos = from;
    return [from, parsePodBlock(p)];
  });
  for (const node of p.docs.documented) entries.push([node.from, declaratorBlock(p, node)]);
  const blocks = entries.sort(([a], [b]) => a - b).map(([, block]) => block);
  const target: VariableDeclaration = {
    kind: "VariableDeclaration",
    ...span,
    declarator: "my",
    traits: [],
    sigil: "$",
    binding,
  };
  binding.declaration = target;
  return [
    {
      kind: "ExpressionStatement",
      ...span,
      expression: { kind: "Bind", ...span, target, value: expressionOf(blocks, span) },
    },
  ];
}
