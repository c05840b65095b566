import * as dot from "../generated/dot.ts";
import { defined, truthy } from "../protocols/coerce.ts";
import { ScalarType } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";
import { Scalar } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";

/** What `.VAR` gives: a container as a value. */
export class ContainerView extends Obj {
  readonly scalar: Scalar;
  readonly containerType: Type;

  constructor(scalar: Scalar, containerType: Type = ScalarType) {
    super();
    this.scalar = scalar;
    this.containerType = containerType;
  }

  get type(): Type {
    return this.containerType;
  }
}

const views = /* @__PURE__ */ new WeakMap<Scalar, ContainerView>();

/** `.VAR`. @helper */
export function containerOf(held: Item): Value {
  if (!(held instanceof Scalar)) return held;
  let view = (held as { view?: ContainerView }).view ?? views.get(held);
  if (view === undefined) views.set(held, (view = new ContainerView(held)));
  return view;
}

/** @method Mu.VAR */
export function valueVar(self: Value): Value {
  return self;
}

/** @method Scalar.name */
export function containerName(self: ContainerView): string {
  return self.scalar.spec.name;
}

/** @method Scalar.of */
export function containerOfType(self: ContainerView): Type {
  return self.scalar.spec.of;
}

/** @method Scalar.default */
export function containerDefault(self: ContainerView): Value {
  return self.scalar.spec.default;
}

/** @method Scalar.dynamic */
export function containerIsDynamic(self: ContainerView): boolean {
  const { spec } = self.scalar;
  return /^.\*|^\$[/!]$/.test(spec.name) || "dynamic" in spec;
}

/** @method Scalar.gist */
export function containerGist(self: ContainerView): Value {
  return dot.gist(self.scalar.get());
}

/** @method Scalar.raku */
export function containerRaku(self: ContainerView): Value {
  return dot.raku(self.scalar.get());
}

/** @method Scalar.Str */
export function containerStr(self: ContainerView): Value {
  return dot.Str(self.scalar.get());
}

/** @method Scalar.Bool */
export function containerBool(self: ContainerView): boolean {
  return truthy(self.scalar.get());
}

/** @method Scalar.defined */
export function containerDefined(self: ContainerView): boolean {
  return defined(self.scalar.get());
}

/** @sub VAR @raw @rw */
export function varSub(held: Item): Value {
  return containerOf(held);
}
