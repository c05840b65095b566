import type { Trait, TypeName } from "../../ast/index.ts";
import { malformed, suggest } from "../../diagnostics/catalogue.ts";
import { parseArguments } from "../expressions/arguments.ts";
import type { Parser } from "../parser.ts";
import { parsePointyBlock } from "../statements/blocks.ts";
import { readQualifiedName } from "../terms/names.ts";
import { parseBracketedValue } from "../terms/pairs.ts";
import { parseTerm } from "../terms/term.ts";
import { parseCurrentType, parseTypeName, typeCandidates, typeNamed } from "../terms/types.ts";

const verbs = /(?:is|does|hides|of|returns|handles|will)(?![\p{L}\p{Nd}_]|['-]\p{L})/uy;

function parseIs(p: Parser, trait: Trait): void {
  const from = p.pos;
  trait.type = parseCurrentType(p);
  if (trait.type) return;
  p.eat("::");
  const name = readQualifiedName(p) ?? p.report(malformed("trait"));
  trait.type = typeNamed(p, name, p.span(from));
  if (!trait.type) trait.name = name;
  else if (p.peek() === "[")
    trait.type.arguments = p.bracketed("[", "]", "type parameters", () => parseArguments(p));
  else p.scan(/:[DU_](?!\w)/y);
  const argument = p.peek() === "{" ? undefined : parseBracketedValue(p);
  trait.argument = argument?.kind === "Parenthesized" ? argument.expression : argument;
}

function parseTraitType(p: Parser): TypeName {
  const from = p.pos;
  const type = parseTypeName(p);
  if (type) return type;
  const typename = readQualifiedName(p) ?? p.report(malformed("trait"));
  const { suggestions, hint } = suggest(typename, typeCandidates(p));
  return p.fail("X::InvalidType", `Invalid typename '${typename}'.${hint}`, { typename, suggestions }, from);
}

function parseTrait(p: Parser): Trait | undefined {
  const from = p.pos;
  const verb = p.scan(verbs) as Trait["verb"] | undefined;
  if (!verb) return undefined;
  const trait: Trait = { from, to: from, verb };
  p.ws();
  if (verb === "is") parseIs(p, trait);
  else if (verb === "handles") trait.argument = p.nested(() => parseTerm(p));
  else if (verb === "will") {
    trait.name = p.identifier() ?? p.report(malformed("trait"));
    p.ws();
    trait.argument = parsePointyBlock(p);
  } else trait.type = parseTraitType(p);
  trait.to = p.pos;
  return trait;
}

/** Any traits after the cursor, which moves only if there are some. */
export function parseTraits(p: Parser): Trait[] {
  const traits: Trait[] = [];
  while (p.pos !== p.statementEnd) {
    const trait = p.afterSpace(() => parseTrait(p));
    if (!trait) break;
    traits.push(trait);
  }
  return traits;
}

/** Removes the traits that give a declaration's type, and returns the last one's type. */
export function takeTypeTrait(traits: Trait[]): TypeName | undefined {
  let type: TypeName | undefined;
  for (let index = 0; index < traits.length; index++) {
    const { verb, type: stated } = traits[index];
    if (verb !== "of" && verb !== "returns") continue;
    type = stated;
    traits.splice(index--, 1);
  }
  return type;
}
