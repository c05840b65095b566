import type { Expression, Parameter, Sigil, TypeName } from "../../ast/index.ts";
import { malformed, noSelf, redeclaration, suggest, virtualCall } from "../../diagnostics/catalogue.ts";
import { isCoreValue } from "../core-names.ts";
import { parseSemicolonList } from "../expressions/arguments.ts";
import { checkSingleClosure } from "../expressions/checks.ts";
import { parseExpression, parseItem } from "../expressions/expression.ts";
import { coreType } from "../nodes.ts";
import { Level } from "../operators/table.ts";
import { installOperator } from "../operators/user-defined.ts";
import type { Parser } from "../parser.ts";
import { parseNameExtension, readQualifiedName } from "../terms/names.ts";
import { newParameter } from "../terms/placeholders.ts";
import { parseTerm } from "../terms/term.ts";
import { originalOf, parseTypeName, typeCandidates, typeNamed } from "../terms/types.ts";

import { parseParenthesizedSignature, parseSignature, type SignatureUse } from "./signatures.ts";
import { findSymbol } from "./symbols.ts";
import { parseTraits, takeTypeTrait } from "./traits.ts";
import { checkDeclarable, checkTypeLike } from "./variable-checks.ts";
import { parseSigillessName } from "./variables.ts";

const literalTypes: Record<string, string | undefined> = {
  IntLiteral: "Int",
  RatLiteral: "Rat",
  NumLiteral: "Num",
  StrLiteral: "Str",
};

function refuseTypename(p: Parser): never {
  const from = p.pos;
  const typename = readQualifiedName(p) ?? p.report(malformed("parameter"));
  const { suggestions, hint } = suggest(typename, typeCandidates(p));
  const message = `Invalid typename '${typename}' in parameter declaration.${hint}`;
  return p.fail("X::Parameter::InvalidType", message, { typename, suggestions }, from);
}

/** Whether the name at the cursor is an enum value, or a constant that is plainly no type. */
function atValueName(p: Parser): boolean {
  const from = p.pos;
  const name = readQualifiedName(p);
  p.pos = from;
  const binding = name && findSymbol(p, name);
  if (!binding) return name !== undefined && isCoreValue(name);
  const { kind, declaration } = originalOf(binding);
  if (declaration?.kind !== "ConstantDeclaration") return kind === "enumValue";
  return /Literal$|^(?:Prefix|Infix|Term|Words|List)$/.test(declaration.value.kind);
}

