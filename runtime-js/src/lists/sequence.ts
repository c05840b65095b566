// The `...` operator.
import { loopControl } from "../control/loop-control.ts";
import { throwError } from "../errors/throw.ts";
import { truthy } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { arityOf, countOf } from "../values/code.ts";
import { Iter } from "../values/iterator.ts";
import { RakuList, Seq, seqFrom } from "../values/list.ts";
import { Num } from "../values/number.ts";
import { Type } from "../values/object.ts";
import { isRegex, isWhatever } from "../values/owners.ts";
import { detach, val } from "../values/scalar.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { cached } from "./elements.ts";
import { emptyProblem } from "./errors.ts";
import { iterates, listIterator, slipIn } from "./iterate.ts";
import { deduce, type Rule } from "./sequence-rules.ts";

function isGenerator(value: Value): value is Code {
  return typeof value === "function" && !isRegex(value as Value);
}

/** How many of the latest elements a generator or an end test is given. */
function windowOf(block: Value): number {
  if (!isGenerator(block)) return 0;
  return "identity" in block ? arityOf(block) : countOf(block);
}

/** One stretch of a sequence, from its seeds to its endpoint. */
class SequenceIter extends Iter {
  seeds: Iter | undefined;
  /** `undefined` for a sequence without end. */
  readonly endpoint: Value | undefined;
  readonly excludesEnd: boolean;
  /** The latest elements. All are kept until it is known how many the generator wants. */
  readonly history: Value[] = [];
  kept = Infinity;
  generator: Code | undefined = undefined;
  /** How many elements the generator is given. */
  window = 0;
  rule: Rule | undefined = undefined;
  /** Seeds that wait until the rule tells whether they overshoot, or the rest of a Slip. */
  waiting: Item[] = [];
  ended = false;

  constructor(seeds: Iter, endpoint: Value | undefined, excludesEnd: boolean) {
    super();
    this.seeds = seeds;
    this.endpoint = endpoint;
    this.excludesEnd = excludesEnd;
  }

  pull(): Item | undefined {
    const next = this.ended ? undefined : this.produce();
    if (next === undefined) return void (this.ended = true);
    const value = val(next);
    this.remember(value);
    if (this.endpoint !== undefined && this.isEnd(this.endpoint, value)) {
      this.ended = true;
      return this.excludesEnd ? undefined : next;
    }
    if (this.rule?.isPast?.(value)) return void (this.ended = true);
    return next;
  }

  remember(value: Value): void {
    const { history } = this;
    const last = history.length - 1;
    if (history.length < this.kept) history.push(value);
    else {
      for (let at = 0; at < last; at++) history[at] = history[at + 1];
      history[last] = value;
    }
  }

  isEnd(endpoint: Value, value: Value): boolean {
    if (!isGenerator(endpoint)) return accepts(endpoint, value);
    return this.history.length >= arityOf(endpoint) && truthy(val(this.call(endpoint)));
  }

  call(block: Code): Item {
    const { history } = this;
    const count = block === this.generator ? this.window : windowOf(block);
    const last = history.length - 1;
    if (count === 1 && last >= 0) return block(history[last]);
    if (count === 2 && last >= 1) return block(history[last - 1], history[last]);
    return block(...(count >= history.length ? history : history.slice(history.length - count)));
  }

  produce(): Item | undefined {
    if (this.seeds !== undefined) this.readSeeds(this.seeds);
    while (this.waiting.length === 0) {
      if (this.generator === undefined) return this.rule?.next(this.history[this.history.length - 1]);
      let next: Item;
      try {
        next = detach(this.call(this.generator));
      } catch (thrown) {
        if (loopControl(thrown) === "last") return undefined;
        continue;
      }
      const slip = slipIn(next);
      if (slip === undefined) return next;
      this.waiting = slip.reify().map(detach);
    }
    return this.waiting.shift();
  }

