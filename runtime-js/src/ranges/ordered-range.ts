import { compare, compareNumbers } from "../compare/order.ts";
import { Failure } from "../errors/failure.ts";
import * as dot from "../generated/dot.ts";
import { collect, pullSome } from "../lists/iterate.ts";
import { listStr, rakuOf } from "../lists/show.ts";
import { add, divide, multiply, subtract } from "../numbers/arithmetic.ts";
import type { ArithmeticSymbol } from "../numbers/hooks.ts";
import { parseNumber } from "../numbers/parse.ts";
import { defined, str } from "../protocols/coerce.ts";
import { toDouble } from "../protocols/numeric.ts";
import { compareStrings } from "../strings/compare.ts";
import { type Iter, StepIter } from "../values/iterator.ts";
import { RakuList, seqOver } from "../values/list.ts";
import { normalizeInt, Num } from "../values/number.ts";
import { Type, unbox } from "../values/object.ts";
import { isCool, isInt, isReal, isStr } from "../values/owners.ts";
import { Range } from "../values/range.ts";
import type { Int, Value } from "../values/value.ts";
import { makeRange } from "./make.ts";
import { stringsBetween } from "./strings.ts";

export function isInfinite(endpoint: Value): endpoint is Num {
  return endpoint instanceof Num && Math.abs(endpoint.value) === Infinity;
}

/** The order of a value and an endpoint. NaN when there is none. */
function order(value: Value, endpoint: Value): number {
  if (isReal(value) && isReal(endpoint)) return compareNumbers(value, endpoint);
  if (isInfinite(endpoint)) return -endpoint.value;
  return isInfinite(value) ? value.value : compare(value, endpoint);
}

/** A range of anything that has an order, and a successor if it is to be iterated. */
export class OrderedRange extends Range {
  get infinite(): boolean {
    const { min, max } = this;
    return (
      (min instanceof Num && !(min.value > -Infinity)) || (max instanceof Num && !(max.value < Infinity))
    );
  }

  /** The least and the greatest element, when both ends are integers. */
  get intBounds(): [bigint, bigint] | undefined {
    const { min, max } = this;
    if (!isInt(min) || !isInt(max)) return undefined;
    return [
      BigInt(unbox(min) as Int) + BigInt(this.excludesMin),
      BigInt(unbox(max) as Int) - BigInt(this.excludesMax),
    ];
  }

  isWithinMin(value: Value): boolean {
    return this.excludesMin ? order(value, this.min) > 0 : order(value, this.min) >= 0;
  }

  isWithinMax(value: Value): boolean {
    return this.excludesMax ? order(value, this.max) < 0 : order(value, this.max) <= 0;
  }

  *strings(from: string, to: string): Generator<string> {
    if (compareStrings(from, to) > 0) return;
    for (const text of stringsBetween(from, to)) {
      if (!(this.excludesMin && text === from) && !(this.excludesMax && text === to)) yield text;
    }
  }

  iterator(): Iter {
    const { min, max } = this;
    if (isStr(min) && !isReal(min) && !isInfinite(max))
      return seqOver(this.strings(str(min), str(max))).consume();
    const bounds = this.intBounds;
    let current: Value | undefined;
    const first = bounds ? normalizeInt(bounds[0]) : this.excludesMin ? dot.succ(min) : min;
    const isEmpty = min instanceof Num && min.value === Infinity;
    return new StepIter(() => {
      current = current === undefined ? first : dot.succ(current);
      return !isEmpty && (this.isWithinMax(current) || Number.isNaN(order(current, max)))
        ? current
        : undefined;
    }, this.infinite);
  }

  count(): Int {
    if (this.infinite) return Infinity;
    const bounds = this.intBounds;
    if (bounds === undefined) return collect(this.iterator()).length;
    return bounds[1] < bounds[0] ? 0 : normalizeInt(bounds[1] - bounds[0] + 1n);
  }

  at(index: number): Value | undefined {
    const bounds = this.intBounds;
    if (bounds === undefined) return pullSome(this.iterator(), index + 1)[index] as Value | undefined;
    const element = bounds[0] + BigInt(index);
    return element <= bounds[1] ? normalizeInt(element) : undefined;
  }

  contains(topic: Value): boolean {
    if (topic instanceof Range) return this.containsRange(topic);
    const endpoint = isInfinite(this.min) ? this.max : this.min;
    if (isReal(endpoint) && !(isInfinite(endpoint) && isStr(topic)) && !isReal(topic)) {
      if (topic instanceof Type) return false;
      if (isCool(topic) || !isInfinite(endpoint)) topic = dot.Real(topic);
      if (topic instanceof Failure) return defined(topic);
    } else if (typeof endpoint === "string") topic = str(topic);
    return this.isWithinMin(topic) && this.isWithinMax(topic);
  }

  containsRange(inner: Range): boolean {
    const against = (end: Value, own: Value): number => {
      if (isStr(this.min) && !isReal(this.min) && !isInfinite(own)) return compareStrings(str(end), str(own));
      const comparable =
        isReal(own) && !isInfinite(own) && isStr(end) ? (parseNumber(str(end)) ?? new Num(NaN)) : end;
      // Nothing lies beyond infinity, not even NaN.
      return isReal(own) && !Number.isFinite(toDouble(own)) && Number.isNaN(order(comparable, own))
        ? 0
        : order(comparable, own);
    };
    const [low, high] = [against(inner.min, this.min), against(inner.max, this.max)];
    return (
      (low > 0 || (low === 0 && (inner.excludesMin || !this.excludesMin))) &&
      (high < 0 || (high === 0 && (inner.excludesMax || !this.excludesMax)))
    );
  }

  /** Arithmetic with a number moves or scales both ends. */
  takeOperator(symbol: ArithmeticSymbol, left: Value, right: Value): Value | undefined {
    const other = left === this ? right : left;
    const operation = { "+": add, "*": multiply, "-": subtract, "/": divide }[symbol as "+"];
    if (operation === undefined || !isReal(other) || (left !== this && (symbol === "-" || symbol === "/")))
      return undefined;
    return makeRange(
      operation(this.min, other),
      operation(this.max, other),
      this.excludesMin,
      this.excludesMax,
    );
  }

  get operator(): string {
    return `${this.excludesMin ? "^" : ""}..${this.excludesMax ? "^" : ""}`;
  }

  format(): string {
    const { min, max, operator } = this;
    if (min === 0 && operator === "..^" && isInt(max)) return "^" + rakuOf(max);
    return rakuOf(min) + operator + rakuOf(max);
  }

  text(): string {
    if (!this.infinite) return listStr(new RakuList([], this.iterator()));
    const [min, max] = [this.min, this.max].map((endpoint) => (isInfinite(endpoint) ? "*" : str(endpoint)));
    return min + this.operator + max;
  }
}