/** A number, a string or a named value, where a type could also stand. */
export function parseLiteralValue(p: Parser): Expression | undefined {
  const from = p.pos;
  const sign = p.scan(/[-+−](?=[\p{N}.∞]|Inf)/uy);
  if (!sign && !p.sees(/[\p{N}'"‘“｢<∞]|\.\d|:\d+<|[qQ]q?[^\w\s:-]/uy) && !atValueName(p)) return undefined;
  let value = parseTerm(p);
  if (p.eatWord("i")) value = { kind: "Postfix", from, to: p.pos, symbol: "i", operand: value };
  return sign && sign !== "+" ? { kind: "Prefix", from, to: p.pos, symbol: "-", operand: value } : value;
}

function typeOfValue(value: Expression): TypeName | undefined {
  if (value.kind === "Prefix") return typeOfValue(value.operand);
  if (value.kind !== "Term") {
    const name = literalTypes[value.kind];
    return name ? coreType(value, name) : undefined;
  }
  const declaration = value.binding?.declaration;
  if (declaration?.kind === "ConstantDeclaration") return typeOfValue(declaration.value);
  if (declaration?.kind === "EnumDeclaration" && declaration.binding) {
    return { ...coreType(value, declaration.name), binding: declaration.binding };
  }
  return !value.binding && /(?:True|False)$/.test(value.name) ? coreType(value, "Bool") : undefined;
}

/** After `::`. A name that has a smiley and is already a type's keeps its meaning, and constrains nothing. */
function parseTypeCapture(p: Parser, parameter: Parameter, from: number): void {
  const name = p.identifier()!;
  const smiley = p.scan(/:[DU_](?!\w)/y)?.[1] as TypeName["smiley"];
  if (smiley && typeNamed(p, name, p.span(from))) return;
  if (p.scope.bindings.has(name)) p.report(redeclaration("symbol", name), from);
  parameter.typeCapture = p.scope.declare(name, "type", parameter);
  if (smiley) parameter.type ??= { ...coreType(p.span(from), "Mu"), smiley };
}

/** Types, values and type captures before the variable. Says whether there were any. */
function parsePrefixConstraints(p: Parser, parameter: Parameter): boolean {
  for (let found = false; ; found = true) {
    const start = p.pos;
    p.ws();
    const from = p.pos;
    if (p.scan(/::(?=[\p{L}_])(?![\w'-]+::)/uy)) {
      parseTypeCapture(p, parameter, from);
      continue;
    }
    const value = parseLiteralValue(p);
    const type = value ? typeOfValue(value) : parseTypeName(p);
    if (!value && !type) {
      if (!found && p.atIdentifier() && !p.atWord("where")) refuseTypename(p);
      p.pos = start;
      return found;
    }
    if (parameter.type && !value) {
      p.fail(
        "X::Parameter::MultipleTypeConstraints",
        "A parameter may only have one prefix type constraint",
        {},
        from,
      );
    }
    checkTypeLike(p, type, "parameter");
    if (value) parameter.constraints.push(value);
    parameter.type ??= type;
  }
}

function declareParameter(p: Parser, parameter: Parameter, name: string, use: SignatureUse): void {
  if (use === "variables") checkDeclarable(p, name, parameter.from);
  const prior = p.scope.bindings.get(name);
  if (prior && use === "parameters") p.report(redeclaration("symbol", name), parameter.from);
  parameter.binding = prior?.kind === "variable" ? prior : p.scope.declare(name, "parameter", parameter);
  installOperator(p, parameter.binding);
}

/** At a sigil. Gives the variable's name without its sigil and twigil. */
function parseVariable(p: Parser, parameter: Parameter, use: SignatureUse): string {
  const from = p.pos++;
  const sigil = (parameter.sigil = p.source[from] as Sigil);
  const twigil = p.scan(/[*?=~!.^:](?=[\p{L}_])/uy) ?? "";
  if (p.sees(/\d/y))
    p.fail("X::Syntax::Variable::Numeric", "Cannot declare a numeric parameter", { what: "parameter" });
  const isSpecial = sigil === "$" && !twigil && parameter.names.length === 0;
  let name = p.identifier() ?? (isSpecial ? p.scan(/[/!¢]/y) : undefined) ?? "";
  if (sigil === "&" && p.sees(/:[<«]/y)) name += parseNameExtension(p, name);
  const written = sigil + twigil + name;
  if (twigil === "!" || twigil === ".") {
    const routine = use === "parameters" ? p.frame.routine : undefined;
    if (routine && !p.enclosing(({ routine }) => routine && routine.keyword !== "sub"))
      p.report(noSelf(written), from);
    if (routine?.keyword === "submethod" && twigil === ".") p.report(virtualCall(written), from);
    parameter.attribute = `${sigil}!${name}`;
  } else if (twigil === "^" || twigil === ":") {
    const right = twigil === ":" ? `:${sigil}${name}` : sigil + name;
    const message = `In signature parameter, placeholder variables like ${written} are illegal; you probably meant '${right}'`;
    p.fail("X::Parameter::Placeholder", message, { parameter: written, right }, from);
  } else if (twigil && twigil !== "*") {
    const message = `In signature parameter ${written}, it is illegal to use the ${twigil} twigil`;
    p.fail("X::Parameter::Twigil", message, { parameter: written, twigil }, from);
  } else if (name) declareParameter(p, parameter, written, use);
  if (sigil === "@" && p.sees(name ? /\[/y : /\[\s*(?:\d|\*[\s,;\]])/y))
    parameter.shape = parseSemicolonList(p, "[", "]", "shape");
  if (p.at(":(")) {
    p.pos++;
    if (sigil === "&") parameter.codeSignature = p.inScope("block", () => parseParenthesizedSignature(p));
    else parameter.unpack = parseParenthesizedSignature(p, use);
  }
  return name;
}

function parseUnpacking(p: Parser, parameter: Parameter, use: SignatureUse): void {
  const [open, close] = p.peek() === "[" ? "[]" : "()";
  parameter.unpack = p.bracketed(open, close, "signature", () => parseSignature(p, use));
}

/** Just after the colon of `:$x`, `:name($x)` or `:name(:$x)`. */
function parseNamed(p: Parser, parameter: Parameter, use: SignatureUse): void {
  const alias = p.identifier();
  if (!alias) {
    if (!p.sees(/[$@%&]/y)) p.report(malformed("parameter"));
    const index = parameter.names.push("") - 1;
    parameter.names[index] = parseVariable(p, parameter, use);
    return;
  }
  parameter.names.push(alias);
  if (p.peek() !== "(") p.report(malformed("parameter"));
  p.bracketed("(", ")", "named parameter", () => {
    if (p.eat(":")) p.nested(() => parseNamed(p, parameter, use));
    else if (p.sees(/[$@%&]/y)) parseVariable(p, parameter, use);
    if (p.afterSpace(() => p.sees(/[([]/y))) parseUnpacking(p, parameter, use);
  });
}

const slurpyMarks: Record<string, Parameter["slurpy"]> = {
  "*": "flat",
  "**": "unflattened",
  "+": "single",
  "|": "capture",
};

/** The part that names the parameter. Says whether there was one. */
function parseTarget(p: Parser, parameter: Parameter, use: SignatureUse): boolean {
  const mark = p.scan(/\*\*?|[+|\\]/y);
  if (mark) parameter.slurpy = slurpyMarks[mark];
  if (p.sees(/[$@%&]/y)) parseVariable(p, parameter, use);
  else if (mark?.[0] === "*")
    return p.sees(/[[(]/y) ? Boolean((parameter.sigil = "@")) : p.report(malformed("parameter"));
  else if (mark) {
    parameter.sigil = "";
    if (mark === "\\") parameter.mode = "raw";
    const name = parseSigillessName(p);
    if (name) declareParameter(p, parameter, name, use);
  } else if (p.scan(/:(?=[$@%&\p{L}_])/uy)) parseNamed(p, parameter, use);
  else if (p.sees(/[[(]/y)) {
    if (p.peek() === "[") parameter.sigil = "@";
    parseUnpacking(p, parameter, use);
  } else return false;
  return true;
}

function applyTraits(p: Parser, parameter: Parameter): void {
  const traits = parseTraits(p);
  parameter.type = takeTypeTrait(traits) ?? parameter.type;
  for (const trait of traits) {
    if (trait.name === "rw" || trait.name === "copy" || trait.name === "raw") parameter.mode = trait.name;
    else if (trait.name === "required") parameter.optional = false;
    else if (trait.name !== "readonly") parameter.traits.push(trait);
  }
}

function parsePostConstraints(p: Parser, parameter: Parameter, use: SignatureUse): void {
  for (;;) {
    applyTraits(p, parameter);
    if (p.afterSpace(() => p.eatWord("where"))) {
      p.ws();
      const constraint = parseExpression(p, Level.itemAssignment);
      checkSingleClosure(p, constraint);
      parameter.constraints.push(constraint);
    } else if (p.afterSpace(() => p.sees(/[[(]/y))) parseUnpacking(p, parameter, use);
    else return;
  }
}

function parseDefault(p: Parser, parameter: Parameter, required: boolean): void {
  if (!p.afterSpace(() => p.scan(/=(?!>)/y))) return;
  const name = parameter.binding?.name ?? "";
  const how = parameter.slurpy ? "slurpy" : required && "required";
  if (how)
    p.fail("X::Parameter::Default", `Cannot put default on ${how} parameter ${name}`, {
      how,
      parameter: name,
    });
  p.ws();
  parameter.default = parseItem(p);
  parameter.optional = true;
  const late = p.afterSpace(() => p.scan(/(?:is|where)(?=\s)/y));
  if (late) {
    const type = late === "is" ? "trait" : "post constraint";
    p.fail("X::Parameter::AfterDefault", `The ${type} must come before the default value`, { type });
  }
}

export function parseParameter(p: Parser, use: SignatureUse): Parameter {
  const parameter = newParameter(p.span(p.pos), "$");
  // A comment after a parameter on its routine's first line is about the routine.
  const owner = p.frame.routine;
  if (use === "parameters")
    p.docs.attach(parameter, owner !== undefined && p.lineOf(owner.from) < p.lineOf(p.pos));
  const constrained = parsePrefixConstraints(p, parameter);
  const named = p.afterSpace(() => parseTarget(p, parameter, use));
  if (!constrained && !named && !p.atWord("where")) p.report(malformed("parameter"));
  const mark = named ? p.scan(/[?!]/y) : undefined;
  parameter.optional = mark ? mark === "?" : parameter.names.length > 0;
  if (parameter.type && parameter.slurpy && /[@%]/.test(parameter.sigil) && use === "parameters") {
    const kind = parameter.sigil === "@" ? "positional" : "named";
    p.fail(
      "X::Parameter::TypedSlurpy",
      `Slurpy ${kind} parameters with type constraints are not supported`,
      { kind },
      parameter.from,
    );
  }
  if (parameter.type && parameter.codeSignature?.returns)
    p.report(redeclaration("return type for", parameter.binding?.name ?? "&"), parameter.from);
  parsePostConstraints(p, parameter, use);
  parseDefault(p, parameter, mark === "!");
  parameter.to = p.pos;
  return parameter;
}
