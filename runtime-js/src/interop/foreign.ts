// JavaScript objects and functions as Raku sees them. Each is a proxy, which finds Raku's methods among its properties.
import { throwError } from "../errors/throw.ts";
import { nodeProcess, unavailable } from "../host/host.ts";
import { gist, str } from "../protocols/coerce.ts";
import { namedEntries } from "../values/capture.ts";
import { code } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Associative, Nil } from "../values/core-types.ts";
import { Pair, RakuHash } from "../values/hash.ts";
import { ItemsIter, type Iter } from "../values/iterator.ts";
import { RakuList, seqOf } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import { Scalar } from "../values/scalar.ts";
import type { Code, Nameds, Value } from "../values/value.ts";
import { enterJavaScript } from "./calls.ts";
import { type Crossing, FOREIGN, knownJsValue, rakuCounterpart } from "./crossing.ts";
import { fromJs, rareTypes } from "./from-js.ts";
import { camelCase } from "./names.ts";
import { JavaScriptIter } from "./streams.ts";
import { toJs } from "./to-js.ts";

type Properties = Record<string, unknown>;
type JsFunction = (...args: unknown[]) => unknown;

/** Methods that the language itself calls, so a property of that name must not answer. */
const RAKU_ONLY =
  /^(new|Str|gist|raku|Bool|defined|sink|self|iterator|Supply|[A-Z]+-(KEY|POS)|ACCEPTS|WHICH|FALLBACK)$/;

const targetOf = (self: Value): Properties => knownJsValue(self as object) as Properties;
const read = (target: Properties, key: string): Value =>
  fromJs(
    enterJavaScript(() => target[key]),
    FOREIGN,
  );

function argumentsFor(named: Nameds, args: Value[], crossing: Crossing): unknown[] {
  const options = namedEntries(named).map(([name, value]) => [camelCase(name), toJs(value, crossing)]);
  return [
    ...args.map((arg) => toJs(arg, crossing)),
    ...(options.length > 0 ? [Object.fromEntries(options)] : []),
  ];
}

function apply(fn: JsFunction, self: unknown, named: Nameds, args: Value[], crossing: Crossing): Value {
  const converted = argumentsFor(named, args, crossing);
  const result = enterJavaScript(() => Reflect.apply(fn, self, converted));
  return result === undefined ? Nil : fromJs(result, crossing);
}

class Property extends Scalar {
  constructor(
    readonly target: Properties,
    readonly key: string,
  ) {
    super();
  }

  get(): Value {
    return read(this.target, this.key);
  }

  set(value: Value): Value {
    const converted = toJs(value, FOREIGN);
    enterJavaScript(() => (this.target[this.key] = converted));
    return value;
  }
}

/** `.name` calls a method, and reads anything else. A capitalised function without arguments is a class. */
function memberFor(target: Properties, key: string): Code {
  const member: Code = function (_self, ...args) {
    const found = enterJavaScript(() => target[key]);
    const hasArguments = args.length > 0 || this !== undefined;
    if (typeof found === "function" && (hasArguments || !/^\p{Lu}/u.test(key)))
      return apply(found as JsFunction, target, this, args as Value[], FOREIGN);
    if (hasArguments) throwError("X::AdHoc", `The JavaScript property '${key}' is not a function`);
    return fromJs(found, FOREIGN);
  };
  member.ref = () => new Property(target, key);
  return member;
}

function withMembers<Base extends Value & object>(base: Base, target: object): Base {
  return new Proxy(base, {
    get(base, property, receiver) {
      if (typeof property !== "string" || property[0] !== "$") return Reflect.get(base, property, receiver);
      const name = property.slice(1);
      const key = RAKU_ONLY.test(name) ? undefined : [name, camelCase(name)].find((key) => key in target);
      return key === undefined ? ObjectType.methods.get(name) : memberFor(target as Properties, key);
    },
  });
}

class ForeignObject extends Obj {
  get type(): Type {
    return ObjectType;
  }

  override get iterable(): boolean {
    return Symbol.iterator in targetOf(this) || isDictionary(targetOf(this));
  }
}

function isDictionary(target: object): boolean {
  return [null, Object.prototype].includes(Object.getPrototypeOf(target));
}

function entriesOf(self: Value): [string, Value][] {
  const target = targetOf(self);
  return Object.keys(target).map((key) => [key, read(target, key)]);
}

const pairsOf = (self: Value): Pair[] => entriesOf(self).map(([key, value]) => new Pair(key, value));

