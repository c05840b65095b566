// Infix hyper operators, which pair up the elements of two nested structures.
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { cached, holdsElements, valuesOf } from "../lists/elements.ts";
import { iterates, listIterator, pullSome } from "../lists/iterate.ts";
import { writesArguments } from "../lists/map.ts";
import { KEYS } from "../subscripts/keys.ts";
import { Pair } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { methodsOf } from "../values/object.ts";
import { detach, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Value } from "../values/value.ts";
import { WHATEVER } from "../values/whatever.ts";
import { isMapping, listLike, mappingLike, valueAt } from "./deep-maps.ts";
import { derived } from "./derived.ts";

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

function unequalLengths(operator: Code, left: number, right: number): never {
  return throwError(
    "X::HyperOp::NonDWIM",
    `Lists on either side of non-dwimmy hyperop of ${operator.info?.name ?? "an operator"} are not of the same length\n` +
      `left: ${left} elements, right: ${right} elements`,
    { operator, "left-elems": left, "right-elems": right },
  );
}

/** The keys are those of each side that is not extended, or those of both sides if both are. */
function combineMappings(hyper: Hyper, left: Value, right: Value): Value {
  const { op, extendLeft, extendRight } = hyper;
  const keysOf = (mapping: Value) => valuesOf(dot.keys(mapping));
  const isPair = left instanceof Pair || right instanceof Pair;
  if (!isPair && ((!isMapping(left) && !extendLeft) || (!isMapping(right) && !extendRight))) {
    unequalLengths(
      op,
      isMapping(left) ? keysOf(left).length : 1,
      isMapping(right) ? keysOf(right).length : 1,
    );
  }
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
  const isEmptied = (extendLeft || extendRight) && left.length * right.length === 0;
  if (isRigid && !isEmptied && left.length !== right.length) unequalLengths(op, left.length, right.length);
  if (left.length === 0 || right.length === 0) count = 0;
  const rights = right.elements(count, false);
  const results = left
    .elements(count, writesArguments(op))
    .map((element, index) => detach(combine(hyper, element, rights[index])));
  const model = holdsElements(leftOperand) ? leftOperand : val(rightOperand);
  // A Blob and its kin are made again from the results.
  const construct = iterates(model) ? undefined : methodsOf(model).$new;
  return construct ? val(construct(typeOf(model), new RakuList(results))) : listLike(model, results);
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

/** `&[»op«]` @helper */
export function hyperOperator(base: Code, extendLeft: boolean, extendRight: boolean): Code {
  return derived(base, (...operands) => {
    if (operands.length === 0) return base();
    return operands.reduce((left, right) => hyperInfix(base, left, right, extendLeft, extendRight));
  });
}
