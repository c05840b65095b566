import type { Block, Expression, Signature, Statement } from "../../ast/index.ts";
import { missing } from "../../diagnostics/catalogue.ts";
import { parseSignature } from "../declarations/signatures.ts";
import { atLineEnd } from "../lexical/whitespace.ts";
import { list } from "../nodes.ts";
import type { Frame, Parser } from "../parser.ts";
import { placeholderSignature } from "../terms/placeholders.ts";
import { parseStatements } from "./statement.ts";

/** After a closing brace: at the end of a line, it ends the statement. */
export function closeBrace(p: Parser): void {
  if (!p.eat("}")) p.report(missing("block"));
  if (atLineEnd(p)) p.statementEnd = p.pos;
}

/** The current scope as a Block that ends at the cursor. */
export function finishBlock(p: Parser, from: number, signature?: Signature): Block {
  const { scope, statements } = p.frame;
  const block: Block = { kind: "Block", from, to: p.pos, scope, statements };
  const effective = signature ?? placeholderSignature(p.frame, p.span(from));
  if (effective) block.signature = effective;
  return block;
}

/** At `{`, in a scope that is already open. */
export function parseBraces(p: Parser, from: number, signature?: Signature): Block {
  if (!p.eat("{")) p.report(missing("block"));
  p.withStopper(undefined, () => parseStatements(p));
  closeBrace(p);
  return finishBlock(p, from, signature);
}

/** At `{`. */
export function parseBlock(p: Parser, placeholders: Frame["signature"] = "open"): Block {
  return p.inScope("block", (frame) => {
    frame.signature = placeholders;
    return parseBraces(p, p.pos);
  });
}

/** A block, with or without `->` and a signature before it. */
export function parsePointyBlock(p: Parser): Block {
  const from = p.pos;
  const arrow = p.scan(/<?->/y);
  if (!arrow) return parseBlock(p);
  return p.inScope("block", (frame) => {
    frame.signature = "explicit";
    const signature = parseSignature(p);
    if (arrow === "<->") for (const parameter of signature.parameters) parameter.mode ??= "rw";
    p.ws();
    return parseBraces(p, from, signature);
  });
}

function startsHash(expression: Expression): boolean {
  switch (expression.kind) {
    case "List":
      return expression.items.length > 0 && startsHash(expression.items[0]);
    case "Pair":
      return true;
    case "Infix": {
      const operator =
        expression.operator.kind === "reverse" ? expression.operator.base : expression.operator;
      return operator.kind === "plain" && operator.symbol === "=>";
    }
    case "Variable":
    case "Attribute":
    case "PackageLookup":
      return expression.sigil === "%";
    default:
      return false;
  }
}

function hashContents(p: Parser, block: Block, frame: Frame): Expression | undefined {
  const [first, second]: (Statement | undefined)[] = block.statements;
  if (second || frame.usesTopic || block.scope.bindings.size > 0) return undefined;
  if (p.sees(/\{\s*;/y, block.from)) return undefined;
  if (!first) return list(block, []);
  return first.kind === "ExpressionStatement" && startsHash(first.expression) ? first.expression : undefined;
}

/** At `{` in a term. */
export function parseBlockOrHash(p: Parser): Expression {
  const from = p.pos;
  if (p.at("{*}") && p.enclosing((frame) => frame.routine?.multiness === "proto")) {
    p.pos += 2;
    closeBrace(p);
    return { kind: "OnlyStar", from, to: p.pos };
  }
  const outer = p.frame;
  return p.inScope("block", (frame): Expression => {
    frame.signature = "open";
    const block = parseBraces(p, from);
    const contents = hashContents(p, block, frame);
    if (!contents) return block;
    // A hash has no scope, so the blocks in it belong to the one around it.
    for (const child of frame.children) {
      child.parent = outer.scope;
      outer.children.push(child);
    }
    return { kind: "Composer", from, to: p.pos, makes: "hash", contents };
  });
}

/** A block that is a value can have `#|` before it and `#=` inside it. */
export function withDocComments(p: Parser, rule: (p: Parser) => Expression): Expression {
  const { latest } = p.docs;
  const holder = p.docs.attach<Block>({
    kind: "Block",
    from: p.pos,
    to: p.pos,
    scope: p.scope,
    statements: [],
  });
  const result = rule(p);
  p.docs.latest = latest;
  if (result.kind === "Block" && holder.doc) result.doc = holder.doc;
  return result;
}
