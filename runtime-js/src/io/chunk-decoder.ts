import { type Codec, codecOf } from "../buffers/encodings.ts";

export function joinBytes(chunks: Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((offset, chunk) => (joined.set(chunk, offset), offset + chunk.length), 0);
  return joined;
}

/** The size of the encoding's code unit, in bytes. */
export function unitSize({ names: [name] }: Codec): number {
  return name.startsWith("utf16") ? 2 : name === "utf32" ? 4 : 1;
}

/** How many of `bytes` make whole characters. */
export function wholeLength(bytes: Uint8Array, codec: Codec): number {
  const [name] = codec.names;
  const length = bytes.length - (bytes.length % unitSize(codec));
  if (name.startsWith("utf16")) {
    const isHighSurrogate = (bytes[length - (name === "utf16be" ? 2 : 1)] & 0xfc) === 0xd8;
    return isHighSurrogate ? length - 2 : length;
  }
  if (!name.startsWith("utf8")) return length;
  let start = length - 1;
  while (start > length - 4 && (bytes[start] & 0xc0) === 0x80) start--;
  const needed = Math.clz32(~bytes[start] << 24);
  return needed > length - start && needed <= 4 ? start : length;
}

/** Decodes bytes that arrive in pieces, which may end in the middle of a character. */
export class ChunkDecoder {
  readonly codec: Codec;
  held: Uint8Array = new Uint8Array();

  constructor(encoding: string) {
    this.codec = codecOf(encoding);
  }

  decode(chunk: Uint8Array): string {
    const bytes = joinBytes([this.held, chunk]);
    const length = wholeLength(bytes, this.codec);
    this.held = bytes.subarray(length);
    return this.codec.decode(bytes.subarray(0, length));
  }
}
