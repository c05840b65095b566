import { attempt } from "../control/handlers.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { subTable } from "../generated/table.ts";
import { defined, gist, str, truthy } from "../protocols/coerce.ts";
import { numeric, toDouble } from "../protocols/numeric.ts";
import { accepts, smartmatch } from "../protocols/smartmatch.ts";
import { options } from "../values/capture.ts";
import { applyCode } from "../values/code.ts";
import { Seq } from "../values/list.ts";
import { Num } from "../values/number.ts";
import { Type } from "../values/object.ts";
import { isNumeric, isRegex, isStr } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { evalInCaller } from "../units/eval.ts";
import { record } from "./session.ts";

let coreSubs: Map<string, () => Code> | undefined;

function coreInfix(symbol: string): Code | undefined {
  coreSubs ??= subTable();
  return (coreSubs.get(`infix:<${symbol}>`) ?? coreSubs.get(`infix:«${symbol}»`))?.();
}

function operate(left: Value, symbol: string, right: Value): Value {
  return val((coreInfix(symbol) as Code)(left, right));
}

export function show(value: Value): string {
  return attempt(
    () => str(dot.raku(value)),
    () => gist(value),
  );
}

function quoted(value: Value): string {
  return value instanceof Type ? `(${value.name})` : `'${str(value)}'`;
}

function expectedAndGot(expected: string, got: string): string {
  return `expected: ${expected}\n     got: ${got}`;
}

/** @sub Test::pass */
export function passTest(description?: Value): boolean {
  return record(true, description);
}

/** @sub Test::flunk */
export function flunk(description?: Value): boolean {
  return record(false, description);
}

/** @sub Test::ok */
export function ok(condition: Value, description?: Value): boolean {
  return record(truthy(condition), description);
}

/** @sub Test::nok */
export function nok(condition: Value, description?: Value): boolean {
  return record(!truthy(condition), description);
}

function same(got: Value, expected: Value, symbol: "eq" | "ne"): boolean {
  const isDefined = defined(got);
  if (expected instanceof Type) return (got === expected) === (symbol === "eq");
  return isDefined ? truthy(operate(got, symbol, expected)) : symbol === "ne";
}

/** @sub Test::is */
export function is(got: Value, expected: Value, description?: Value): boolean {
  return record(same(got, expected, "eq"), description, () => {
    const [wanted, actual] = [quoted(expected), defined(got) ? quoted(got) : `(${typeOf(got).name})`];
    const differsInSpace = wanted.replace(/\s+/g, "") === actual.replace(/\s+/g, "");
    return differsInSpace ? expectedAndGot(show(expected), show(got)) : expectedAndGot(wanted, actual);
  });
}

/** @sub Test::isnt */
export function isnt(got: Value, expected: Value, description?: Value): boolean {
  return record(same(got, expected, "ne"), description, () =>
    expectedAndGot(`anything except '${show(expected)}'`, `'${show(got)}'`),
  );
}

/** @sub Test::is-deeply */
export function isDeeply(got: Value, expected: Value, description?: Value): boolean {
  const [actual, wanted] = [got, expected].map((value) => (value instanceof Seq ? dot.cache(value) : value));
  return record(truthy(operate(actual, "eqv", wanted)), description, () =>
    expectedAndGot(show(wanted), show(actual)),
  );
}

function comparator(operator: Value): Code | undefined {
  if (typeof operator === "function") return operator;
  const symbol = str(operator);
  if (symbol === "~~") return (topic, matcher) => smartmatch(val(topic), val(matcher));
  if (symbol === "!~~") return (topic, matcher) => !accepts(val(matcher), val(topic));
  const found =
    coreInfix(symbol) ??
    attempt<Value>(
      () => val(evalInCaller(`&[${symbol}]`)),
      () => false,
    );
  return typeof found === "function" ? found : undefined;
}

