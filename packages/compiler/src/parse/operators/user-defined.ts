import type { Associativity, OperatorCategory, Precedence, Trait } from "../../ast/index.ts";
import type { Binding, Scope } from "../../ast/scope.ts";
import { adHoc } from "../../diagnostics/catalogue.ts";
import { literalWords } from "../literals.ts";
import { unparenthesized } from "../nodes.ts";
import type { Parser } from "../parser.ts";
import { isWordy, Level, looserThan, operatorSpelled, tighterThan, withOperator } from "./table.ts";

const defaults: Record<OperatorCategory, Precedence> = {
  infix: { level: Level.additive, associativity: "left" },
  prefix: { level: Level.symbolicUnary, associativity: "right" },
  postfix: { level: Level.autoincrement, associativity: "left" },
  circumfix: { level: Level.methodCall, associativity: "left" },
  postcircumfix: { level: Level.methodCall, associativity: "left" },
  term: { level: Level.methodCall, associativity: "left" },
};

/** Brackets that the grammar reads itself; a routine for one only adds to its meaning. */
const builtInBrackets = new Set(["[ ]", "{ }", "( )", "[; ]", "{; }", ":{ }"]);

export function isOperatorCategory(word: string): word is OperatorCategory {
  return Object.hasOwn(defaults, word);
}

/** The reverse of `operatorName`, for a name with or without `&`. */
export function splitOperatorName(name: string): { category: OperatorCategory; symbol: string } | undefined {
  const found = /^&?(\w+):(?:<(.+)>|«(.+)»)$/s.exec(name);
  if (!found || !isOperatorCategory(found[1])) return undefined;
  return { category: found[1], symbol: found[3] ?? found[2].replace(/\\([<>])/g, "$1") };
}

function declaredPrecedence(binding: Binding | undefined): Precedence | undefined {
  return binding && (binding.precedence ?? declaredPrecedence(binding.imports?.[0]?.original));
}

/** If the binding names an operator, makes that part of the grammar for the rest of the scope. */
export function installOperator(p: Parser, binding: Binding): void {
  const operator = splitOperatorName(binding.name);
  if (!operator || builtInBrackets.has(operator.symbol)) return;
  const { category, symbol } = operator;
  const [spelling, closer] = category.endsWith("circumfix") ? symbol.split(" ") : [symbol];
  const existing = operatorSpelled(p.operators, category, spelling);
  const { level, associativity } = declaredPrecedence(binding) ?? existing ?? defaults[category];
  // Postfixes stack without spaces, as in `4kΩ`.
  const wordy = isWordy(spelling) && category !== "postfix";
  const entry = {
    spelling,
    symbol,
    closer,
    wordy,
    level,
    associativity,
    userDefined: !existing || existing.userDefined,
  };
  p.frame.operators = withOperator(p.operators, category, entry);
}

export function inheritOperators(p: Parser, scope: Scope | undefined): void {
  if (!scope) return;
  inheritOperators(p, scope.parent);
  for (const binding of scope.bindings.values()) installOperator(p, binding);
}

/** The operator that `is tighter(&infix:<+>)`, `is tighter(&[+])` or `is tighter<+>` names. */
function referredPrecedence(p: Parser, trait: Trait, category: OperatorCategory): Precedence {
  const argument = trait.argument && unparenthesized(trait.argument);
  let named: ReturnType<typeof splitOperatorName>;
  if (argument?.kind === "Variable") named = splitOperatorName(argument.name);
  else if (argument?.kind === "OperatorCode" && argument.operator.kind === "plain") {
    named = { category: "infix", symbol: argument.operator.symbol };
  } else if (argument) named = { category, symbol: literalWords(argument)?.[0] ?? " " };
  if (named?.category.endsWith("circumfix")) return defaults.circumfix;
  const found = named && operatorSpelled(p.operators, named.category, named.symbol);
  if (found) return found;
  // An ordinary routine parses as a list operator.
  if (argument?.kind === "Variable") return { level: Level.listPrefix, associativity: "right" };
  return p.report(adHoc(`'is ${trait.name}' needs an operator to compare with`), trait.from);
}

export function applyPrecedenceTraits(p: Parser, binding: Binding, traits: Trait[]): void {
  const operator = splitOperatorName(binding.name);
  if (!operator) return;
  const { category, symbol } = operator;
  let { level, associativity } = operatorSpelled(p.operators, category, symbol) ?? defaults[category];
  let stated: Associativity | undefined;
  for (const trait of traits) {
    if (trait.name === "equiv") {
      ({ level, associativity } = referredPrecedence(p, trait, category));
      // Chaining has to be asked for.
      if (associativity === "chain") associativity = "left";
    } else if (trait.name === "tighter") level = tighterThan(referredPrecedence(p, trait, category).level);
    else if (trait.name === "looser") level = looserThan(referredPrecedence(p, trait, category).level);
    else if (trait.name === "assoc" && trait.argument) {
      stated = literalWords(trait.argument)?.[0]?.match(/^(left|right|non|chain|list)/)?.[0] as Associativity;
    }
  }
  binding.precedence = { level, associativity: stated ?? associativity };
  installOperator(p, binding);
}
