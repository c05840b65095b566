import * as dot from "../../generated/dot.ts";
import { str, truthy } from "../../protocols/coerce.ts";
import { options } from "../../values/capture.ts";
import { code } from "../../values/code.ts";
import { Associative, Callable, Mu, Positional } from "../../values/core-types.ts";
import { RakuHash } from "../../values/hash.ts";
import { RakuArray } from "../../values/list.ts";
import type { Obj, Type } from "../../values/object.ts";
import { ContainerSpec, val, Variable } from "../../values/scalar.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Item, Nameds, Value } from "../../values/value.ts";
import { Attribute } from "../attribute.ts";
import { attributesOf } from "../members.ts";
import { adopt } from "../representation.ts";
import { parameterize } from "../type-forms.ts";

let madeAttributes = 0;

/** @method Attribute:_.new */
export function newAttribute(this: Nameds, _self: Value): Attribute {
  const {
    $name = "",
    $type = Mu,
    $package = Mu,
    $has_accessor = false,
    $rw,
    $is_built,
    $build,
  } = options(this);
  const name = str($name);
  const isScalar = !/^[@%]/.test(name);
  const attribute = new Attribute(name, `${name}#${++madeAttributes}`, {
    spec: new ContainerSpec(name, isScalar ? typeOf($type) : Mu),
    package: typeOf($package),
    isPublic: truthy($has_accessor),
  });
  if ($rw !== undefined) attribute.rw = truthy($rw);
  if ($is_built !== undefined) attribute.built = truthy($is_built);
  if ($build !== undefined) setBuild(attribute, $build);
  if (!isScalar) {
    attribute.fresh = () => (name[0] === "@" ? new RakuArray() : new RakuHash());
    attribute.fill = (target, source) => dot.STORE(target, val(source));
  }
  return attribute;
}

/** @method Attribute.name @method Attribute.Str */
export function attributeName(self: Attribute): string {
  return self.name;
}

/** @method Attribute.gist */
export function attributeGist({ name, spec: { of } }: Attribute): string {
  // Every program that prints has this method, so it does not make the parameterised type.
  const role = roleOfSigil(name);
  return `${role ? role.name + (of === Mu || of === role ? "" : `[${of.name}]`) : of.name} ${name}`;
}

function roleOfSigil(name: string): Type | undefined {
  return { "@": Positional, "%": Associative, "&": Callable }[name[0]];
}

/** @method Attribute.type */
export function attributeType({ name, spec: { of } }: Attribute): Type {
  const role = roleOfSigil(name);
  return !role ? of : of === Mu || of === role ? role : parameterize(role, [of]);
}

/** @method Attribute.package */
export function attributePackage(self: Attribute): Type {
  return self.package;
}

/** @method Attribute.has_accessor */
export function hasAccessor(self: Attribute): boolean {
  return self.isPublic ?? false;
}

/** @method Attribute.rw */
export function attributeIsRw(self: Attribute): boolean {
  return self.rw ?? false;
}

/** @method Attribute.readonly */
export function attributeIsReadonly(self: Attribute): boolean {
  return !self.rw;
}

/** @method Attribute.set_rw */
export function setRw(self: Attribute): Value {
  return (self.rw = true);
}

/** @method Attribute.set_readonly */
export function setReadonly(self: Attribute): Value {
  return (self.rw = false);
}

/** @method Attribute.required */
export function attributeRequired({ required }: Attribute): Value {
  return required === true ? 1 : (required ?? Mu);
}

/** @method Attribute.set_required */
export function setRequired(self: Attribute, why: Value): Value {
  return (self.required = typeof why === "string" ? why : truthy(why));
}

/** @method Attribute.is_built */
export function attributeIsBuilt(self: Attribute): boolean {
  return self.built ?? self.isPublic ?? false;
}

/** @method Attribute.is_bound */
export function attributeIsBound(self: Attribute): boolean {
  return self.bindsOnBuild ?? false;
}

/** @method Attribute.build */
export function attributeBuild({ build, initial }: Attribute): Value {
  if (!build) return initial ?? Mu;
  return code((self: Value) => build(self), { kind: "Method", arity: 2, count: 2 });
}

/** @method Attribute.set_build */
export function setBuild(self: Attribute, build: Value): Value {
  self.initial = typeof build === "function" ? undefined : build;
  self.build = typeof build === "function" ? (object) => build(object, val(self.field(object))) : undefined;
  return build;
}

/** @method Attribute.container @method Attribute.auto_viv_container */
export function attributeContainer(self: Attribute): Item {
  const { fresh } = self;
  if (self.model !== undefined) return self.model;
  if (!fresh) return (self.model = new Variable(self.spec.default, self.spec));
  const model = (self.model = fresh());
  // What a trait mixes into the model, each instance's container gets too.
  self.fresh = () => {
    const [made, type] = [fresh(), typeOf(model)];
    if (type === typeOf(made)) return made;
    adopt(made as Obj, type);
    for (const attribute of attributesOf(type)) attribute.assign(made, attribute.get(model));
    return made;
  };
  return model;
}

/** @method Attribute.get_value */
export function getValue(self: Attribute, object: Value): Item {
  return self.ref(object);
}

/** @method Attribute.set_value @raw */
export function setValue(self: Attribute, object: Item, value: Item): Item {
  return self.bind(val(object), value);
}
