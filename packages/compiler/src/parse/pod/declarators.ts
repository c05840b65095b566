// The entries of `$=pod` for `#|` and `#=` comments.
import type { Block, Expression, PackageDeclaration, RoutineDeclaration, Span } from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import type { Documentable } from "../lexical/doc-comments.ts";
import { integer, lateVariable, methodCall, text } from "../nodes.ts";
import type { Frame, Parser } from "../parser.ts";
import { finishBlock } from "../statements/blocks.ts";
import type { PodNode } from "./node.ts";

function typeOf(span: Span, binding: Binding | undefined): Expression | undefined {
  return binding && { kind: "TypeName", from: span.from, to: span.to, name: binding.name, binding };
}

function metaCall(target: Expression, name: string, ...args: Expression[]): Expression {
  return { ...methodCall(target, target, name, args), modifier: "^" };
}

function element(target: Expression, index: number): Expression {
  return methodCall(target, target, "AT-POS", [integer(target, BigInt(index))]);
}

function ownerOf(p: Parser, frame: Frame | undefined): Expression | undefined {
  const owner: PackageDeclaration | undefined = frame?.package;
  return owner && reach(p, owner);
}

function reachRoutine(p: Parser, node: RoutineDeclaration, frame: Frame): Expression | undefined {
  const owner = node.binding ? undefined : ownerOf(p, frame);
  const finder = node.access === "private" ? "find_private_method" : "lookup";
  let routine = owner && metaCall(owner, finder, text(node, node.name));
  if (node.binding?.scope === p.unitScope) routine = lateVariable(node, node.binding.name);
  if (!routine || node.multiness !== "multi") return routine;
  const siblings = frame.statements.flatMap((statement) =>
    statement.kind === "ExpressionStatement" ? [statement.expression] : [],
  );
  const candidates = siblings.filter(
    (other) => other.kind === "RoutineDeclaration" && other.multiness === "multi" && other.name === node.name,
  );
  return element(methodCall(node, routine, "candidates"), candidates.indexOf(node));
}

/** An expression that finds what was declared from the top of the unit, where there is one. */
function reach(p: Parser, node: Documentable): Expression | undefined {
  const frame = p.docs.homes.get(node);
  switch (node.kind) {
    case "PackageDeclaration":
    case "EnumDeclaration":
    case "SubsetDeclaration":
      return node.declarator === "our" || node.binding?.scope === p.unitScope
        ? typeOf(node, node.binding)
        : undefined;
    case "RoutineDeclaration":
      return frame && reachRoutine(p, node, frame);
    case "AttributeDeclaration": {
      const owner = ownerOf(p, frame);
      return owner && metaCall(owner, "get_attribute_for_usage", text(node, node.name));
    }
    case "Parameter": {
      const declaration = frame?.routine;
      const routine = declaration && reach(p, declaration);
      const parameters = declaration?.body.signature?.parameters ?? [];
      if (!routine || !parameters.includes(node)) return undefined;
      const implicit = Number(declaration.keyword !== "sub" && !parameters[0].invocant);
      return element(
        methodCall(node, methodCall(node, routine, "signature"), "params"),
        parameters.indexOf(node) + implicit,
      );
    }
    default:
      return undefined;
  }
}

/** Declarations may not exist yet when `$=pod` is made, so they are found on demand. */
function finder(p: Parser, expression: Expression): Block {
  return p.inScope("block", (frame) => {
    const { from, to } = expression;
    frame.statements.push({ kind: "ExpressionStatement", from, to, expression });
    return { ...finishBlock(p, from), to };
  });
}

export function declaratorBlock(p: Parser, node: Documentable): PodNode {
  const { leading, trailing, id } = node.doc!;
  const fields: PodNode["fields"] = { id };
  if (leading !== undefined) fields.leading = leading;
  if (trailing !== undefined) fields.trailing = trailing;
  const declared = reach(p, node);
  if (declared) fields.find = finder(p, declared);
  return { type: "Pod::Block::Declarator", fields };
}
