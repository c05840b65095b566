// The JS classes and prototypes behind Raku classes.
import { installMethods } from "../values/core-class.ts";
import { Obj, type Representation, type Type } from "../values/object.ts";
import { Variable } from "../values/scalar.ts";
import type { Value } from "../values/value.ts";
import { type Attribute, fieldsOf } from "./attribute.ts";
import { attributesOf, membersOf } from "./members.ts";

type Concrete = new () => object;

export function makeRepresentation(type: Type): Representation {
  const { fields, inheritCore } = membersOf(type);
  const core = inheritCore?.(type);
  const parent = type.mro.find(
    (owner) => owner.members?.declared && owner.representation?.prototype instanceof (core ?? Obj),
  );
  // The JS parent and the compiled class make most fields. Roles and further parents leave the rest.
  const inherited = new Set(parent && attributesOf(parent));
  const rest = attributesOf(type).filter(
    (attribute) => !inherited.has(attribute) && !(fields && attribute.compiled && attribute.package === type),
  );
  let made = parent?.representation ?? core ?? Obj;
  if (!fields || rest.length > 0) made = withFields(type.name, made, rest);
  if (fields) made = fields(made);

  brand(made.prototype, type);
  return made;
}

/** The class gets its name from a property key: setting `name` later would make constructing it ten times slower. */
function withFields(name: string, base: Representation, attributes: Attribute[]): Representation {
  const named = {
    [name]: class extends (base as unknown as Concrete) {
      constructor() {
        super();
        for (let index = 0; index < attributes.length; index++) {
          const attribute = attributes[index];
          fieldsOf(this as unknown as Obj)[attribute.key] = attribute.empty();
        }
      }
    },
  };
  return named[name] as unknown as Representation;
}

/** Constants on the prototype, which the JS engine folds, in place of Obj's getters. */
function brand(prototype: object, type: Type): void {
  Object.defineProperties(prototype, {
    type: { value: type, configurable: true, writable: true },
    iterable: { value: type.isIterable, configurable: true },
  });
}

/** An instance that has not been initialised. */
export function allocate(type: Type): Obj {
  return new ((type.representation ??= makeRepresentation(type)) as unknown as Concrete)() as Obj;
}

/** Changes an object's type to a descendant, keeping its state and adding the attributes that it lacks. */
export function adopt<Instance extends Value & object>(object: Instance, type: Type): Instance {
  Object.setPrototypeOf(object, prototypeFor(type, Object.getPrototypeOf(object) as object));
  // A field of this name would hide the prototype's.
  if (Object.hasOwn(object, "type")) Object.assign(object, { type });
  for (const attribute of attributesOf(type)) fieldsOf(object)[attribute.key] ??= attribute.empty();
  return object;
}

function prototypeFor(type: Type, previous: object): object {
  const usual = type.representation?.prototype as Obj | undefined;
  const fits = usual === previous || Object.prototype.isPrototypeOf.call(previous, usual ?? {});
  if (usual?.type === type && fits) return usual;
  const { prototypes } = membersOf(type);
  let prototype = prototypes.get(previous);
  if (prototype === undefined) {
    prototypes.set(previous, (prototype = Object.create(previous) as object));
    brand(prototype, type);
    installMethods(type, prototype);
  }
  return prototype;
}

/** A shallow copy. */
export function copyOf<Instance extends Obj>(object: Instance): Instance {
  const { type } = object;
  const prototype = Object.getPrototypeOf(object) as object;
  // A copy from the constructor has the same hidden class as the original.
  const isPlain = type.members?.declared && prototype === type.representation?.prototype;
  const copy = Object.assign(isPlain ? allocate(type) : (Object.create(prototype) as object), object);
  for (const owner of type.mro) {
    for (const { key, bare } of owner.members?.attributes ?? []) {
      const held = bare ? undefined : fieldsOf(copy)[key];
      if (held instanceof Variable) fieldsOf(copy)[key] = new Variable(held.value, held.spec);
    }
  }
  return copy;
}
