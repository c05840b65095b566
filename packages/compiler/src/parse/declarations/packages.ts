import { contains } from "../../analyze/walk.ts";
import type { Block, PackageDeclaration, Signature } from "../../ast/index.ts";
import type { Binding } from "../../ast/scope.ts";
import { adHoc, malformed, undeclared } from "../../diagnostics/catalogue.ts";
import { isCoreType } from "../core-names.ts";
import { keysOf } from "../literals.ts";
import type { Parser } from "../parser.ts";
import { finishBlock, parseBraces } from "../statements/blocks.ts";
import { parseRestOfUnit } from "../statements/statement.ts";
import { parseLongName, pseudoPackages } from "../terms/names.ts";
import { parseNameAdverbs } from "../terms/pairs.ts";
import type { Preamble } from "./declaration.ts";
import { parseSignature } from "./signatures.ts";
import { declareSymbol, findSymbol, priorSymbol, qualify } from "./symbols.ts";
import { parseTraits } from "./traits.ts";

const keywords = ["package", "module", "class", "role", "grammar"] as const;
const stubBody = /\s*\{\s*(?:\.\.\.|…|!!!|\?\?\?)\s*;?\s*\}/y;

export function isStubBody({ statements }: Block): boolean {
  const [first] = statements;
  return statements.length === 1 && first.kind === "ExpressionStatement" && first.expression.kind === "Stub";
}

function parseName(p: Parser): string {
  if (p.sees(/(?:is|does)\s/y) || !(p.atIdentifier() || p.at("::"))) return "";
  const from = p.pos;
  const { parts } = parseLongName(p);
  if (contains(parts, (node) => node.kind === "Variable" && node.binding?.kind === "variable")) {
    const payload = `Name ${p.source.slice(from, p.pos)} is not compile-time known, and can not serve as a package name`;
    p.report({ type: "X::Comp::AdHoc", message: payload, attributes: { payload } }, from);
  }
  return parts.map((part) => (typeof part === "string" ? part : keysOf(p, part).join(""))).join("::");
}

function checkHeader(
  p: Parser,
  name: string,
  adverbs: string[],
  { from, declarator }: Preamble,
  keyword: string,
): void {
  const first = name.split("::")[0];
  if (pseudoPackages.has(first) && first !== "EXPORT" && (first !== "GLOBAL" || name === first)) {
    const attributes = { "pseudo-package": first, action: "package name" };
    p.fail(
      "X::PseudoPackage::InDeclaration",
      `Cannot use pseudo package ${first} in package name`,
      attributes,
      from,
    );
  }
  if (declarator === "has" || declarator === "state") {
    const message = `Cannot use '${declarator}' with ${keyword} declaration`;
    p.fail("X::Declaration::Scope", message, { scope: declarator, declaration: keyword }, from);
  }
  if (declarator === "augment" && adverbs.length > 0) {
    p.fail("X::Syntax::Augment::Adverb", "Cannot put adverbs on a typename when augmenting", {}, from);
  }
  const adverb = adverbs.find((key) => !["ver", "auth", "api"].includes(key));
  if (adverb)
    p.fail(
      "X::Syntax::Type::Adverb",
      `Cannot use adverb ${adverb} on a type name (only 'ver', 'auth' and 'api' are understood)`,
      { adverb },
      from,
    );
}

function checkBases(p: Parser, { traits, name, binding, keyword }: PackageDeclaration): void {
  for (const { verb, type, from } of traits) {
    const base = type?.binding === binding ? undefined : type?.binding?.declaration;
    if (
      verb === "is" &&
      keyword !== "role" &&
      base?.kind === "PackageDeclaration" &&
      base.stub &&
      base.keyword === "class"
    ) {
      const message = `'${name}' cannot inherit from '${base.name}' because '${base.name}' isn't composed yet (maybe it is stubbed)`;
      p.fail("X::Inheritance::NotComposed", message, { "child-name": name, "parent-name": base.name }, from);
    }
    // A base is needed now, so its arguments cannot wait to be found when the program runs.
    const late = type?.arguments?.find(
      (argument) =>
        argument.kind === "PackageLookup" && /^::\w+$/.test(p.source.slice(argument.from, argument.to)),
    );
    if (late) p.report(undeclared("Type", p.source.slice(late.from + 2, late.to), []), late.from);
  }
}

