// The families of compile errors. Their key phrases, types and attributes are the ones that Raku programs test for.
import { closest } from "@rakujs/runtime/errors/suggest.ts";
import type { Problem } from "./compile-error.ts";

export function adHoc(message: string): Problem {
  return { type: "X::Comp::AdHoc", message, attributes: { payload: message } };
}

export function confused(reason: string): Problem {
  return { type: "X::Syntax::Confused", message: reason, attributes: { reason } };
}

export function missing(what: string): Problem {
  return { type: "X::Syntax::Missing", message: `Missing ${what}`, attributes: { what } };
}

export function malformed(what: string): Problem {
  return { type: "X::Syntax::Malformed", message: `Malformed ${what}`, attributes: { what } };
}

export function notImplemented(feature: string): Problem {
  return { type: "X::Comp::NYI", message: `${feature} not yet implemented. Sorry.`, attributes: { feature } };
}

/** A Perl 5 construct. */
export function obsolete(old: string, replacement: string, when = "In Raku"): Problem {
  return {
    type: "X::Obsolete",
    message: `Unsupported use of ${old}. ${when} please use: ${replacement}.`,
    attributes: { old, replacement, when },
  };
}

export function unclosed(construct: string, closer: string, line: number): Problem {
  const goal = closer === "'" ? `"'"` : `'${closer}'`;
  return {
    type: "X::Comp::FailGoal",
    message: `Unable to parse expression in ${construct}; couldn't find final ${goal} (corresponding starter was at line ${line})`,
    attributes: { dba: construct, goal, "line-real": line },
  };
}

/** The likeliest of `candidates` to be what was meant by `name`, and a sentence that offers it. */
export function suggest(name: string, candidates: Iterable<string>): { suggestions: string[]; hint: string } {
  const all = name.length > 100 ? [] : [...candidates];
  const guess = closest(name, all);
  if (!guess) return { suggestions: [], hint: "" };
  // A difference of case alone leaves a near miss just as likely.
  const other =
    guess.toLowerCase() === name.toLowerCase() &&
    closest(
      name,
      all.filter((each) => each !== guess && each.length === name.length),
    );
  const suggestions = other ? [guess, other] : [guess];
  return { suggestions, hint: ` Did you mean ${suggestions.map((each) => `'${each}'`).join(" or ")}?` };
}

export function undeclared(what: string, symbol: string, candidates: Iterable<string>): Problem {
  const { suggestions, hint } = suggest(symbol, candidates);
  return {
    type: "X::Undeclared",
    message: `${what} '${symbol}' is not declared.${hint}`,
    attributes: { what, symbol, suggestions },
  };
}

/** A call of something that is declared nowhere, or a use of a type that is declared only further on. */
export function undeclaredName(
  name: string,
  line: number,
  candidates: Iterable<string>,
  declaredLater: boolean,
): Problem {
  const { suggestions, hint } = suggest(name, declaredLater ? [] : candidates);
  const isType = /^\p{Lu}/u.test(name);
  const heading = declaredLater
    ? "Illegally post-declared type"
    : `Undeclared ${isType ? "name" : "routine"}`;
  const uses = declaredLater ? "post_types" : isType ? "unk_types" : "unk_routines";
  return {
    type: "X::Undeclared::Symbols",
    message: `${heading}:\n    ${name} used at line ${line}${hint && `.${hint}`}`,
    attributes: {
      [uses]: { hash: { [name]: [line] } },
      [isType ? "type_suggestion" : "routine_suggestion"]: { hash: { [name]: suggestions } },
    },
  };
}

export function redeclaration(what: string, symbol: string, postfix = ""): Problem {
  const advice = what === "routine" ? " Did you mean to declare a multi-sub?" : "";
  return {
    type: "X::Redeclaration",
    message: `Redeclaration of ${what} '${symbol}'${postfix}.${advice}`,
    attributes: { what, symbol, postfix },
  };
}

export function overLimit(what: string, limit: string): Problem {
  return adHoc(`${what}: the limit is ${limit}`);
}

/** Several problems at once; `panic` is the one that ended the parse. */
export function group(sorrows: Problem[], panic?: Problem, worries: Problem[] = []): Problem {
  const message = [...sorrows, ...(panic ? [panic] : [])].map((problem) => problem.message).join("\n");
  return { type: "X::Comp::Group", message, attributes: { sorrows, worries, ...(panic && { panic }) } };
}

export function invalidSmiley(name: string): Problem {
  const message = `Invalid type smiley ':${name}' used, only ':D', ':U' and ':_' are allowed`;
  return { type: "X::InvalidTypeSmiley", message, attributes: { name } };
}

export function reserved(what: string, instead = ""): Problem {
  return {
    type: "X::Syntax::Reserved",
    message: `The ${what} is reserved${instead}`,
    attributes: { reserved: what, instead },
  };
}

export function noSelf(variable: string): Problem {
  return {
    type: "X::Syntax::NoSelf",
    message: `Variable ${variable} used where no 'self' is available`,
    attributes: { variable },
  };
}

export function virtualCall(call: string): Problem {
  const message = `Virtual method call ${call} may not be used on partially constructed object`;
  return { type: "X::Syntax::VirtualCall", message, attributes: { call } };
}

export function doubleClosure(): Problem {
  return malformed(
    "double closure; WhateverCode is already a closure without curlies, so either remove the curlies or use valid parameter syntax instead of *",
  );
}