function iteratorOf(self: Value): Iter {
  const target = targetOf(self);
  if (Symbol.iterator in target) return new JavaScriptIter(target as Iterable<unknown>, FOREIGN);
  return new ItemsIter(isDictionary(target) ? pairsOf(self) : [self]);
}

function describe(self: Value): string {
  const target = targetOf(self);
  if (typeof target === "function") return `[function ${(target as JsFunction).name}]`;
  return "toString" in target ? enterJavaScript(() => target.toString()) : "[object Object]";
}

const show = (self: Value): string => (isDictionary(targetOf(self)) ? gist(hashOf(self)) : describe(self));
const hashOf = (self: Value): RakuHash => new RakuHash(new Map(entriesOf(self)));
const propertyAt = (self: Value, key: Value): Property => new Property(targetOf(self), str(key));

const ObjectType: Type = /* @__PURE__ */ coreClass("JavaScript::Object", ForeignObject, {
  roles: [Associative],
  methods: {
    new(self, ...args) {
      const converted = argumentsFor(this, args, FOREIGN);
      return fromJs(
        enterJavaScript(() => Reflect.construct(targetOf(self) as never, converted)),
        FOREIGN,
      );
    },
    Str: describe,
    gist: show,
    raku: describe,
    Bool: () => true,
    "AT-KEY": propertyAt,
    "AT-POS": propertyAt,
    "EXISTS-KEY": (self, key) => str(key) in targetOf(self),
    "DELETE-KEY"(self, key) {
      const old = read(targetOf(self), str(key));
      enterJavaScript(() => delete targetOf(self)[str(key)]);
      return old;
    },
    iterator: iteratorOf,
    list: (self) => new RakuList([], iteratorOf(self)),
    elems: (self) => new RakuList([], iteratorOf(self)).reify().length,
    hash: hashOf,
    keys: (self) => seqOf(Object.keys(targetOf(self))),
    values: (self) => seqOf(entriesOf(self).map(([, value]) => value)),
    kv: (self) => seqOf(entriesOf(self).flat()),
    pairs: (self) => seqOf(pairsOf(self)),
    Supply: (self) =>
      rareTypes.supply?.(targetOf(self), FOREIGN) ??
      throwError("X::AdHoc", "Only an async iterable can be a Supply"),
  },
});

export function foreignObject(target: object): Value {
  return rakuCounterpart(target, () => withMembers(new ForeignObject(), target));
}

export function foreignFunction(fn: JsFunction, crossing: Crossing): Value {
  return rakuCounterpart(fn, () => {
    const call = function (this: Nameds, ...args: Value[]): Value {
      return apply(fn, undefined, this, args, crossing);
    };
    // Raku's `map` and `sort` go by how many arguments a block takes.
    const count = fn.length || 1;
    const described = code(call, { kind: "Sub", name: fn.name, arity: count, count });
    return withMembers(Object.assign(described, { isForeign: true }), fn);
  });
}

/** What `use NAME:from<JavaScript>` names: the default export, if the module has nothing else to offer. @helper */
export function foreignModule(namespace: Properties, prepare: () => void): Value {
  const main = namespace.default;
  const isWhole =
    Object(main) === main &&
    (typeof main === "function" ||
      Object.keys(namespace).every((key) => key === "default" || key in (main as object)));
  return foreignValue(isWhole ? main : namespace, prepare);
}

/** A value that Raku code asked JavaScript for. `prepare` enables the rarer conversions that the code can use. @helper */
export function foreignValue(value: unknown, prepare: () => void): Value {
  prepare();
  return fromJs(value, FOREIGN);
}

/** @helper */
export function foreignResult(inlined: () => unknown, prepare: () => void): Value {
  return foreignValue(enterJavaScript(inlined), prepare);
}

/** Loads a JavaScript module for a unit that is run at once, and so cannot wait for an import. @helper */
export function requireJavaScript(specifier: string, importer: string, name?: string): unknown {
  const process = nodeProcess() ?? unavailable("Importing JavaScript from EVAL");
  const from = process.getBuiltinModule("path").resolve(importer);
  const require = process.getBuiltinModule("module").createRequire(from);
  let found: Properties;
  try {
    found = require(specifier);
  } catch (error) {
    return throwError(
      "X::AdHoc",
      `Could not import '${specifier}': ${(error as Error).message.split("\n")[0]}`,
    );
  }
  const namespace = process.getBuiltinModule("util").types.isModuleNamespaceObject(found)
    ? found
    : { default: found };
  if (name === undefined) return namespace;
  const holder = [namespace, Object(found)].find((each) => name in each);
  return holder ? holder[name] : throwError("X::AdHoc", `'${specifier}' has no export named '${name}'`);
}
