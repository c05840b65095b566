// Where declared names go, and how they are found again.
import type { Declaration, Declarator } from "../../ast/index.ts";
import type { Binding, Scope } from "../../ast/scope.ts";
import { redeclaration } from "../../diagnostics/catalogue.ts";
import { isCoreType } from "../core-names.ts";
import type { Parser } from "../parser.ts";

function memberOf(binding: Binding | undefined, name: string): Binding | undefined {
  return binding && (binding.members?.get(name) ?? memberOf(binding.imports?.[0]?.original, name));
}

function findGlobal(scope: Scope | undefined, name: string): Binding | undefined {
  return scope && (scope.globals?.get(name) ?? findGlobal(scope.parent, name));
}

/** A name without a sigil, qualified or not. Only the last part of a qualified name may have a sigil. */
export function findSymbol(p: Parser, name: string): Binding | undefined {
  const lexical = p.scope.lookup(name);
  if (lexical) return lexical;
  const separator = name.lastIndexOf("::");
  if (separator > 0) {
    const owner = name.slice(0, separator);
    const last = name.slice(separator + 2);
    if (owner === "GLOBAL") return findGlobal(p.unitScope, last);
    const member = memberOf(findSymbol(p, owner), last);
    if (member) return member;
  }
  return p.package?.binding?.members?.get(name) ?? findGlobal(p.unitScope, name);
}

export function visibleNames(p: Parser, wanted: (binding: Binding) => boolean): string[] {
  const names: string[] = [];
  for (let scope: Scope | undefined = p.scope; scope; scope = scope.parent) {
    for (const [name, binding] of scope.bindings) if (wanted(binding)) names.push(name);
  }
  return names;
}

/** A name as it is known from outside the packages around it. */
export function qualify(p: Parser, name: string): string {
  if (name.startsWith("GLOBAL::")) return name.slice("GLOBAL::".length);
  const owner = p.package?.name;
  return owner && name ? `${owner}::${name}` : name;
}

export function addMember(owner: Binding, name: string, member: Binding): void {
  (owner.members ??= new Map()).set(name, member);
}

/** Makes a binding a member of the current package. */
export function publish(p: Parser, name: string, binding: Binding): void {
  const owner = p.package?.binding;
  if (owner) addMember(owner, name, binding);
  if (!/^[$@%&]/.test(name)) p.unitScope.globals!.set(qualify(p, name), binding);
}

/** A package that exists only because a longer name passes through it. */
function isImplicit(binding: Binding): boolean {
  return binding.kind === "type" && !binding.declaration && !binding.imports && binding.members !== undefined;
}

function install(p: Parser, name: string, declarator: Declarator, binding: Binding): void {
  const separator = name.lastIndexOf("::");
  if (separator < 0) return declarator === "our" ? publish(p, name, binding) : undefined;
  if (declarator === "our") p.unitScope.globals!.set(qualify(p, name), binding);
  const path = name.slice(0, separator);
  let owner = findSymbol(p, path);
  if (!owner && (path === "GLOBAL" || isCoreType(path))) {
    if (declarator === "our" && !findGlobal(p.unitScope, name)) p.unitScope.globals!.set(name, binding);
    return;
  }
  if (!owner) {
    owner = p.scope.declare(path, "type");
    install(p, path, declarator, owner);
  }
  addMember(owner, name.slice(separator + 2), binding);
}

/** What a new declaration of `name` here would collide with, or complete. */
export function priorSymbol(p: Parser, name: string, declarator: Declarator): Binding | undefined {
  const here = p.scope.bindings.get(name);
  if (here || declarator !== "our") return here;
  const separator = name.lastIndexOf("::");
  const owner = separator > 0 ? findSymbol(p, name.slice(0, separator)) : undefined;
  return owner ? owner.members?.get(name.slice(separator + 2)) : p.unitScope.globals!.get(qualify(p, name));
}

/** Declares a type or a constant, under a name that may be qualified. */
export function declareSymbol(
  p: Parser,
  name: string,
  kind: Binding["kind"],
  declaration: Declaration & { declarator: Declarator },
): Binding {
  const what =
    "keyword" in declaration
      ? declaration.keyword
      : declaration.kind.replace("Declaration", "").toLowerCase();
  checkNotInRole(p, declaration.declarator, what, declaration.from);
  const prior = priorSymbol(p, name, declaration.declarator);
  const earlier = prior?.declaration?.kind === "PackageDeclaration" ? prior.declaration : undefined;
  // A mere package gives way to a type of its name.
  const isStub = earlier && (earlier.stub || (earlier.keyword === "package" && what !== "package"));
  if (
    prior &&
    !prior.imports &&
    !isImplicit(prior) &&
    !isStub &&
    (prior.kind !== "enumValue" || prior.scope === p.scope)
  ) {
    p.report(redeclaration("symbol", name), declaration.from);
  }
  if (prior && kind === "type" && (isStub || isImplicit(prior))) {
    prior.declaration = declaration;
    return prior;
  }
  const binding = p.scope.declare(name, kind, declaration);
  // An imported package may have been there only to hold others.
  if (prior?.members) binding.members = new Map(prior.members);
  install(p, name, declaration.declarator, binding);
  return binding;
}

/** A role is generic, so it has no one package for `our` names to go in. */
export function checkNotInRole(p: Parser, declarator: Declarator, declaration: string, from: number): void {
  if (declarator !== "our" || p.package?.keyword !== "role") return;
  const message = `Cannot declare our-scoped ${declaration} inside of a role`;
  p.fail("X::Declaration::OurScopeInRole", message, { declaration }, from);
}
