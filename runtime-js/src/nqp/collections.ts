// A low-level list is an IterationBuffer, and a low-level hash is a Map.
import { throwError } from "../errors/throw.ts";
import { IterationBuffer } from "../lists/iteration-buffer.ts";
import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import * as dot from "../generated/dot.ts";
import { coreClass } from "../values/core-class.ts";
import { Pair, RakuMap } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { Obj, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";

export const NULL: Type = /* @__PURE__ */ new Type("VMNull");

function unsupported(value: Value, kind: string): never {
  return throwError("X::AdHoc", `This type (${typeOf(value).name}) does not support ${kind} operations`);
}

/** The elements of a low-level list, or the code points of a Uni. */
function bareItems(list: Value): Item[] | undefined {
  return list instanceof IterationBuffer ? list.items : (list as { points?: number[] }).points;
}

export function itemsIn(source: Item): Item[] {
  const list = val(source);
  return bareItems(list) ?? (list instanceof RakuList ? list.reify() : unsupported(list, "positional"));
}

function entriesIn(source: Item): Map<string, Item> {
  const hash = val(source);
  return hash instanceof RakuMap ? hash.entries : unsupported(hash, "associative");
}

function position(list: Item, index: Item): number {
  const at = toIndex(val(index));
  return at < 0 ? at + itemsIn(list).length : at;
}

function nonEmpty(element: Item | undefined, verb: string): Item {
  return element ?? throwError("X::AdHoc", `MVMArray: Can't ${verb} from an empty array`);
}

/** What `nqp::iterator` gives. It is true while there is more, and `nqp::shift` advances it. */
class Cursor extends Obj {
  readonly elements: Item[];
  index = 0;

  constructor(elements: Item[]) {
    super();
    this.elements = elements;
  }

  get type(): Type {
    return CursorType;
  }
}

const CursorType: Type = /* @__PURE__ */ coreClass("BOOTIter", Cursor, {
  methods: { Bool: (self) => self.index < self.elements.length },
});

function currentPair(source: Value): Pair {
  const pair = source instanceof Cursor ? source.elements[source.index - 1] : source;
  return pair instanceof Pair ? pair : unsupported(source, "hash iterator");
}

/** @sub nqp::list @sub nqp::list_i @sub nqp::list_n @sub nqp::list_s @raw @rw */
export function nqpList(...elements: Item[]): Value {
  return new IterationBuffer(elements);
}

/** @sub nqp::hash @raw */
export function nqpHash(...pairs: Item[]): Value {
  const hash = new RakuMap();
  for (let at = 0; at < pairs.length; at += 2) hash.entries.set(str(val(pairs[at])), pairs[at + 1]);
  return hash;
}

/** @sub nqp::elems */
export function nqpElems(source: Value): Value {
  if (source instanceof RakuMap) return source.entries.size;
  return bareItems(source)?.length ?? dot.elems(source);
}

/** @sub nqp::setelems */
export function nqpSetelems(list: Value, count: Value): Value {
  itemsIn(list).length = toIndex(count);
  return list;
}

/** @sub nqp::atpos */
export function nqpAtpos(list: Value, index: Value): Item {
  return itemsIn(list)[position(list, index)] ?? NULL;
}

/** @sub nqp::atpos_i @sub nqp::atpos_u @sub nqp::atpos_n */
export function nqpAtposI(list: Value, index: Value): Item {
  return bareItems(list) ? (itemsIn(list)[position(list, index)] ?? 0) : dot.AT_POS(list, index);
}

/** @sub nqp::atpos_s */
export function nqpAtposS(list: Value, index: Value): Item {
  return itemsIn(list)[position(list, index)] ?? "";
}

/** @sub nqp::bindpos @raw @rw */
export function nqpBindpos(list: Item, index: Item, element: Item): Item {
  return (itemsIn(list)[position(list, index)] = element);
}

/** @sub nqp::bindpos_i @sub nqp::bindpos_u @sub nqp::bindpos_n @sub nqp::bindpos_s */
export function nqpBindposI(list: Value, index: Value, element: Value): Item {
  return bareItems(list) ? nqpBindpos(list, index, element) : dot.ASSIGN_POS(list, index, element);
}

/** @sub nqp::existspos */
export function nqpExistspos(list: Value, index: Value): number {
  return Number(itemsIn(list)[position(list, index)] !== undefined);
}

/** @sub nqp::push @raw @rw */
export function nqpPush(list: Item, element: Item): Item {
  itemsIn(list).push(element);
  return element;
}

/** @sub nqp::push_i @sub nqp::push_n @sub nqp::push_s */
export function nqpPushI(list: Value, element: Value): Value {
  if (!bareItems(list)?.push(element)) dot.push(list, element);
  return element;
}

/** @sub nqp::unshift @sub nqp::unshift_i @sub nqp::unshift_n @sub nqp::unshift_s */
export function nqpUnshift(list: Value, element: Value): Value {
  itemsIn(list).unshift(element);
  return element;
}

/** @sub nqp::pop @sub nqp::pop_i @sub nqp::pop_n @sub nqp::pop_s */
export function nqpPop(list: Value): Item {
  return nonEmpty(itemsIn(list).pop(), "pop");
}

/** @sub nqp::shift @sub nqp::shift_i @sub nqp::shift_n @sub nqp::shift_s */
export function nqpShift(list: Value): Item {
  return nonEmpty(list instanceof Cursor ? list.elements[list.index++] : itemsIn(list).shift(), "shift");
}

/** @sub nqp::splice */
export function nqpSplice(list: Value, source: Value, from: Value, count: Value): Value {
  itemsIn(list).splice(position(list, from), toIndex(count), ...itemsIn(source));
  return list;
}

/** @sub nqp::slice */
export function nqpSlice(list: Value, from: Value, to: Value): Value {
  return new IterationBuffer(itemsIn(list).slice(position(list, from), position(list, to) + 1));
}

/** @sub nqp::atkey @sub nqp::atkey_i @sub nqp::atkey_n @sub nqp::atkey_s */
export function nqpAtkey(hash: Value, key: Value): Item {
  return entriesIn(hash).get(str(key)) ?? NULL;
}

/** @sub nqp::bindkey @raw @rw */
export function nqpBindkey(hash: Item, key: Item, element: Item): Item {
  entriesIn(hash).set(str(val(key)), element);
  return element;
}

/** @sub nqp::bindkey_i @sub nqp::bindkey_n @sub nqp::bindkey_s */
export function nqpBindkeyI(hash: Value, key: Value, element: Value): Item {
  return nqpBindkey(hash, key, element);
}

/** @sub nqp::existskey */
export function nqpExistskey(hash: Value, key: Value): number {
  return Number(entriesIn(hash).has(str(key)));
}

/** @sub nqp::deletekey */
export function nqpDeletekey(hash: Value, key: Value): Value {
  entriesIn(hash).delete(str(key));
  return hash;
}

/** @sub nqp::iterator */
export function nqpIterator(source: Value): Value {
  return new Cursor(
    source instanceof RakuMap
      ? [...source.entries].map(([key, element]) => new Pair(key, element))
      : itemsIn(source),
  );
}

/** @sub nqp::iterkey_s */
export function nqpIterkeyS(cursor: Value): Value {
  return currentPair(cursor).key;
}

/** @sub nqp::iterval */
export function nqpIterval(cursor: Value): Item {
  return currentPair(cursor).value;
}

/** @sub nqp::islist */
export function nqpIslist(value: Value): number {
  return Number(value instanceof IterationBuffer);
}

/** @sub nqp::ishash */
export function nqpIshash(value: Value): number {
  return Number(value instanceof RakuMap);
}
