import type { Expression, Span, Trait, Unit } from "../ast/index.ts";
import type { Binding } from "../ast/scope.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { walk } from "./walk.ts";

/** For each tag, the bindings that are exported with it, by the names that they are imported under. */
export type ExportTable = Map<string, Map<string, Binding>>;

/** The keys of the pairs in `:a, :b`. */
export function tagsIn(argument: Expression | undefined): string[] {
  if (argument?.kind === "Parenthesized") return tagsIn(argument.expression);
  if (argument?.kind === "List") return argument.items.flatMap(tagsIn);
  return argument?.kind === "Pair" ? [argument.key] : [];
}

export function exportTags(traits: Trait[]): string[] {
  return traits.flatMap(({ verb, name, argument }) => {
    if (verb !== "is" || name !== "export") return [];
    const tags = tagsIn(argument);
    return ["ALL", ...(tags.length > 0 ? tags : ["DEFAULT"])];
  });
}

function add(exported: Map<string, Binding>, binding: Binding, span: Span): void {
  const symbol = binding.name.replace(/^[\w:'-]+::(?=[\w'-]+$)/, "");
  const earlier = exported.get(symbol);
  const isSub = (each: Binding): boolean =>
    each.declaration?.kind === "RoutineDeclaration" && each.declaration.keyword === "sub" && !each.candidates;
  if (
    earlier &&
    earlier !== binding &&
    isSub(earlier) &&
    isSub(binding) &&
    binding.scope.parent?.lookup(symbol) === earlier
  ) {
    throw new CompileError(span, "X::Export::NameClash", `A symbol '${symbol}' has already been exported`, {
      symbol,
    });
  }
  exported.set(symbol, binding);
}

/** Everything under `root` that `is export`. */
export function collectExports(root: unknown): ExportTable {
  const table: ExportTable = new Map();
  walk(root, (node) => {
    if (!("traits" in node) || node.kind === "Parameter") return;
    const bindings = [
      ...("binding" in node && node.binding ? [node.binding] : []),
      ...(node.kind === "EnumDeclaration" ? node.members : []),
    ];
    // An exported method is imported as a sub, whose binding is in no scope.
    if (node.kind === "RoutineDeclaration" && node.name && !node.binding) {
      bindings.push({ name: `&${node.name}`, kind: "routine", scope: node.body.scope, declaration: node });
    }
    for (const tag of exportTags(node.traits)) {
      if (!table.has(tag)) table.set(tag, new Map());
      for (const binding of bindings) add(table.get(tag) as Map<string, Binding>, binding, node);
    }
  });
  return table;
}

/** The packages named `EXPORT::TAG`, whose symbols are exported with that tag. */
export function exportPackages(unit: Unit): [string, Binding][] {
  const found: [string, Binding][] = [];
  walk(unit.body, (node) => {
    const tag =
      node.kind === "PackageDeclaration" ? /(?:^|::)EXPORT::([\w-]+)$/.exec(node.name)?.[1] : undefined;
    if (tag && "binding" in node && node.binding) found.push([tag, node.binding]);
    return node.kind !== "RoutineDeclaration";
  });
  return found;
}
