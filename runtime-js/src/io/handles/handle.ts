import { bufOf, bytesOf } from "../../buffers/blob.ts";
import { type Codec, codecOf } from "../../buffers/encodings.ts";
import { throwError } from "../../errors/throw.ts";
import { valuesOf } from "../../lists/elements.ts";
import { str, truthy } from "../../protocols/coerce.ts";
import { IterableType } from "../../values/core-types.ts";
import { RakuArray } from "../../values/list.ts";
import { methodsOf, Obj, type Type } from "../../values/object.ts";
import { val, Variable } from "../../values/scalar.ts";
import type { Value } from "../../values/value.ts";
import { Device } from "./device.ts";
import { HandleType } from "./methods.ts";
import { fileText, Reader } from "./reader.ts";

/** The READ, WRITE and EOF methods of a user's subclass. */
class UserDevice extends Device {
  readonly handle: Handle;

  constructor(handle: Handle) {
    super();
    this.handle = handle;
  }

  override read(wanted: number): Uint8Array {
    const { $READ } = methodsOf(this.handle);
    if ($READ === undefined) return super.read(wanted);
    return this.atEnd() ? new Uint8Array() : bytesOf(val($READ(this.handle, Math.max(wanted, 65536))));
  }

  override write(bytes: Uint8Array): void {
    const { $WRITE } = methodsOf(this.handle);
    if ($WRITE === undefined) super.write(bytes);
    else $WRITE(this.handle, bufOf(bytes));
  }

  override atEnd(): boolean | undefined {
    const { $EOF } = methodsOf(this.handle);
    return $EOF && truthy(val($EOF(this.handle)));
  }
}

export class Handle extends Obj {
  /** An IO::Path or an IO::Special. */
  path: Value | undefined = undefined;
  /** Absent while it is closed. */
  reader: Reader | undefined = undefined;
  /** Absent in binary mode. */
  codec: Codec | undefined = codecOf("utf8");
  readonly chomp = new Variable(true);
  readonly nlIn = new Variable(new RakuArray(["\n", "\r\n"]));
  readonly nlOut = new Variable("\n");
  /** No text has been read since it was opened, so a byte-order mark may be next. */
  #mayBeMarked = false;
  /** Overrides `codec` once a mark has shown the byte order. */
  #marked: Codec | undefined = undefined;

  get type(): Type {
    return HandleType;
  }

  get isOpen(): boolean {
    return this.reader !== undefined;
  }

  attach(device: Device): this {
    this.reader = new Reader(device);
    this.#mayBeMarked = true;
    this.#marked = undefined;
    return this;
  }

  /** Its reader, for the operation named `trying`, which needs it to be open. */
  opened(trying: string): Reader {
    const { $READ, $WRITE } = methodsOf(this);
    if (this.reader === undefined && ($READ ?? $WRITE)) this.attach(new UserDevice(this));
    return this.reader ?? throwError("X::IO::Closed", `Cannot do '${trying}' on a closed handle`, { trying });
  }

  textCodec(trying: string): Codec {
    return (
      this.codec ??
      throwError("X::IO::BinaryMode", `Cannot do '${trying}' on a handle in binary mode`, { trying })
    );
  }

  /** The codec to read text with, past any byte-order mark. */
  #decoder(reader: Reader, trying: string): Codec {
    const codec = this.textCodec(trying);
    if (this.#mayBeMarked && reader.device.position === reader.buffered) {
      const [name] = codec.names;
      if (name === "utf8") reader.skipMark([0xef, 0xbb, 0xbf]);
      else if (name === "utf16")
        this.#marked = codecOf(
          !reader.skipMark([0xff, 0xfe]) && reader.skipMark([0xfe, 0xff]) ? "utf16be" : "utf16le",
        );
    }
    this.#mayBeMarked = false;
    return this.#marked ?? codec;
  }

  line(trying = "get"): string | undefined {
    const reader = this.reader ?? this.opened(trying);
    const codec = this.#decoder(reader, trying);
    const [endings, chomps] = [this.nlIn.value, truthy(this.chomp.value)];
    if (codec.names[0] === "utf8" && isUsualEnding(endings)) return reader.plainLine(codec, chomps);
    return reader.line(
      codec,
      IterableType.accepts(endings) ? valuesOf(endings).map(str) : [str(endings)],
      chomps,
    );
  }

  characters(count: number, trying: string): string {
    const reader = this.opened(trying);
    return reader.characters(this.#decoder(reader, trying), count);
  }

  /** Some more text to find words in, or none at the end. */
  wordChunk(): string {
    return this.characters(4096, "words");
  }

  bytes(count: number, trying: string): Uint8Array {
    return this.opened(trying).bytes(count);
  }

  /** All the text that is left. */
  text(trying: string): string {
    const reader = this.opened(trying);
    return fileText(this.#decoder(reader, trying).decode(reader.bytes(Infinity)));
  }

  atEnd(): boolean {
    return this.reader === undefined && !methodsOf(this).$EOF ? true : this.opened("eof").atEnd();
  }

  /** The device, placed where reading has got to rather than where reading ahead has. */
  #writable(trying: string): Device {
    const reader = this.reader ?? this.opened(trying);
    if (reader.buffered > 0 && reader.device.size() !== undefined) this.seek(this.tell());
    return reader.device;
  }

  writeText(text: string, trying: string): true {
    const device = this.#writable(trying);
    const codec = this.textCodec(trying);
    if (codec.names[0] === "utf8") device.writeText(text);
    else device.write(codec.encode(text));
    return true;
  }

  writeBytes(bytes: Uint8Array, trying: string): true {
    this.#writable(trying).write(bytes);
    return true;
  }

  tell(): number {
    const { device, buffered } = this.opened("tell");
    device.flush();
    return device.position - buffered;
  }

  seek(position: number): void {
    const reader = this.opened("seek");
    reader.device.flush();
    if (reader.device.size() === undefined)
      throwError("X::AdHoc", "It is not possible to seek this kind of handle");
    if (position < 0) throwError("X::AdHoc", "Failed to seek in filehandle: Invalid argument");
    reader.discard();
    reader.device.position = position;
  }

  close(): Value {
    const device = this.reader?.device;
    this.reader = undefined;
    device?.close();
    return true;
  }
}

function isUsualEnding(endings: Value): boolean {
  if (!(endings instanceof RakuArray)) return endings === "\n";
  const { items } = endings;
  return items.length === 2 && items[0] === "\n" && items[1] === "\r\n";
}
