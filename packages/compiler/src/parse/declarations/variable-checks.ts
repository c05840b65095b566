// What a variable's declaration may not do.
import type { Expression, VariableDeclaration } from "../../ast/index.ts";
import { redeclaration } from "../../diagnostics/catalogue.ts";
import type { Parser } from "../parser.ts";

function refuseTwigil(p: Parser, name: string, scope: string, from: number): never {
  const twigil = name[1];
  const message = `Cannot use twigil '${twigil}' on a '${scope}' variable`;
  return p.fail("X::Syntax::Variable::Twigil", message, { twigil, scope, name }, from);
}

export function checkDeclarable(p: Parser, name: string, from: number): void {
  if (/^[$@%&][!?=^:~]./.test(name))
    refuseTwigil(p, name, /^\w+/.exec(p.source.slice(from, from + 9))?.[0] ?? "my", from);
  const prior = p.scope.bindings.get(name);
  if (prior && !prior.imports && prior.kind !== "variable" && prior.kind !== "parameter") {
    p.report(redeclaration("symbol", name), from);
  }
  if (prior || !p.frame.outerUses.has(name)) return;
  if (name[1] === "*") {
    const message = `Illegal post-declaration of dynamic variable '${name}'. Earlier access must be written as 'CALLERS::<${name}>' if that's what you meant.`;
    p.fail("X::Dynamic::Postdeclaration", message, { symbol: name }, from);
  }
  const message = `Lexical symbol '${name}' is already bound to an outer symbol. The implicit outer binding must be rewritten as 'OUTER::<${name}>' before you can unambiguously declare a new '${name}' in this scope.`;
  p.fail("X::Redeclaration::Outer", message, { symbol: name }, from);
}

export function checkAttributeAllowed(p: Parser, name: string, from: number): void {
  const keyword = p.package?.keyword;
  if (/^.[*?=^:~]/.test(name)) refuseTwigil(p, name, "has", from);
  if (!keyword) {
    const message = `You cannot declare attribute '${name}' here; maybe you'd like a class or a role?`;
    p.fail("X::Attribute::NoPackage", message, { name }, from);
  }
  if (keyword === "package" || keyword === "module") {
    const message = `A ${keyword} cannot have attributes, but you tried to declare '${name}'`;
    p.fail("X::Attribute::Package", message, { name, "package-kind": keyword }, from);
  }
}

export function checkInitialized(p: Parser, node: VariableDeclaration, value: Expression | undefined): void {
  const { name } = node.binding;
  if (value?.kind === "Variable" && value.binding === node.binding && node.binding.declaration === node) {
    const message = `Cannot use variable ${name} in declaration to initialize itself`;
    p.fail("X::Syntax::Variable::Initializer", message, { name }, value.from);
  }
  if (value) return;
  if (node.sigil === "")
    p.fail("X::Syntax::Term::MissingInitializer", "Term definition requires an initializer");
  if (
    node.sigil === "$" &&
    node.type?.smiley === "D" &&
    !node.traits.some((trait) => trait.name === "default")
  ) {
    const type = `${node.type.name}:D`;
    const message = `Variable definition of type ${type} requires an initializer`;
    p.fail("X::Syntax::Variable::MissingInitializer", message, { type }, node.from);
  }
}
