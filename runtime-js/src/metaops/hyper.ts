// Hyper operators and the deep maps, which keep the shape of a nested structure.
import { attempt } from "../control/handlers.ts";
import { loopControl } from "../control/loop-control.ts";
import { throwError, throwException } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { asMap, fillHash, hashFrom } from "../hashes/store.ts";
import { emptyLike } from "../lists/construct.ts";
import { cached, holdsElements, valuesOf } from "../lists/elements.ts";
import { throwLazy } from "../lists/errors.ts";
import { iterate, iterates, list, listIterator, pullSome } from "../lists/iterate.ts";
import { writesArguments } from "../lists/map.ts";
import { KEYS } from "../subscripts/keys.ts";
import { pass } from "../values/code.ts";
import { Associative, Mu, Nil } from "../values/core-types.ts";
import { Pair, RakuHash, RakuMap } from "../values/hash.ts";
import { Empty, RakuArray, RakuList, Slip } from "../values/list.ts";
import { methodsOf, ownMethod, Type } from "../values/object.ts";
import { detach, item, orAny, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { WHATEVER } from "../values/whatever.ts";

/** Results in the kind of list that `model` is. */
function listLike(model: Value, results: Item[]): Value {
  // A Blob and its kin are made again from the results.
  const construct = iterates(model) || !holdsElements(model) ? undefined : methodsOf(model).$new;
  if (construct !== undefined) return val(construct(typeOf(model), new RakuList(results)));
  if (!(model instanceof RakuArray)) return model instanceof Slip ? new Slip(results) : new RakuList(results);
  const { of } = model.spec;
  if (of === Mu) return new RakuArray(results.map((result) => orAny(val(result))));
  const admitted = of.kind === "native" ? of.parents[0] : of;
  if (!results.every((result) => admitted.accepts(val(result)))) return new RakuList(results);
  return Object.assign(emptyLike(model), { items: results.map((result) => model.admit(result)) });
}

/** Results in the kind of mapping that `model` is. */
function mappingLike(model: Value, results: Pair[]): Value {
  if (model instanceof RakuHash) return fillHash(model.untypedLike(), new RakuList(results));
  if (model instanceof RakuMap) return asMap(new RakuList(results));
  return model instanceof Pair
    ? (results.at(0) ?? Nil)
    : ownMethod(model, "new-from-pairs")
      ? dot.new_from_pairs(model, new RakuList(results))
      : hashFrom(new RakuList(results));
}

function isMapping(value: Value): boolean {
  return typeof value === "object" && !(value instanceof Type) && value.type.ancestors.has(Associative);
}

function valueAt(op: Code, mapping: Value, key: Value): Item {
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
  return listLike(target, action === "nodemap" ? results : list(results).reify());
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
    const test = op.info?.test;
    const result =
      test && !test(pass(op, element))
        ? undefined
        : attempt<Item | undefined>(
            () => op(pass(op, element)),
            (exception) =>
              /^X::(TypeCheck::Binding|Parameter|Multi::NoMatch|Method::NotFound)/.test(exception.type.name)
                ? undefined
                : throwException(exception),
          );
    return result ?? (iterates(value) ? duckmap(value, op) : element);
  });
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
  if (!nodal) return deepmap(target, operation);
  const results = nodemap(target, operation);
  return results instanceof RakuArray ? new RakuList(results.items) : results;
}

interface Hyper {
  op: Code;
  extendLeft: boolean;
  extendRight: boolean;
}

function combine(hyper: Hyper, left: Item, right: Item): Item {
  const { op } = hyper;
  const [a, b] = [val(left), val(right)];
  if (typeof a === "object" || typeof b === "object") {
    if (isMapping(a) || isMapping(b)) return combineMappings(hyper, a, b);
    const [isLeftList, isRightList] = [holdsElements(a), holdsElements(b)];
    if (isLeftList || isRightList) return combineLists(hyper, isLeftList ? a : left, isRightList ? b : right);
  }
  return op.raw === true ? op(left, right) : op(a, b);
}

