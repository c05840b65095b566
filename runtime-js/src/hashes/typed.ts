// Hashes whose values or keys have a type.
import { which } from "../compare/identity.ts";
import { compare } from "../compare/order.ts";
import { fatal } from "../control/sink.ts";
import { expectedButGot } from "../errors/containers.ts";
import { throwError } from "../errors/throw.ts";
import { typeParameters } from "../lists/construct.ts";
import { specFor } from "../lists/typed.ts";
import { coerce, coercionType, parameterize } from "../objects/type-forms.ts";
import { Any, HashType, Mu, StrType } from "../values/core-types.ts";
import { RakuHash } from "../values/hash.ts";
import type { Type } from "../values/object.ts";
import { ContainerSpec, UNTYPED, val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { fillHash, initialiser } from "./store.ts";

class TypedHash extends RakuHash {
  override get type(): Type {
    return parameterize(HashType, [this.spec.of]);
  }

  override declaration(pairs: string): string {
    return `(my ${this.spec.of.name} %${pairs && " = " + pairs})`;
  }
}

/** Its keys are objects, told apart by identity. */
class ObjectHash extends RakuHash {
  readonly keyType: Type;
  keys = new Map<string, Value>();

  constructor(spec: ContainerSpec, keyType: Type) {
    super(undefined, spec);
    this.keyType = keyType;
  }

  override get type(): Type {
    return parameterize(HashType, [this.spec.of, this.keyType]);
  }

  override slotFor(key: Value): string {
    return which(this.admitKey(key));
  }

  override claimSlot(key: Value): string {
    const admitted = this.admitKey(key);
    const slot = which(admitted);
    this.keys.set(slot, admitted);
    return slot;
  }

  admitKey(got: Value): Value {
    const expected = this.keyType;
    if (expected.kind === "coercion") return fatal(coerce(expected, got)) as Value;
    if (expected.accepts(got)) return got;
    return throwError(
      "X::TypeCheck::Binding::Parameter",
      `Type check failed in binding to parameter 'key'; ${expectedButGot(expected, got)}`,
      { symbol: "key", expected, got },
    );
  }

  override keyAt(slot: string): Value {
    return this.keys.get(slot) ?? slot;
  }

  override clear(): void {
    super.clear();
    this.keys = new Map();
  }

  override untypedLike(): RakuHash {
    return this.spec.of === Mu ? new ObjectHash(UNTYPED, this.keyType) : newHash(UNTYPED, this.keyType);
  }

  override remove(slot: string): void {
    super.remove(slot);
    this.keys.delete(slot);
  }

  override compareSlots(a: string, b: string): number {
    return compare(this.keyAt(a), this.keyAt(b));
  }

  override declaration(pairs: string): string {
    if (this.spec.of === Mu && this.keyType === Mu) return `:{${pairs}}`;
    return `(my ${this.spec.of.name} %{${this.keyType.name}}${pairs && " = " + pairs})`;
  }
}

/** The container of a `%` variable. @helper */
export function newHash(spec: ContainerSpec = UNTYPED, keyType?: Type): RakuHash {
  if (keyType === undefined) return new (spec.of === Mu ? RakuHash : TypedHash)(undefined, spec);
  return new ObjectHash(spec.of === Mu ? new ContainerSpec(spec.name, Any, spec.default) : spec, keyType);
}

/** `:{ source }` @helper */
export function objectHashFrom(source: Item): RakuHash {
  return fillHash(new ObjectHash(UNTYPED, Mu), val(source));
}

/** @method Hash:_.new @raw */
export function constructHash(this: Nameds, self: Value, ...args: Item[]): RakuHash {
  const [of, keyType] = typeParameters(typeOf(self));
  return fillHash(newHash(specFor("%", of), keyType), initialiser(this, args));
}

/** @method Map:_.keyof */
export function keyof(self: Value): Type {
  return self instanceof ObjectHash
    ? self.keyType
    : (typeParameters(typeOf(self)).at(1) ?? coercionType(StrType));
}
