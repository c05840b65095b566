import { die } from "../errors/die.ts";
import * as dot from "../generated/dot.ts";
import { IterationBuffer } from "../lists/iteration-buffer.ts";
import { create } from "../objects/construct.ts";
import { findAttribute } from "../objects/members.ts";
import { copyOf } from "../objects/representation.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { ArrayType, HashType, ListType, MapType, Mu, SlipType } from "../values/core-types.ts";
import { RakuHash, RakuMap } from "../values/hash.ts";
import { RakuArray, RakuList, Slip } from "../values/list.ts";
import { Num } from "../values/number.ts";
import { Obj, Type } from "../values/object.ts";
import { Scalar, setItem, val, Variable } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";
import { itemsIn, NULL } from "./collections.ts";

/** The core collections have no attributes, so those that low-level code reaches for are views of their storage. */
function storageOf(object: Value, name: string): Value | undefined {
  if (name === "$!descriptor") return NULL;
  if (object instanceof RakuList && name === "$!reified") return new IterationBuffer(object.reify());
  return object instanceof RakuMap && name === "$!storage" ? new RakuMap(object.entries) : undefined;
}

function emptyCollection(type: Value): Value | undefined {
  const repr = typeOf(type).members?.repr;
  if (repr === "VMHash") return new RakuMap();
  if (repr === "VMArray") return new IterationBuffer();
  if (typeOf(type).mro.some(({ name }) => name === "Uni")) return dot.new(type);
  if (type === ListType) return new RakuList();
  if (type === ArrayType) return new RakuArray();
  if (type === SlipType) return new Slip();
  if (type === MapType) return new RakuMap();
  return type === HashType ? new RakuHash() : undefined;
}

/** @sub nqp::null @sub nqp::null_s */
export function nqpNull(): Value {
  return NULL;
}

/** @sub nqp::isnull @sub nqp::isnull_s */
export function nqpIsnull(value: Value): number {
  return Number(value === NULL);
}

/** @sub nqp::decont */
export function nqpDecont(value: Value): Value {
  return value;
}

/** @sub nqp::hllize */
export function nqpHllize(value: Value): Value {
  return value === NULL ? Mu : value instanceof IterationBuffer ? new RakuList(value.items) : value;
}

/** @sub nqp::p6bool @sub nqp::hllbool */
export function nqpP6bool(value: Value): boolean {
  return truthy(value);
}

/** @sub nqp::istrue */
export function nqpIstrue(value: Value): number {
  return Number(truthy(value));
}

/** @sub nqp::isfalse */
export function nqpIsfalse(value: Value): number {
  return Number(!truthy(value));
}

/** @sub nqp::istype */
export function nqpIstype(value: Value, type: Value): number {
  return Number(typeOf(type).accepts(value));
}

/** @sub nqp::isconcrete @sub nqp::defined */
export function nqpIsconcrete(value: Value): number {
  return Number(!(value instanceof Type));
}

/** @sub nqp::isint */
export function nqpIsint(value: Value): number {
  return Number(typeof value === "number");
}

/** @sub nqp::isnum */
export function nqpIsnum(value: Value): number {
  return Number(value instanceof Num);
}

/** @sub nqp::isstr */
export function nqpIsstr(value: Value): number {
  return Number(typeof value === "string");
}

/** @sub nqp::isinvokable */
export function nqpIsinvokable(value: Value): number {
  return Number(typeof value === "function");
}

/** @sub nqp::eqaddr */
export function nqpEqaddr(a: Value, b: Value): number {
  return Number(a === b);
}

/** @sub nqp::iscont @raw @rw */
export function nqpIscont(held: Item): number {
  return Number(held instanceof Scalar);
}

/** @sub nqp::isrwcont @raw @rw */
export function nqpIsrwcont(held: Item): number {
  return Number(held instanceof Scalar && held.writable);
}

/** @sub nqp::assign @sub nqp::assign_i @sub nqp::assign_n @sub nqp::assign_s @raw @rw */
export function nqpAssign(target: Item, value: Item): Item {
  setItem(target, val(value));
  return target;
}

/** @sub nqp::p6scalarwithvalue */
export function nqpP6scalarwithvalue(_descriptor: Value, value: Value): Item {
  return new Variable(value);
}

/** @sub nqp::what */
export function nqpWhat(value: Value): Value {
  return typeOf(value);
}

/** @sub nqp::how */
export function nqpHow(value: Value): Value {
  return dot.HOW(value);
}

/** @sub nqp::can */
export function nqpCan(value: Value, name: Value): number {
  return Number(truthy(dot.can(value, name)));
}

/** @sub nqp::create */
export function nqpCreate(type: Value): Value {
  return emptyCollection(type) ?? create(type);
}

/** @sub nqp::clone */
export function nqpClone(value: Value): Value {
  if (value instanceof IterationBuffer) return new IterationBuffer([...value.items]);
  if (value instanceof RakuMap) return Object.assign(copyOf(value), { entries: new Map(value.entries) });
  return value instanceof Obj && !(value instanceof Type) ? copyOf(value) : value;
}

/** @sub nqp::getattr */
export function nqpGetattr(object: Value, owner: Value, name: Value): Item {
  return storageOf(object, str(name)) ?? findAttribute(typeOf(owner), str(name)).ref(object);
}

/** @sub nqp::getattr_i @sub nqp::getattr_u @sub nqp::getattr_n @sub nqp::getattr_s */
export function nqpGetattrI(object: Value, owner: Value, name: Value): Value {
  return val(nqpGetattr(object, owner, name));
}

/** @sub nqp::bindattr @raw @rw */
export function nqpBindattr(target: Item, owner: Item, name: Item, held: Item): Item {
  const [object, key, value] = [val(target), str(val(name)), val(held)];
  if (object instanceof RakuList && key === "$!reified") object.items = itemsIn(value);
  else if (object instanceof RakuMap && key === "$!storage" && value instanceof RakuMap)
    object.entries = value.entries;
  else if (key !== "$!descriptor") findAttribute(typeOf(val(owner)), key).bind(object, held);
  return held;
}

/** @sub nqp::bindattr_i @sub nqp::bindattr_u @sub nqp::bindattr_n @sub nqp::bindattr_s */
export function nqpBindattrI(object: Value, owner: Value, name: Value, value: Value): Value {
  return findAttribute(typeOf(owner), str(name)).assign(object, value);
}

/** @sub nqp::p6bindattrinvres @raw @rw */
export function nqpP6bindattrinvres(object: Item, owner: Item, name: Item, held: Item): Item {
  nqpBindattr(object, owner, name, held);
  return object;
}

/** @sub nqp::die @sub nqp::die_s */
export function nqpDie(message: Value): Value {
  return die(message);
}
