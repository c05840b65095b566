// How `...` deduces what comes next from its seeds.
import { identical } from "../compare/identity.ts";
import { compare, compareNumbers } from "../compare/order.ts";
import { Failure } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { add, divide, multiply, negate, subtract } from "../numbers/arithmetic.ts";
import { gist, str, truthy } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { stringsBetween } from "../ranges/strings.ts";
import { charCount } from "../strings/graphemes.ts";
import { Rat } from "../values/number.ts";
import { isNumeric, isReal, isStr } from "../values/owners.ts";
import type { Value } from "../values/value.ts";

/** How a sequence goes on once its seeds have run out. */
export interface Rule {
  next(previous: Value): Value | undefined;
  /** Whether a value has overshot the endpoint, which ends the sequence before it. */
  isPast?(value: Value): boolean;
  /** It produces the later seeds afresh from the first, so that they are of the same type as the rest. */
  restarts?: boolean;
}

/** The `.succ` or `.pred` of a value, which must have one. */
function neighbour(value: Value, direction: number): Value {
  if (typeof value === "number") return add(value, direction);
  const next = direction > 0 ? dot.succ(value) : dot.pred(value);
  return next instanceof Failure ? dot.self(next) : next;
}

function sign(value: Value): number {
  return Math.sign(compareNumbers(value, 0));
}

function arithmetic(step: Value, limit: Value | undefined): Rule {
  const direction = isReal(step) ? sign(step) : 0;
  const rule: Rule = { next: (previous) => add(previous, step) };
  if (limit !== undefined && direction !== 0)
    rule.isPast = (value) => compareNumbers(value, limit) * direction > 0;
  return rule;
}

function geometric(ratio: Value, first: Value, limit: Value | undefined): Rule {
  const rule: Rule = { next: (previous) => multiply(previous, ratio), restarts: true };
  if (limit === undefined || !isReal(ratio)) return rule;
  const magnitude = (value: Value) => (sign(value) < 0 ? negate(value) : value);
  const growth = Math.sign(compareNumbers(magnitude(ratio), 1));
  if (sign(ratio) > 0) rule.isPast = (value) => compareNumbers(value, limit) * growth * sign(first) > 0;
  else {
    // An alternating sequence ends when one step takes it from one side of the limit's size to the other.
    const side = (value: Value) => Math.sign(compareNumbers(magnitude(value), magnitude(limit)));
    rule.isPast = (value) => side(value) === growth && side(divide(value, ratio)) === -growth;
  }
  return rule;
}

function numbersEqual(a: Value, b: Value): boolean {
  return isReal(a) && isReal(b) ? compareNumbers(a, b) === 0 : accepts(a, b);
}

function numericRule(seeds: Value[], limit: Value | undefined): Rule {
  const [a, b, c] = seeds;
  const step = subtract(b, a);
  if (seeds.length === 2 || numbersEqual(step, subtract(c, b))) return arithmetic(step, limit);
  if (seeds.every(truthy)) {
    const ratio = divide(b, a);
    if (numbersEqual(ratio, divide(c, b))) {
      return geometric(ratio instanceof Rat && ratio.denominator === 1 ? ratio.numerator : ratio, a, limit);
    }
  }
  const from = seeds.map(gist).join(",");
  const message = `Unable to deduce arithmetic or geometric sequence from: ${from}\nDid you really mean '..'?`;
  return { next: () => throwError("X::Sequence::Deduction", message, { from }), restarts: true };
}

function stringRule(from: string, to: string): Rule {
  if (charCount(from) === charCount(to)) {
    const strings = stringsBetween(from, to);
    strings.next();
    return { next: () => strings.next().value as string | undefined };
  }
  const direction = compare(from, to) < 0 ? 1 : -1;
  const isPast = (value: Value) =>
    compare(value, to) * direction > 0 || (direction > 0 && charCount(str(value)) > charCount(to));
  return {
    next(previous) {
      const next = neighbour(previous, direction);
      return isPast(next) ? undefined : next;
    },
  };
}

/** Works out the rule from the last three seeds, and the endpoint if that is a plain value. */
export function deduce(seeds: Value[], endpoint: Value | undefined): Rule {
  const [before, last] = [seeds.at(-2), seeds[seeds.length - 1]];
  const limit = endpoint !== undefined && isReal(endpoint) ? endpoint : undefined;
  if (before !== undefined && seeds.every(isNumeric)) return numericRule(seeds, limit);
  if (before !== undefined && identical(before, last)) return { next: (previous) => previous };
  if (endpoint !== undefined && isStr(last) && !isNumeric(last) && isStr(endpoint)) {
    return stringRule(str(last), str(endpoint));
  }
  const order =
    endpoint !== undefined ? compare(last, endpoint) : before !== undefined ? compare(before, last) : 0;
  const direction = order > 0 ? -1 : 1;
  const rule: Rule = { next: (previous) => neighbour(previous, direction) };
  if (endpoint !== undefined) rule.isPast = (value) => compare(value, endpoint) * direction > 0;
  return rule;
}
