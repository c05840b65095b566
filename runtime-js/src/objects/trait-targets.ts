// What traits see of the declaration that they are applied to.
import { withFrame } from "../control/dynamic-scope.ts";
import { DynamicVariable } from "../control/dynamic-variables.ts";
import * as dot from "../generated/dot.ts";
import { str } from "../protocols/coerce.ts";
import { coreClass } from "../values/core-class.ts";
import { Obj, type Type } from "../values/object.ts";
import { type ContainerSpec, Scalar } from "../values/scalar.ts";
import type { Item, Value } from "../values/value.ts";
import type { Attribute } from "./attribute.ts";
import { containerOf } from "./container-view.ts";
import { mixin, mixInto } from "./mixin.ts";

/** @helper */
export class DeclaredVariable extends Obj {
  readonly name: string;
  readonly container: Item;

  constructor(name: string, container: Item) {
    super();
    this.name = name;
    this.container = container;
  }

  get type(): Type {
    return VariableType;
  }
}

/** @type Variable */
export const VariableType: Type = /* @__PURE__ */ coreClass("Variable", DeclaredVariable, {
  methods: {
    name: (self) => self.name,
    var: (self) => self.container,
    scope: () => "my",
  },
});

/** `my $x does Role`. @helper */
export function mixinContainer(container: Item, role: Value): void {
  if (container instanceof Scalar) mixin(containerOf(container), [role as Type]);
  else mixInto(container, role);
}

/** Applies traits, which can ask `$*PACKAGE` for the package that is being declared. @helper */
export function withinPackage(type: Type, apply: () => void): void {
  withFrame(new DynamicVariable("$*PACKAGE", type), apply);
}

/** `has @.a does Role`. @helper */
export function mixIntoContainers(attribute: Attribute, role: Value): void {
  const { fresh } = attribute;
  if (fresh) attribute.fresh = () => mixInto(fresh(), role);
  else
    attribute.spec = Object.assign(Object.create(attribute.spec) as ContainerSpec, {
      default: mixin(attribute.spec.default, [role as Type]),
    });
}

/** `:ver<1.2>` is a Version. @helper */
export function versionOfPackage(written: Value): Value {
  return dot.Version(str(written));
}
