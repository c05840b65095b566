// Subscripts with adverbs, with several dimensions, or with nothing between the brackets.
import { Failure, failWith } from "../errors/failure.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { adverbProblem, isReport, report } from "../lists/adverbs.ts";
import { isSettled, itemsOf } from "../lists/elements.ts";
import { iterates } from "../lists/iterate.ts";
import { truthy } from "../protocols/coerce.ts";
import { makeRange } from "../ranges/make.ts";
import { namedEntries, options } from "../values/capture.ts";
import { countOf } from "../values/code.ts";
import { Nil } from "../values/core-types.ts";
import { RakuHash } from "../values/hash.ts";
import { RakuArray, RakuList } from "../values/list.ts";
import { methodsOf } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";
import { HYPER_WHATEVER, WHATEVER } from "../values/whatever.ts";
import { type Access, containerIn, refuseNative } from "./access.ts";
import { hyperslice } from "./hyperslice.ts";
import { assignKey, bindKey, KEYS, vivifyHash } from "./keys.ts";
import { assignPos, atPos, bindPos, POSITIONS, vivifyArray } from "./positions.ts";
import { resolve, select, sliceKeys, type Visit, visitSlice } from "./slices.ts";

/** The operations that adverbs choose among, for one element. */
interface Element {
  key: Value;
  exists(): boolean;
  container(): Item;
  remove(): Item;
}

type Treatment = (element: Element) => Item | Item[];

/** What the adverbs ask for, or the Failure for a set that makes no sense. */
function treatmentFor(adverbs: Nameds, access: Access, what: string, target: Value): Treatment | Failure {
  const given = namedEntries(adverbs).map(([name]) => name);
  const { $exists, $delete = false } = options(adverbs);
  const forms = given.filter(isReport);
  const unexpected = given.filter((name) => !isReport(name) && name !== "exists" && name !== "delete");
  const allowsValue = access.positional && what === "slice" && !truthy(options(adverbs).$v ?? true);
  const clashes =
    forms.length > 1 || ($exists !== undefined && (forms[0] === "k" || (forms[0] === "v" && !allowsValue)));
  if (unexpected.length > 0 || clashes) {
    const named = target instanceof RakuArray || target instanceof RakuHash ? target.spec.name : "";
    const spelled = given.filter((name) => !unexpected.includes(name));
    const nogo = spelled.map((name) => (truthy(options(adverbs)[`$${name}`] ?? true) ? name : "!" + name));
    const source = /^[@%]/.test(named) ? named : typeOf(target).name;
    return failWith(...adverbProblem(what, source, unexpected, clashes ? nogo : []));
  }
  const form = forms.at(0);
  const skipsMissing = form !== undefined && truthy(options(adverbs)[`$${form}`] ?? true);
  const deletes = truthy($delete);
  if (deletes) refuseNative(target, "delete from");
  const wanted = $exists === undefined ? undefined : truthy($exists);
  return (element) => {
    const exists = (skipsMissing || wanted !== undefined) && element.exists();
    if (skipsMissing && !exists) return [];
    const removed = deletes ? element.remove() : undefined;
    const value = wanted === undefined ? (removed ?? element.container()) : exists === wanted;
    if (form === "v") return val(value);
    if (form === undefined) return value;
    const parts = report(form, element.key, value);
    return form === "kv" ? parts : parts[0];
  };
}

function elementOf(access: Access, target: Item, key: Value): Element {
  return {
    key,
    exists: () => access.exists(val(target), key),
    container: () => containerIn(access, target, key),
    remove: () => access.remove(val(target), key),
  };
}

/** An element that several dimensions lead to. Only a plain subscript gives its container. */
function nestedElement(access: Access, target: Item, path: Value[], reports: boolean): Element {
  const { exists, container, remove } = elementOf(access, target, path[path.length - 1]);
  return {
    key: new RakuList(path),
    exists,
    container: reports ? () => val(container()) : container,
    remove: () => (exists() ? val(remove()) : Nil),
  };
}

/** An element of a class whose own methods take every dimension at once. */
function ownElement(target: Value, path: Value[]): Element {
  return {
    key: new RakuList(path),
    exists: () => truthy(dot.EXISTS_POS(target, ...path)),
    container: () => (methodsOf(target)["$AT-POS"] as Code)(target, ...path),
    remove: () => dot.DELETE_POS(target, ...path),
  };
}

/** Treats each element that the dimensions select. The results of slices come out as one flat list. */
function acrossDimensions(
  access: Access,
  root: Item,
  indices: Item[],
  adverbs: Nameds,
  treat: Treatment,
): Item {
  const own = access.positional ? methodsOf(val(root))["$AT-POS"] : undefined;
  const takesPaths = own !== undefined && countOf(own) > 2;
  const results: Item[] = [];
  const reports = namedEntries(adverbs).some(([name]) => isReport(name));
  let isSlice = false;
  const descend = (target: Item, path: Value[]): void => {
    const isLast = path.length === indices.length - 1;
    const visit: Visit = (key) => {
      const reached = [...path, key];
      if (!isLast) descend(takesPaths ? target : containerIn(access, target, key), reached);
      else {
        const element = takesPaths
          ? ownElement(val(root), reached)
          : nestedElement(access, target, reached, reports);
        const result = treat(element);
        results.push(...(Array.isArray(result) ? result : [result]));
      }
      return [];
    };
    const along = takesPaths ? dimensionOf(val(root), path.length) : val(target);
    const index = resolve(access, along, indices[path.length]);
    const keys = sliceKeys(access, along, index);
    if (keys === undefined) return void visit(access.key(val(index)));
    isSlice = true;
    visitSlice(access, along, keys, visit);
  };
  descend(root, []);
  if (isSlice && !access.positional && adverbs) return new RakuList(results.map(val));
  return isSlice || options(adverbs).$kv !== undefined ? new RakuList(results) : (results.at(0) ?? Nil);
}

