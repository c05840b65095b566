// What a handle reads from and writes to.
import { throwError } from "../../errors/throw.ts";
import { fileSystem, systemCall } from "../../host/files.ts";
import { errorCode, nodeModule, nodeProcess, pause, type StreamName, writeFully } from "../../host/host.ts";
import { bytesWritten, flushOutput, writeError, writeOut, writeStandardBytes } from "../../host/output.ts";
import { atExit } from "../../process/program.ts";
import { joinBytes } from "../chunk-decoder.ts";

const CHUNK_SIZE = 65536;

export abstract class Device {
  /** The system's number for it, if it has one. */
  descriptor: number | undefined = undefined;
  /** How many bytes have passed, or for a file where the next one is. */
  position = 0;
  bufferSize = 0;

  /** At least one byte and about `wanted` at most, or none at the end. */
  read(_wanted: number): Uint8Array {
    return throwError("X::AdHoc", "Reading from filehandle failed: Bad file descriptor");
  }

  write(bytes: Uint8Array): void {
    throwError("X::AdHoc", `Failed to write ${bytes.length} bytes to filehandle: Bad file descriptor`);
  }

  /** Writes text as UTF-8. */
  writeText(text: string): void {
    this.write(new TextEncoder().encode(text));
  }

  /** Whether it is at its end, if that can be known without reading. */
  atEnd(): boolean | undefined {
    return undefined;
  }

  /** Its length in bytes, if it is a file that one can seek in. */
  size(): number | undefined {
    return undefined;
  }

  flush(): void {}

  close(): void {}

  get isTerminal(): boolean {
    return (
      this.descriptor !== undefined &&
      nodeProcess() !== undefined &&
      nodeModule("tty", "A terminal").isatty(this.descriptor)
    );
  }
}

/** Files with output that has not been written yet. */
const unflushed = /* @__PURE__ */ new Set<FileDevice>();
let flushesAtExit = false;

export function flushFiles(): void {
  for (const device of unflushed) device.flush();
}

export class FileDevice extends Device {
  declare descriptor: number;
  readonly seeks: boolean;
  readonly appends: boolean;
  readonly writes: boolean;
  #chunks: Uint8Array[] = [];
  #text = "";
  #pending = 0;

  constructor(descriptor: number, { seeks = false, appends = false, writes = false } = {}) {
    super();
    this.descriptor = descriptor;
    this.seeks = seeks;
    this.appends = appends;
    this.writes = writes;
  }

  override read(wanted: number): Uint8Array {
    if (this.descriptor === 0) flushOutput();
    this.flush();
    const bytes = Buffer.allocUnsafe(Math.min(Math.max(wanted, CHUNK_SIZE), 1 << 26));
    const count = systemCall(
      () => this.#readInto(bytes),
      (reason) => throwError("X::AdHoc", `Reading from filehandle failed: ${reason}`),
    );
    this.position += count;
    return bytes.subarray(0, count);
  }

  #readInto(bytes: Uint8Array): number {
    for (;;) {
      try {
        return fileSystem().readSync(
          this.descriptor,
          bytes,
          0,
          bytes.length,
          this.seeks ? this.position : null,
        );
      } catch (error) {
        if (errorCode(error) === "EOF") return 0;
        if (errorCode(error) !== "EAGAIN") throw error;
        pause(2);
      }
    }
  }

  override write(bytes: Uint8Array): void {
    if (!this.writes) super.write(bytes);
    this.#makeRoom(bytes.length);
    this.#encodeText();
    this.#chunks.push(bytes.slice());
    this.#queued(bytes.length);
  }

  override writeText(text: string): void {
    if (!this.writes) super.writeText(text);
    this.#makeRoom(text.length);
    this.#text += text;
    this.#queued(text.length);
  }

  #makeRoom(length: number): void {
    if (this.#pending + length > this.bufferSize) this.flush();
  }

  #encodeText(): void {
    if (this.#text !== "") this.#chunks.push(Buffer.from(this.#text));
    this.#text = "";
  }

  #queued(length: number): void {
    if ((this.#pending += length) >= this.bufferSize) return this.flush();
    unflushed.add(this);
    if (flushesAtExit) return;
    flushesAtExit = true;
    atExit(() => ((flushesAtExit = false), flushFiles()));
  }

  override flush(): void {
    if (this.#pending === 0) return;
    this.#encodeText();
    const bytes = joinBytes(this.#chunks.splice(0));
    this.#pending = 0;
    unflushed.delete(this);
    systemCall(
      () =>
        writeFully(
          fileSystem(),
          this.descriptor,
          bytes,
          this.seeks && !this.appends ? this.position : undefined,
        ),
      (reason) => throwError("X::AdHoc", `Failed to write ${bytes.length} bytes to filehandle: ${reason}`),
    );
    this.position = this.appends ? (this.size() ?? 0) : this.position + bytes.length;
  }

  override size(): number | undefined {
    return this.seeks ? fileSystem().fstatSync(this.descriptor).size : undefined;
  }

  override atEnd(): boolean | undefined {
    // The files that a kernel makes up claim to be empty.
    const size = this.size();
    return size ? this.position >= size : undefined;
  }

  override close(): void {
    this.flush();
    if (this.descriptor > 2) fileSystem().closeSync(this.descriptor);
  }
}

export class StandardOutput extends Device {
  readonly stream: StreamName;

  constructor(stream: StreamName) {
    super();
    this.stream = stream;
    this.descriptor = stream === "stdout" ? 1 : 2;
  }

  override write(bytes: Uint8Array): void {
    writeStandardBytes(bytes, this.stream);
  }

  override writeText(text: string): void {
    (this.stream === "stdout" ? writeOut : writeError)(text);
  }

  override flush(): void {
    flushOutput();
    this.position = bytesWritten[this.stream];
  }
}

/** A page's standard input. */
export class EmptyInput extends Device {
  override read(): Uint8Array {
    return new Uint8Array();
  }
}
