import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { options } from "../values/capture.ts";
import { CodeType, HyperWhateverType, Nil, WhateverType } from "../values/core-types.ts";
import type { RakuMap } from "../values/hash.ts";
import { Obj, Type } from "../values/object.ts";
import { val, Variable } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Named, Nameds, Value } from "../values/value.ts";
import { type Attribute, fieldsOf } from "./attribute.ts";
import { attributesOf, type BuildStep, membersOf } from "./members.ts";
import { allocate, copyOf } from "./representation.ts";

/** @method Mu.new @helper */
export function defaultNew(this: Nameds, self: Value, ...positionals: Value[]): Value {
  const type = typeOf(self);
  if (positionals.length > 0) {
    const message = `Default constructor for '${type.name}' only takes named arguments`;
    throwError("X::Constructor::Positional", message, { type });
  }
  const members = type.members;
  if (members?.plan === undefined || members.blessesItself) return constructSlowly(type, this);
  return initialize(allocate(type), members.plan, options(this));
}

function constructSlowly(type: Type, named: Nameds): Value {
  if (type === Nil) return Nil;
  const custom = (type as { $bless?: Code }).$bless;
  membersOf(type).blessesItself = custom !== undefined;
  return custom ? val(custom.call(named, type)) : bless.call(named, type);
}

/** @method Mu.bless */
export function bless(this: Nameds, self: Value, ..._ignored: Value[]): Value {
  return buildAll(create(self), this);
}

/** @method Mu.CREATE */
export function create(self: Value): Obj {
  let type = typeOf(self);
  if (type.kind === "definite" || type.kind === "coercion") type = type.base!;
  if (type.kind !== "class" && type.kind !== "role") {
    throwError("X::AdHoc", `You cannot create an instance of this type (${type.name})`);
  }
  if (type.ancestors.has(CodeType) || type === WhateverType || type === HyperWhateverType) {
    throwError("X::Cannot::New", `Cannot make a ${type.name} object using .new`, { class: type });
  }
  return allocate(type);
}

/** @method Mu.BUILDALL @method Mu.POPULATE */
export function buildAllMethod(self: Value, first: Value, second?: Value): Value {
  const named: Named = {};
  for (const [name, value] of (dot.hash(second ?? first) as RakuMap).entries) named[`$${name}`] = val(value);
  return buildAll(self as Obj, named);
}

export function buildAll(object: Obj, named: Nameds): Value {
  const { type } = object;
  const plan = (membersOf(type).plan ??= type.mro.toReversed().flatMap(buildSteps));
  return initialize(object, plan, options(named));
}

function initialize(object: Obj, plan: BuildStep[], named: Named): Value {
  for (let index = 0; index < plan.length; index++) {
    const step = plan[index];
    // A BUILD or a TWEAK that fails gives its Failure in place of the object.
    const failure = step(object, named);
    if (failure !== undefined) return failure;
  }
  return object;
}

/** One class's share of initialising an instance. */
export function buildSteps(owner: Type): BuildStep[] {
  if (!owner.members) return [];
  const { attributes, assign, assignCore, concretizations, rolesKeepSubmethods } = owner.members;
  const roles = rolesKeepSubmethods ? [...concretizations.values()] : [];
  const submethods = (name: string) =>
    [
      ...roles.map(({ methods }) => methods.get(name)).filter((method) => method?.info?.kind === "Submethod"),
      owner.methods.get(name),
    ].flatMap((method) => (method ? [callStep(method)] : []));
  const hasBuild = owner.methods.has("BUILD");
  const compiled = hasBuild ? undefined : assign;
  const remaining = attributes.filter(({ inlined }) => !(compiled && inlined));
  const byName = remaining.filter(({ built, isPublic }) => built ?? (isPublic && !hasBuild));
  const unset = remaining.filter((attribute) => !(hasBuild && attribute.setByBuild));
  return [
    ...(assignCore && !owner.members.isMixin ? [assignCore] : []),
    ...(compiled ? [compiled] : []),
    ...byName.map(assignStep),
    ...submethods("BUILD"),
    ...unset.flatMap((attribute) => defaultStep(attribute, byName.includes(attribute)) ?? []),
    ...submethods("TWEAK"),
  ];
}

function callStep(submethod: Code): BuildStep {
  return (self, named) => {
    const result = submethod.call(named, self);
    const isFailure = result instanceof Obj && !(result instanceof Type) && Nil.accepts(result);
    return isFailure ? result : undefined;
  };
}

function assignStep(attribute: Attribute): BuildStep {
  const name = `$${attribute.shortName}` as const;
  return (self, named) => {
    const given = named[name];
    if (given === undefined) return;
    if (attribute.bindsOnBuild) attribute.bind(self, attribute.fresh ? given : attribute.spec.admit(given));
    else attribute.assign(self, given);
  };
}

function defaultStep(attribute: Attribute, takesNamed: boolean): BuildStep | undefined {
  const { key, initial, build, required, fresh } = attribute;
  if (initial === undefined && !build && !required) return undefined;
  const name = `$${attribute.shortName}` as const;
  return (self, named) => {
    if (takesNamed && named[name] !== undefined) return;
    const held = fieldsOf(self)[key]!;
    if (fresh ? truthy(val(held)) : (held instanceof Variable ? held.value : held) !== attribute.spec.default)
      return;
    if (required) missingAttribute(attribute.name, required);
    const value = build ? build(self) : initial!;
    if (attribute.bindsOnBuild) attribute.bind(self, value);
    else attribute.assign(self, value);
  };
}

/** @helper */
export function missingAttribute(name: string, why: Value): never {
  const reason = why === true ? ", " : ` because ${str(why)},\n`;
  return throwError(
    "X::Attribute::Required",
    `The attribute '${name}' is required${reason}but you did not provide a value for it.`,
    { name, why: why === true ? 1 : why },
  );
}

/** @method Mu.clone */
export function clone(this: Nameds, self: Value): Value {
  if (self instanceof Type && this && Object.keys(this).length > 0) {
    throwError("X::AdHoc", "Cannot set attribute values when cloning a type object");
  }
  if (!(self instanceof Obj) || self instanceof Type) return self;
  const copy = copyOf(self);
  for (const attribute of this ? attributesOf(self.type) : []) {
    const given = options(this)[`$${attribute.shortName}`];
    if (given === undefined || !(attribute.isPublic || attribute.built)) continue;
    fieldsOf(copy)[attribute.key] = attribute.empty();
    attribute.assign(copy, given);
  }
  return copy;
}