/** A stand-in that is as long as one dimension of a shaped collection, for `*` to measure. */
function dimensionOf(target: Value, dimension: number): Value {
  const size = methodsOf(target).$shape ? atPos(dot.shape(target), dimension) : undefined;
  return typeof size === "number" ? makeRange(0, size, false, true) : target;
}

/** How an error about adverbs names the subscript. */
function describe(access: Access, [index]: (Item | undefined)[], adverbs: Nameds): string {
  if (!access.positional)
    return index === undefined && namedEntries(adverbs).length === 1 ? "{} slice" : "slice";
  if (index === undefined) return "zen slice";
  return index === WHATEVER ? "whatever slice" : iterates(index) ? "slice" : "element access";
}

function subscript(access: Access, target: Item, indices: Item[], adverbs: Nameds): Item {
  const value = val(target);
  if (indices.length === 0 && namedEntries(adverbs).length === 0) return value;
  const index = indices.at(0) ?? WHATEVER;
  if (index === HYPER_WHATEVER && !access.positional) return hyperslice(value, adverbs);
  const treat = treatmentFor(adverbs, access, describe(access, indices, adverbs), value);
  if (treat instanceof Failure) return treat;
  if (indices.length > 1 && options(adverbs).$exists === false && options(adverbs).$delete === true) {
    throwError(...adverbProblem("slice", typeOf(value).name, [], ["!exists", "delete"]));
  }
  if (indices.length > 1) return acrossDimensions(access, target, indices, adverbs, treat);
  // Each `*-1` counts from the end as it was before any deletion.
  const settled = isSettled(index)
    ? new RakuList(itemsOf(index, "").map((each) => resolve(access, value, each)))
    : index;
  return select(access, value, settled, (key) => treat(elementOf(access, target, key)));
}

/** Each element comes in its container, and `target` may be an undefined container. @helper */
export function subscriptPos(target: Item, indices: Item[], adverbs: Nameds): Item {
  return subscript(POSITIONS, target, indices, adverbs);
}

/** @helper */
export function subscriptKey(target: Item, indices: Item[], adverbs: Nameds): Item {
  return subscript(KEYS, target, indices, adverbs);
}

/** `target[index]:exists` @helper */
export function existsPos(target: Value, index: Item): Value {
  return typeof index === "number"
    ? POSITIONS.exists(target, index)
    : val(subscriptPos(target, [index], { $exists: true }));
}

/** `target{index}:exists` @helper */
export function existsKey(target: Value, index: Item): Value {
  if (typeof index === "object") return val(subscriptKey(target, [index], { $exists: true }));
  return typeof index === "string" && target.constructor === RakuHash
    ? (target as RakuHash).entries.has(index)
    : KEYS.exists(target, index);
}

/** @sub postcircumfix:<[ ]> @raw @rw */
export function postcircumfixPos(this: Nameds, target: Item, index?: Item, assigned?: Item): Item {
  const { $BIND } = options(this);
  if (index === undefined) return subscriptPos(target, [], this);
  if ($BIND !== undefined) return bindPos(vivifyArray(target), index, $BIND);
  return assigned === undefined
    ? subscriptPos(target, [index], this)
    : assignPos(vivifyArray(target), index, assigned);
}

/** @sub postcircumfix:<{ }> @raw @rw */
export function postcircumfixKey(this: Nameds, target: Item, index?: Item, assigned?: Item): Item {
  const { $BIND } = options(this);
  if (index === undefined) return subscriptKey(target, [], this);
  if ($BIND !== undefined) return bindKey(vivifyHash(target), index, $BIND);
  return assigned === undefined
    ? subscriptKey(target, [index], this)
    : assignKey(vivifyHash(target), index, assigned);
}

/** @helper */
export function cannotBindZenSlice(target: Value): never {
  const type = typeOf(target);
  return throwError("X::Bind::ZenSlice", `Cannot bind to ${type.name} zen slice`, { type });
}

/** @sub postcircumfix:<[; ]> @raw */
export function postcircumfixPositions(this: Nameds, target: Item, dimensions: Item): Item {
  return subscriptPos(target, itemsOf(val(dimensions), "index with"), this);
}

/** @sub postcircumfix:<{; }> @raw */
export function postcircumfixKeys(this: Nameds, target: Item, dimensions: Item): Item {
  return subscriptKey(target, itemsOf(val(dimensions), "index with"), this);
}
