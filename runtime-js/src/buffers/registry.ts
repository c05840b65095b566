// Encodings as Raku objects.
import { throwError } from "../errors/throw.ts";
import * as dot from "../generated/dot.ts";
import { valuesOf } from "../lists/elements.ts";
import { str } from "../protocols/coerce.ts";
import { coreClass } from "../values/core-class.ts";
import { coreRole, Nil } from "../values/core-types.ts";
import { RakuList } from "../values/list.ts";
import { Obj, ownMethod, type Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { replacementOf } from "./blob-methods.ts";
import { Decoder } from "./decoder.ts";
import { encodeWith } from "./encode.ts";
import { type Codec, findCodec, unknownEncoding } from "./encodings.ts";
import { flag } from "../strings/arguments.ts";

/** @type Encoding */
export const EncodingRole: Type = /* @__PURE__ */ coreRole("Encoding");
/** @type Encoding::Encoder */
export const EncoderRole: Type = /* @__PURE__ */ coreRole("Encoding::Encoder");

class Encoder extends Obj {
  readonly codec: Codec;
  readonly replacement: string | undefined;

  constructor(codec: Codec, replacement?: string) {
    super();
    this.codec = codec;
    this.replacement = replacement;
  }

  get type(): Type {
    return EncoderType;
  }
}

/** @type Encoding::Encoder::Builtin */
export const EncoderType: Type = /* @__PURE__ */ coreClass("Encoding::Encoder::Builtin", Encoder, {
  roles: [EncoderRole],
  methods: { "encode-chars": (self, text: Value) => encodeWith(self.codec, str(text), self.replacement) },
});

class BuiltinEncoding extends Obj {
  readonly codec: Codec;

  constructor(codec: Codec) {
    super();
    this.codec = codec;
  }

  get type(): Type {
    return BuiltinEncodingType;
  }
}

/** @type Encoding::Builtin */
export const BuiltinEncodingType: Type = /* @__PURE__ */ coreClass("Encoding::Builtin", BuiltinEncoding, {
  roles: [EncodingRole],
  methods: {
    name: (self) => self.codec.names[0],
    "alternative-names": (self) => new RakuList(self.codec.names.slice(1)),
    encoder(self) {
      return new Encoder(self.codec, replacementOf(this, "?"));
    },
    decoder(self) {
      return new Decoder(self.codec, flag(this, "translate-nl"), replacementOf(this, "\ufffd"));
    },
  },
});

const registered = /* @__PURE__ */ new Map<string, Value>();

function findEncoding(name: string): Value | undefined {
  const codec = findCodec(name);
  return codec ? new BuiltinEncoding(codec) : registered.get(name.toLowerCase());
}

/** @type Encoding::Registry */
export const RegistryType: Type = /* @__PURE__ */ coreClass("Encoding::Registry", undefined, {
  typeMethods: {
    find: (_self, name: Value) => findEncoding(str(name)) ?? unknownEncoding(str(name)),
    register(_self, encoding: Value) {
      const others = ownMethod(encoding, "alternative-names")
        ? valuesOf(dot.alternative_names(encoding))
        : [];
      const names = [dot.name(encoding), ...others].map(str);
      const name = names.find((candidate) => findEncoding(candidate) !== undefined);
      if (name !== undefined) {
        throwError(
          "X::Encoding::AlreadyRegistered",
          `An encoding with name '${name}' has already been registered`,
          { name },
        );
      }
      for (const name of names) registered.set(name.toLowerCase(), encoding);
      return Nil;
    },
  },
});
