// Arrays of native values. Their elements have no holes, and cannot be bound or deleted.
import { expectedButGot } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import { parameterize } from "../objects/type-forms.ts";
import { raw } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Cool, IterableType, Mu, Positional } from "../values/core-types.ts";
import { RakuArray, RakuList } from "../values/list.ts";
import type { Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { typeParameters } from "./construct.ts";
import { throwLazy } from "./errors.ts";
import { isLazy, iterateItem } from "./iterate.ts";
import { fillArray } from "./store.ts";
import { constructArray } from "./typed.ts";

export class NativeArray extends RakuArray {
  override get type(): Type {
    return parameterize(NativeArrayType, [this.spec.of]);
  }

  override admit(element: Item): Item {
    const got = val(element);
    const [expected] = this.spec.of.parents;
    if (expected.accepts(got)) return this.spec.admit(got);
    const operation = `assignment to ${this.spec.of.name} array`;
    return throwError("X::TypeCheck", `Type check failed in ${operation}; ${expectedButGot(expected, got)}`, {
      operation,
      expected,
      got,
    });
  }

  override get hole(): Item {
    return this.spec.default;
  }

  override sliced(elements: RakuList): RakuList {
    if (elements.items.some((element) => element instanceof RakuList)) return elements;
    return new NativeArray(elements.items.map(val), this.spec);
  }
}

export function cannotBindNative(): never {
  return throwError("X::AdHoc", "Cannot bind to a natively typed array");
}

export function cannotDeleteNative(): never {
  return throwError("X::AdHoc", "Cannot delete from a natively typed array");
}

/** @type array */
export const NativeArrayType: Type = /* @__PURE__ */ coreClass("array", NativeArray, {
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
  methods: {
    STORE: /* @__PURE__ */ raw((self: NativeArray, source: Item) => {
      if (isLazy(val(source))) throwLazy("initialize", self.type.name);
      // A hole in the source is a zero.
      const hasHoles = source instanceof RakuArray && source.reify().includes(undefined as never);
      return fillArray(
        self,
        iterateItem(hasHoles ? new RakuList(source.items.map((slot) => slot ?? self.hole)) : source),
      );
    }),
    "BIND-POS": cannotBindNative,
    "DELETE-POS": cannotDeleteNative,
  },
});
