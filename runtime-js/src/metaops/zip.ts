// `Z`, `X` and their kin, which go through several lists together.
import { throwError } from "../errors/throw.ts";
import { cached, iterateElements } from "../lists/elements.ts";
import {
  collect,
  iterateArguments,
  iterateItem,
  iterates,
  listIterator,
  SlippingIter,
} from "../lists/iterate.ts";
import { writesArguments } from "../lists/map.ts";
import { truthy } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { code, raw } from "../values/code.ts";
import { ItemsIter, Iter, StepIter } from "../values/iterator.ts";
import { RakuList, Seq, Slip } from "../values/list.ts";
import { val } from "../values/scalar.ts";
import type { Code, Item, Nameds } from "../values/value.ts";
import { WHATEVER } from "../values/whatever.ts";
import { VARIADIC } from "./derived.ts";
import { associativityOf, reduceOver } from "./reduce.ts";

/** Makes one result from one element of each list. It owns the JS array that it is given. */
type Combine = (elements: Item[]) => Item;

const asTuple: Combine = (elements) => new RakuList(elements);

function combiner(op: Code, associativity: string): Combine {
  return (elements) => {
    if (elements.length > 2 && associativity === "non") {
      throwError(
        "X::AdHoc",
        `${op.info?.name ?? "The operator"} is not associative, so it takes only two lists`,
      );
    }
    if (elements.length !== 2) return reduceOver(op, associativity, new ItemsIter(elements));
    return op.raw === true ? op(elements[0], elements[1]) : op(val(elements[0]), val(elements[1]));
  };
}

/** A list that ends in `*` goes on repeating its last element. */
function extending(operand: Item): Iter {
  const source = iterateElements([operand]);
  if (!(operand instanceof RakuList) || operand.pending || operand.items.at(-1) !== WHATEVER) return source;
  const elements = collect(source).slice(0, -1);
  let index = 0;
  return new StepIter(() => elements[Math.min(index++, elements.length - 1)], true);
}

class ZipIter extends Iter {
  sources: Iter[];
  readonly combine: Combine;

  constructor(sources: Iter[], combine: Combine) {
    super();
    this.sources = sources;
    this.combine = combine;
  }

  pull(): Item | undefined {
    const { sources } = this;
    if (sources.length === 0) return undefined;
    const elements = new Array<Item>(sources.length);
    for (let index = 0; index < sources.length; index++) {
      const next = sources[index].pull();
      if (next === undefined) return void (this.sources = []);
      elements[index] = next;
    }
    return this.combine(elements);
  }

  override get lazy(): boolean {
    return this.sources.length > 0 && this.sources.every((source) => source.lazy);
  }

  override alias(): void {
    for (const source of this.sources) source.alias();
  }
}

/** Every combination of one element from each list, with the last list changing fastest. */
class CrossIter extends Iter {
  readonly lists: RakuList[];
  readonly combine: Combine;
  sources: Iter[] = [];
  current: Item[] = [];
  ended: boolean;
  aliased = false;

  constructor(lists: Item[], combine: Combine) {
    super();
    this.lists = lists.map((operand) => (iterates(operand) ? cached(operand) : new RakuList([operand])));
    this.combine = combine;
    this.ended = lists.length === 0;
  }

  pull(): Item | undefined {
    const { lists, sources, current } = this;
    let at = sources.length - 1;
    for (; at >= 0; at--) {
      const next = sources[at].pull();
      if (next === undefined) continue;
      current[at] = next;
      break;
    }
    if (this.ended || (at < 0 && sources.length > 0)) return undefined;
    for (at++; at < lists.length; at++) {
      sources[at] = listIterator(lists[at]);
      if (this.aliased) sources[at].alias();
      const first = sources[at].pull();
      if (first === undefined) return void (this.ended = true);
      current[at] = first;
    }
    return this.combine(current.slice());
  }

  override get lazy(): boolean {
    return this.lists.some((list) => list.lazy);
  }

  override alias(): void {
    this.aliased = true;
  }
}

function withOperator(op: Code, results: Iter): Seq {
  if (writesArguments(op)) results.alias();
  return new Seq(new SlippingIter(results));
}

/** A single operand holds the lists. */
function operandsOf(args: Item[]): Item[] {
  return args.length === 1 ? collect(iterateArguments(args)) : args;
}

/** `Zop` @helper */
export function zipWith(op: Code, associativity: string, lists: Item[]): Seq {
  return withOperator(op, new ZipIter(operandsOf(lists).map(extending), combiner(op, associativity)));
}

/** `Xop` @helper */
export function crossWith(op: Code, associativity: string, lists: Item[]): Seq {
  return withOperator(op, new CrossIter(operandsOf(lists), combiner(op, associativity)));
}

/** `&[Zop]` and `&[Xop]`, which take any number of lists. @helper */
export function acrossLists(across: typeof zipWith, op: Code, associativity: string): Code {
  const apply = raw((...lists: Item[]) => across(op, associativity, lists));
  return code(apply, VARIADIC);
}

/** @sub infix:<Z> @sub zip @raw */
export function zip(this: Nameds, ...lists: Item[]): Seq {
  const { $with: op } = options(this);
  if (typeof op === "function") return zipWith(op, associativityOf(op), lists);
  return new Seq(new ZipIter(operandsOf(lists).map(extending), asTuple));
}

/** @sub infix:<X> @sub cross @raw */
export function cross(this: Nameds, ...lists: Item[]): Seq {
  const { $with: op } = options(this);
  if (typeof op === "function") return crossWith(op, associativityOf(op), lists);
  return new Seq(new CrossIter(operandsOf(lists), asTuple));
}

/** @sub roundrobin @raw */
export function roundrobin(this: Nameds, ...lists: Item[]): Seq {
  const sources = operandsOf(lists).map(iterateItem);
  const Round = truthy(options(this).$slip ?? false) ? Slip : RakuList;
  const rounds = new StepIter(
    () => {
      const elements = sources.flatMap((source) => source.pull() ?? []);
      return elements.length > 0 ? new Round(elements) : undefined;
    },
    sources.some((source) => source.lazy),
  );
  return new Seq(new SlippingIter(rounds));
}
