import { wrongArity } from "../dispatch/missing.ts";
import { throwError } from "../errors/throw.ts";
import { code } from "../values/code.ts";
import { Any, AttributeType, Mu } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";
import { ContainerSpec, detach, item, Scalar, setItem, val, Variable } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Item, Nameds, Value } from "../values/value.ts";

/** An instance, seen as its attributes by their keys. */
export function fieldsOf(self: Value): Record<string, Item | undefined> {
  return self as unknown as Record<string, Item | undefined>;
}

/** @helper */
export class Attribute extends Obj {
  /** `$!x` */
  name: string;
  /** The JS field. It names the package too, since a parent may have an attribute of the same name. */
  key: string;
  spec: ContainerSpec;
  package: Type = Mu;
  declare isPublic?: boolean;
  declare rw?: boolean;
  /** `is required`: True, or the reason. */
  declare required?: Value;
  /** `is built`, where it differs from being public. */
  declare built?: boolean;
  /** `is built(:bind)` */
  declare bindsOnBuild?: boolean;
  /** Its default when that is a literal. */
  declare initial?: Value;
  /** Computes its default from the instance. */
  declare build?: (self: Value) => Item;
  /** For `@` and `%`: makes the container, and assigns to it. */
  declare fresh?: () => Value;
  declare fill?: (target: Value, source: Item) => Value;
  /** The class's BUILD always sets it, so its default never applies. */
  declare setByBuild?: boolean;
  /** Compiled code makes its field. */
  declare compiled?: boolean;
  /** Compiled code initialises it, from its named argument or else `initial`. */
  declare inlined?: boolean;
  /** Compiled code expects a bare value in its field, and never a Scalar. */
  declare bare?: boolean;
  /** Compiled forms of its accessor and of the accessor's `store`. */
  declare read?: Code;
  declare write?: Code["store"];
  declare accessor?: Code;
  declare fromRole?: boolean;
  /** What `.container` gives. */
  declare model?: Item;

  constructor(name: string, key: string, traits?: Partial<Attribute>) {
    super();
    this.name = name;
    this.key = key;
    this.spec = traits?.spec ?? new ContainerSpec(name);
    Object.assign(this, traits);
  }

  get type(): Type {
    return AttributeType;
  }

  get shortName(): string {
    return this.name.slice(2);
  }

  /** Otherwise its field holds a Variable, until something else is bound to it. */
  get holdsValue(): boolean {
    return this.bare === true || this.spec.of.kind === "native";
  }

  /** What its field holds before anything is stored. */
  empty(): Item {
    if (this.fresh) return this.fresh();
    return this.holdsValue ? this.spec.default : new Variable(this.spec.default, this.spec);
  }

  field(self: Value): Item {
    return fieldsOf(self)[this.key] ?? noAttribute(self);
  }

  /** Its value, as an item if it has the `$` sigil. */
  get(self: Value): Item {
    const held = this.field(self);
    return this.fresh ? val(held) : this.holdsValue ? item(val(held)) : detach(held);
  }

  assign(self: Value, source: Item): Value {
    const held = this.field(self);
    if (this.fill) return this.fill(val(held), source);
    if (!this.holdsValue) return setItem(held, val(source));
    return (fieldsOf(self)[this.key] = this.spec.admit(val(source)));
  }

  bind(self: Value, target: Item): Item {
    this.field(self);
    return (fieldsOf(self)[this.key] = this.holdsValue || this.fresh ? val(target) : target);
  }

  /** Its container. */
  ref(self: Value): Item {
    const held = this.field(self);
    return this.fresh || !this.holdsValue ? held : new AttributeScalar(self, this);
  }
}

/** The container of a `$` attribute: a view of the field, which goes on holding a bare value. */
class AttributeScalar extends Scalar {
  readonly object: Value;
  readonly attribute: Attribute;

  constructor(object: Value, attribute: Attribute) {
    super();
    this.object = object;
    this.attribute = attribute;
  }

  get(): Value {
    return val(fieldsOf(this.object)[this.attribute.key] ?? Any);
  }

  set(value: Value): Value {
    return this.attribute.assign(this.object, value);
  }

  override get spec(): ContainerSpec {
    return this.attribute.spec;
  }
}

/** @helper */
export function noAttribute(self: Value): never {
  const type = typeOf(self);
  return throwError(
    "X::AdHoc",
    type === self
      ? `Cannot look up attributes in a ${type.name} type object. Did you forget a '.new'?`
      : `No such attribute in an object of type ${type.name}`,
  );
}

/** The checks of an accessor, which has read `field` and may have been given an `extra` argument. @helper */
export function accessed<Held>(field: Held | undefined, self: Value, extra: unknown): Held {
  if (extra !== undefined) wrongArity(2, 1, 1);
  return field ?? noAttribute(self);
}

export function makeAccessor(attribute: Attribute): Code {
  function generic(this: Nameds, self: Value, extra?: Item): Item {
    if (accessor.wrapped?.intercepts())
      return accessor.wrapped.run(this, extra === undefined ? [self] : [self, extra]);
    return accessed(attribute.rw ? attribute.get(self) : val(attribute.field(self)), self, extra);
  }
  const { package: owner, rw } = attribute;
  const accessor: Code = code(attribute.read ?? generic, {
    wrappable: !attribute.read,
    kind: "Method",
    name: attribute.shortName,
    arity: 1,
    count: 1,
    package: owner,
    rw,
    signature: () => ({ parameters: [{ name: "$", type: owner, invocant: true }] }),
  });
  if (rw && !attribute.fresh) {
    accessor.ref = (self) => attribute.ref(self as Value);
    accessor.store = attribute.write ?? ((self, value) => attribute.assign(self, value));
  }
  return (attribute.accessor = accessor);
}