function augmented(p: Parser, name: string, node: PackageDeclaration): Binding | undefined {
  const { keyword, from } = node;
  if (!(p.scope.pragma("MONKEY-TYPING") ?? p.scope.pragma("MONKEY"))) {
    p.fail(
      "X::Syntax::Augment::WithoutMonkeyTyping",
      "augment not allowed without 'use MONKEY-TYPING'",
      {},
      from,
    );
  }
  if (!name)
    p.fail("X::Anon::Augment", `Cannot augment anonymous ${keyword}`, { "package-kind": keyword }, from);
  if (keyword === "role")
    p.fail(
      "X::Syntax::Augment::Illegal",
      `Cannot augment ${name} because it is closed`,
      { package: name },
      from,
    );
  const binding = findSymbol(p, name);
  if (!binding && !isCoreType(name)) {
    const message = `You tried to augment ${keyword} ${name}, but it does not exist`;
    p.fail("X::Augment::NoSuchType", message, { "package-kind": keyword, package: name }, from);
  }
  node.name = binding?.declaration?.kind === "PackageDeclaration" ? binding.declaration.name : name;
  return binding;
}

function declarePackage(p: Parser, name: string, node: PackageDeclaration): Binding | undefined {
  if (node.declarator === "augment") return augmented(p, name, node);
  if (!name || node.declarator === "anon") return undefined;
  const prior = priorSymbol(p, name, node.declarator);
  const earlier = prior?.declaration;
  if (earlier?.kind === "PackageDeclaration" && !earlier.stub) {
    const isVariant = earlier.keyword === "role" && node.keyword === "role";
    if (isVariant || p.sees(stubBody)) return prior;
  }
  return declareSymbol(p, name, "type", node);
}

/** After the header of a declaration that takes the rest of the file. */
export function parseUnitBody(p: Parser, what: string, from: number, signature?: Signature): Block {
  const outer = p.frame.parent!;
  if (outer.parent && !outer.package) {
    const message = `A unit-scoped ${what} definition is not allowed in a subscope; please use the block form.`;
    p.fail("X::UnitScope::Invalid", message, { what }, from);
  }
  const followsPackage = outer.statements.some(
    (statement) =>
      statement.kind === "ExpressionStatement" && statement.expression.kind === "PackageDeclaration",
  );
  if (what === "sub" ? followsPackage && !outer.parent : outer.parent) {
    p.fail(
      "X::UnitScope::TooLate",
      `Too late for unit-scoped ${what} definition; please use the block form.`,
      { what },
      from,
    );
  }
  if (!p.eat(";") && !p.atEnd)
    p.report(malformed(`'unit ${what}': it ends in a semicolon and takes no block`));
  parseRestOfUnit(p);
  return finishBlock(p, from, signature);
}

export function parsePackage(
  p: Parser,
  word: string,
  { from, declarator = "our", unit }: Preamble,
): PackageDeclaration {
  // Any other word is a declarator that a module's EXPORTHOW has added.
  const keyword = keywords.find((each) => each === word) ?? "class";
  p.ws();
  const written = parseName(p);
  const adverbs = parseNameAdverbs(p);
  checkHeader(p, written, [...adverbs.keys()], { from, declarator }, keyword);
  const header = {
    kind: "PackageDeclaration",
    from,
    to: p.pos,
    declarator,
    keyword,
    name: qualify(p, written),
  } as const;
  const node = { ...header, adverbs, traits: [], trusts: [], stub: false } as Omit<
    PackageDeclaration,
    "body"
  > as PackageDeclaration;
  if (word !== keyword) node.written = word;
  p.docs.attach(node);
  node.binding = declarePackage(p, written, node);
  node.body = p.inScope("package", (frame) => {
    const start = p.pos;
    frame.package = node;
    const isParametric = keyword === "role" && p.afterSpace(() => p.at("["));
    const signature = isParametric
      ? p.bracketed("[", "]", "role parameters", () => parseSignature(p))
      : undefined;
    node.traits = parseTraits(p);
    checkBases(p, node);
    p.docs.latest = node;
    p.ws();
    if (unit && p.peek() !== "{") return parseUnitBody(p, keyword, start, signature);
    if (p.peek() === ";" && frame.parent?.package) parseUnitBody(p, keyword, start);
    if (p.peek() === ";") {
      const message = `Semicolon form of '${keyword}' without 'unit' is illegal. You probably want to use 'unit ${keyword}'`;
      p.fail("X::UnitScope::Invalid", message, { what: keyword }, from);
    }
    if (p.peek() !== "{") p.report(adHoc(`Unable to parse ${keyword} definition`));
    return parseBraces(p, p.pos, signature);
  });
  node.stub = isStubBody(node.body);
  node.to = p.pos;
  if (node.stub && node.binding && keyword !== "role") p.stubs.push(node.binding);
  return node;
}

export function checkStubsDefined(p: Parser): void {
  const stubs = p.stubs.flatMap(({ declaration }) =>
    declaration?.kind === "PackageDeclaration" && declaration.stub ? [declaration] : [],
  );
  if (stubs.length === 0) return;
  const packages = stubs.map((stub) => stub.name);
  p.pos = stubs[0].to;
  const message = `The following packages were stubbed but not defined:\n    ${packages.join("\n    ")}`;
  p.fail("X::Package::Stubbed", message, { packages }, stubs[0].from);
}
