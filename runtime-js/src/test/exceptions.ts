import { attempt } from "../control/handlers.ts";
import { sink } from "../control/sink.ts";
import type { RakuException } from "../errors/exception.ts";
import { Failure } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import { noMethod } from "../dispatch/missing.ts";
import { findMethod } from "../objects/find-method.ts";
import { gist, str } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { namedEntries } from "../values/capture.ts";
import { Nil } from "../values/core-types.ts";
import { isStr } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { show } from "./comparisons.ts";
import { evalInCaller } from "../units/eval.ts";
import { plan, runSubtest, skip } from "./planning.ts";
import { record } from "./session.ts";

function run(code: Value): Item {
  return typeof code === "function" ? code() : evalInCaller(str(code));
}

/** The exception that running `code` in sink context throws, if any. */
function thrownBy(code: Value): RakuException | undefined {
  return attempt<RakuException | undefined>(
    () => void sink(run(code)),
    (exception) => exception,
  );
}

function callable(code: Value): Value {
  if (typeof code === "function") return code;
  return throwError(
    "X::TypeCheck::Binding::Parameter",
    `Type check failed in binding to parameter '$code'; expected Callable but got ${typeOf(code).name}`,
  );
}

function checkLives(code: Value, description: Value | undefined, prefix: string): boolean {
  const exception = thrownBy(code);
  return record(exception === undefined, description, () => prefix + str(exception ?? ""));
}

/** @sub Test::dies-ok */
export function diesOk(code: Value, description?: Value): boolean {
  return record(thrownBy(callable(code)) !== undefined, description);
}

/** @sub Test::lives-ok */
export function livesOk(code: Value, description?: Value): boolean {
  return checkLives(callable(code), description, "");
}

/** @sub Test::eval-dies-ok @lexical */
export function evalDiesOk(code: Value, description?: Value): boolean {
  return record(thrownBy(str(code)) !== undefined, description);
}

/** @sub Test::eval-lives-ok @lexical */
export function evalLivesOk(code: Value, description?: Value): boolean {
  return checkLives(str(code), description, "Error: ");
}

/** @sub Test::use-ok @lexical */
export function useOk(name: Value, description?: Value): boolean {
  return checkLives(`use ${str(name)}`, description ?? `${str(name)} module can be use-d ok`, "");
}

function matchersOf(named: Nameds): [string, Value][] {
  const matchers = namedEntries(named);
  for (const [name, matcher] of matchers) {
    if (typeof matcher !== "boolean") continue;
    const type = `.${name}`;
    throwError(
      "X::Match::Bool",
      `Cannot use Bool as Matcher with '${type}'.  Did you mean to use $_ inside a block?`,
      { type },
    );
  }
  return matchers;
}

function checkThrows(code: Value, type: Value, matchers: [string, Value][]): Value {
  plan(2 + matchers.length);
  const exception = thrownBy(code);
  record(exception !== undefined, typeof code === "function" ? "code dies" : `'${str(code)}' died`);
  if (exception === undefined) return skip("Code did not die, can not check exception", 1 + matchers.length);

  const { name } = typeOf(type);
  const explain = () =>
    `Expected: ${name}\nGot:      ${exception.type.name}\nException message: ${str(exception)}`;
  if (!record(accepts(type, exception), `right exception type (${name})`, explain)) {
    return skip("wrong exception type", matchers.length);
  }
  for (const [method, matcher] of matchers) {
    const got = val((findMethod(exception, method) ?? noMethod(method))(exception));
    const wanted = () => (isStr(matcher) ? str(matcher) : show(matcher));
    record(
      accepts(matcher, got),
      `.${method} matches ${gist(matcher)}`,
      () => `Expected: ${wanted()}\nGot:      ${gist(got)}`,
    );
  }
  return Nil;
}

/** @sub Test::throws-like @lexical */
export function throwsLike(this: Nameds, code: Value, type: Value, description?: Value): boolean {
  const matchers = matchersOf(this);
  return runSubtest(str(description ?? `did we throws-like ${typeOf(type).name}?`), () =>
    checkThrows(code, type, matchers),
  );
}

/** @sub Test::fails-like @lexical */
export function failsLike(this: Nameds, code: Value, type: Value, description?: Value): boolean {
  const matchers = matchersOf(this);
  return runSubtest(str(description ?? `did we fails-like ${typeOf(type).name}?`), () => {
    plan(2);
    const result = attempt<Value | undefined>(
      () => val(run(code)),
      (exception) => {
        const fault = `expected code to fail but it threw ${exception.type.name} instead`;
        record(false, fault);
        return void skip(fault);
      },
    );
    if (result === undefined) return Nil;
    record(result instanceof Failure, "code returned a Failure", () => `Actual type: ${typeOf(result).name}`);
    return runSubtest("Failure threw when sunk", () => checkThrows(() => result, type, matchers));
  });
}
