// Arrays whose elements have a type.
import { nativeSpec } from "../numbers/native.ts";
import { parameterize } from "../objects/type-forms.ts";
import { options } from "../values/capture.ts";
import { ArrayType, Mu } from "../values/core-types.ts";
import { RakuArray } from "../values/list.ts";
import type { Type } from "../values/object.ts";
import { ContainerSpec, UNTYPED } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { typeParameters } from "./construct.ts";
import { singleArgument } from "./iterate.ts";
import { NativeArray, NativeArrayType } from "./native.ts";
import { newShapedArray } from "./shaped.ts";
import { storeArray } from "./store.ts";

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
  const shaped = shape === undefined ? shape : newShapedArray(spec, shape);
  return (
    shaped ??
    new (spec.of === Mu ? RakuArray : spec.of.kind === "native" ? NativeArray : TypedArray)([], spec)
  );
}

/** @method Array:_.new @method Array.new @raw */
export function constructArray(this: Nameds, self: Value, ...elements: Item[]): RakuArray {
  const { $shape: shape } = options(this);
  const array = newArray(specFor("@", typeParameters(typeOf(self)).at(0)), shape);
  if (elements.length > 0) storeArray(array, singleArgument(elements));
  return array;
}
