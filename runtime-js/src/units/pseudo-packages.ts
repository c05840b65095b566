// MY, OUTER, CALLER, CORE and the rest, and `::("name")`. Only a program that uses them ships every core name.
import { dynamicScope, withFrame } from "../control/dynamic-scope.ts";
import { bindDynamic, DynamicVariable, findDynamic, processVariables } from "../control/dynamic-variables.ts";
import { coreException, coreExceptionNames } from "../errors/catalogue.ts";
import { notImplemented } from "../errors/throw.ts";
import { dynamicTable, subTable, termTable } from "../generated/table.ts";
import { str } from "../protocols/coerce.ts";
import { raw } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Any, MapType, Nil } from "../values/core-types.ts";
import { RakuMap } from "../values/hash.ts";
import type { Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import { callerPad, type Pad } from "./pad.ts";
import { findSymbol, GLOBAL, noSuchSymbol, pathOf, stashAt, symbolAt } from "./stash.ts";

let tables:
  | {
      subs: ReturnType<typeof subTable>;
      terms: ReturnType<typeof termTable>;
      dynamics: ReturnType<typeof dynamicTable>;
    }
  | undefined;
const core = (): NonNullable<typeof tables> =>
  (tables ??= { subs: subTable(), terms: termTable(), dynamics: dynamicTable() });

function coreSymbol(name: string): Value | undefined {
  if (name === "True" || name === "False") return name === "True";
  if (name[0] === "&") return core().subs.get(name.slice(1))?.();
  return (
    core().terms.get(name)?.() ?? ([...coreExceptionNames()].includes(name) ? coreException(name) : undefined)
  );
}

const dynamicSymbol = (name: string): Item | undefined => findDynamic(name, core().dynamics.get(name));
const asDynamic = (name: string): string => `${name[0]}*${name.slice(1)}`;

function dynamicNames(): string[] {
  const names: string[] = [];
  for (let frame = dynamicScope.top; frame; frame = frame.parent)
    if (frame instanceof DynamicVariable) names.push(frame.name);
  return names;
}

/** Its entries are the names that it has now; a subscript may also find others. */
export class PseudoStash extends RakuMap {
  readonly pad: Pad;
  readonly find: (name: string) => Item | undefined;
  readonly bind: ((name: string, item: Item) => void) | undefined;

  constructor(pad: Pad, names: string[], find: PseudoStash["find"], bind?: PseudoStash["bind"]) {
    super();
    this.pad = pad;
    this.find = find;
    this.bind = bind;
    for (const name of names) {
      const found = find(name);
      if (found !== undefined) this.entries.set(name, found);
    }
  }

  override get type(): Type {
    return PseudoStashType;
  }
}

/** @type PseudoStash */
export const PseudoStashType: Type = /* @__PURE__ */ coreClass("PseudoStash", PseudoStash, {
  parent: MapType,
  methods: {
    "AT-KEY": (self, key: Value) => self.find(str(key)) ?? Nil,
    "EXISTS-KEY": (self, key: Value) => self.find(str(key)) !== undefined,
    "BIND-KEY": /* @__PURE__ */ raw(function (self: PseudoStash, key: Item, item: Item) {
      if (self.bind === undefined) return notImplemented("Binding through this pseudo-package");
      self.bind(str(val(key)), item);
      return item;
    }),
  },
});

function braced(pad: Pad | undefined): Pad | undefined {
  return pad === undefined || pad.details.isBraced ? pad : braced(pad.parent);
}

function unitOf(pad: Pad): Pad {
  return pad.details.isUnit || pad.parent === undefined ? pad : unitOf(pad.parent);
}

const visible = (pad: Pad) => (name: string) =>
  name[1] === "*" ? dynamicSymbol(name) : (pad.lookup(name) ?? coreSymbol(name));

function pseudoStash(name: string, pad: Pad, lists: boolean): PseudoStash | undefined {
  const make = (
    at: Pad,
    names: () => string[],
    find: PseudoStash["find"],
    bind?: PseudoStash["bind"],
  ): PseudoStash => new PseudoStash(at, lists ? names() : [], find, bind);
  const scope = braced(pad) ?? pad;
  const outer = braced(scope.parent) ?? scope;
  const only = (at: Pad): PseudoStash =>
    make(
      at,
      () => Object.keys(at.getters),
      (key) => at.own(key) ?? (/^\$[_/!]$/.test(key) ? at.lexical(key) : undefined),
    );
  switch (name) {
    case "":
      return make(pad, () => Object.keys(scope.getters), visible(pad));
    case "MY":
      return only(scope);
    case "OUTER":
      return only(outer);
    case "UNIT":
      return only(unitOf(pad));
    case "LEXICAL":
      return make(pad, () => pad.lexicalNames(), visible(pad));
    case "OUTERS":
      return make(outer, () => outer.lexicalNames(), visible(outer));
    case "CORE":
    case "SETTING":
      return make(
        pad,
        () => [...core().terms.keys(), ...[...core().subs.keys()].map((key) => `&${key}`)],
        coreSymbol,
      );
    case "DYNAMIC":
    case "CALLER":
    case "CALLERS":
    case "CLIENT":
      return make(callerPad(), dynamicNames, dynamicSymbol, bindDynamic);
    case "PROCESS":
      return make(
        pad,
        () => [...processVariables.keys()].map((key) => key.replace("*", "")),
        (key) => processVariable(asDynamic(key), core().dynamics.get(asDynamic(key))),
        (key, item) => processVariables.set(asDynamic(key), item),
      );
    default:
      return undefined;
  }
}

/** `$PROCESS::name`, by its dynamic name. It is made if it does not exist. @helper */
export function processVariable(name: string, initial: () => Value = () => Any): Item {
  return withFrame(undefined, () => findDynamic(name, initial)) as Item;
}

/** Follows the pseudo-packages that a path starts with, and gives the names that are left. */
function follow(pad: Pad, names: string[], lists: boolean): [PseudoStash, string[]] {
  let stash = pseudoStash("", pad, lists && names.length === 0) as PseudoStash;
  let index = 0;
  for (
    let next;
    index < names.length &&
    (next = pseudoStash(names[index], stash.pad, lists && index === names.length - 1));
    index++
  )
    stash = next;
  return [stash, names.slice(index)];
}

function findInScope(pad: Pad, path: string[]): Item | undefined {
  const [stash, names] = follow(pad, path, false);
  if (names.length === 0) return stash;
  if (names[0] === "GLOBAL" || names[0] === "OUR")
    return findSymbol(names[0] === "OUR" ? pad.package : GLOBAL, names.slice(1));
  // A scope may hold a qualified name whole.
  for (let length = names.length; length > 0; length--) {
    const root = stash.find(names.slice(0, length).join("::"));
    const found =
      root === undefined || length === names.length ? root : findSymbol(val(root), names.slice(length));
    if (found !== undefined) return found;
  }
  return findSymbol(GLOBAL, names);
}

/** @helper */
export function symbolInScope(pad: Pad, parts: string[], sigil: string): Item {
  const names = pathOf(parts, sigil);
  const found = findInScope(pad, names);
  if (found !== undefined) return found;
  return names[0] === "GLOBAL" && sigil
    ? symbolAt(GLOBAL, parts.slice(1), sigil)
    : noSuchSymbol(names.join("::"));
}

/** @helper */
export function stashInScope(pad: Pad, parts: string[]): Value {
  const path = parts.length > 0 ? pathOf(parts, "") : [];
  const [stash, names] = follow(pad, path, true);
  if (names.length === 0) return stash;
  const found = findInScope(pad, path);
  return found === undefined ? noSuchSymbol(path.join("::")) : stashAt(val(found), []);
}