/** The keys are those of each side that is not extended, or those of both sides if both are. */
function combineMappings(hyper: Hyper, left: Value, right: Value): Value {
  const { op, extendLeft, extendRight } = hyper;
  const keysOf = (mapping: Value) => valuesOf(dot.keys(mapping));
  let keys: Value[];
  if (!isMapping(left) || !isMapping(right)) keys = keysOf(isMapping(left) ? left : right);
  else if (extendLeft && extendRight) keys = keysOf(left).filter((key) => KEYS.exists(right, key));
  else if (extendLeft || extendRight) keys = keysOf(extendLeft ? right : left);
  else keys = [...keysOf(left), ...keysOf(right).filter((key) => !KEYS.exists(left, key))];
  const side = (operand: Value, key: Value) => (isMapping(operand) ? valueAt(op, operand, key) : operand);
  const results = keys.map((key) => new Pair(key, detach(combine(hyper, side(left, key), side(right, key)))));
  return mappingLike(isMapping(left) ? left : right, results);
}

/** One operand of a hyper between lists. */
class Side {
  readonly list: RakuList;
  /** It ends in `*`, and so repeats its last element. */
  readonly open: boolean;
  readonly length: number;

  constructor(operand: Item) {
    this.list = holdsElements(operand) ? cached(operand) : new RakuList([operand]);
    const count = this.list.lazy ? Infinity : this.list.reify().length;
    this.open = count > 1 && this.list.items[count - 1] === WHATEVER;
    this.length = this.open ? count - 1 : count;
  }

  elements(count: number, aliased: boolean): Item[] {
    const source = listIterator(this.list);
    if (aliased) source.alias();
    const elements = pullSome(source, Math.min(count, this.length));
    for (let index = 0; elements.length < count; index++)
      elements.push(elements[this.open ? this.length - 1 : index]);
    return elements;
  }
}

function combineLists(hyper: Hyper, leftOperand: Item, rightOperand: Item): Value {
  const { op } = hyper;
  const [left, right] = [new Side(leftOperand), new Side(rightOperand)];
  const [extendLeft, extendRight] = [hyper.extendLeft || left.open, hyper.extendRight || right.open];
  let count =
    extendLeft === extendRight ? Math.max(left.length, right.length) : (extendLeft ? right : left).length;
  if (count === Infinity) {
    const side = left.length === right.length ? "both" : left.length === Infinity ? "left" : "right";
    const message = `List on ${side} side of hyperop of ${op.info?.name ?? "an operator"} is known to be infinite`;
    throwError("X::HyperOp::Infinite", message, { side, operator: op });
  }
  // A single value is never cut to, nor does it cut the other side.
  const isRigid =
    (!extendLeft && !extendRight) ||
    (!extendLeft && !holdsElements(leftOperand)) ||
    (!extendRight && !holdsElements(rightOperand));
  if (isRigid && left.length !== right.length) {
    throwError(
      "X::HyperOp::NonDWIM",
      `Lists on either side of non-dwimmy hyperop of ${op.info?.name ?? "an operator"} are not of the same length\n` +
        `left: ${left.length} elements, right: ${right.length} elements`,
      { operator: op, "left-elems": left.length, "right-elems": right.length },
    );
  }
  if (left.length === 0 || right.length === 0) count = 0;
  const rights = right.elements(count, false);
  const results = left
    .elements(count, writesArguments(op))
    .map((element, index) => detach(combine(hyper, element, rights[index])));
  return listLike(holdsElements(leftOperand) ? leftOperand : val(rightOperand), results);
}

/** `left »op« right`, with each side that an arrow points at extended or cut to fit. @helper */
export function hyperInfix(
  op: Code,
  left: Item,
  right: Item,
  extendLeft: boolean,
  extendRight: boolean,
): Value {
  return val(combine({ op, extendLeft, extendRight }, left, right));
}
