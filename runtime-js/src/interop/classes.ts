// A Raku class as a JavaScript class. Its instances are handles on the Raku objects.
import { messageOf, ExceptionType, RakuException } from "../errors/exception.ts";
import { defaultNew } from "../objects/construct.ts";
import { attributesOf } from "../objects/members.ts";
import { gist, str } from "../protocols/coerce.ts";
import type { ParameterInfo } from "../values/code.ts";
import { Any, Mu } from "../values/core-types.ts";
import { type Boxed, type Obj, ownMethod, Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Value } from "../values/value.ts";
import { fitArguments, type Shape, shapeOf, shapesOf } from "./arguments.ts";
import { callRaku, enterRaku } from "./calls.ts";
import { type Crossing, defineData, INSPECT, isCore, jsCounterpart, pairUp, rakuValues } from "./crossing.ts";
import { camelCase, isHiddenMethod, javaScriptNames } from "./names.ts";
import { isProperty, propertyFor } from "./properties.ts";
import { elementsOf } from "./streams.ts";
import { toJs } from "./to-js.ts";

type Constructor = new (...args: unknown[]) => object;

/** Each class's attributes, which are own properties so that they are listed, spread and compared. */
const attributeProperties = /* @__PURE__ */ new WeakMap<Type, PropertyDescriptorMap>();

/** The default constructor takes the attributes, and what BUILD and TWEAK name. */
function constructorShapes(type: Type): Shape[] {
  const attributes = attributesOf(type)
    .filter(({ built, isPublic }) => built ?? isPublic)
    .map(({ name, shortName, spec }): ParameterInfo => ({ name, names: [shortName], type: spec.of }));
  const builders = type.mro
    .flatMap(({ methods }) => [methods.get("BUILD"), methods.get("TWEAK")])
    .flatMap((submethod) => submethod?.info?.signature?.().parameters.filter(({ names }) => names) ?? []);
  const standard = { ...shapeOf({ parameters: [...builders, ...attributes] }), takesAnyNamed: true };
  const custom = ownMethod(type, "new");
  if (!custom?.info) return [standard];
  // A `new` that passes its named arguments on to `bless` wants them under the attributes' names.
  const own = shapesOf(custom).map((shape) => ({
    ...shape,
    named: new Map([...standard.named, ...shape.named]),
  }));
  return custom.info.candidates ? [...own, standard] : own;
}

function describeError(error: Error, exception: RakuException, crossing: Crossing): void {
  const { type, origin, attributes = {} } = exception;
  const message = messageOf(exception) ?? `Died with ${type.name}`;
  const frames = (origin ?? error).stack?.replace(/^[^]*?(?=\n\s+at )/, "") ?? "";
  const fields = {
    name: type.name,
    rakuType: type.name,
    message,
    stack: `${type.name}: ${message}${frames}`,
  };
  for (const [key, value] of Object.entries(fields)) defineData(error, key, value, false);
  for (const [name, value] of Object.entries(attributes)) {
    const get = (): unknown =>
      value instanceof Type ? value.name : enterRaku(crossing, () => toJs(value, crossing));
    if (name !== "message") Object.defineProperty(error, camelCase(name), { get, configurable: true });
  }
}

function attach(handle: object, instance: Obj, crossing: Crossing): object {
  pairUp(instance, handle);
  if (instance instanceof RakuException) describeError(handle as Error, instance, crossing);
  return Object.defineProperties(handle, attributeProperties.get(instance.type)!);
}

export function instanceToJs(instance: Obj, crossing: Crossing): object {
  return jsCounterpart(instance, () => {
    const { prototype } = classToJs(instance.type, crossing);
    const handle =
      instance instanceof RakuException
        ? Object.setPrototypeOf(new Error(), prototype)
        : Object.create(prototype);
    return attach(handle, instance, crossing);
  });
}

function methodFor(name: string, code: Code, type: Type, crossing: Crossing) {
  return function (this: object, ...args: unknown[]): unknown {
    // A static method may be called detached from its class.
    const self = rakuValues.get(this) ?? type;
    return callRaku(ownMethod(self, name) ?? code, [self], args, crossing);
  };
}

