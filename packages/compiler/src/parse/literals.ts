// The values of expressions that the parser can work out without running anything.
import type { Expression } from "../ast/index.ts";
import type { Parser } from "./parser.ts";

function collect(items: Expression[], pairsAllowed: boolean): string[] | undefined {
  const parts = items.map((item) => literalWords(item, pairsAllowed));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** The strings in an expression made of literals; with `pairsAllowed`, a pair stands for its key. */
export function literalWords(expression: Expression, pairsAllowed = false): string[] | undefined {
  switch (expression.kind) {
    case "StrLiteral":
      return [expression.value];
    case "IntLiteral":
      return [String(expression.value)];
    case "Words":
      return collect(
        expression.parts.map((part) => part.value),
        pairsAllowed,
      );
    case "List":
      return collect(expression.items, pairsAllowed);
    case "Parenthesized":
      return literalWords(expression.expression, pairsAllowed);
    case "Composer":
      return expression.makes === "array" ? literalWords(expression.contents, pairsAllowed) : undefined;
    case "Block": {
      const [only, more] = expression.statements;
      return only?.kind === "ExpressionStatement" && !more ? literalWords(only.expression) : undefined;
    }
    case "Pair":
      return pairsAllowed ? [expression.key] : undefined;
    case "Infix": {
      const { operator, left } = expression;
      return pairsAllowed && operator.kind === "plain" && operator.symbol === "=>"
        ? literalWords(left)
        : undefined;
    }
    case "Term":
    case "Variable": {
      const declaration = expression.binding?.declaration;
      return declaration?.kind === "ConstantDeclaration"
        ? literalWords(declaration.value, pairsAllowed)
        : undefined;
    }
    default:
      return undefined;
  }
}

/** The keys of an expression's elements. It runs now unless it is made of literals. */
export function keysOf(p: Parser, expression: Expression): string[] {
  return literalWords(expression, true) ?? p.options.hooks.keysOf(expression, p.scope);
}
