// Types that are made from other types: subsets, `Int:D`, `Int(Str)` and `Array[Int]`.
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { truthy } from "../protocols/coerce.ts";
import { accepts } from "../protocols/smartmatch.ts";
import { namedEntries } from "../values/capture.ts";
import { installMethods } from "../values/core-class.ts";
import { Any, Callable, Mu } from "../values/core-types.ts";
import { ownMethod, Type, type TypeKind } from "../values/object.ts";
import { type ContainerSpec, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Nameds, Value } from "../values/value.ts";
import { coerce } from "./coercion.ts";

export { coerce };

/** A type that narrows its base, and whose type object behaves as the base's. */
abstract class Refinement extends Type {
  declare base: Type;

  constructor(name: string, kind: TypeKind, base: Type) {
    super(name, kind);
    this.refine(base);
  }

  refine(base: Type): this {
    this.base = base;
    this.inherit([base], []);
    installMethods(this, undefined);
    return this;
  }
}

/** The class or role that a subset, a definite type or a coercion stands on. */
export function nominalType(type: Type): Type {
  return type instanceof Refinement ? nominalType(type.base) : type;
}

/** @helper */
export class Subset extends Refinement {
  test: ((value: Value) => boolean) | undefined = undefined;
  /** The `where` clause as a Raku value. */
  refinement: Value | undefined = undefined;

  constructor(name: string, base: Type = Mu, test?: (value: Value) => boolean) {
    super(name, "subset", base);
    this.test = test;
  }

  where(refinement: Value | undefined): this {
    this.refinement = refinement;
    if (
      typeof refinement === "function" &&
      refinement.info?.kind !== "Regex" &&
      refinement.info?.count === 1
    ) {
      this.test = (value) => truthy(val(refinement(value)));
    } else if (refinement !== undefined) this.test = (value) => accepts(refinement, value);
    return this;
  }

  override accepts(value: Value): boolean {
    if (value instanceof Type && value.ancestors.has(this)) return true;
    const { base, test } = this;
    if (!base.accepts(value)) return false;
    return test === undefined || test(base instanceof Coercion ? coerce(base, value) : value);
  }
}

export class Definite extends Refinement {
  readonly definite: boolean;

  constructor(base: Type, definite: boolean) {
    super(`${base.name}:${definite ? "D" : "U"}`, "definite", base);
    this.definite = definite;
  }

  override accepts(value: Value): boolean {
    return value instanceof Type !== this.definite && this.base.accepts(value);
  }
}

export class Coercion extends Refinement {
  readonly from: Type;
  /** The core method that is named after the target, with its test. Without a test, it is the target's `new`. */
  core: [Code, ((self: Value) => boolean)?] | undefined = undefined;

  constructor(target: Type, from: Type) {
    super(`${target.name}(${from.name})`, "coercion", target);
    this.from = from;
  }

  override accepts(value: Value): boolean {
    return this.base.accepts(value) || this.from.accepts(value);
  }
}

export class Parameterized extends Type {
  declare base: Type;
  declare arguments: Value[];
  readonly named: Nameds;

  constructor(base: Type, args: Value[], named: Nameds) {
    super(`${base.name}[${args.map((arg) => typeOf(arg).name).join(",")}]`, base.kind);
    this.base = base;
    this.arguments = args;
    this.named = named;
    if (base.kind === "role") this.inherit([], [base]).roles = base.roles;
    else this.inherit([base], []).representation = base.representation;
    if (base.kind === "role") this.methods = base.methods;
    installMethods(this, undefined);
  }

  override accepts(value: Value): boolean {
    const type = typeOf(value);
    if (type.ancestors.has(this)) return true;
    if (!type.ancestors.has(this.base)) return false;
    if (typeof value === "function" && this.base === Callable) {
      return this.covers([value.info?.signature?.().returns ?? Mu]);
    }
    for (const { base, arguments: args, specialize } of type.ancestors) {
      // A core type hands its arguments on to its core roles: an Array[Int] is a Positional[Int].
      const isKin = base === this.base || (!specialize && base?.ancestors.has(this.base));
      if (args && isKin && this.covers(args)) return true;
    }
    const { spec } = value as { spec?: ContainerSpec };
    return spec !== undefined && !this.specialize && this.covers([spec.of]);
  }

  /** Finishes it, once asking for it again gives the same object. */
  settle(): void {}

  covers(args: Value[]): boolean {
    return this.arguments.every((wanted, index) => {
      const given = args[index] as Value | undefined;
      if (given === undefined || wanted === given) return given !== undefined;
      if (this.kind !== "role") return false;
      return wanted instanceof Type ? wanted.accepts(given) : dot.ACCEPTS(wanted, given) === true;
    });
  }
}

interface Derived {
  key: unknown[];
  type: Type;
}

const derived = /* @__PURE__ */ new WeakMap<Type, Derived[]>();

/** Types that are written alike are the same object. */
export function derivedType<Made extends Type>(base: Type, key: unknown[], make: () => Made): Made {
  let known = derived.get(base);
  if (known === undefined) derived.set(base, (known = []));
  for (const entry of known) {
    if (entry.key.length === key.length && entry.key.every((part, at) => part === key[at]))
      return entry.type as Made;
  }
  const type = make();
  known.push({ key, type });
  if (type instanceof Parameterized) type.settle();
  return type;
}

/** `Int:D`, `Int:U` and `Int:_`. @helper */
export function definiteType(type: Type, smiley: "D" | "U" | "_"): Type {
  const base = type instanceof Definite ? type.base : type;
  return smiley === "_" ? base : derivedType(base, [smiley], () => new Definite(base, smiley === "D"));
}

/** `Int(Str)`. Pass the core method that is named after a rarer target, such as `$Set` and `can$Set`. @helper */
export function coercionType(
  target: Type,
  from: Type = Any,
  method?: Code,
  can?: (self: Value) => boolean,
): Type {
  const type = derivedType(target, ["(", from], () => new Coercion(target, from));
  if (method) type.core = [method, can];
  return type;
}

const PARAMETRIC =
  /^(List|Array|array|Hash|Map|Set|SetHash|Bag|BagHash|Mix|MixHash|Blob|Buf|Pointer|CArray)$/;

/** `Array[Int]`, or a role with its arguments. @helper */
export function parameterize(type: Type, args: Value[], named?: Nameds): Type {
  const custom = type.how && ownMethod(type.how, "parameterize");
  if (custom) return val(custom.call(named, type.how!, type, ...args)) as Type;
  if (type instanceof Parameterized && type.kind === "role") return parameterize(type.base, args, named);
  if (type.kind !== "role" && !type.parameterized && !type.mro.some(({ name }) => PARAMETRIC.test(name))) {
    throwError("X::NotParametric", `${type.name} cannot be parameterized`, { type });
  }
  const key = ["[", args.length, ...args, ...namedEntries(named).flat()];
  return derivedType(
    type,
    key,
    () => type.parameterized?.(args, named) ?? new Parameterized(type, args, named),
  );
}
