import { throwError } from "../errors/throw.ts";
import { Nil } from "../values/core-types.ts";
import { Iter } from "../values/iterator.ts";
import { list, listIterator } from "../lists/iterate.ts";
import { Seq, Slip } from "../values/list.ts";
import { detach, val } from "../values/scalar.ts";
import type { Item } from "../values/value.ts";
import { offerControl } from "./control-exceptions.ts";
import { dynamicScope, findFrame, Frame } from "./dynamic-scope.ts";
import { Suspension } from "./suspension.ts";

/** Holds what is taken below a frame that has no twin, and so cannot suspend. */
class GatherFrame extends Frame {
  readonly buffer: Item[] = [];
}

function generatorPrototype(): Generator {
  return (Object.getPrototypeOf(function* () {}) as GeneratorFunction).prototype;
}

/**
 * An engine gives each closure of a generator function a prototype and a hidden class of its own. Sharing this
 * prototype, and taking `next` from it, spares every `gather` an allocation and a missed inline cache.
 */
const GENERATOR = /* @__PURE__ */ generatorPrototype();

class GatherIter extends Iter {
  body: Generator<unknown, unknown> | undefined;
  readonly base = new GatherFrame();
  /** The body's own innermost frame, while it is suspended. */
  top: Frame | undefined = this.base;
  buffered = 0;
  slipping: Iter | undefined = undefined;

  constructor(body: Generator<unknown, unknown>) {
    super();
    this.body = body;
  }

  pull(): Item | undefined {
    for (;;) {
      if (this.slipping !== undefined) {
        const slipped = this.slipping.pull();
        if (slipped !== undefined) return slipped;
        this.slipping = undefined;
      }
      const next = this.nextTaken();
      if (!(next instanceof Slip)) return next;
      this.slipping = listIterator(next);
    }
  }

  nextTaken(): Item | undefined {
    const { buffer } = this.base;
    if (buffer.length === 0) {
      const taken = this.resume();
      if (buffer.length === 0) return taken;
      if (taken !== undefined) buffer.push(taken);
    }
    const next = buffer[this.buffered++];
    if (this.buffered === buffer.length) buffer.length = this.buffered = 0;
    return next;
  }

  /** Runs the body, inside the consumer's dynamic scope, up to its next `take`. */
  resume(): Item | undefined {
    const { body, base } = this;
    if (body === undefined) return undefined;
    const consumer = (base.parent = dynamicScope.top);
    dynamicScope.top = this.top;
    this.body = undefined;
    try {
      for (;;) {
        const { done, value } = GENERATOR.next.call(body);
        if (done) return undefined;
        if (!(value instanceof Suspension)) {
          this.body = body;
          return value as Item;
        }
        value.block();
      }
    } finally {
      this.top = dynamicScope.top;
      dynamicScope.top = consumer;
    }
  }
}

/** @helper */
export function gather(body: () => Generator<unknown, unknown>): Seq {
  body.prototype = GENERATOR;
  return new Seq(new GatherIter(body()));
}

/** The one element that `take` or `return` makes of its arguments. */
export function packed(args: Item[]): Item {
  if (args.length === 0) return Nil;
  return args.length === 1 ? args[0] : list(args);
}

/** Hands an element to the enclosing gather without suspending. @helper */
export function takeNow(element: Item): Item {
  const frame = findFrame(GatherFrame);
  if (frame !== undefined) frame.buffer.push(element);
  else if (!offerControl("CX::Take", "<take control exception>", { payload: val(element) })) {
    throwError("X::ControlFlow", "take without gather", { illegal: "take", enclosing: "gather" });
  }
  return element;
}

/** @sub take @raw @suspends takeTwin */
export function take(...args: Item[]): Item {
  return takeNow(detach(packed(args)));
}

export function* takeTwin(...args: Item[]): Generator<Item, Item> {
  return yield* takeRwTwin(detach(packed(args)));
}

/** @sub take-rw @raw @rw @suspends takeRwTwin */
export function takeRw(...args: Item[]): Item {
  return takeNow(packed(args));
}

export function* takeRwTwin(...args: Item[]): Generator<Item, Item> {
  const element = packed(args);
  yield element;
  return element;
}

/** @method Mu.take */
export function takeSelf(self: Item): Item {
  return takeNow(self);
}
