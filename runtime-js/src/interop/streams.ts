// Sequences that cross one element at a time.
import type { Supply } from "../concurrency/supply/supply.ts";
import { holdEventLoop } from "../concurrency/run-queue.ts";
import { iterate } from "../lists/iterate.ts";
import { Iter } from "../values/iterator.ts";
import type { Obj } from "../values/object.ts";
import type { Item, Value } from "../values/value.ts";
import { enterJavaScript, enterRaku, errorFor } from "./calls.ts";
import { type Crossing, rakuValues } from "./crossing.ts";
import { fromJs } from "./from-js.ts";
import { toJs } from "./to-js.ts";

export function* elementsOf(source: Value, crossing: Crossing): Generator<unknown, void> {
  const elements = enterRaku(crossing, () => iterate(source));
  const pull = (): unknown[] => {
    const next = elements.pull();
    return next === undefined ? [] : [toJs(next, crossing)];
  };
  for (let pulled; (pulled = enterRaku(crossing, pull)).length > 0;) yield pulled[0];
}

export function iterableToJs(source: Obj, crossing: Crossing): Iterable<unknown> {
  const iterable = {
    [Symbol.iterator]: () => elementsOf(source, crossing),
    [Symbol.toStringTag]: source.type.name,
  };
  rakuValues.set(iterable, source);
  return iterable;
}

export class JavaScriptIter extends Iter {
  #iterator: Iterator<unknown> | undefined;
  readonly #crossing: Crossing;

  constructor(source: Iterable<unknown>, crossing: Crossing) {
    super();
    this.#iterator = source[Symbol.iterator]();
    this.#crossing = crossing;
  }

  pull(): Item | undefined {
    const step = enterJavaScript(() => this.#iterator?.next());
    if (step && !step.done) return fromJs(step.value, this.#crossing);
    return (this.#iterator = undefined);
  }
}

/** Each iterator taps the supply at once, queues what it emits, and closes the tap when its loop is left. */
export function supplyToJs(supply: Supply, crossing: Crossing): AsyncIterable<unknown> {
  function open(): AsyncIterableIterator<unknown> {
    type Event = () => IteratorResult<unknown>;
    const END: Event = () => ({ done: true, value: undefined });
    const events: Event[] = [];
    const readers: ((event: Event) => void)[] = [];
    let ended = false;
    const send = (event: Event): unknown =>
      readers.length > 0 ? readers.shift()!(event) : events.push(event);
    const end = (): void => {
      ended = true;
      while (readers.length > 0) send(END);
    };
    const tap = enterRaku(crossing, () =>
      supply.subscribe({
        emit: (value) =>
          send(() => ({ done: false, value: enterRaku(crossing, () => toJs(value, crossing)) })),
        done: end,
        quit(exception) {
          send(() => {
            throw errorFor(exception, crossing);
          });
          end();
        },
      }),
    );
    return {
      async next() {
        if (events.length > 0 || ended) return (events.shift() ?? END)();
        const release = holdEventLoop();
        return (await new Promise<Event>((resolve) => readers.push(resolve)).finally(release))();
      },
      async return() {
        events.length = 0;
        end();
        enterRaku(crossing, () => tap.close());
        return END();
      },
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }
  return { [Symbol.asyncIterator]: open };
}
