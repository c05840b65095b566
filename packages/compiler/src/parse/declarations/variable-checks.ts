// What a variable's declaration may not do.
import type { TypeName, VariableDeclaration } from "../../ast/index.ts";
import { redeclaration } from "../../diagnostics/catalogue.ts";
import { checkLiteralAssignment } from "../expressions/checks.ts";
import type { Parser } from "../parser.ts";
import { impliedSmiley } from "../statements/pragmas.ts";
import type { Declared, Initializer } from "./variables.ts";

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

export function checkOneType(p: Parser, outer: TypeName | undefined, inner: TypeName | undefined): void {
  if (!outer || !inner) return;
  const message = `${inner.name} not allowed here; variable list already declared with type ${outer.name}`;
  p.fail(
    "X::Syntax::Variable::ConflictingTypes",
    message,
    { outer: { term: outer.name }, inner: { term: inner.name } },
    inner.from,
  );
}

function isNative(type: TypeName | undefined): boolean {
  return type !== undefined && !type.binding && /^(?:u?int\d*|num\d*|str|byte)$/.test(type.name);
}

export function checkTraits(p: Parser, node: Declared): void {
  checkTypeLike(p, node.type, "variable");
  if (
    isNative(node.type) &&
    node.kind === "VariableDeclaration" &&
    node.traits.some((trait) => trait.name === "default")
  ) {
    const attributes = { type: "is", subtype: "default", native: node.type!.name };
    p.fail("X::Comp::Trait::NotOnNative", "Can't use trait 'is default' on a native.", attributes, node.from);
  }
}

export function checkBindableType(p: Parser, { type, sigil, binding, from }: VariableDeclaration): void {
  if (sigil !== "$" || !isNative(type)) return;
  const message = `Cannot bind to natively typed variable '${binding.name}'; use assignment instead`;
  p.fail("X::Bind::NativeType", message, { name: binding.name }, from);
}

/** Whether the type, or the one that a subset refines, refuses its own type object. */
function needsValue(type: TypeName | undefined): boolean {
  const declaration = type?.binding?.declaration;
  return type?.smiley
    ? type.smiley === "D"
    : declaration?.kind === "SubsetDeclaration" && needsValue(declaration.type);
}

/** Also gives the type any smiley that a pragma implies. */
export function checkInitialized(p: Parser, node: Declared, initializer: Initializer | undefined): void {
  const isVariable = node.kind === "VariableDeclaration";
  const implied = impliedSmiley(p, isVariable ? "variables" : "attributes", node.type);
  if (implied) node.type!.smiley = implied;
  if (initializer) return isVariable ? checkInitializer(p, node, initializer) : undefined;
  if (node.sigil === "")
    p.fail("X::Syntax::Term::MissingInitializer", "Term definition requires an initializer");
  const hasValue = node.where || node.traits.some(({ name }) => name !== undefined && name !== "rw");
  if (node.sigil !== "$" || hasValue || !needsValue(node.type) || (!isVariable && !node.type?.smiley)) return;
  const type = node.type!.name + (node.type!.smiley ? ":D" : "");
  const what = isVariable ? "variable" : "attribute";
  const message = `${isVariable ? "Variable" : "Attribute"} definition of type ${type}${implied ? " (implicit :D by pragma)" : ""} requires an initializer`;
  p.fail(
    "X::Syntax::Variable::MissingInitializer",
    message,
    { what, type, ...(implied && { implicit: ":D by pragma" }) },
    node.from,
  );
}

function checkInitializer(p: Parser, node: VariableDeclaration, { operator, value }: Initializer): void {
  const { name } = node.binding;
  if (value.kind === "Variable" && value.binding === node.binding && node.binding.declaration === node) {
    const message = `Cannot use variable ${name} in declaration to initialize itself`;
    p.fail("X::Syntax::Variable::Initializer", message, { name }, value.from);
  }
  if (operator === "=") checkLiteralAssignment(p, node, value);
  else if (operator !== ".=") checkBindableType(p, node);
}

/** A mere package has no instances, so nothing could ever be of its type. */
export function checkTypeLike(p: Parser, type: TypeName | undefined, what: "variable" | "parameter"): void {
  const declaration = type?.binding?.declaration;
  if (!type || declaration?.kind !== "PackageDeclaration" || declaration.stub) return;
  if (declaration.keyword !== "package" && declaration.keyword !== "module") return;
  const message = `${declaration.keyword} '${type.name}' is insufficiently type-like to qualify a ${what}. Did you mean 'class'?`;
  p.fail(
    what === "variable" ? "X::Syntax::Variable::BadType" : "X::Parameter::BadType",
    message,
    {},
    type.from,
  );
}
