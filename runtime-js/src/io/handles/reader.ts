// Reads bytes, lines and characters from a device. It holds bytes rather than text, so that the three can be mixed.
import type { Codec } from "../../buffers/encodings.ts";
import { normalize } from "../../strings/concat.ts";
import { graphemeEnd } from "../../strings/graphemes.ts";
import { joinBytes, unitSize, wholeLength } from "../chunk-decoder.ts";
import type { Device } from "./device.ts";

const NEWLINE = 10;
const RETURN = 13;

/** Text as a program sees it: in NFC, with `\n` for each line ending. */
export function fileText(raw: string): string {
  return normalize(raw.includes("\r") ? raw.replaceAll("\r\n", "\n") : raw);
}

export class Reader {
  readonly device: Device;
  #bytes: Uint8Array = new Uint8Array();
  #offset = 0;
  /** The buffer as text if it is all ASCII, so that a line is one slice; false if it is not. */
  #ascii: string | false | undefined = undefined;
  /** The last read found nothing more. */
  #ended = false;

  constructor(device: Device) {
    this.device = device;
  }

  get buffered(): number {
    return this.#bytes.length - this.#offset;
  }

  discard(): void {
    this.#offset = this.#bytes.length;
    this.#ended = false;
  }

  /** Reads more. A buffer at least doubles, which keeps a very long line linear. */
  #fill(wanted = this.buffered): boolean {
    const chunk = this.device.read(wanted);
    this.#ended = chunk.length === 0;
    if (this.#ended) return false;
    this.#bytes = this.buffered === 0 ? chunk : joinBytes([this.#bytes.subarray(this.#offset), chunk]);
    this.#offset = 0;
    this.#ascii = undefined;
    return true;
  }

  #take(count: number): Uint8Array {
    return this.#bytes.subarray(this.#offset, (this.#offset += Math.min(count, this.buffered)));
  }

  atEnd(): boolean {
    if (this.buffered > 0) return false;
    const { device } = this;
    // Only a pipe is worth a look ahead: a terminal would wait, and a file that claims to be empty may not be.
    return (
      device.atEnd() ?? (this.#ended || (!device.isTerminal && device.size() === undefined && !this.#fill()))
    );
  }

  /** `count` bytes, or fewer at the end. */
  bytes(count: number): Uint8Array {
    const chunks = [this.#take(count)];
    for (let left = count - chunks[0].length; left > 0 && this.#fill(Math.min(left, 1 << 20));) {
      left -= chunks[chunks.push(this.#take(left)) - 1].length;
    }
    return joinBytes(chunks);
  }

  /** Up to `count` bytes, without waiting for more than the first. */
  availableBytes(count: number): Uint8Array {
    if (this.buffered === 0) this.#fill(count);
    return this.#take(count);
  }

  /** Drops a byte-order mark, and tells whether there was one. */
  skipMark(mark: number[]): boolean {
    if (this.buffered === 0) this.#fill();
    const isMarked = mark.every((byte, index) => this.#bytes[this.#offset + index] === byte);
    if (isMarked) this.#offset += mark.length;
    return isMarked;
  }

  /** The usual line: UTF-8 up to `\n` or `\r\n`. */
  plainLine(codec: Codec, chomps: boolean): string | undefined {
    let end = this.#findNewline(0);
    while (end < 0) {
      const searched = this.buffered;
      if (!this.#fill()) return searched === 0 ? undefined : fileText(codec.decode(this.#take(searched)));
      end = this.#findNewline(searched);
    }
    const start = this.#offset;
    this.#offset = end + 1;
    if (end > start && this.#bytes[end - 1] === RETURN) end--;
    const line = this.#ascii
      ? this.#ascii.slice(start, end)
      : normalize(codec.decode(this.#bytes.subarray(start, end)));
    return chomps ? line : line + "\n";
  }

  #findNewline(searched: number): number {
    if (this.#ascii === undefined) {
      const text = this.#bytes.length > 1 << 18 ? "" : new TextDecoder().decode(this.#bytes);
      this.#ascii = text.length === this.#bytes.length && !text.includes("\ufffd") && text;
    }
    const from = this.#offset + searched;
    return this.#ascii ? this.#ascii.indexOf("\n", from) : this.#bytes.indexOf(NEWLINE, from);
  }

  /** A line that ends at the first of `separators` to occur, or the longest of those that start together. */
  line(codec: Codec, separators: string[], chomps: boolean): string | undefined {
    const endings = separators
      .flatMap((separator) =>
        separator.includes("\n") ? [separator, separator.replace(/\r?\n/g, "\r\n")] : separator || [],
      )
      .map((separator) => codec.encode(separator))
      .sort((a, b) => b.length - a.length);
    const [step, longest] = [unitSize(codec), endings[0]?.length ?? 1];
    for (let length = 0; ; length += step) {
      while (this.buffered < length + longest && this.#isPrefix(endings, length) && this.#fill());
      if (length >= this.buffered)
        return length === 0 ? undefined : fileText(codec.decode(this.#take(length)));
      const at = this.#offset + length;
      const ending = endings.find((bytes) => bytes.every((byte, index) => this.#bytes[at + index] === byte));
      if (ending === undefined) continue;
      const line = this.#take(length + ending.length);
      return fileText(codec.decode(chomps ? line.subarray(0, length) : line));
    }
  }

  /** Whether more input could complete a separator that starts `length` bytes on. */
  #isPrefix(endings: Uint8Array[], length: number): boolean {
    const tail = this.#bytes.subarray(this.#offset + length);
    return (
      tail.length === 0 ||
      endings.some(
        (bytes) => bytes.length > tail.length && tail.every((byte, index) => bytes[index] === byte),
      )
    );
  }

  /** `count` graphemes, or fewer at the end. */
  characters(codec: Codec, count: number): string {
    for (let size = Math.min(count * 2 + 8, 1 << 20); ; size *= 2) {
      const window = this.#bytes.subarray(this.#offset, this.#offset + size);
      const isLast = window.length === this.buffered && this.#ended;
      const text = codec.decode(isLast ? window : window.subarray(0, wholeLength(window, codec)));
      let [end, found] = [0, 0];
      for (; found < count && end < text.length; found++) end = graphemeEnd(text, end);
      // Only the next character shows that the last one is complete, but a terminal is not made to wait for it.
      if (isLast || (found === count && (end < text.length || this.device.isTerminal))) {
        this.#take(codec.encode(text.slice(0, end)).length);
        return fileText(text.slice(0, end));
      }
      if (window.length === this.buffered) this.#fill();
    }
  }
}
