import { noMethod } from "../dispatch/missing.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { objectHashFrom } from "../hashes/typed.ts";
import { atKey, KEYS } from "../subscripts/keys.ts";
import { atPos } from "../subscripts/positions.ts";
import { options } from "../values/capture.ts";
import { pass } from "../values/code.ts";
import { Positional } from "../values/core-types.ts";
import { RakuHash } from "../values/hash.ts";
import { RakuArray, RakuList, Seq } from "../values/list.ts";
import { ownMethod, Type } from "../values/object.ts";
import { isWhatever } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { itemsOf, valuesOf } from "./elements.ts";
import { iterateArguments, iterates, singleArgument } from "./iterate.ts";

/** A mapper is a block, or a list or a hash to look elements up in. */
function applyMapper(mapper: Value, element: Item): Value {
  if (typeof mapper === "function") return val(mapper(pass(mapper, element)));
  if (isWhatever(mapper)) return val(element);
  return (Positional.accepts(mapper) ? atPos : atKey)(mapper, val(element));
}

/** Files an element under a key, or under a path of keys into nested hashes. */
function file(into: Value, path: Value[], element: Value): void {
  for (const [depth, key] of path.entries()) {
    let held = val(KEYS.at(into, key));
    if (held instanceof Type) {
      const nested = () => (into instanceof RakuHash ? into.untypedLike() : new RakuHash());
      KEYS.assign(into, key, (held = depth === path.length - 1 ? new RakuArray() : nested()));
    }
    into = held;
  }
  if (path.length > 0) dot.push(into, element);
}

type Action = "classify" | "categorize";

function distribute(named: Nameds, into: Value, mapper: Value, source: Value, action: Action): Value {
  const { $as: convert } = options(named);
  let depth: number | undefined;
  for (const element of itemsOf(source, action)) {
    const found = applyMapper(mapper, element);
    for (const category of action === "categorize" && iterates(found) ? valuesOf(found) : [found]) {
      const path = iterates(category) ? valuesOf(category) : [category];
      const levels = iterates(category) ? path.length : -1;
      if (levels !== (depth ??= levels)) mixedLevels(action);
      file(into, path, convert === undefined ? val(element) : applyMapper(convert, element));
    }
  }
  return into;
}

function mixedLevels(action: Action): never {
  const method = `${action}-list`;
  const name = "mapper";
  const value = "an item with different number of elements in it than previous items";
  const reason = `all values need to have the same number of elements. Mixed-level classification is not supported.`;
  const message = `${name} on ${method} computed to ${value}, which cannot be used because ${reason}`;
  return throwError("X::Invalid::ComputedValue", message, { name, method, value, reason });
}

function sortInto(named: Nameds, mapper: Value | undefined, source: Value, action: Action): Value {
  if (mapper === undefined)
    throwError("X::AdHoc", `Must specify something to ${action} with, a Callable, Hash or List`);
  const { $into: into } = options(named);
  if (into !== undefined && !(into instanceof RakuHash || into instanceof Type)) {
    const method = ownMethod(into, `${action}-list`) ?? noMethod(`${action}-list`);
    return val(method.call(named, into, mapper, source));
  }
  return distribute(
    named,
    into instanceof RakuHash ? into : objectHashFrom(new RakuList()),
    mapper,
    source,
    action,
  );
}

/** @method Any.classify */
export function classify(this: Nameds, self: Value, mapper?: Value): Value {
  return sortInto(this, mapper, self, "classify");
}

/** @method Any.categorize */
export function categorize(this: Nameds, self: Value, mapper?: Value): Value {
  return sortInto(this, mapper, self, "categorize");
}

/** @sub classify @raw */
export function classifySub(this: Nameds, mapper: Item, ...args: Item[]): Value {
  return sortInto(this, val(mapper), new Seq(iterateArguments(args)), "classify");
}

/** @sub categorize @raw */
export function categorizeSub(this: Nameds, mapper: Item, ...args: Item[]): Value {
  return sortInto(this, val(mapper), new Seq(iterateArguments(args)), "categorize");
}

/** @method Hash.classify-list */
export function classifyList(this: Nameds, self: RakuHash, mapper: Value, ...args: Value[]): Value {
  return distribute(this, self, mapper, val(singleArgument(args)), "classify");
}

/** @method Hash.categorize-list */
export function categorizeList(this: Nameds, self: RakuHash, mapper: Value, ...args: Value[]): Value {
  return distribute(this, self, mapper, val(singleArgument(args)), "categorize");
}
