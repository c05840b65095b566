// The classes of `$=pod`.
import * as dot from "../generated/dot.ts";
import { hashFrom } from "../hashes/store.ts";
import { valuesOf } from "../lists/elements.ts";
import { arrayFrom } from "../lists/store.ts";
import { str, truthy } from "../protocols/coerce.ts";
import { quoteString } from "../strings/quote.ts";
import { options } from "../values/capture.ts";
import { coreClass, type MethodTable } from "../values/core-class.ts";
import { Any } from "../values/core-types.ts";
import { RakuHash } from "../values/hash.ts";
import { RakuArray } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import { val } from "../values/scalar.ts";
import type { Named, Value } from "../values/value.ts";

/** Each kind of block has a JS class of its own, made by `podClass`. */
export abstract class PodObject extends Obj {
  /** By name, in the order that `.raku` shows them. */
  readonly attributes = new Map<string, Value>();

  get(name: string): Value {
    return this.attributes.get(name) ?? Any;
  }

  get contents(): Value[] {
    return valuesOf(this.get("contents"));
  }
}

function initialValue(attribute: string, given: Value | undefined): Value {
  if (attribute[0] === "@") return given === undefined ? new RakuArray() : arrayFrom(given);
  if (attribute[0] === "%") return given === undefined ? new RakuHash() : hashFrom(given);
  return given ?? Any;
}

function outline(node: Value, indent: string): string {
  if (!(node instanceof PodObject)) {
    return (typeof node === "string" ? node : str(dot.raku(node))).replace(/^(?=.)/gm, indent) + "\n";
  }
  const details = ["caption", "config", "level", "name", "type"].flatMap((name) => {
    const value = node.get(name);
    return truthy(value)
      ? [`:${name}(${quoteString(name === "config" ? "$" + str(dot.raku(value)) : str(value))})`]
      : [];
  });
  const heading = indent + node.type.name + (details.length > 0 ? `{${details.join(", ")}}` : "");
  const children = node.attributes.has("contents") ? node.contents : [];
  return `${heading}\n${children.map((child) => outline(child, indent + "  ")).join("")}`;
}

/** `attributes` are names with sigils, parted by spaces. */
export function podClass(
  name: string,
  parent: Type,
  attributes: string,
  extra: MethodTable<PodObject> = {},
  tweak?: (made: PodObject, named: Named) => void,
): Type {
  class Instance extends PodObject {
    get type(): Type {
      return type;
    }
  }
  const names = attributes.split(" ");
  const methods: MethodTable<PodObject> = {};
  for (const attribute of names) methods[attribute.slice(1)] = (self) => self.get(attribute.slice(1));
  const type: Type = coreClass(name, Instance, {
    parent,
    methods: { ...methods, ...extra },
    typeMethods: {
      new() {
        const made = new Instance();
        for (const attribute of names) {
          const given = options(this)[`$${attribute.slice(1)}`];
          made.attributes.set(
            attribute.slice(1),
            initialValue(attribute, given === undefined ? given : val(given)),
          );
        }
        tweak?.(made, options(this));
        return made;
      },
    },
  });
  return type;
}

function show(self: PodObject): string {
  const pairs = [...self.attributes].map(([name, value]) => `${name} => ${str(dot.raku(value))}`);
  return `${self.type.name}.new(${pairs.join(", ")})`;
}

/** @type Pod::Block */
export const PodBlockType: Type = /* @__PURE__ */ podClass("Pod::Block", Any, "%config @contents", {
  gist: (self) => outline(self, ""),
  raku: show,
});

/** @type Pod::Config */
export const PodConfigType: Type = /* @__PURE__ */ podClass("Pod::Config", Any, "$type %config", {
  gist: show,
  raku: show,
});

function block(name: string, attributes = ""): Type {
  return podClass(name, PodBlockType, `${attributes} %config @contents`.trim());
}

/** @type Pod::Block::Para */
export const PodParaType: Type = /* @__PURE__ */ block("Pod::Block::Para");
/** @type Pod::Block::Named */
export const PodNamedType: Type = /* @__PURE__ */ block("Pod::Block::Named", "$name");
/** @type Pod::Block::Comment */
export const PodCommentType: Type = /* @__PURE__ */ block("Pod::Block::Comment");
/** @type Pod::Block::Code */
export const PodCodeType: Type = /* @__PURE__ */ block("Pod::Block::Code");
/** @type Pod::Block::Table */
export const PodTableType: Type = /* @__PURE__ */ block("Pod::Block::Table", "$caption @headers");
/** @type Pod::FormattingCode */
export const PodFormattingType: Type = /* @__PURE__ */ block("Pod::FormattingCode", "$type @meta");
/** @type Pod::Heading */
export const PodHeadingType: Type = /* @__PURE__ */ block("Pod::Heading", "$level");
/** @type Pod::Item */
export const PodItemType: Type = /* @__PURE__ */ block("Pod::Item", "$level");
/** @type Pod::Defn */
export const PodDefnType: Type = /* @__PURE__ */ block("Pod::Defn", "$term");
/** @type Pod::Raw */
export const PodRawType: Type = /* @__PURE__ */ block("Pod::Raw", "$target");
