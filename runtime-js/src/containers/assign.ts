import { immutable } from "../errors/containers.ts";
import * as dot from "../generated/dot.ts";
import { iterate, iterateItem } from "../lists/iterate.ts";
import { $STORE } from "../generated/methods.ts";
import { pass } from "../values/code.ts";
import { Nil } from "../values/core-types.ts";
import { Empty } from "../values/list.ts";
import { methodsOf, Obj, Type } from "../values/object.ts";
import { Itemized, Scalar, val } from "../values/scalar.ts";
import type { Code, Item, Value } from "../values/value.ts";

/** Assigns to a Scalar, or to anything with a STORE method. @helper */
export function assignItem(target: Item, source: Item): Value {
  if (target instanceof Scalar) return target.set(val(source));
  if (!(target instanceof Obj) || target instanceof Type) return immutable(target);
  const store = methodsOf(target).$STORE ?? (target.iterable ? ($STORE as Code) : undefined);
  if (store === undefined) return immutable(target);
  store(target, pass(store, source));
  return target;
}

/** @sub infix:<=> @raw @rw */
export function assignOperator(target: Item, source: Item): Item {
  assignItem(target, source);
  return target;
}

/** The values for `($a, $b) = ...`. @helper */
export function firstValues(source: Item, count: number): Value[] {
  const elements = iterateItem(val(source));
  const values: Value[] = [];
  while (values.length < count) values.push(val(elements.pull() ?? Nil));
  return values;
}

/** The same for `($a, $b) := ...`. @helper */
export function firstItems(source: Value, count: number): Item[] {
  const elements = iterate(dot.list(source));
  elements.alias();
  return Array.from({ length: count }, () => elements.pull() ?? Nil);
}

/** The left operand of `op=`. @helper */
export function definedOr(value: Value, identity: Value): Value {
  return typeof value === "object" && value instanceof Type ? identity : value;
}

/** What an undefined left operand of `op=` counts as. @helper */
export function identityOf(operator: Code, value: Value): Value {
  const hasNoIdentity =
    operator.info?.candidates === undefined && operator.info?.signature && operator.info.arity > 0;
  return hasNoIdentity ? value : val(operator());
}

/** Whether subscripting or pushing should first put a new array or hash here. @helper */
export function isVacant(value: Value): boolean {
  if (!(value instanceof Type) || value === Nil) return false;
  const own = methodsOf(value);
  return (own["$AT-KEY"] ?? own["$AT-POS"] ?? own.$push) === undefined;
}

/** `$(...)` keeps a container that is already there. @helper */
export function itemized(held: Item): Item {
  return held instanceof Obj ? new Itemized(held) : held;
}

/** @helper */
export function isWritable(held: Item): boolean {
  return held instanceof Scalar && !(held instanceof Itemized) && held.writable;
}

/** @sub infix:<=:=> @raw @rw @identity true */
export function sameContainer(left: Item, right: Item): boolean {
  const [a, b] = [left, right].map((each) => (each instanceof Itemized ? each.value : each));
  return a === b || (a instanceof Scalar && a.isSameAs(b)) || (b instanceof Scalar && b.isSameAs(a));
}

/** @sub undefine @raw @rw */
export function undefine(target: Item): Item {
  assignItem(target, target instanceof Scalar ? Nil : Empty);
  return target;
}
