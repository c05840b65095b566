import { truthy } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { options } from "../values/capture.ts";
import { ItemsIter, Iter } from "../values/iterator.ts";
import { RakuList, Seq } from "../values/list.ts";
import { isWhatever } from "../values/owners.ts";
import { Range } from "../values/range.ts";
import { val } from "../values/scalar.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { throwLazy } from "./errors.ts";
import { isLazy, iterate, iterateItem, iterates, singleArgument, slipIn } from "./iterate.ts";

class FlatIter extends Iter {
  current: Iter;
  readonly outer: Iter[] = [];
  readonly isLazy: boolean;
  readonly levels: number;
  /** It flattens items too. */
  readonly hammers: boolean;
  aliased = false;

  constructor(source: Iter, isLazy: boolean, levels = Infinity, hammers = false) {
    super();
    this.current = source;
    this.isLazy = isLazy;
    this.levels = levels;
    this.hammers = hammers;
  }

  pull(): Item | undefined {
    for (;;) {
      const next = this.current.pull();
      if (next === undefined) {
        const resumed = this.outer.pop();
        if (resumed === undefined) return undefined;
        this.current = resumed;
        continue;
      }
      const inner = this.hammers ? val(next) : next;
      if (!iterates(inner) || this.outer.length >= this.levels) return next;
      this.outer.push(this.current);
      this.current = iterate(inner);
      if (this.aliased) this.current.alias();
    }
  }

  override get lazy(): boolean {
    return this.isLazy;
  }

  override alias(): void {
    this.aliased = true;
    this.current.alias();
  }
}

/** Whether flattening it is known, without producing anything, to reach a lazy list. */
function holdsLazy(element: Item): boolean {
  if (element instanceof Range || element instanceof Seq) return isLazy(element);
  if (!(element instanceof RakuList)) return false;
  return element.lazy || (element.constructor === RakuList && element.items.some(holdsLazy));
}

/** The elements that a `*@` parameter gets from these arguments. @helper */
export function flatten(args: Item[]): Iter {
  const slipped = args.map((argument) => slipIn(argument) ?? argument);
  return new FlatIter(new ItemsIter(slipped), slipped.some(holdsLazy));
}

/** The same, bare and all at once. @helper */
export function flatValues(args: Item[], action = "eagerly evaluate"): Value[] {
  if (!args.some((argument) => typeof argument === "object")) return args.slice() as Value[];
  const source = flatten(args);
  if (source.lazy) throwLazy(action);
  const values: Value[] = [];
  for (let next; (next = source.pull()) !== undefined;) values.push(val(next));
  return values;
}

/** @method Any.flat */
export function flat(this: Nameds, self: Value, levels?: Value): Seq {
  const lazy = holdsLazy(self);
  const source = iterate(self);
  const depth = levels === undefined || isWhatever(levels) ? Infinity : toIndex(levels);
  return new Seq(new FlatIter(source, lazy || source.lazy, depth, truthy(options(this).$hammer ?? false)));
}

/** @sub flat @raw */
export function flatSub(this: Nameds, ...args: Item[]): Seq {
  const source = val(singleArgument(args));
  return iterates(source) ? flat.call(this, source) : new Seq(iterateItem(source));
}
