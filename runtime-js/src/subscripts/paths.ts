// `@grid[$row; $column]` with plain integers, which needs none of the machinery of slices.
import { assignItem } from "../containers/assign.ts";
import { $BIND_POS } from "../generated/methods.ts";
import { itemsOf } from "../lists/elements.ts";
import { ShapedArray } from "../lists/shaped.ts";
import { applyCode, countOf } from "../values/code.ts";
import { RakuList } from "../values/list.ts";
import { methodsOf } from "../values/object.ts";
import { Scalar, val } from "../values/scalar.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { subscriptPos } from "./general.ts";
import { bindKey, refKey, vivifyHash } from "./keys.ts";
import { assignPos, atPos } from "./positions.ts";

function arePositions(indices: Item[]): indices is number[] {
  for (let at = 0; at < indices.length; at++) if (typeof indices[at] !== "number") return false;
  return true;
}

/** The innermost of nested plain lists, which the last index selects from. */
function innermostList(target: Value, indices: number[]): Value | undefined {
  let list = target;
  for (let at = 0; list instanceof RakuList && methodsOf(list)["$AT-POS"] === undefined; at++) {
    if (at === indices.length - 1) return list;
    list = atPos(list, indices[at]);
  }
  return undefined;
}

/** @helper */
export function atPath(target: Value, indices: Item[]): Value {
  if (arePositions(indices)) {
    if (target instanceof ShapedArray && target.shape.length === indices.length) {
      return val(target.items[target.offset(indices, "access")] ?? target.spec.default);
    }
    const list = innermostList(target, indices);
    if (list !== undefined) return atPos(list, indices[indices.length - 1]);
  }
  return val(subscriptPos(target, indices, undefined));
}

/** @helper */
export function assignPath(target: Value, indices: Item[], source: Item): Value {
  if (arePositions(indices)) {
    if (target instanceof ShapedArray && target.shape.length >= indices.length) {
      const offset = target.offset(indices, "assign to");
      const slot = target.items[offset];
      return slot instanceof Scalar
        ? slot.set(val(source))
        : (target.items[offset] = target.spec.admit(val(source)));
    }
    const list = innermostList(target, indices);
    if (list !== undefined) return assignPos(list, indices[indices.length - 1], source);
    const own = methodsOf(target)["$ASSIGN-POS"];
    if (own !== undefined && countOf(own) > 3) return val(own(target, ...indices, val(source)));
  }
  return assignItem(subscriptPos(target, indices, undefined), source);
}

/** @helper */
export function bindPath(target: Value, indices: Item[], bound: Item): Item {
  return applyCode(methodsOf(target)["$BIND-POS"] ?? ($BIND_POS as Code), undefined, [
    target,
    ...indices,
    bound,
  ]);
}

/** `%hash{$outer; $inner} := bound` @helper */
export function bindKeyPath(target: Value, keys: Item[], bound: Item): Item {
  return bindKey(vivifyHash(keys.slice(0, -1).reduce(refKey, target)), keys[keys.length - 1], bound);
}

/** The dimensions that `||` stands for. @helper */
export function dimensionsOf(source: Value): Item[] {
  return itemsOf(source, "index with");
}
