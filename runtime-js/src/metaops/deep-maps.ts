// The deep maps and unary hypers, which keep the shape of a nested structure.
import { attempt } from "../control/handlers.ts";
import { LoopControl, loopControl } from "../control/loop-control.ts";
import { throwException } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { cloneHash } from "../hashes/methods.ts";
import { asMap, fillHash, hashFrom } from "../hashes/store.ts";
import { emptyLike } from "../lists/construct.ts";
import { valuesOf } from "../lists/elements.ts";
import { throwLazy } from "../lists/errors.ts";
import { iterate, iterates, list } from "../lists/iterate.ts";
import { writesArguments } from "../lists/map.ts";
import { str } from "../protocols/coerce.ts";
import { KEYS } from "../subscripts/keys.ts";
import { pass } from "../values/code.ts";
import { Associative, Mu, Nil } from "../values/core-types.ts";
import { Pair, RakuHash, RakuMap } from "../values/hash.ts";
import { Empty, RakuArray, RakuList, Slip } from "../values/list.ts";
import { ownMethod, Type } from "../values/object.ts";
import { detach, item, orAny, val } from "../values/scalar.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { NODAL } from "./nodal.ts";

/** Results in the kind of list that `model` is. */
export function listLike(model: Value, results: Item[]): Value {
  if (!(model instanceof RakuArray)) return model instanceof Slip ? new Slip(results) : new RakuList(results);
  const { of } = model.spec;
  if (of === Mu) return new RakuArray(results.map((result) => orAny(val(result))));
  const admitted = of.kind === "native" ? of.parents[0] : of;
  if (!results.every((result) => admitted.accepts(val(result)))) return new RakuList(results);
  return Object.assign(emptyLike(model), { items: results.map((result) => model.admit(result)) });
}

/** Results in the kind of mapping that `model` is. */
export function mappingLike(model: Value, results: Pair[]): Value {
  if (model instanceof RakuHash) {
    const fits = model.spec.of !== Mu && results.every(({ value }) => model.spec.of.accepts(val(value)));
    return fillHash(fits ? cloneHash(model) : model.untypedLike(), new RakuList(results));
  }
  if (model instanceof RakuMap) return asMap(new RakuList(results));
  return model instanceof Pair
    ? (results.at(0) ?? Nil)
    : ownMethod(model, "new-from-pairs")
      ? dot.new_from_pairs(model, new RakuList(results))
      : hashFrom(new RakuList(results));
}

export function isMapping(value: Value): boolean {
  return typeof value === "object" && !(value instanceof Type) && value.type.ancestors.has(Associative);
}

export function valueAt(op: Code, mapping: Value, key: Value): Item {
  return writesArguments(op) ? KEYS.container(mapping, key) : KEYS.at(mapping, key);
}

/** A structure like `target`, of what `visit` makes of each of its elements. */
function mapElements(target: Value, op: Code, action: string, visit: (element: Item) => Item): Value {
  if (isMapping(target) && !(target instanceof Pair)) {
    const results = valuesOf(dot.keys(target)).map(
      (key) => new Pair(key, detach(visit(valueAt(op, target, key)))),
    );
    return mappingLike(
      target,
      results.filter((pair) => val(pair.value) !== Empty),
    );
  }
  const source = iterate(target);
  if (source.lazy) throwLazy(action);
  if (writesArguments(op)) source.alias();
  const results: Item[] = [];
  for (let next; (next = source.pull()) !== undefined;) {
    try {
      results.push(detach(visit(next)));
    } catch (thrown) {
      if (loopControl(thrown) === "last") break;
    }
  }
  return action === "nodemap" ? new RakuList(results) : listLike(target, list(results).reify());
}

/** @method Any.nodemap */
export function nodemap(self: Value, op: Code): Value {
  return mapElements(self, op, "nodemap", (element) => op(pass(op, element)));
}

/** @method Any.deepmap */
export function deepmap(self: Value, op: Code): Value {
  return mapElements(self, op, "deepmap", (element) =>
    iterates(val(element)) ? item(deepmap(val(element), op)) : op(pass(op, element)),
  );
}

/** It descends only into what the block will not take. @method Any.duckmap */
export function duckmap(self: Value, op: Code): Value {
  return mapElements(self, op, "duckmap", (element) => {
    const value = val(element);
    const result = attempt(
      () => callOrControl(op, element),
      (exception) => (REFUSALS.test(exception.type.name) ? undefined : throwException(exception)),
    );
    if (result instanceof LoopControl) throw result;
    return result ?? (iterates(value) ? duckmap(value, op) : element);
  });
}

const REFUSALS = /^X::(TypeCheck::Binding|Parameter|Multi::NoMatch|Method::NotFound)/;

/** A `next` or a `last` is handed back, since `attempt` would take it for a stray one. */
function callOrControl(op: Code, element: Item): Item | LoopControl | undefined {
  try {
    return op(pass(op, element));
  } catch (thrown) {
    if (thrown instanceof LoopControl) return thrown;
    throw thrown;
  }
}

/** @sub nodemap */
export function nodemapSub(op: Code, target: Value): Value {
  return nodemap(target, op);
}

/** @sub deepmap */
export function deepmapSub(op: Code, target: Value): Value {
  return deepmap(target, op);
}

/** @sub duckmap */
export function duckmapSub(op: Code, target: Value): Value {
  return duckmap(target, op);
}

/** `-« target`, `target»++` and `target».method` @helper */
export function hyperUnary(operation: Code, target: Value, nodal: boolean): Value {
  return (nodal ? nodemap : deepmap)(target, operation);
}

/** Whether a hyper call by this name, or of this routine, stays at the top level. @helper */
export function isNodal(method: Value): boolean {
  if (typeof method !== "function") return NODAL.has(str(method));
  const { name = "", kind } = method.info ?? {};
  return kind === "Method" ? NODAL.has(name) : /^(elems|end|keys|values|kv|pairs)$/.test(name);
}
