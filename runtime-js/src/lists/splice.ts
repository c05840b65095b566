import { expectedButGot } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import { toIndex } from "../protocols/numeric.ts";
import { Nil } from "../values/core-types.ts";
import type { RakuArray } from "../values/list.ts";
import { isWhatever } from "../values/owners.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import { emptyLike } from "./construct.ts";
import { outOfRange, throwLazy } from "./errors.ts";
import { collect, iterateArguments } from "./iterate.ts";

/** An offset or a size, which may be relative to how many elements there are. */
function measure(amount: Value, available: () => number): number {
  if (isWhatever(amount)) return available();
  return toIndex(typeof amount === "function" ? val(amount(available())) : amount);
}

function replacementSlots(self: RakuArray, args: Item[]): Item[] {
  const source = iterateArguments(args.length === 1 ? [val(args[0])] : args);
  if (source.lazy) throwLazy("splice in");
  const { of } = self.spec;
  return collect(source).map((element) => {
    const got = val(element);
    if (got === Nil || of.kind === "native" || of.accepts(got)) return self.admit(got);
    return throwError("X::TypeCheck::Splice", `Type check failed in splice; ${expectedButGot(of, got)}`, {
      action: "splice",
      operation: "splice",
      expected: of,
      got: typeOf(got),
    });
  });
}

/** @method Array.splice @raw */
export function splice(self: RakuArray, start: Item = 0, size?: Item, ...replacement: Item[]): RakuArray {
  const length = () => (self.lazy ? throwLazy("splice") : self.reify().length);
  const offset = measure(val(start), length);
  if (offset < 0 || offset > self.reify(offset).length) {
    throwError(...outOfRange("Offset argument to splice", offset, `0..${self.items.length}`));
  }
  const count = size === undefined ? length() : measure(val(size), () => length() - offset);
  if (count < 0)
    throwError(...outOfRange("Size argument to splice", count, `0..^${self.items.length - offset}`));
  const slots = replacementSlots(self, replacement);
  const items = self.reify(offset + count);
  const removed = emptyLike(self);
  if (slots.length < 1000) removed.items = items.splice(offset, count, ...slots);
  else {
    removed.items = items.slice(offset, offset + count);
    self.items = items.slice(0, offset).concat(slots, items.slice(offset + count));
  }
  return removed;
}
