// Arrays whose elements have a type, native ones too.
import { throwError } from "../errors/throw.ts";
import { nativeSpec } from "../numbers/native.ts";
import { parameterize } from "../objects/type-forms.ts";
import { options } from "../values/capture.ts";
import { raw } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { ArrayType, Cool, IterableType, Mu, Positional } from "../values/core-types.ts";
import { RakuArray } from "../values/list.ts";
import type { Type } from "../values/object.ts";
import { ContainerSpec, UNTYPED } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { typeParameters } from "./construct.ts";
import { singleArgument } from "./iterate.ts";
import { newShapedArray } from "./shaped.ts";
import { storeArray } from "./store.ts";

/** @type array */
export const NativeArrayType: Type = /* @__PURE__ */ coreClass("array", undefined, {
  parent: Cool,
  roles: [Positional, IterableType],
  typeMethods: {
    new: /* @__PURE__ */ raw(function (this: Nameds, self: Value, ...elements: Item[]) {
      if (typeParameters(typeOf(self)).at(0)?.kind !== "native") {
        throwError("X::MustBeParametric", "array *must* be parameterized with a native type", { type: self });
      }
      return constructArray.call(this, self, ...elements);
    }),
    of: (self) => typeParameters(typeOf(self)).at(0) ?? Mu,
  },
});

export class TypedArray extends RakuArray {
  override get type(): Type {
    const { of } = this.spec;
    return of === Mu ? ArrayType : parameterize(of.kind === "native" ? NativeArrayType : ArrayType, [of]);
  }
}

export function specFor(name: string, of: Type = Mu): ContainerSpec {
  return of === Mu ? UNTYPED : of.kind === "native" ? nativeSpec(name, of) : new ContainerSpec(name, of);
}

/** The container of an `@` variable. @helper */
export function newArray(spec: ContainerSpec = UNTYPED, shape?: Value): RakuArray {
  return (
    (shape !== undefined && newShapedArray(spec, shape)) ||
    new (spec.of === Mu ? RakuArray : TypedArray)([], spec)
  );
}

/** @method Array:_.new @raw */
export function constructArray(this: Nameds, self: Value, ...elements: Item[]): RakuArray {
  const { $shape: shape } = options(this);
  const array = newArray(specFor("@", typeParameters(typeOf(self)).at(0)), shape);
  if (elements.length > 0) storeArray(array, singleArgument(elements));
  return array;
}