function addMembers(made: Constructor, type: Type, crossing: Crossing): void {
  const owners = type.mro.filter(
    (owner) => owner.members?.declared || !(type.members?.declared || owner === ExceptionType),
  );
  const methods = new Map(owners.toReversed().flatMap((owner) => [...owner.methods]));
  const accessors = new Map(
    attributesOf(type)
      .filter(({ isPublic }) => isPublic)
      .map((attribute) => [attribute.shortName, attribute]),
  );
  const own: PropertyDescriptorMap = Object.create(null);
  for (const [name, key] of javaScriptNames(methods.keys())) {
    const code = methods.get(name)!;
    if (isHiddenMethod(name, type.ancestors.has(ExceptionType)) || code.info?.kind === "Regex") continue;
    const attribute = accessors.get(name);
    if (isProperty(code, attribute)) {
      const property = propertyFor(name, code, attribute, crossing);
      if (attribute) own[key] = { ...property, enumerable: true };
      Object.defineProperty(made.prototype, key, property);
    } else
      for (const holder of [made, made.prototype])
        defineData(holder, key, methodFor(name, code, type, crossing), false);
  }
  attributeProperties.set(type, own);
}

function addProtocols({ prototype }: Constructor, type: Type, crossing: Crossing): void {
  const provide = (key: PropertyKey, method: (self: Value) => unknown): void => {
    if (Object.hasOwn(prototype, key)) return;
    const call = function (this: object): unknown {
      return enterRaku(crossing, () => method(rakuValues.get(this) ?? type));
    };
    defineData(prototype, key, call, false);
  };
  if (type.ancestors.has(ExceptionType)) return;
  provide("toString", (self) => (ownMethod(self, "Str") ? str(self) : gist(self)));
  if (type.isIterable) provide(Symbol.iterator, (self) => elementsOf(self, crossing));
  if (type.kind === "enum") {
    provide("toJSON", str);
    provide(Symbol.toPrimitive, str);
    provide(INSPECT, (self) => `${type.name}.${str(self)}`);
    const field = (read: (self: Boxed) => Value): PropertyDescriptor => ({
      get(this: object): unknown {
        return toJs(read(rakuValues.get(this) as Boxed), crossing);
      },
      enumerable: true,
    });
    Object.assign(attributeProperties.get(type)!, { key: field(str), value: field(({ value }) => value) });
  } else if (!type.members?.declared) provide(INSPECT, gist);
  else defineData(prototype, INSPECT, inspectHandle, false);
}

const inspecting = /* @__PURE__ */ new WeakMap<object, object>();

/** Node shows a getter as `[Getter]`, so it is given a copy with the values. One copy each lets it find cycles. */
function inspectHandle(this: object): object {
  if (!inspecting.has(this)) {
    const shown = Object.defineProperty(class {}, "name", { value: this.constructor.name });
    inspecting.set(this, new shown());
  }
  return Object.assign(inspecting.get(this)!, this);
}

export function classToJs(type: Type, crossing: Crossing): Constructor {
  return jsCounterpart(type, () => {
    let shapes: Shape[] | undefined;
    const made = class {
      constructor(...args: unknown[]) {
        return enterRaku(crossing, () => {
          const { positionals, named } = fitArguments((shapes ??= constructorShapes(type)), args, crossing);
          const instance = val(
            (ownMethod(type, "new") ?? (defaultNew as Code)).call(named, type, ...positionals),
          );
          // Only a JavaScript subclass needs this very object as the handle.
          if (new.target === made || instance instanceof Type || typeOf(instance) !== type)
            return toJs(instance, crossing) as object;
          return attach(this, instance as Obj, crossing);
        });
      }
    };
    const [parent] = type.parents;
    const hasParent =
      parent !== undefined &&
      parent !== Any &&
      parent !== Mu &&
      (parent.members?.declared || isCore(parent, "Exception"));
    const base = type === ExceptionType ? Error : hasParent ? classToJs(parent, crossing) : undefined;
    if (base) Object.setPrototypeOf(made.prototype, base.prototype);
    defineData(made, "name", type.name.replace(/.*::/, ""), false);
    addMembers(made, type, crossing);
    addProtocols(made, type, crossing);
    defineData(made, Symbol.hasInstance, hasInstance, false);
    return made;
  });
}

/** Raku's type check knows of roles and of several parents. A JavaScript subclass keeps the usual test. */
function hasInstance(this: Constructor, candidate: unknown): boolean {
  const [type, instance] = [rakuValues.get(this), rakuValues.get(candidate as object)];
  if (!(type instanceof Type))
    return Object.prototype.isPrototypeOf.call(this.prototype, candidate as object);
  return instance !== undefined && !(instance instanceof Type) && type.accepts(instance);
}
