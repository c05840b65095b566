import { str } from "../protocols/coerce.ts";
import type { Nameds, Value } from "../values/value.ts";
import { replacementOf } from "./blob-methods.ts";
import { blob8, utf16, utf32, utf8 } from "./blob-types.ts";
import { RakuBlob, storageOfBytes } from "./blob.ts";
import { type Codec, codecOf } from "./encodings.ts";
import { Storage } from "./storage.ts";

export function encodeWith(codec: Codec, text: string, replacement?: string): Value {
  const bytes = codec.encode(text, replacement);
  const [name] = codec.names;
  if (name !== "utf16" && name !== "utf32")
    return new RakuBlob(name === "utf8" ? utf8 : blob8, storageOfBytes(bytes));
  const size = name === "utf16" ? 2 : 4;
  const storage = new Storage(size, false, bytes.length / size);
  storage.bytes().set(bytes);
  return new RakuBlob(size === 2 ? utf16 : utf32, storage);
}

/** @method Cool.encode */
export function encode(this: Nameds, self: Value, encoding: Value = "utf8"): Value {
  return encodeWith(codecOf(str(encoding)), str(self), replacementOf(this, "?"));
}