  adoptRule(): void {
    const { waiting, endpoint } = this;
    const seeds = waiting.length > 0 ? waiting.map(val) : this.history.slice(-3);
    const rule = (this.rule = deduce(seeds, isComparable(endpoint) ? endpoint : undefined));
    const mayEndInSeeds =
      endpoint !== undefined && (isGenerator(endpoint) || seeds.some((seed) => accepts(endpoint, seed)));
    if (rule.restarts && waiting.length > 0 && !mayEndInSeeds)
      waiting.splice(1, 2, rule.next(seeds[0]) ?? seeds[1]);
  }

  readSeeds(seeds: Iter): void {
    const { waiting, endpoint } = this;
    // A lazy source may be the very list that is being made, so nothing is read from it before it has to be.
    const lookahead = seeds.lazy && !isComparable(endpoint) ? 0 : 3;
    while (waiting.length <= lookahead) {
      const seed = seeds.pull();
      const value = seed === undefined ? seed : val(seed);
      if (value !== undefined && !isGenerator(value)) {
        waiting.push(value);
        continue;
      }
      if (value !== undefined) this.generator = value as Code;
      else if (waiting.length + this.history.length === 0)
        throwError(...emptyProblem("get sequence start value", "list"));
      else this.adoptRule();
      this.window = windowOf(value ?? 0);
      this.kept = Math.max(1, this.window, windowOf(endpoint ?? 0));
      this.seeds = undefined;
      return;
    }
  }
}

function isComparable(endpoint: Value | undefined): endpoint is Value {
  if (typeof endpoint !== "object") return endpoint !== undefined && typeof endpoint !== "function";
  return !(endpoint instanceof Type) && !endpoint.junctive;
}

function isEndless(endpoint: Value): boolean {
  return isWhatever(endpoint) || (endpoint instanceof Num && endpoint.value === Infinity);
}

function endpointOf(ends: RakuList): Value {
  return val(listIterator(ends).pull() ?? throwError(...emptyProblem("get sequence endpoint", "list")));
}

/** Each operand but the first begins with the endpoint of the stretch before it, and goes on to seed the next. */
function sequenceOf(operands: Value[], excludesStart: boolean, excludesEnd: boolean): Seq {
  const lists = operands.map((operand) => (iterates(operand) ? cached(operand) : new RakuList([operand])));
  if (lists.length < 2) return new Seq(listIterator(lists.at(0) ?? new RakuList()));
  const endpoints = lists.slice(1).map(endpointOf);
  const stretches: Iter[] = [];
  for (const [index, seeds] of lists.entries()) {
    const source = listIterator(seeds);
    const endpoint = endpoints.at(index);
    if (index > 0 && (endpoint === undefined || isGenerator(endpoints[index - 1]))) source.pull();
    // A value that ends one stretch is produced as the first seed of the next.
    const isSeed = index < endpoints.length - 1 && !isGenerator(endpoints[index]);
    stretches.push(
      endpoint === undefined
        ? source
        : new SequenceIter(source, isEndless(endpoint) ? undefined : endpoint, excludesEnd || isSeed),
    );
  }
  let at = 0;
  const step = (): Item | undefined => {
    for (; at < stretches.length; at++) {
      const next = stretches[at].pull();
      if (next !== undefined) return next;
    }
    return undefined;
  };
  if (excludesStart) step();
  return seqFrom(step, endpoints.some(isEndless) || lists[lists.length - 1].lazy);
}

/** @sub infix:<...> @sub infix:<…> */
export function sequence(...operands: Value[]): Seq {
  return sequenceOf(operands, false, false);
}

/** @sub infix:<...^> @sub infix:<…^> */
export function sequenceExcludingEnd(...operands: Value[]): Seq {
  return sequenceOf(operands, false, true);
}

/** @sub infix:<^...> @sub infix:<^…> */
export function sequenceExcludingStart(...operands: Value[]): Seq {
  return sequenceOf(operands, true, false);
}

/** @sub infix:<^...^> @sub infix:<^…^> */
export function sequenceExcludingBoth(...operands: Value[]): Seq {
  return sequenceOf(operands, true, true);
}
