// A loop over a range that starts at a small literal counts in Ints, whatever its end is, and would need years
// to leave the safe ones. So arithmetic on its variable needs no checks.
import { walk, withoutParentheses } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import type { Context } from "../context.ts";

const countersOfUnits = new WeakMap<Context, Set<Binding>>();

export function isSmall(value: unknown): boolean {
  return typeof value === "bigint" && value === BigInt.asIntN(32, value);
}

function countsFromLiteral(expression: Raku.Expression): boolean {
  const node = withoutParentheses(expression);
  if (node.kind === "Prefix") return node.symbol === "^" && !node.hyper;
  if (node.kind !== "Infix" || node.operator.kind !== "plain") return false;
  return (
    /^\^?\.\.\^?$/.test(node.operator.symbol) && node.left.kind === "IntLiteral" && isSmall(node.left.value)
  );
}

/** Whether a declaration in reach of the scope may give a range operator another meaning. */
function redefinesRanges({ scope }: Binding): boolean {
  const infixes = ["..", "..^", "^..", "^..^"].map((symbol) => `&infix:<${symbol}>`);
  return [...infixes, "&prefix:<^>"].some((name) => scope.lookup(name) !== undefined);
}

function findCounters(cx: Context): Set<Binding> {
  const counters = new Set<Binding>();
  const rebound: (Binding | undefined)[] = [];
  walk(cx.unit.ast.body, (node) => {
    if (node.kind === "Bind") {
      walk(node.target, (target) => void (target.kind === "Variable" && rebound.push(target.binding)));
    }
    if (node.kind !== "For" || node.body.kind !== "Block" || !countsFromLiteral(node.source)) return;
    const [parameter, another] = node.body.signature?.parameters ?? [];
    if (!parameter?.binding || another || parameter.sigil !== "$" || parameter.binding.name === "$_") return;
    const isPlain = !parameter.type && !parameter.mode && !parameter.slurpy && parameter.names.length === 0;
    if (isPlain && !redefinesRanges(parameter.binding)) counters.add(parameter.binding);
  });
  for (const binding of rebound) if (binding) counters.delete(binding);
  return counters;
}

export function isCounter(cx: Context, node: Raku.Expression): boolean {
  if (!cx.optimize || node.kind !== "Variable" || node.binding?.kind !== "parameter") return false;
  if (!countersOfUnits.has(cx)) countersOfUnits.set(cx, findCounters(cx));
  return countersOfUnits.get(cx)?.has(node.binding) === true;
}