/** @sub Test::cmp-ok @raw @lexical */
export function cmpOk(got: Item, operator: Item, expected: Item, description: Item = ""): boolean {
  const matcher = val(operator);
  const compare = comparator(matcher);
  if (!compare)
    return record(false, val(description), () => `Could not use '${show(matcher)}' as a comparator.`);
  defined(val(got));
  return record(truthy(val(applyCode(compare, undefined, [got, expected]))), val(description), () => {
    const name =
      compare.info?.name || (matcher === compare ? typeOf(compare).name : `infix:<${str(matcher)}>`);
    return `expected: ${show(val(expected))}\n matcher: '${name}'\n     got: ${show(val(got))}`;
  });
}

/** @sub Test::is-approx */
export function isApprox(this: Nameds, got: Value, expected: Value, third?: Value, fourth?: Value): boolean {
  let { "$abs-tol": absolute, "$rel-tol": relative } = options(this);
  const givesTolerance =
    third !== undefined && isNumeric(third) && absolute === undefined && relative === undefined;
  if (givesTolerance) absolute = third;
  const size = (value: Value): Value => dot.abs(numeric(value));
  if (absolute === undefined && relative === undefined) {
    if (toDouble(size(expected)) < 1e-6) absolute = new Num(1e-5);
    else relative = new Num(1e-6);
  }

  const equal = truthy(operate(got, "==", expected));
  const difference = equal ? 0 : size(operate(got, "-", expected));
  const ratio =
    equal || relative === undefined ? 0 : operate(difference, "/", operate(size(got), "max", size(expected)));
  const excess = (kind: string, actual: Value, limit: Value | undefined): string =>
    limit === undefined || truthy(operate(actual, "<=", limit))
      ? ""
      : `\nmaximum ${kind} tolerance: ${str(limit)}\nactual ${kind} difference: ${str(actual)}`;
  const faults = excess("absolute", difference, absolute) + excess("relative", ratio, relative);
  return record(
    faults === "",
    givesTolerance ? fourth : third,
    () => `    expected approximately: ${str(expected)}\n                       got: ${str(got)}${faults}`,
  );
}

/** @sub Test::is_approx */
export function isApproxDeprecated(got: Value, expected: Value, description?: Value): boolean {
  const size = toDouble(dot.abs(expected));
  return isApprox.call(undefined, got, expected, new Num(size < 1e-6 ? 1e-5 : size * 1e-6), description);
}

function checkMatch(got: Value, pattern: Value, wanted: boolean, description?: Value): boolean {
  if (!isRegex(pattern)) {
    throwError(
      "X::TypeCheck::Binding::Parameter",
      `Type check failed in binding to parameter '$expected'; expected Regex but got ${typeOf(pattern).name}`,
    );
  }
  const text = str(got);
  return record(
    accepts(pattern, text) === wanted,
    description ?? `text ${wanted ? "matches" : "does not match"} ${show(pattern)}`,
    () =>
      `expected ${wanted ? "a" : "no"} match with: ${show(pattern)}\n${" ".repeat(wanted ? 18 : 19)}got: ${show(text)}`,
  );
}

/** @sub Test::like */
export function like(got: Value, pattern: Value, description?: Value): boolean {
  return checkMatch(got, pattern, true, description);
}

/** @sub Test::unlike */
export function unlike(got: Value, pattern: Value, description?: Value): boolean {
  return checkMatch(got, pattern, false, description);
}

/** @sub Test::isa-ok */
export function isaOk(value: Value, type: Value, description?: Value): boolean {
  const actual = typeOf(value);
  const passed = isStr(type)
    ? actual.mro.some(({ name }) => name === str(type))
    : typeOf(type).accepts(value);
  return record(
    passed,
    description ?? `The object is-a '${show(type)}'`,
    () => `Actual type: ${actual.name}`,
  );
}

/** @sub Test::does-ok */
export function doesOk(value: Value, role: Value, description?: Value): boolean {
  return record(
    typeOf(role).accepts(value),
    description ?? `The object does role '${show(role)}'`,
    () => `Type: ${typeOf(value).name} doesn't do role ${show(role)}`,
  );
}

/** @sub Test::can-ok */
export function canOk(value: Value, method: Value, description?: Value): boolean {
  const subject = `${value instanceof Type ? "The type" : "An object of type"} '${typeOf(value).name}'`;
  return record(
    truthy(dot.can(value, method)),
    description ?? `${subject} can do the method '${str(method)}'`,
  );
}
