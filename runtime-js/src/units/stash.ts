// Packages' symbol tables.
import { failWith } from "../errors/failure.ts";
import { coreClass } from "../values/core-class.ts";
import { Any, HashType } from "../values/core-types.ts";
import { RakuHash } from "../values/hash.ts";
import { RakuArray } from "../values/list.ts";
import { Type } from "../values/object.ts";
import { val, Variable } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Value } from "../values/value.ts";

export class Stash extends RakuHash {
  readonly owner: Type;

  constructor(owner: Type) {
    super();
    this.owner = owner;
  }

  override get type(): Type {
    return StashType;
  }
}

/** @type Stash */
export const StashType: Type = /* @__PURE__ */ coreClass("Stash", Stash, {
  parent: HashType,
  typeMethods: { new: () => new Stash(new Type("<anon>", "package")) },
  methods: {
    Str: (self) => self.owner.name,
    gist: (self) => self.owner.name,
    name: (self) => self.owner.name,
  },
});

/** @type GLOBAL @type GLOBALish @helper */
export const GLOBAL: Type = /* @__PURE__ */ new Type("GLOBAL", "package");

const stashes = /* @__PURE__ */ new WeakMap<Type, Stash>();

/** `.WHO` @helper */
export function stashOf(value: Value): Stash {
  const type = typeOf(value);
  let stash = stashes.get(type);
  if (stash === undefined) stashes.set(type, (stash = new Stash(type)));
  return stash;
}

/** The names in a qualified name. An operator's `::` is not a separator. */
export function splitName(name: string): string[] {
  return /:[<«]/.test(name) ? name.split(/(?<!:[<«].*)::/) : name.split("::");
}

/** The package that a qualified name leads to. Packages that do not exist yet are made. @helper */
export function packageAt(root: Value, path: string): Value {
  return splitName(path).reduce((owner: Value, name) => {
    const stash = stashOf(owner);
    if (!stash.entries.has(name))
      stash.entries.set(name, new Type(owner === GLOBAL ? name : `${stash.owner.name}::${name}`, "package"));
    return val(stash.entries.get(name) as Item);
  }, root);
}

/** Where a qualified name starts: in the current package if that has its first part, or else in GLOBAL. @helper */
export function packageHolding(current: Value, first: string): Value {
  return stashOf(current).entries.has(first) ? current : GLOBAL;
}

function ownerAndName(root: Value, qualified: string): [Stash, string] {
  const [, sigil, path] = /^([$@%&]?)(.*)$/s.exec(qualified) as string[];
  const names = splitName(path);
  const name = sigil + names.pop();
  if (names[0] === "GLOBAL") return ownerAndName(GLOBAL, sigil + path.slice("GLOBAL::".length));
  return [stashOf(names.length > 0 ? packageAt(root, names.join("::")) : root), name];
}

/** @helper */
export function installSymbol(root: Value, qualified: string, value: Value): void {
  const [stash, name] = ownerAndName(root, qualified);
  const holder = stash.entries.get(name);
  // A package that was only there to hold others hands them over.
  if (holder instanceof Type && holder.kind === "package" && value instanceof Type && holder !== value) {
    const { entries } = stashOf(value);
    for (const [key, member] of stashOf(holder).entries) if (!entries.has(key)) entries.set(key, member);
    stashOf(holder).entries = entries;
  }
  stash.entries.set(name, value);
}

/** The container of an `our` variable: the one that the package has, or else `fresh`. @helper */
export function ourVariable(root: Value, qualified: string, fresh: Item): Item {
  const [{ entries }, name] = ownerAndName(root, qualified);
  if (!entries.has(name)) entries.set(name, fresh);
  return entries.get(name) as Item;
}

/** @helper */
export function bindSymbol(root: Value, qualified: string, bound: Item): Item {
  const [{ entries }, name] = ownerAndName(root, qualified);
  entries.set(name, bound);
  return bound;
}

export function noSuchSymbol(symbol: string): Value {
  return failWith("X::NoSuchSymbol", `No such symbol '${symbol}'`, { symbol });
}

/** Splits computed parts, and moves a sigil that one of them has to the last. */
export function pathOf(parts: string[], sigil: string): string[] {
  const [, written, path] = /^([$@%&]?)(.*)$/s.exec(parts.join("::")) as string[];
  const names = splitName(path);
  names[names.length - 1] = (sigil || written) + names[names.length - 1];
  return names;
}

export function findSymbol(root: Value, names: string[]): Item | undefined {
  let found: Item | undefined = root;
  for (const name of names) found &&= stashOf(val(found)).entries.get(name);
  return found;
}

/** `$A::B::x`. A variable that does not exist is made. @helper */
export function symbolAt(root: Value, parts: string[], sigil: string, isCalled = false): Item {
  if (parts.length === 0) return root;
  const names = pathOf(parts, sigil);
  const found = findSymbol(root, names);
  if (found !== undefined) return found;
  if (sigil === "") return noSuchSymbol(names.join("::"));
  if (sigil === "&") {
    if (!isCalled) return Any;
    // The parser takes an unknown lower-case name for a call, but it may be a constant or an enum's value.
    const term = findSymbol(root, pathOf(parts, ""));
    if (term !== undefined) return () => term;
    const owner =
      [...(root === GLOBAL ? [] : [typeOf(root).name]), ...names.slice(0, -1)].join("::") || "GLOBAL";
    return failWith("X::AdHoc", `Could not find symbol '${names.at(-1)}' in '${owner}'`);
  }
  return ourVariable(
    root,
    sigil + parts.join("::"),
    sigil === "$" ? new Variable(Any) : sigil === "@" ? new RakuArray() : new RakuHash(),
  );
}

/** `A::B::` @helper */
export function stashAt(root: Value, parts: string[]): Stash {
  return stashOf(parts.length > 0 ? packageAt(root, parts.join("::")) : root);
}

/** @helper */
export function globalSymbols(): Map<string, Item> {
  return stashOf(GLOBAL).entries;
}

/** Lists a symbol in its package's `EXPORT::` package for each tag. @helper */
export function installExport(owner: Value, name: string, item: Item, tags: string[]): void {
  for (const tag of tags) stashAt(owner, ["EXPORT", tag]).entries.set(splitName(name).at(-1) as string, item);
}
