import { throwError } from "../errors/throw.ts";

import { applyCode, code, raw } from "../values/code.ts";
import * as types from "../values/core-types.ts";
import { Pair, RakuHash, RakuMap } from "../values/hash.ts";
import { RakuArray, RakuList, Slip } from "../values/list.ts";
import { Num, Rat } from "../values/number.ts";
import { Boxed, Obj, type Representation, Type, unbox } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Named, Nameds, Value } from "../values/value.ts";
import { buildAll } from "./construct.ts";
import { membersOf } from "./members.ts";
import { adopt } from "./representation.ts";

/** A number, string or Bool whose type comes from the prototype that `adopt` gives it. */
class Box extends Boxed {
  get type(): Type {
    return typeOf(this.value);
  }
}

/** The value as an object that `adopt` can change. */
export function boxed(value: Value): Obj | Code {
  const isPlainNumber = value instanceof Num || (value instanceof Rat && value.type === types.RatType);
  return isPlainNumber || (typeof value !== "object" && typeof value !== "function") ? new Box(value) : value;
}

/** `is Parent`. @helper */
export function addParent(type: Type, parent: Value): void {
  const child = type.name;
  if (parent === type)
    throwError("X::Inheritance::SelfInherit", `'${child}' cannot inherit from itself.`, { name: child });
  if (!(parent instanceof Type) || !["class", "role", "enum"].includes(parent.kind)) {
    const message = `${typeOf(parent).name} does not support inheritance, so ${child} cannot inherit from it`;
    throwError("X::Inheritance::Unsupported", message, { "child-typename": child, parent });
  }
  const inherited = parent.pun?.() ?? parent;
  if (inherited.members?.declared && !inherited.members.composed) {
    const message = `'${child}' cannot inherit from '${parent.name}' because '${parent.name}' isn't composed yet (maybe it is stubbed)`;
    throwError("X::Inheritance::NotComposed", message, { "child-name": child, "parent-name": parent.name });
  }
  if (type.parents.includes(inherited))
    throwError("X::AdHoc", `Package '${child}' already has parent '${parent.name}'`);
  type.parents = [...type.parents, inherited];
  const members = membersOf(type);
  members.makeDispatchers ??= inherited.members?.makeDispatchers;
  members.inheritCore ??= inherited.members?.inheritCore;
}

/** `is Parent`, where the parent may be a core type with instances of its own kind. `coreNew` is for an ever-present one. @helper */
export function addAnyParent(type: Type, parent: Value, coreNew?: Code): void {
  addParent(type, parent);
  const members = membersOf(type);
  members.inheritCore = inheritCore;
  members.coreNew ??= coreNew;
}

/** `hides Parent`. @helper */
export function hideParent(type: Type, parent: Type, coreNew?: Code): void {
  addAnyParent(type, parent, coreNew);
  (membersOf(type).hides ??= []).push(parent.pun?.() ?? parent);
}

function inheritCore(type: Type): Representation | undefined {
  const core = type.mro.filter((owner) => !owner.members?.declared);
  const [nearest] = core;
  const tableNew = core.find(({ methods }) => methods.has("new"))?.methods.get("new");
  const isPlain = nearest === types.Any || nearest === types.Mu || nearest === types.Cool;
  if (isPlain) return undefined;
  const members = membersOf(type);
  const construct = tableNew ?? members.coreNew;
  if (construct && type.parents.includes(nearest)) members.adoptingNew = adoptingNew(nearest, construct);
  if ([types.IntType, types.StrType, types.NumType].includes(nearest)) members.assignCore = assignValue;
  for (const owner of core) {
    const representation = owner.representation ?? emptyValues().get(owner);
    if (representation) return representation;
  }
  return undefined;
}

/** `bless` takes a string's or a number's own value by name. */
function assignValue(self: Value, { $value }: Named): void {
  if (self instanceof Boxed && $value !== undefined && typeOf(self.value).accepts($value))
    self.value = unbox($value);
}

let representations: Map<Type, Representation> | undefined;

/** What `bless` makes for the children of ever-present types. */
function emptyValues(): Map<Type, Representation> {
  const boxOf = (value: Value) =>
    class extends Box {
      constructor() {
        super(value);
      }
    };
  class EmptyPair extends Pair {
    constructor() {
      super(types.Any, types.Any);
    }
  }
  return (representations ??= new Map<Type, Representation>([
    [types.IntType, boxOf(0)],
    [types.StrType, boxOf("")],
    [types.NumType, boxOf(new Num(0))],
    [types.RatType, boxOf(new Rat(0, 1))],
    [types.ListType, RakuList],
    [types.ArrayType, RakuArray],
    [types.SlipType, Slip],
    [types.MapType, RakuMap],
    [types.HashType, RakuHash],
    [types.PairType, EmptyPair],
  ]));
}

function adoptingNew(parent: Type, construct: Code): Code {
  function adopting(this: Nameds, self: Value, ...args: Item[]): Item {
    const type = typeOf(self);
    const made = applyCode(construct, this, [type, ...args]);
    // A Proxy is a container rather than an object.
    if (typeof made === "object" && !(made instanceof Obj)) return made;
    if (made instanceof Type || !parent.accepts(made)) return made;
    return buildAll(adopt(boxed(made) as Obj, type), this);
  }
  return code(raw(adopting), { kind: "Method", name: "new", arity: 1, count: Infinity, package: parent });
}
