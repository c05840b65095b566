import { bufOf } from "../buffers/blob.ts";
import { fromNativePromise } from "../concurrency/native-promise.ts";
import { Supply } from "../concurrency/supply/supply.ts";
import { RakuError } from "../errors/throw.ts";
import { BAG, MIX, SET } from "../quanthash/quant-hash.ts";
import { emptyOf } from "../quanthash/types.ts";
import type { Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { exceptionForThrown } from "./calls.ts";
import { type Crossing, isCore, rakuCounterpart } from "./crossing.ts";
import { fromJs, rareTypes } from "./from-js.ts";
import { weightedTypes } from "./to-js.ts";

function supplyFromJs(source: object, crossing: Crossing): Supply | undefined {
  if (!(Symbol.asyncIterator in source)) return undefined;
  return new Supply(async (observer, tap) => {
    try {
      for await (const value of source as AsyncIterable<unknown>) {
        observer.emit(fromJs(value, crossing));
        if (tap.closed) return;
      }
    } catch (thrown) {
      return observer.quit(exceptionForThrown(thrown));
    }
    observer.done();
  });
}

function weighted(entries: Iterable<[unknown, unknown]>, type: Type, crossing: Crossing): Value {
  const level = isCore(type, "Mixy") ? MIX : isCore(type, "Baggy") ? BAG : SET;
  const made = emptyOf(level, isCore(type, "SetHash", "BagHash", "MixHash"));
  for (const [key, weight] of entries)
    made.addWeight(fromJs(key, crossing), made.weightFor(fromJs(weight, crossing)));
  return made;
}

function promiseFromJs(value: object, crossing: Crossing): Value | undefined {
  if (!(value instanceof Promise)) return undefined;
  return rakuCounterpart(value, () => {
    const settled = value.catch((thrown: unknown) => {
      throw new RakuError(exceptionForThrown(thrown));
    });
    return fromNativePromise(settled, (result) => fromJs(result, crossing));
  });
}

function convert(value: object, crossing: Crossing, type: Type): Value | undefined {
  const isWanted = (name: string): boolean => !crossing.foreign || isCore(type, name);
  if (value instanceof Uint8Array && isWanted("Blob")) return bufOf(new Uint8Array(value));
  if (value instanceof Set && isWanted("QuantHash"))
    return weighted(
      Array.from(value, (key) => [key, 1]),
      type,
      crossing,
    );
  if (value instanceof Map && (isCore(type, "QuantHash") || weightedTypes.has(value)))
    return weighted(value, isCore(type, "QuantHash") ? type : weightedTypes.get(value)!, crossing);
  return promiseFromJs(value, crossing) ?? (isWanted("Supply") ? supplyFromJs(value, crossing) : undefined);
}

/** Lets JavaScript pass promises, async iterables, sets, bags and bytes. @helper */
export function acceptRareTypes(): void {
  rareTypes.convert = convert;
  rareTypes.supply = supplyFromJs;
}

/** The least of that, for code that only calls JavaScript. @helper */
export function acceptPromises(): void {
  rareTypes.convert ??= promiseFromJs;
}
