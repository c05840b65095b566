// What a module offers JavaScript. The emitted exports and the declarations both follow it.
import { javaScriptNames } from "@rakujs/runtime/interop/names.ts";
import { type Node, walk, isClosure } from "../../analyze/walk.ts";
import type * as Raku from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import type { CompiledUnit } from "../units/linkage.ts";

export interface JavaScriptExport {
  name: string;
  binding: Binding;
  kind: "routine" | "class" | "grammar" | "enum" | "subset" | "value" | "variable";
}

export type Ints = "number" | "bigint";

function kindOf({ kind, declaration }: Binding): JavaScriptExport["kind"] | undefined {
  if (declaration?.kind === "EnumDeclaration" && kind === "type") return "enum";
  if (declaration?.kind === "SubsetDeclaration") return "subset";
  if (declaration?.kind !== "PackageDeclaration")
    return kind === "routine" || kind === "variable" ? kind : "value";
  if (declaration.keyword === "grammar") return "grammar";
  return declaration.keyword === "class" || declaration.keyword === "role" ? "class" : undefined;
}

const shortName = (name: string): string => name.replace(/^[\w:'-]+::(?=[\w'-]+$)/, "");

export function javaScriptExportsOf({ exports, ast, linkage }: CompiledUnit): JavaScriptExport[] {
  const spellings = new Map<Binding, string>();
  for (const [name, binding] of exports.get("ALL") ?? []) spellings.set(binding, name);
  for (const [name, binding] of ast.body.scope.globals ?? []) {
    if (/^(class|grammar|enum)$/.test(kindOf(binding) ?? "")) spellings.set(binding, name);
  }
  const offered = [...spellings].filter(([binding]) => linkage.shared.has(binding) && kindOf(binding));

  // A name drops its package and its sigil, unless another name would then be the same.
  const bare = (spelling: string): string => shortName(spelling).replace(/^[$@%&]/, "");
  const uses = new Map<string, number>();
  for (const [, spelling] of offered) uses.set(bare(spelling), (uses.get(bare(spelling)) ?? 0) + 1);
  const rakuName = (spelling: string): string => (uses.get(bare(spelling)) === 1 ? bare(spelling) : spelling);
  const names = javaScriptNames(offered.map(([, spelling]) => rakuName(spelling)));
  return offered.map(([binding, spelling]) => ({
    name: names.get(rakuName(spelling))!,
    binding,
    kind: kindOf(binding)!,
  }));
}

/** A sub's declaration, or those of a multi's candidates, wherever they were declared. */
export function routinesOf(binding: Binding | undefined): Raku.RoutineDeclaration[] {
  const { declaration, candidates, imports = [] } = binding ?? {};
  const own = candidates?.length
    ? candidates
    : declaration?.kind === "RoutineDeclaration"
      ? [declaration]
      : [];
  return [...own, ...imports.flatMap(({ original }) => routinesOf(original))];
}

export interface ClassMembers {
  attributes: Raku.AttributeDeclaration[];
  /** The public ones. */
  methods: Raku.RoutineDeclaration[];
}

export function membersOf(declaration: Raku.PackageDeclaration): ClassMembers {
  const members: ClassMembers = { attributes: [], methods: [] };
  walk(declaration.body, (node) => {
    if (node.kind === "AttributeDeclaration") members.attributes.push(node);
    const isMethod =
      node.kind === "RoutineDeclaration" && node.keyword.endsWith("method") && node.declarator === "has";
    if (isMethod && node.name && !node.access && node.multiness !== "proto") members.methods.push(node);
    return !node.kind.endsWith("Declaration");
  });
  return members;
}

/** Whether a routine's own code waits, or calls by name a sub, or a method of `self`, that does. */
export function waits(
  routine: Raku.RoutineDeclaration,
  siblings: Raku.RoutineDeclaration[] = [],
  seen = new Set<Node>(),
): boolean {
  if (seen.has(routine)) return false;
  seen.add(routine);
  let found = false;
  walk(routine.body.statements, (node, parent) => {
    let callees: Raku.RoutineDeclaration[] = [];
    if (node.kind === "Call") {
      callees = routinesOf(routine.body.scope.lookup(`&${node.name}`));
      found ||= callees.length === 0 && /^(await|sleep(-timer|-until)?)$/.test(node.name);
    } else if (node.kind === "MethodCall" && node.invocant.kind === "Self") {
      callees = siblings.filter(({ name }) => "name" in node.method && name === node.method.name);
    } else if (node.kind === "StatementPrefix") {
      found ||= node.keyword === "react";
      if (/^(start|supply|gather|lazy)$/.test(node.keyword)) return false;
    }
    found ||= callees.some((callee) => waits(callee, siblings, seen));
    return !found && node.kind !== "RoutineDeclaration" && !isClosure(node, parent);
  });
  return found;
}

/** The names of a class's methods that give JavaScript a Promise. */
export function waitingMethods(declaration: Raku.PackageDeclaration): string[] {
  const siblings: Raku.RoutineDeclaration[] = [];
  walk(declaration.body, (node) => void (node.kind === "RoutineDeclaration" && siblings.push(node)));
  const waiting = membersOf(declaration).methods.filter((method) => waits(method, siblings));
  return [...new Set(waiting.map(({ name }) => name))];
}
