// Standard output and standard error. A main program buffers the first; the second flushes it, to keep their order.
import { errorCode, nodeProcess, type OutputSink, type StreamName, writeFully } from "./host.ts";

const BUFFER_SIZE = 16384;
/** Output that comes more slowly than this is progress that someone may be watching, so it is not held back. */
const BURST_MILLISECONDS = 20;

let sink: OutputSink | undefined;
let buffering = false;
let pending = "";
let flushedAt = 0;
let flushQueued = false;
export const bytesWritten = { stdout: 0, stderr: 0 };
const unfinishedLines = { stdout: "", stderr: "" };

/** Sends the program's output to `replacement`, or with none to the host's own streams again. @helper */
export function setOutputSink(replacement?: OutputSink): void {
  flushOutput();
  sink = replacement;
}

/** Only for a caller that flushes when the program ends. */
export function bufferOutput(enabled: boolean): void {
  flushOutput();
  buffering = enabled;
}

export function writeOut(text: string): void {
  pending += text;
  if (!buffering || pending.length > BUFFER_SIZE || Date.now() - flushedAt > BURST_MILLISECONDS) {
    flushOutput();
  } else if (!flushQueued) {
    flushQueued = true;
    queueMicrotask(() => {
      flushQueued = false;
      flushOutput();
    });
  }
}

export function writeError(text: string): void {
  flushOutput();
  send(text, "stderr");
}

/** @helper */
export function flushOutput(): void {
  if (pending === "") return;
  const text = pending;
  pending = "";
  send(text, "stdout");
  flushedAt = Date.now();
}

export function writeStandardBytes(bytes: Uint8Array, stream: StreamName): void {
  flushOutput();
  const process = nodeProcess();
  const fs = process?.getBuiltinModule?.("fs");
  if (sink || !process || !fs) return send(new TextDecoder().decode(bytes), stream);
  writeDescriptor(process, fs, bytes, stream);
}

function send(text: string, stream: StreamName): void {
  if (sink) return sink(text, stream);
  const process = nodeProcess();
  const fs = process?.getBuiltinModule?.("fs");
  if (process && fs) writeDescriptor(process, fs, Buffer.from(text), stream);
  else if (process) process[stream].write(text);
  else logLines(text, stream);
}

function writeDescriptor(
  process: NodeJS.Process,
  fs: typeof import("node:fs"),
  bytes: Uint8Array,
  stream: StreamName,
): void {
  try {
    bytesWritten[stream] += bytes.length;
    writeFully(fs, stream === "stdout" ? 1 : 2, bytes);
  } catch (error) {
    if (errorCode(error) !== "EPIPE") throw error;
    // Nobody is reading any more.
    sink = () => {};
    process.exit(0);
  }
}

/** A console takes whole lines. */
function logLines(text: string, stream: StreamName): void {
  const lines = (unfinishedLines[stream] + text).split("\n");
  unfinishedLines[stream] = lines.pop() ?? "";
  for (const line of lines) console[stream === "stdout" ? "log" : "error"]("%s", line);
}

export function finishOutput(): void {
  flushOutput();
  if (unfinishedLines.stdout) logLines("\n", "stdout");
}
