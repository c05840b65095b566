import { Nil } from "../values/core-types.ts";
import { Seq } from "../values/list.ts";
import { methodsOf, Obj } from "../values/object.ts";
import { isConcrete } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";

/** Drops a value, which runs a Seq and throws a Failure. One that is in a container is left alone. @helper */
export function sink(item: Item): void {
  if (item instanceof Obj) sinkObject(item);
}

function sinkObject(value: Obj): void {
  const own = methodsOf(value).$sink;
  if (own !== undefined) own(value);
  else if (value instanceof Seq) {
    const { source } = value;
    value.source = undefined;
    while (source?.pull() !== undefined);
  }
}

/** @method Mu.sink */
export function muSink(_self: Value): Value {
  return Nil;
}

/** Under `use fatal`, and so in `try`: a Failure that nothing has tested is thrown. @helper */
export function fatal(item: Item): Item {
  if (item instanceof Obj && item.type.ancestors.has(Nil) && isConcrete(item)) sinkObject(item);
  return item;
}
