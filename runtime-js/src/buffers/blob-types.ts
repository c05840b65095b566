import { notImplemented } from "../errors/throw.ts";
import { NativeInt, uint16Type, uint32Type, uint64Type, uint8Type } from "../numbers/native.ts";
import { type CoreClass, coreClass, installMethods } from "../values/core-class.ts";
import { Positional, Stringy } from "../values/core-types.ts";
import { Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Value } from "../values/value.ts";
import { blobMethods, blobTypeMethods } from "./blob-methods.ts";
import { RakuBlob, RakuBuf } from "./blob.ts";
import { bufMethods, bufTypeMethods } from "./buf-methods.ts";
import { Storage } from "./storage.ts";

type SizedType = Type & { element?: NativeInt };

function family<Class extends typeof RakuBlob>(
  name: string,
  representation: Class,
  table: CoreClass<InstanceType<Class>>,
): Type {
  const type = coreClass(name, representation, table);
  const sized = new Map<Value, Type>();
  type.parameterized = ([element]) => {
    const made = sized.get(element) ?? withElements(type, element);
    sized.set(element, made);
    return made;
  };
  return type;
}

/** @type Blob */
export const BlobType: Type = /* @__PURE__ */ family("Blob", RakuBlob, {
  roles: [Positional, Stringy],
  methods: /* @__PURE__ */ blobMethods(),
  typeMethods: /* @__PURE__ */ blobTypeMethods(),
});

/** @type Buf */
export const BufType: Type = /* @__PURE__ */ family("Buf", RakuBuf, {
  parent: BlobType,
  methods: /* @__PURE__ */ bufMethods(),
  typeMethods: /* @__PURE__ */ bufTypeMethods(),
});

function subtype(name: string, parent: Type, element: NativeInt): Type {
  const type = new Type(name).inherit([parent], []);
  type.representation = parent.representation;
  installMethods(type, undefined);
  return Object.assign(type, { element });
}

function withElements(base: Type, element: Value): Type {
  if (!(element instanceof NativeInt)) return notImplemented(`A ${base.name} of ${typeOf(element).name}`);
  const type = subtype(`${base.name}[${element.name}]`, base, element);
  if (base !== BlobType) return type;
  // A Buf is a Blob of the same elements, and a plain one has bytes.
  type.accepts = (value) => {
    const given = typeOf(value);
    return given.ancestors.has(type) || (given.ancestors.has(BufType) && elementOf(given) === element);
  };
  return type;
}

/** `Blob[element]` or `Buf[element]`. */
function blobType(base: Type, element: NativeInt): Type {
  return base.parameterized?.([element], undefined) ?? base;
}

export function elementOf(type: Type): NativeInt {
  for (const { element } of type.mro as SizedType[]) if (element) return element;
  return uint8Type;
}

export function storageFor(type: Type, length = 0): Storage {
  const { bits, signed } = elementOf(type);
  return new Storage(bits / 8, signed, length);
}

/** @type blob8 */
export const blob8: Type = /* @__PURE__ */ blobType(BlobType, uint8Type);
/** @type blob16 */
export const blob16: Type = /* @__PURE__ */ blobType(BlobType, uint16Type);
/** @type blob32 */
export const blob32: Type = /* @__PURE__ */ blobType(BlobType, uint32Type);
/** @type blob64 */
export const blob64: Type = /* @__PURE__ */ blobType(BlobType, uint64Type);
/** @type buf8 */
export const buf8: Type = /* @__PURE__ */ blobType(BufType, uint8Type);
/** @type buf16 */
export const buf16: Type = /* @__PURE__ */ blobType(BufType, uint16Type);
/** @type buf32 */
export const buf32: Type = /* @__PURE__ */ blobType(BufType, uint32Type);
/** @type buf64 */
export const buf64: Type = /* @__PURE__ */ blobType(BufType, uint64Type);
/** @type utf8 */
export const utf8: Type = /* @__PURE__ */ subtype("utf8", blob8, uint8Type);
/** @type utf16 */
export const utf16: Type = /* @__PURE__ */ subtype("utf16", blob16, uint16Type);
/** @type utf32 */
export const utf32: Type = /* @__PURE__ */ subtype("utf32", blob32, uint32Type);

/** The encoding that a type of Blob is known to hold. */
export function encodingOf(type: Type): string | undefined {
  return [utf8, utf16, utf32].find((known) => type.ancestors.has(known))?.name.replace("utf", "utf-");
}
