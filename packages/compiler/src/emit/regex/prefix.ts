// A regex's declarative prefix, as the data that the runtime's `Prefix` describes.
import { withoutParentheses } from "../../analyze/walk.ts";
import type { Expression, RegexCall, RegexNode, RoutineDeclaration } from "../../ast/index.ts";
import type { Context } from "../context.ts";
import * as js from "../estree.ts";
import { findBinding } from "../variables/implicit.ts";
import { classConstant } from "./constants.ts";
import { foldingOf } from "./properties.ts";

/** Lexical regexes are written out in place, up to this many for one prefix. */
const MOST_EXPANSIONS = 500;

const stop = (): js.Expression => ({ type: "Literal", value: null });

function stops(prefix: js.Expression): boolean {
  if (prefix.type !== "ArrayExpression") return prefix.type === "Literal" && prefix.value === null;
  return prefix.elements.length > 0 && stops(prefix.elements.at(-1) as js.Expression);
}

function constantText(value: Expression): string | undefined {
  const declaration = value.kind === "Variable" ? value.binding?.declaration : undefined;
  const constant =
    declaration?.kind === "ConstantDeclaration" ? withoutParentheses(declaration.value) : undefined;
  return constant?.kind === "StrLiteral" ? constant.value : undefined;
}

export function emitPrefix(cx: Context, root: RegexNode): js.Expression {
  const expanding: RoutineDeclaration[] = [];
  let expansions = 0;

  function ofText(text: string, folding: number): js.Expression {
    return folding === 0
      ? js.literal(text)
      : js.object({ text: js.literal(text), folding: js.literal(folding) });
  }

  function ofCall({ callee, keys }: RegexCall): js.Expression {
    if (callee.by === "name")
      return callee.name === "ws" ? stop() : js.object({ call: js.literal(callee.name) });
    if (callee.by !== "code" || callee.code.kind !== "Variable" || !keys.includes(callee.code.name.slice(1)))
      return stop();
    const binding =
      expanding.at(-1)?.body.scope.lookup(callee.code.name) ?? findBinding(cx, callee.code.name);
    const declaration = (binding?.imports?.[0].original ?? binding)?.declaration;
    if (declaration?.kind !== "RoutineDeclaration" || !declaration.pattern) return stop();
    if (expanding.includes(declaration) || ++expansions > MOST_EXPANSIONS) return stop();
    expanding.push(declaration);
    const prefix = of(declaration.pattern.node);
    expanding.pop();
    return js.array([prefix, js.array([])]);
  }

  function of(node: RegexNode): js.Expression {
    switch (node.kind) {
      case "RegexText":
        return ofText(node.text, foldingOf(node));
      case "RegexClass":
        return classConstant(cx, node);
      case "RegexAnchor":
      case "RegexStatement":
        return js.array([]);
      case "RegexCode":
        return node.expects === undefined ? stop() : js.array([]);
      case "RegexSequence": {
        const items: js.Expression[] = [];
        for (const item of node.items) if (items.push(of(item)) && stops(items.at(-1)!)) break;
        return js.array(items);
      }
      case "RegexAlternation": {
        // Of `||`, only the first branch is declarative, and it need not match.
        const branches = node.longest
          ? node.branches.map(of)
          : [js.array([js.array([]), of(node.branches[0])]), stop()];
        return js.object({ any: js.array(branches) });
      }
      case "RegexAtomic":
        return of(node.body);
      case "RegexCapture":
        return js.array([js.array([]), of(node.body)]);
      case "RegexLook":
        return node.behind || node.negated || node.body.kind === "RegexAnchor"
          ? stop()
          : js.array([of(node.body), stop()]);
      case "RegexRepeat":
        if (node.count) return stop();
        return js.object({
          repeat: of(node.body),
          min: js.literal(node.min),
          max: js.literal(node.max),
          separator: node.separator && of(node.separator),
        });
      case "RegexCall":
        return ofCall(node);
      case "RegexInterpolation": {
        const text = node.compiles ? undefined : constantText(node.value);
        return text === undefined ? stop() : ofText(text, foldingOf(node));
      }
      default:
        return stop();
    }
  }

  return of(root);
}
