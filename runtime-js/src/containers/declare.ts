import { expectedButGot } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { $STORE } from "../generated/methods.ts";

import { nativeSpec } from "../numbers/native.ts";
import { CoercingSpec, coercionIn } from "../objects/coercion.ts";
import { nominalType, parameterize, Subset } from "../objects/type-forms.ts";
import { gist, truthy } from "../protocols/coerce.ts";
import { pass } from "../values/code.ts";
import {
  Any,
  ArrayType,
  Associative,
  HashType,
  Mu,
  Positional,
  PositionalBindFailover,
} from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { methodsOf, type Type } from "../values/object.ts";
import { ContainerSpec, val } from "../values/scalar.ts";
import { isConcrete } from "../values/type-of.ts";
import type { Code, Item, Value } from "../values/value.ts";

/** The spec for a type that may be native, a coercion, a subset or definite. @helper */
export function specFor(name: string, type: Type, fallback?: Value): ContainerSpec {
  if (type.kind === "native") return nativeSpec(name, type);
  const nominal = type.kind === "class" || type.kind === "role" ? type : nominalType(type);
  const initial = fallback ?? (type === Mu ? Any : type.kind === "subset" ? type : nominal);
  return coercionIn(type) ? new CoercingSpec(name, type, initial) : new ContainerSpec(name, type, initial);
}

/** The type of `my $x where ...`. @helper */
export function constrained(type: Type, test: Code): Type {
  return new Subset("<anon>", type === Mu ? Any : type, (value) => truthy(val(test(value))));
}

/** `my %h is Type` @helper */
export function newContainer(type: Type, of?: Type): Value {
  return dot.new(of ? parameterize(type, [of]) : type);
}

/** The first assignment to such a variable, which even an immutable type takes. @helper */
export function initializeContainer(target: Value, source: Item): Value {
  const store = methodsOf(target).$STORE ?? ($STORE as Code);
  store.call({ $INITIALIZE: true }, target, pass(store, source));
  return target;
}

/** @helper */
export function checkBinding(bound: Item, expected: Type): Item {
  const got = val(bound);
  if (expected.accepts(got)) return bound;
  return throwError(
    "X::TypeCheck::Binding",
    `Type check failed in binding; ${expectedButGot(expected, got)}`,
    {
      expected,
      got,
      operation: "binding",
    },
  );
}

/** A Seq binds to an `@` parameter as its cache. @helper */
export function cachedIfSeq(value: Value): Value {
  if (value instanceof RakuList) return value;
  return isConcrete(value) && PositionalBindFailover.accepts(value) ? dot.cache(value) : value;
}

/** @helper */
export function constantList(source: Item): Value {
  const value = val(source);
  return Positional.accepts(value) ? value : val(checkBinding(dot.cache(value), Positional));
}

/** @helper */
export function constantMap(source: Item): Value {
  const value = val(source);
  return Associative.accepts(value) ? value : val(checkBinding(dot.Map(value), Associative));
}

/** @helper */
export function markDynamic(spec: ContainerSpec): ContainerSpec {
  return Object.assign(spec, { dynamic: true });
}

/** Refuses an `is default` value that the container could not hold. @helper */
export function checkVariableDefault(spec: ContainerSpec): ContainerSpec {
  const { name, of, default: got } = spec;
  if (of.accepts(got)) return spec;
  const expected =
    name[0] === "@" || name[0] === "%" ? parameterize(name[0] === "@" ? ArrayType : HashType, [of]) : of;
  const message = `Default value '${gist(got)}' will never bind to a variable of type ${expected.name}`;
  return throwError("X::Parameter::Default::TypeCheck", message, { expected, got, what: "variable" });
}
