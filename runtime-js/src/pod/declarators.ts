// `#|` and `#=` comments, and `.WHY`.
import { str } from "../protocols/coerce.ts";
import { Any, Nil } from "../values/core-types.ts";
import { RakuArray } from "../values/list.ts";
import { methodsOf, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import { typeOf } from "../values/type-of.ts";
import type { Code, Named, Value } from "../values/value.ts";
import { PodBlockType, podClass, type PodObject } from "./blocks.ts";
import type { Doc } from "./document.ts";

const blocksById = /* @__PURE__ */ new Map<string, PodObject>();
const assigned = /* @__PURE__ */ new WeakMap<object, Value>();
/** How each entry of `$=pod` finds its declaration. */
const finders = /* @__PURE__ */ new WeakMap<PodObject, Code>();

function comments(self: PodObject): string {
  const parts = [self.get("leading"), self.get("trailing")];
  return parts
    .filter((part) => part !== Any)
    .map(str)
    .join("\n");
}

export function declarationOf(self: PodObject): Value {
  const find = finders.get(self);
  if (find && self.get("WHEREFORE") === Any) self.attributes.set("WHEREFORE", val(find.call(undefined)));
  return self.get("WHEREFORE");
}

function declaratorClass(): Type {
  const extra = {
    Str: comments,
    gist: comments,
    contents: (self: PodObject) => new RakuArray([comments(self)]),
    WHEREFORE: declarationOf,
    set_docee: (self: PodObject, declared: Value) => (self.attributes.set("WHEREFORE", declared), declared),
  };
  return podClass(
    "Pod::Block::Declarator",
    PodBlockType,
    "$WHEREFORE $leading $trailing %config",
    extra,
    (made, { $id, $find }) => {
      if ($id !== undefined) blocksById.set(str(val($id)), made);
      if ($find !== undefined) finders.set(made, val($find) as Code);
    },
  );
}

/** @type Pod::Block::Declarator */
export const PodDeclaratorType: Type = /* @__PURE__ */ declaratorClass();

function docOf(value: Value): Doc | undefined {
  const { doc, info, variants } = value as {
    doc?: Doc;
    info?: { doc?: Doc; proto?: Value };
    variants?: Value[];
  };
  // A multi stands for its proto, and a role by its name for its first declaration.
  const representative = info?.proto ?? variants?.[0];
  return (
    doc ??
    info?.doc ??
    (representative === undefined || representative === value ? undefined : docOf(representative))
  );
}

function blockFor({ id, leading, trailing }: Doc): PodObject {
  const named = { $id: id, $leading: leading, $trailing: trailing } as Named;
  return (
    blocksById.get(id) ?? (methodsOf(PodDeclaratorType).$new!.call(named, PodDeclaratorType) as PodObject)
  );
}

/** @method Mu.WHY */
export function why(self: Value): Value {
  for (const declared of [self, typeOf(self)]) {
    const doc = docOf(declared);
    const block = assigned.get(declared as object);
    if (block) return block;
    if (!doc) continue;
    const found = blockFor(doc);
    found.attributes.set("WHEREFORE", declared);
    return found;
  }
  return Nil;
}

/** @method Mu.set_why */
export function setWhy(self: Value, block: Value): Value {
  assigned.set(typeof self === "object" || typeof self === "function" ? self : typeOf(self), block);
  return block;
}
