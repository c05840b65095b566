import { throwError } from "../errors/throw.ts";
import { ArrayType, ListType, SeqType, SlipType } from "./core-types.ts";
import { ItemsIter, type Iter, StepIter } from "./iterator.ts";
import { Obj, type Type } from "./object.ts";
import { type ContainerSpec, UNTYPED, val } from "./scalar.ts";
import type { Item } from "./value.ts";

/** A List holds what it was given, containers too. @helper */
export class RakuList extends Obj {
  /** The elements so far. In an Array, a slot that does not exist is `undefined`. */
  items: Item[];
  /** The source of the elements that have not been produced yet. */
  pending: Iter | undefined;

  constructor(items: Item[] = [], pending?: Iter) {
    super();
    this.items = items;
    this.pending = pending;
  }

  get type(): Type {
    return ListType;
  }

  override get iterable(): boolean {
    return true;
  }

  get lazy(): boolean {
    return this.pending?.lazy ?? false;
  }

  /** Produces elements until there are `count`, or no more. Gives `items`. */
  reify(count = Infinity): Item[] {
    if (this.pending !== undefined && this.items.length < count) this.pending.feed(this, count);
    return this.items;
  }

  /** Asks for the elements' own containers. Only a slice, which starts out with their values, has work to do. */
  aliasElements(): void {}

  /** What a slot holds for a new element. */
  admit(element: Item): Item {
    return element;
  }
}

/** Slots hold bare values, which are items all the same; a slot holds a Scalar only once aliased. @helper */
export class RakuArray extends RakuList {
  spec: ContainerSpec;

  constructor(items: Item[] = [], spec: ContainerSpec = UNTYPED) {
    super(items);
    this.spec = spec;
  }

  override get type(): Type {
    return ArrayType;
  }

  override admit(element: Item): Item {
    return this.spec.admit(val(element));
  }

  /** What fills the slots that an assignment beyond the end skips. */
  get hole(): Item | undefined {
    return undefined;
  }

  /** Dies if the index is outside a fixed shape. */
  checkIndex(_index: number): void {}

  /** What a slice of it gives. */
  sliced(elements: RakuList): RakuList {
    return elements;
  }
}

/** @helper */
export class Slip extends RakuList {
  /** Keeps TypeScript from taking every List for a Slip. */
  declare private readonly slips: true;

  override get type(): Type {
    return SlipType;
  }

  /** An empty Slip is undefined. It is an own method, which is where `//` and `with` look. */
  $defined(self: Slip): boolean {
    return self.reify(1).length > 0;
  }
}

/** @term Empty @helper */
export const Empty = /* @__PURE__ */ new Slip();

/** Can be iterated once, unless it has been cached. @helper */
export class Seq extends Obj {
  source: Iter | undefined;
  cached: RakuList | undefined = undefined;

  constructor(source: Iter) {
    super();
    this.source = source;
  }

  get type(): Type {
    return SeqType;
  }

  override get iterable(): boolean {
    return true;
  }

  /** Takes the iterator of a Seq that is not cached. */
  consume(): Iter {
    const source = this.source;
    this.source = undefined;
    return (
      source ??
      throwError(
        "X::Seq::Consumed",
        "The iterator of this Seq is already in use/consumed by another Seq\n" +
          "(you might solve this by adding .cache on usages of the Seq, or\n" +
          "by assigning the Seq into an array)",
      )
    );
  }

  cache(): RakuList {
    return (this.cached ??= new RakuList([], this.consume()));
  }
}

/** A Seq of elements that are already at hand. @helper */
export function seqOf(items: readonly Item[]): Seq {
  return new Seq(new ItemsIter(items));
}

/** A Seq of what `step` gives, until that is `undefined`. `source` is what it reads from, or whether it is lazy. */
export function seqFrom(step: () => Item | undefined, source?: Iter | boolean): Seq {
  return new Seq(new StepIter(step, source));
}

/** A Seq of what a JS iterator gives. */
export function seqOver(steps: Iterator<Item, unknown>, source?: Iter | boolean): Seq {
  return seqFrom(() => {
    const next = steps.next();
    return next.done ? undefined : next.value;
  }, source);
}
