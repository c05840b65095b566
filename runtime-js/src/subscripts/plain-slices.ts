// Slices of a plain list by small integers that are all in range, which need none of the general machinery.
import { slotItem } from "../lists/slots.ts";
import { RakuArray, RakuList } from "../values/list.ts";
import { Range } from "../values/range.ts";
import type { Item, Value } from "../values/value.ts";

/** The positions that `index` selects, if it is such a slice. */
export function plainPositions(target: Value, index: Item): number[] | undefined {
  if (target.constructor !== RakuArray && target.constructor !== RakuList) return undefined;
  const { items, pending } = target as RakuList;
  if (index.constructor === RakuList) {
    const positions = (index as RakuList).pending ? undefined : (index as RakuList).items;
    return positions?.every((at) => typeof at === "number" && at >= 0 && at < items.length)
      ? (positions as number[])
      : undefined;
  }
  if (!(index instanceof Range) || typeof index.min !== "number") return undefined;
  const first = index.min + Number(index.excludesMin);
  let end = typeof index.max === "number" ? index.max + Number(!index.excludesMax) : Infinity;
  if (index.infinite && pending === undefined) end = items.length;
  if (first < 0 || end > items.length) return undefined;
  const positions: number[] = [];
  for (let at = first; at < end; at++) positions.push(at);
  return positions;
}

export function elementsAt(list: RakuList, positions: number[]): Item[] {
  const { items } = list;
  if (!(list instanceof RakuArray)) return positions.map((at) => items[at]);
  return positions.map((at) => slotItem(items[at] ?? list.spec.default));
}
