import { attempt } from "../control/handlers.ts";
import { valuesOf } from "../lists/elements.ts";
import { str } from "../protocols/coerce.ts";
import { toIndex } from "../protocols/numeric.ts";
import { flag } from "../strings/arguments.ts";
import { normalize } from "../strings/normal-form.ts";
import { charCount, charToUnitIndex } from "../strings/graphemes.ts";
import { coreClass } from "../values/core-class.ts";
import { coreRole, Nil, StrType } from "../values/core-types.ts";
import { Obj, type Type } from "../values/object.ts";
import type { Value } from "../values/value.ts";
import { BlobType } from "./blob-types.ts";
import { bufOf, bytesOf, storageOfBytes } from "./blob.ts";
import type { Codec } from "./encodings.ts";
import { Storage } from "./storage.ts";

/** No character of a built-in encoding takes more. */
const LONGEST_CHARACTER = 4;

/** Decodes bytes that arrive in pieces. They stay bytes until they are consumed, as text or as they are. */
export class Decoder extends Obj {
  readonly codec: Codec;
  readonly translatesNewlines: boolean;
  readonly replacement: string | undefined;
  pending = new Storage(1, false);
  separators = ["\n", "\r\n"];

  constructor(codec: Codec, translatesNewlines: boolean, replacement?: string) {
    super();
    this.codec = codec;
    this.translatesNewlines = translatesNewlines;
    this.replacement = replacement;
  }

  get type(): Type {
    return DecoderType;
  }

  /** The text so far, not normalised. Unless `ended`, a last character may be incomplete, and is left out. */
  peek(ended: boolean): string {
    const bytes = this.pending.bytes();
    for (let held = 0; !ended && held < LONGEST_CHARACTER && held <= bytes.length; held++) {
      const text = attempt<string | undefined>(
        () => this.codec.decode(bytes.subarray(0, bytes.length - held)),
        () => undefined,
      );
      if (text !== undefined) return text;
    }
    return this.codec.decode(bytes, this.replacement);
  }

  takeBytes(count: number): Uint8Array {
    const taken = this.pending.bytes().slice(0, count);
    this.pending = this.pending.slice(count, Infinity);
    return taken;
  }

  /** Consumes `text` up to `end`, and gives it up to `shown`. */
  takeText(text: string, end: number, shown = end): string {
    const bytes = this.pending.bytes();
    // The shortest run of bytes that decodes to at least that much, without a broken last character.
    let [low, high] = [0, bytes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.codec.decode(bytes.subarray(0, middle), "").length < end) low = middle + 1;
      else high = middle;
    }
    this.takeBytes(low);
    const taken = normalize(text.slice(0, shown));
    return this.translatesNewlines ? taken.replaceAll("\r\n", "\n") : taken;
  }
}

/** Marks may yet follow the last grapheme, unless it is a control character. */
function settledLength(text: string): number {
  return text === "" || /[^\P{Cc}\r]$/u.test(text) ? text.length : charToUnitIndex(text, charCount(text) - 1);
}

/** @type Encoding::Decoder */
export const DecoderRole: Type = /* @__PURE__ */ coreRole("Encoding::Decoder");

/** @type Encoding::Decoder::Builtin */
export const DecoderType: Type = /* @__PURE__ */ coreClass("Encoding::Decoder::Builtin", Decoder, {
  roles: [DecoderRole],
  methods: {
    "add-bytes"(self, blob: Value) {
      self.pending.append(storageOfBytes(bytesOf(blob)));
      return Nil;
    },
    "set-line-separators"(self, separators: Value) {
      self.separators = valuesOf(separators).map(str);
      return Nil;
    },
    "bytes-available": (self) => self.pending.length,
    "is-empty": (self) => self.pending.length === 0,
    "consume-exactly-bytes": (self, count: Value) =>
      toIndex(count) > self.pending.length ? BlobType : bufOf(self.takeBytes(toIndex(count))),
    "consume-all-chars"(self) {
      const text = self.peek(true);
      return self.takeText(text, Infinity);
    },
    "consume-available-chars"(self) {
      const text = self.peek(false);
      return self.takeText(text, settledLength(text));
    },
    "consume-exactly-chars"(self, count: Value) {
      const ended = flag(this, "eof");
      const text = self.peek(ended);
      const enough = ended || charCount(text.slice(0, settledLength(text))) >= toIndex(count);
      return enough ? self.takeText(text, charToUnitIndex(text, toIndex(count))) : StrType;
    },
    "consume-line-chars"(self) {
      const ended = flag(this, "eof");
      const text = self.peek(ended);
      const found = self.separators
        .map((separator) => [text.indexOf(separator), separator.length])
        .filter(([at]) => at >= 0);
      if (found.length === 0) return ended ? self.takeText(text, Infinity) : StrType;
      const [at, length] = found.sort((a, b) => a[0] - b[0] || b[1] - a[1])[0];
      return self.takeText(text, at + length, flag(this, "chomp") ? at : at + length);
    },
  },
});
