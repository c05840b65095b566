// Chooses among the declarations by their keywords.
import { metaclassFor } from "../../analyze/objects/metaclasses.ts";
import type { Declarator, Expression, RoutineDeclaration, TypeName } from "../../ast/index.ts";
import { group, malformed, notImplemented, undeclared } from "../../diagnostics/catalogue.ts";
import type { Parser } from "../parser.ts";
import { readQualifiedName } from "../terms/names.ts";
import { parseTypeName, typeCandidates } from "../terms/types.ts";
import { parseConstant, parseEnum, parseSubset } from "./constants.ts";
import { parsePackage } from "./packages.ts";
import { parseRoutine } from "./routines.ts";
import { parseVariableDeclaration } from "./variables.ts";

/** What comes before a declaration's own keyword. */
export interface Preamble {
  from: number;
  declarator?: Declarator;
  /** The declaration takes the rest of the file. */
  unit?: boolean;
  type?: TypeName;
  multiness?: RoutineDeclaration["multiness"];
}

/** The cursor is after the keyword. */
type Rule = (p: Parser, keyword: string, preamble: Preamble) => Expression;

const routineKeywords = new Set(["sub", "method", "submethod", "regex", "token", "rule"]);

const parseMulti: Rule = (p, multiness, preamble) => {
  p.ws();
  if (preamble.declarator && p.sees(/[$@%&]/y)) return parseVariableDeclaration(p, preamble);
  const word = p.peekIdentifier();
  const keyword = word && routineKeywords.has(word) && p.eat(word) ? word : "sub";
  return parseRoutine(p, keyword, { ...preamble, multiness: multiness as Preamble["multiness"] });
};

const parseScoped: Rule = (p, keyword, { from }) => {
  const unit = keyword === "unit";
  const preamble: Preamble = {
    from,
    unit,
    declarator: unit ? undefined : (keyword.toLowerCase() as Declarator),
  };
  p.ws();
  const isKeyword = ruleFor(p, p.peekIdentifier() ?? "");
  if (!isKeyword) preamble.type = parseTypeName(p);
  // A type capture constrains nothing.
  if (!preamble.type) p.scan(/::[\p{L}_][\w-]*(?=\s+[$@%&])/uy);
  p.ws();
  const word = p.peekIdentifier();
  const rule = word && ruleFor(p, word);
  if (rule && rule !== parseScoped && p.eat(word)) return rule(p, word, preamble);
  if (!unit && p.sees(/[$@%&(\\]/y)) return parseVariableDeclaration(p, preamble);
  if (preamble.type && parseTypeName(p)) p.report(notImplemented("Multiple prefix constraints"), from);
  const start = p.pos;
  const name = readQualifiedName(p);
  if (name && p.sees(/(?::[DU_])?(?:\[.*\])?\s+[$@%&\\(\p{L}]/uy)) {
    p.report(group([undeclared("Type", name, typeCandidates(p))], malformed(keyword)), start);
  }
  const hint = name ? ` (did you mean to declare a sigilless \\${name} or $${name}?)` : "";
  return p.report(malformed(keyword + hint), start);
};

const refuseMacro: Rule = (p, _, { from }) => p.report(notImplemented("Macros"), from);

function ruleFor(p: Parser, word: string): Rule | undefined {
  switch (word) {
    case "my":
    case "our":
    case "has":
    case "HAS":
    case "state":
    case "anon":
    case "augment":
    case "supersede":
    case "unit":
      return parseScoped;
    case "multi":
    case "proto":
    case "only":
      return parseMulti;
    case "package":
    case "module":
    case "class":
    case "role":
    case "grammar":
      return parsePackage;
    case "macro":
      return refuseMacro;
    case "constant":
      return parseConstant;
    case "enum":
      return parseEnum;
    case "subset":
      return parseSubset;
    default:
      if (routineKeywords.has(word)) return parseRoutine;
      return metaclassFor(p.scope, word) ? parsePackage : undefined;
  }
}

/** At `word`. Undefined, without moving, unless it starts a declaration. */
export function parseDeclaration(p: Parser, word: string): Expression | undefined {
  const from = p.pos;
  const rule = ruleFor(p, word);
  if (!rule || !p.sees(/[\s\x85#$@%&({\\<]|$/y, from + word.length)) return undefined;
  if (rule === refuseMacro && p.scope.lookup("&macro")) return undefined;
  if (p.source[from + word.length] === "(" && rule !== parseScoped && rule !== parseRoutine) return undefined;
  p.pos += word.length;
  return rule(p, word, { from });
}
